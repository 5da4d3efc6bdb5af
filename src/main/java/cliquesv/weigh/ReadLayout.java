package cliquesv.weigh;

import cliquesv.assembly.Sequence;
import cliquesv.base.Hashing;
import cliquesv.genome.Bases;
import cliquesv.library.Libraries;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Chooses one place on a path for each read, for a picture. Likelihoods sum over all places instead. */
public record ReadLayout(PathFitter fitter, Libraries libraries) {

    /** The picture of a step of a path, with so many bases on either side, and the reads that lie there. */
    public Track track(FlankedPath path, FlankedPath.Step step, int margin) {
        byte[] before = path.before(margin);
        byte[] all = Bases.join(before, path.path().core(), path.after(margin));
        int first = Math.max(0, before.length + step.from() - margin);
        byte[] shown = Arrays.copyOfRange(all, first, Math.min(all.length, before.length + step.to() + margin));
        int shift = before.length - first;
        List<LaidRead> reads = new ArrayList<>();
        fitter.placeAll(path, i -> true, (i, fragment, forward, reverse) -> {
            Mate last = fragment.reverse();
            int[] starts = starts(fragment, forward, reverse, last == null ? 0 : last.length());
            Stream.ofNullable(forward.size > 0 ? fragment.forward() : null)
                    .forEach(mate -> reads.add(lay(fragment, mate, starts[0] + shift, shown)));
            Stream.ofNullable(reverse.size > 0 ? last : null)
                    .forEach(mate -> reads.add(lay(fragment, mate, starts[1] + shift, shown)));
        });
        return new Track(
                shown.length,
                step.from() + shift,
                step.to() + shift,
                path.path().openLeft(),
                path.path().openRight(),
                reads);
    }

    /** Where a read has several places, as in a repeat, the length of its fragment chooses. */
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
