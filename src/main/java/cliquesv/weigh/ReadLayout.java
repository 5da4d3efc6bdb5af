package cliquesv.weigh;

import cliquesv.assembly.Sequence;
import cliquesv.base.Hashing;
import cliquesv.library.Libraries;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.locus.Pileup;
import cliquesv.propose.HaplotypePath;
import java.util.ArrayList;
import java.util.List;

/** Chooses one place on a path for each read of a pileup, for a picture. Likelihoods sum over all places instead. */
public final class ReadLayout {

    private final Libraries libraries;
    private final PathFitter fitter;

    public ReadLayout(Pileup pileup, Libraries libraries) {

        this.libraries = libraries;
        fitter = new PathFitter(pileup, libraries);
    }

    /** The reads that fit. Where a read has several places, as in a repeat, the length of its fragment chooses. */
    public List<LaidRead> on(HaplotypePath path) {
        List<LaidRead> reads = new ArrayList<>();
        fitter.placeAll(path, (i, fragment, forward, reverse) -> {
            Mate first = fragment.forward();
            Mate last = fragment.reverse();
            int[] starts = last == null
                    ? new int[] {forward.bestOffset, 0}
                    : starts(fragment, forward, reverse, last.length());
            if (first != null && forward.size > 0) {
                reads.add(lay(fragment, first, starts[0], path.core()));
            }
            if (last != null && reverse.size > 0) {
                reads.add(lay(fragment, last, starts[1], path.core()));
            }
        });
        return reads;
    }

    private int[] starts(Fragment fragment, ReadPlacer.Places forward, ReadPlacer.Places reverse, int lastLength) {
        int[] starts = {forward.bestOffset, reverse.bestOffset};
        double best = 0;
        for (int i = 0; i < forward.size; i++) {
            for (int j = 0; j < reverse.size; j++) {
                // The name breaks ties, which spreads the reads of an exact repeat over it.
                double fit = forward.likelihoods[i]
                        * reverse.likelihoods[j]
                        * (1 + Hashing.fraction(Hashing.mix(fragment.name() + forward.offsets[i])) / 100)
                        * libraries
                                .get(fragment.library())
                                .density(reverse.offsets[j] + lastLength - forward.offsets[i]);
                starts = fit > best ? new int[] {forward.offsets[i], reverse.offsets[j]} : starts;
                best = Math.max(best, fit);
            }
        }
        return starts;
    }

    private static LaidRead lay(Fragment fragment, Mate mate, int start, byte[] core) {
        Sequence read = mate.sequence();
        return read == null
                ? new LaidRead(fragment.name(), start, mate.length(), new int[0])
                : LaidRead.of(fragment.name(), read, start, core);
    }
}
