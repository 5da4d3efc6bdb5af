package cliquesv.weigh;

import cliquesv.assembly.Sequence;
import cliquesv.library.FragmentLengths;
import cliquesv.library.Libraries;
import cliquesv.library.Noise;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.locus.Pileup;
import cliquesv.propose.HaplotypePath;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Lays the fragments of a pileup on paths of haplotypes. */
final class PathFitter {

    /** In a long repeat, only this many placements of each read are paired, and the sum is scaled up. */
    private static final int MOST_PAIRED = 12;

    private final Pileup pileup;
    private final Libraries libraries;
    private final Visibility visibility;
    private final Noise noise;
    private final int longestRead;

    /** The words of each fragment's reads, forward and reverse by turns. */
    private final long[][] seeds;

    private final ReadPlacer.Places forward = new ReadPlacer.Places();
    private final ReadPlacer.Places reverse = new ReadPlacer.Places();

    PathFitter(Pileup pileup, Libraries libraries) {
        this.pileup = pileup;
        this.libraries = libraries;
        visibility = new Visibility(pileup, libraries);
        noise = libraries.model().noise();
        seeds = new long[2 * pileup.fragments().size()][];
        int longest = libraries.readLength();
        for (int i = 0; i < seeds.length; i++) {
            Fragment fragment = pileup.fragments().get(i / 2);
            Mate mate = i % 2 == 0 ? fragment.forward() : fragment.reverse();
            Sequence sequence = mate == null ? null : mate.sequence();
            if (sequence != null) {
                seeds[i] = ReadPlacer.seeds(sequence);
                longest = Math.max(longest, sequence.length());
            }
        }
        longestRead = longest;
    }

    Fit fit(HaplotypePath path) {
        Visibility.View view = visibility.new View(path);
        int size = pileup.fragments().size();
        Fit fit = new Fit(new double[size], new double[size], new float[2 * size], view.exposure());
        placeAll(path, (i, fragment, first, last) -> {
            fit.readCosts()[2 * i] = first.leastCoreCost;
            fit.readCosts()[2 * i + 1] = last.leastCoreCost;
            fit.likelihoods()[i] = likelihood(fragment, view);
            fit.bases()[i] =
                    (fragment.forward() == null ? 1 : first.best) * (fragment.reverse() == null ? 1 : last.best);
        });
        return fit;
    }

    /** Receives the places of a fragment's forward and reverse read. They are refilled for the next one. */
    interface Visitor {
        void visit(int index, Fragment fragment, ReadPlacer.Places forward, ReadPlacer.Places reverse);
    }

    void placeAll(HaplotypePath path, Visitor visitor) {
        ReadPlacer placer = placer(path);
        for (int i = 0; i < pileup.fragments().size(); i++) {
            Fragment fragment = pileup.fragments().get(i);
            place(fragment.forward(), seeds[2 * i], path, placer, forward);
            place(fragment.reverse(), seeds[2 * i + 1], path, placer, reverse);
            visitor.visit(i, fragment, forward, reverse);
        }
    }

    private ReadPlacer placer(HaplotypePath path) {
        return new ReadPlacer(
                path.openLeft() ? null : pileup.reference().before(longestRead),
                path.core(),
                path.openRight() ? null : pileup.reference().after(longestRead),
                longestRead,
                ReadPlacer.divergenceCost(libraries));
    }

    /**
     * For each base of a path's core, the reads that fit there with at most this cost and have this much on both sides
     * of it.
     */
    int[] depth(HaplotypePath path, double mostCost, int margin) {
        int[] depth = new int[path.core().length + 2];
        BiConsumer<@Nullable Mate, ReadPlacer.Places> count = (mate, places) -> {
            for (int j = 0; mate != null && mate.length() > 2 * margin && j < places.size; j++) {
                if (places.coreCosts[j] < mostCost) {
                    depth[Math.max(0, Math.min(depth.length - 1, places.offsets[j] + margin))]++;
                    depth[Math.max(0, Math.min(depth.length - 1, places.offsets[j] + mate.length() - margin))]--;
                }
            }
        };
        placeAll(path, (i, fragment, first, last) -> {
            count.accept(fragment.forward(), first);
            count.accept(fragment.reverse(), last);
        });
        Arrays.parallelPrefix(depth, Integer::sum);
        return Arrays.copyOf(depth, depth.length - 1);
    }

    private void place(
            @Nullable Mate mate, long[] words, HaplotypePath path, ReadPlacer placer, ReadPlacer.Places places) {
        places.clear();
        if (mate == null) {
            return;
        }
        Sequence sequence = mate.sequence();
        if (sequence != null) {
            placer.place(sequence, words, places);
            return;
        }
        if (mate.isLocal() && !(mate.offset() < 0 ? path.openLeft() : path.openRight())) {
            places.add(
                    mate.offset() < 0
                            ? mate.offset()
                            : path.core().length
                                    + mate.offset()
                                    - pileup.reference().window().length,
                    1,
                    0);
        }
    }

    /** From the placements of both reads. A fragment may also be an artefact, or have a read in what is not known. */
    private double likelihood(Fragment fragment, Visibility.View view) {
        FragmentLengths lengths = libraries.get(fragment.library());
        Mate first = fragment.forward();
        Mate last = fragment.reverse();
        boolean stray = fragment.pairing() == Fragment.Pairing.STRAY;
        if ((first == null || last == null) && !stray) {
            return (forward.sum + reverse.sum) * lengths.typicalDensity();
        }
        double alone = 0;
        if (first != null && forward.size > 0) {
            int start = forward.bestOffset;
            alone += forward.sum
                    * (last == null ? view.hiddenMates(lengths, start, true) : view.matesBeyond(lengths, start, true));
            alone += stray && first.isLocal() ? forward.sum * noise.strayMate() : 0;
        }
        if (last != null && reverse.size > 0) {
            int end = reverse.bestOffset + last.length();
            alone += reverse.sum
                    * (first == null ? view.hiddenMates(lengths, end, false) : view.matesBeyond(lengths, end, false));
            alone += stray && last.isLocal() ? reverse.sum * noise.strayMate() : 0;
        }
        double outward = fragment.pairing() == Fragment.Pairing.OUTWARD
                ? noise.everted() * Math.max(forward.best, reverse.best)
                : 0;
        return (last == null ? 0 : paired(lengths, last.length()))
                + (alone * Likelihood.UNKNOWN_FIT + outward) * lengths.typicalDensity();
    }

    private double paired(FragmentLengths lengths, int lastLength) {
        double sum = 0;
        int stride = 1 + (forward.size - 1) / MOST_PAIRED;
        double taken = 0;
        for (int i = 0; i < forward.size; i++) {
            if (i % stride == 0
                    || (taken == 0 && forward.likelihoods[i] == forward.best)
                    || forward.sum < MOST_PAIRED * forward.likelihoods[i]) {
                taken += forward.likelihoods[i];
                for (int j = 0; j < reverse.size; j++) {
                    int length = reverse.offsets[j] + lastLength - forward.offsets[i];
                    sum += length > 0 ? forward.likelihoods[i] * reverse.likelihoods[j] * lengths.density(length) : 0;
                }
            }
        }
        return taken == 0 ? 0 : sum * forward.sum / taken;
    }
}
