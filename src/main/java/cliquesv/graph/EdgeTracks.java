package cliquesv.graph;

import cliquesv.locus.Locus;
import cliquesv.weigh.LaidRead;
import cliquesv.weigh.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lays the fragments that cross an edge on its bases, for a picture. */
public final class EdgeTracks {
    private EdgeTracks() {}

    /** One track, or one for each side of an unknown middle. */
    public static List<Track> of(GraphModel model, int edge) {
        RouteFit fit = model.alone(edge);
        SpelledRoute.Mark mark = fit.spelled().marks().stream()
                .filter(one -> one.step().edge() == edge)
                .findFirst()
                .orElseThrow();
        int start = Math.max(0, mark.from() - Locus.PAD);
        int end = Math.min(fit.spelled().bases().length, mark.to() + Locus.PAD);
        if (mark.openFrom() == mark.openTo()) {
            return List.of(new Track(
                    end - start, mark.from() - start, mark.to() - start, false, false, reads(model, fit, start, end)));
        }
        int before = mark.openFrom() - start;
        return List.of(
                new Track(before, mark.from() - start, before, false, true, reads(model, fit, start, mark.openFrom())),
                new Track(
                        end - mark.openTo(),
                        0,
                        mark.to() - mark.openTo(),
                        true,
                        false,
                        reads(model, fit, mark.openTo(), end)));
    }

    private static List<LaidRead> reads(GraphModel model, RouteFit fit, int start, int end) {
        byte[] core = Arrays.copyOfRange(fit.spelled().bases(), start, end);
        List<LaidRead> reads = new ArrayList<>();
        for (int fragment = 0; fragment < fit.layouts().length; fragment++) {
            RouteFit.Layout layout = fit.layouts()[fragment];
            long name = model.fitter().fragments().get(fragment).name();
            if (layout != null && layout.start() < end && layout.end() > start) {
                layout.reads().forEach(read -> reads.add(LaidRead.of(name, read.read(), read.start() - start, core)));
            }
        }
        return reads;
    }
}
