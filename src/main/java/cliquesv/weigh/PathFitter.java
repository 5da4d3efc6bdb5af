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
    /** What a read pays for bases that are not known, its own or the haplotype's, where anything would fit. */
    static final double UNKNOWN_FIT = Math.exp(-3);

    /** In a long repeat, only this many placements of each read are paired, and the sum is scaled up. */
    private static final int MOST_PAIRED = 12;

    private final Pileup pileup;
    private final Libraries libraries;
    private final Visibility visibility;
    private final Noise noise;
    private final int longestRead;

    /** The words of each fragment's reads: forward, reverse, and the same if it is flipped. */
    private final long[][] seeds;

    private final ReadPlacer.Places forward = new ReadPlacer.Places();
    private final ReadPlacer.Places reverse = new ReadPlacer.Places();

    PathFitter(Pileup pileup, Libraries libraries) {
        this.pileup = pileup;
        this.libraries = libraries;
        visibility = new Visibility(pileup, libraries);
        noise = libraries.model().noise();
        seeds = new long[4 * pileup.fragments().size()][];
        int longest = libraries.readLength();
        for (int i = 0; i < seeds.length; i++) {
            Fragment fragment = i % 4 < 2
                    ? pileup.fragments().get(i / 4)
                    : pileup.fragments().get(i / 4).flipped();
            Mate mate = fragment == null ? null : i % 2 == 0 ? fragment.forward() : fragment.reverse();
            Sequence sequence = mate == null ? null : mate.sequence();
            if (sequence != null) {
                seeds[i] = ReadPlacer.seeds(sequence);
                longest = Math.max(longest, sequence.length());
            }
        }
        longestRead = longest;
    }

    Fit fit(HaplotypePath path) {
        ReadPlacer placer = placer(path);
        Visibility.View view = visibility.new View(path);
        int size = pileup.fragments().size();
        Fit fit = new Fit(new double[size], new double[size], new float[2 * size], view.exposure());
        Arrays.fill(fit.readCosts(), ReadPlacer.NOWHERE);
        for (int i = 0; i < size; i++) {
            int turn = 0;
            for (Fragment fragment = pileup.fragments().get(i);
                    fragment != null;
                    fragment = fragment.flipped(), turn++) {
                place(fragment.forward(), seeds[4 * i + 2 * turn], path, placer, forward);
                place(fragment.reverse(), seeds[4 * i + 2 * turn + 1], path, placer, reverse);
                fit.readCosts()[2 * i + turn] = Math.min(fit.readCosts()[2 * i + turn], forward.leastCoreCost);
                fit.readCosts()[2 * i + 1 - turn] = Math.min(fit.readCosts()[2 * i + 1 - turn], reverse.leastCoreCost);
                fit.likelihoods()[i] += likelihood(fragment, view);
                fit.bases()[i] = Math.max(
                        fit.bases()[i],
                        (fragment.forward() == null ? 1 : forward.best)
                                * (fragment.reverse() == null ? 1 : reverse.best));
            }
        }
        return fit;
    }

    /** Receives the places of a fragment's forward and reverse read. They are refilled for the next one. */
    interface Visitor {
        void visit(Fragment fragment, ReadPlacer.Places forward, ReadPlacer.Places reverse);
    }

    /** Visits each fragment, and again turned round if it may lie either way. */
    void placeAll(HaplotypePath path, Visitor visitor) {
        ReadPlacer placer = placer(path);
        for (int i = 0; i < pileup.fragments().size(); i++) {
            int at = 4 * i;
            for (Fragment fragment = pileup.fragments().get(i); fragment != null; fragment = fragment.flipped()) {
                place(fragment.forward(), seeds[at++], path, placer, forward);
                place(fragment.reverse(), seeds[at++], path, placer, reverse);
                visitor.visit(fragment, forward, reverse);
            }
        }
    }

    private ReadPlacer placer(HaplotypePath path) {
        return new ReadPlacer(
                path.in() == HaplotypePath.Flank.UNKNOWN
                        ? null
                        : path.in().of(pileup).before(longestRead),
                path.core(),
                path.out() == HaplotypePath.Flank.UNKNOWN
                        ? null
                        : path.out().of(pileup).after(longestRead),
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
        placeAll(path, (fragment, first, last) -> {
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
        int before = offset(mate, path.in());
        if (before != Mate.ELSEWHERE && before < 0) {
            places.add(before, 1, 0);
        }
        int after = offset(mate, path.out());
        if (after != Mate.ELSEWHERE && after >= 0) {
            places.add(path.core().length + after - path.out().of(pileup).window().length, 1, 0);
        }
    }

    private static int offset(Mate mate, HaplotypePath.Flank flank) {
        return switch (flank) {
            case LEFT_WINDOW -> mate.inLeft();
            case RIGHT_WINDOW -> mate.inRight();
            case UNKNOWN -> Mate.ELSEWHERE;
        };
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
                + (alone * UNKNOWN_FIT + outward) * lengths.typicalDensity();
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
