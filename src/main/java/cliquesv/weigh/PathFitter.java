package cliquesv.weigh;

import cliquesv.assembly.Sequence;
import cliquesv.library.FragmentLengths;
import cliquesv.library.Libraries;
import cliquesv.library.Noise;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.locus.WindowReads;
import cliquesv.propose.HaplotypePath;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Lays fragments on paths: those of a window's haplotypes, and the routes through a graph. */
public final class PathFitter {

    /** In a long repeat, only this many placements of each read are paired, and the sum is scaled up. */
    private static final int MOST_PAIRED = 12;

    private final List<Fragment> fragments;
    private final MismatchAllowance allowance;
    private final Libraries libraries;
    private final ReadRecruitment recruitment;
    private final Noise noise;
    private final int longestRead;

    /** The reads of each fragment that have bases, forward and reverse by turns. */
    private final @Nullable Query[] queries;

    private final ReadPlacer.Places forward = new ReadPlacer.Places();
    private final ReadPlacer.Places reverse = new ReadPlacer.Places();

    /** That of a window. */
    PathFitter(WindowReads windowReads, Libraries libraries) {
        this(
                windowReads.fragments(),
                windowReads.reference().flanked(libraries.readLength()),
                MismatchAllowance.ofAssembly(libraries),
                libraries);
    }

    /** The fragments are all that the aligner has put at some bases of the reference. */
    public PathFitter(List<Fragment> fragments, byte[] reference, MismatchAllowance allowance, Libraries libraries) {
        this.fragments = fragments;
        this.allowance = allowance;
        this.libraries = libraries;
        recruitment = new ReadRecruitment(reference, libraries);
        noise = libraries.noise();
        queries = new Query[2 * fragments.size()];
        int longest = libraries.readLength();
        for (int i = 0; i < queries.length; i++) {
            Fragment fragment = fragments.get(i / 2);
            Mate mate = i % 2 == 0 ? fragment.forward() : fragment.reverse();
            Sequence sequence = mate == null ? null : mate.sequence();
            if (sequence != null) {
                queries[i] = new Query(sequence);
                longest = Math.max(longest, sequence.length());
            }
        }
        longestRead = longest;
    }

    /** The fragments that are not wanted fit nowhere. */
    public ReadFit fit(FlankedPath path, IntPredicate wanted) {
        ReadRecruitment.View view = recruitment.new View(path);
        int size = fragments.size();
        ReadFit fit = new ReadFit(new double[size], new double[size], new float[2 * size], view.effectiveLength());
        Arrays.fill(fit.readCosts(), ReadPlacer.NOWHERE);
        placeAll(path, wanted, (i, fragment, first, last) -> {
            fit.readCosts()[2 * i] = first.leastCoreCost;
            fit.readCosts()[2 * i + 1] = last.leastCoreCost;
            fit.likelihoods()[i] = likelihood(fragment, path, view);
            fit.bases()[i] =
                    (fragment.forward() == null ? 1 : first.best) * (fragment.reverse() == null ? 1 : last.best);
        });
        return fit;
    }

    /** Receives the places of a fragment's forward and reverse read. They are refilled for the next one. */
    interface Visitor {
        void visit(int index, Fragment fragment, ReadPlacer.Places forward, ReadPlacer.Places reverse);
    }

    void placeAll(FlankedPath path, IntPredicate wanted, Visitor visitor) {
        ReadPlacer placer = new ReadPlacer(path, longestRead, allowance);
        for (int i = 0; i < fragments.size(); i++) {
            if (wanted.test(i)) {
                Fragment fragment = fragments.get(i);
                place(fragment.forward(), queries[2 * i], path, placer, forward);
                place(fragment.reverse(), queries[2 * i + 1], path, placer, reverse);
                visitor.visit(i, fragment, forward, reverse);
            }
        }
    }

    /**
     * For each base of a path's core, the reads that fit there with at most this cost and have this much on both sides
     * of it.
     */
    int[] depth(FlankedPath path, double mostCost, int margin) {
        int[] depth = new int[path.path().core().length + 2];
        BiConsumer<@Nullable Mate, ReadPlacer.Places> count = (mate, places) -> {
            for (int j = 0; mate != null && mate.length() > 2 * margin && j < places.size; j++) {
                if (places.coreCosts[j] < mostCost) {
                    depth[Math.max(0, Math.min(depth.length - 1, places.offsets[j] + margin))]++;
                    depth[Math.max(0, Math.min(depth.length - 1, places.offsets[j] + mate.length() - margin))]--;
                }
            }
        };
        placeAll(path, i -> true, (i, fragment, first, last) -> {
            count.accept(fragment.forward(), first);
            count.accept(fragment.reverse(), last);
        });
        Arrays.parallelPrefix(depth, Integer::sum);
        return Arrays.copyOf(depth, depth.length - 1);
    }

    private void place(
            @Nullable Mate mate, @Nullable Query query, FlankedPath on, ReadPlacer placer, ReadPlacer.Places places) {
        places.clear();
        if (mate == null) {
            return;
        }
        if (query != null) {
            placer.place(query, places);
            return;
        }
        HaplotypePath path = on.path();
        if (mate.isLocal() && !(mate.offset() < 0 ? path.openLeft() : path.openRight())) {
            places.add(
                    mate.offset() < 0
                            ? mate.offset()
                            : path.core().length + mate.offset() - on.flanks().window().length,
                    1,
                    0);
        }
    }

    /** From the placements of both reads. A fragment may also be an artefact, or have a read in what is not known. */
    private double likelihood(Fragment fragment, FlankedPath path, ReadRecruitment.View view) {
        FragmentLengths lengths = libraries.get(fragment.library());
        Mate first = fragment.forward();
        Mate last = fragment.reverse();
        boolean discordant = fragment.pairing() == Fragment.Pairing.DISCORDANT;
        if ((first == null || last == null) && !discordant) {
            int start = first == null ? reverse.bestOffset : forward.bestOffset;
            return counts(path, start, start + libraries.readLength())
                    ? (forward.sum + reverse.sum) * lengths.typicalDensity()
                    : 0;
        }
        double alone = 0;
        if (first != null && forward.size > 0) {
            int start = forward.bestOffset;
            alone += forward.sum
                    * (last == null ? view.hiddenMates(lengths, start, true) : view.matesBeyond(lengths, start, true));
            alone += discordant && first.isLocal() ? forward.sum * noise.discordantMate() : 0;
        }
        if (last != null && reverse.size > 0) {
            int end = reverse.bestOffset + last.length();
            alone += reverse.sum
                    * (first == null ? view.hiddenMates(lengths, end, false) : view.matesBeyond(lengths, end, false));
            alone += discordant && last.isLocal() ? reverse.sum * noise.discordantMate() : 0;
        }
        double outward = fragment.pairing() == Fragment.Pairing.OUTWARD && allowance.assembled()
                ? noise.everted() * Math.max(forward.best, reverse.best)
                : 0;
        return (last == null ? 0 : paired(path, lengths, last.length()))
                + (alone * Likelihood.UNKNOWN_FIT + outward) * lengths.typicalDensity();
    }

    /** A window has only the fragments that reach it. Of those around a graph, the others are the same on any route. */
    private boolean counts(FlankedPath path, int start, int end) {
        return allowance.assembled() || path.isReached(start, end);
    }

    private double paired(FlankedPath path, FragmentLengths lengths, int lastLength) {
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
                    sum += length > 0 && counts(path, forward.offsets[i], forward.offsets[i] + length)
                            ? forward.likelihoods[i] * reverse.likelihoods[j] * lengths.density(length)
                            : 0;
                }
            }
        }
        return taken == 0 ? 0 : sum * forward.sum / taken;
    }
}
