package cliquesv.weigh;

import cliquesv.assembly.KmerIndex;
import cliquesv.assembly.Sequence;
import cliquesv.evidence.PairGeometry;
import cliquesv.genome.Bases;
import cliquesv.library.Libraries;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds where reads fit on one path of a haplotype, without gaps: a haplotype holds its small variants itself. */
final class ReadPlacer {
    /** A read that costs this much, beyond what the sample's own substitutions cost it, fits nowhere. */
    private static final float UNPLACED = 24;

    /** The cost that stands for no placement. */
    static final float NOWHERE = 1000;

    /** What a mismatch at a good base costs. */
    private static final double SUBSTITUTION = 7;

    private static final int SEED_STEP = 22;

    /** A read is looked up by its rarest words; with this many, one still works after two mismatches. */
    private static final int SEEDS_TRIED = 3;

    private static final int FIELD_BITS = 21;
    private static final int FIELD_MASK = (1 << FIELD_BITS) - 1;

    /** The flanks are the reference's, so mismatches there are often the sample's own small variants. */
    private static final float FLANK_DISCOUNT = 0.4f;

    private static final float MOST_FLANK_COST = 6;

    private static final double OVERHANG_COST = -Math.log(Likelihood.UNKNOWN_FIT);

    private final double unplaced;
    private final boolean openLeft;
    private final boolean openRight;
    private final byte[] bases;
    private final int coreStart;
    private final int coreEnd;
    private final KmerIndex index;
    private final int[] triedFor;

    /** The seeds to try: for each its count, its number in the read, and an occurrence. */
    private final long[] rarest = new long[SEEDS_TRIED];

    private final int margin;
    private int stamp;

    /** The placements of one read: offsets from the start of the core, likelihoods, and the cost in the core alone. */
    static final class Places {
        int size;
        int[] offsets = new int[8];
        double[] likelihoods = new double[8];
        float[] coreCosts = new float[8];
        float leastCoreCost;
        int bestOffset;
        double best;
        double sum;

        void clear() {
            size = 0;
            leastCoreCost = NOWHERE;
            best = 0;
            sum = 0;
        }

        void add(int offset, double likelihood, float coreCost) {
            if (size == offsets.length) {
                offsets = Arrays.copyOf(offsets, 2 * size);
                likelihoods = Arrays.copyOf(likelihoods, 2 * size);
                coreCosts = Arrays.copyOf(coreCosts, 2 * size);
            }
            coreCosts[size] = coreCost;
            leastCoreCost = Math.min(leastCoreCost, coreCost);
            offsets[size] = offset;
            likelihoods[size++] = likelihood;
            bestOffset = likelihood > best ? offset : bestOffset;
            best = Math.max(best, likelihood);
            sum += likelihood;
        }
    }

    /** An N in the core matches anything. A flank is null where the haplotype goes on in unknown sequence. */
    ReadPlacer(byte @Nullable [] left, byte[] core, byte @Nullable [] right, int longestRead, double allowance) {
        unplaced = UNPLACED + allowance;
        openLeft = left == null;
        openRight = right == null;
        bases = Bases.join(left == null ? new byte[0] : left, core, right == null ? new byte[0] : right);
        coreStart = left == null ? 0 : left.length;
        coreEnd = coreStart + core.length;
        index = KmerIndex.of(KmerIndex.SHORT_WORD, bases);
        margin = longestRead;
        triedFor = new int[bases.length + margin];
    }

    /**
     * What the substitutions cost that few reads of a sample exceed; nothing for one that is close to its reference.
     */
    static double divergenceCost(Libraries libraries) {
        double mismatches = libraries.divergence() * libraries.readLength();
        return SUBSTITUTION * Math.max(0, mismatches + 2 * Math.sqrt(mismatches) - 2);
    }

    /** The words that a read is looked up by; they are the same for every haplotype. */
    static long[] seeds(Sequence read) {

        long[] seeds = new long
                [read.length() < KmerIndex.SHORT_WORD
                        ? 0
                        : (read.length() - KmerIndex.SHORT_WORD + SEED_STEP - 1) / SEED_STEP + 1];
        for (int i = 0; i < seeds.length; i++) {
            seeds[i] = KmerIndex.wordBefore(read.bases(), seedEnd(i, read), KmerIndex.SHORT_WORD);
        }
        return seeds;
    }

    private static int seedEnd(int seed, Sequence read) {
        return Math.min(read.length(), KmerIndex.SHORT_WORD + seed * SEED_STEP);
    }

    void place(Sequence read, long[] seeds, Places places) {
        stamp++;
        double limit = unplaced;
        findRarest(seeds);
        for (int i = 0; i < SEEDS_TRIED && rarest[i] != Long.MAX_VALUE; i++) {
            int seed = (int) (rarest[i] >> FIELD_BITS) & FIELD_MASK;
            for (int at = (int) rarest[i] & FIELD_MASK; at != KmerIndex.NONE; at = index.next(at)) {
                int start = at + 1 - seedEnd(seed, read);
                if (triedFor[start + margin] != stamp) {
                    triedFor[start + margin] = stamp;
                    // A placement far worse than the best adds nothing to the sum.
                    limit = Math.min(limit, tryAt(read, start, limit, places) + 8);
                }
            }
        }
    }

    /** Keeps the seeds that occur least often, in order. Of equals the first win, so that a few single ones end it. */
    private void findRarest(long[] seeds) {
        Arrays.fill(rarest, Long.MAX_VALUE);
        for (int seed = 0; seed < seeds.length && rarest[SEEDS_TRIED - 1] >> (2 * FIELD_BITS) > 1; seed++) {
            int at = index.first(seeds[seed]);
            if (at != KmerIndex.NONE) {
                long key = ((long) index.countUpTo(at) << FIELD_BITS | seed) << FIELD_BITS | at;
                for (int i = 0; i < SEEDS_TRIED; i++) {
                    long lesser = Math.min(key, rarest[i]);
                    key += rarest[i] - lesser;
                    rarest[i] = lesser;
                }
            }
        }
    }

    /** Adds a placement if it costs less than the limit, and returns its cost. */
    private double tryAt(Sequence read, int start, double limit, Places places) {
        int from = Math.min(read.length(), Math.max(0, coreStart - start));
        int to = Math.max(from, Math.min(read.length(), coreEnd - start));
        double core = mismatches(read, start, from, to, limit);
        if (core >= limit) {
            return core;
        }
        double cap = to - from >= PairGeometry.ANCHOR ? MOST_FLANK_COST : limit;
        double flanks = mismatches(read, start, 0, from, cap / FLANK_DISCOUNT)
                + mismatches(read, start, to, read.length(), cap / FLANK_DISCOUNT);
        boolean overhangs = (openLeft && start < -Likelihood.OVERHANG)
                || (openRight && start + read.length() > bases.length + Likelihood.OVERHANG);
        double cost = core + Math.min(cap, FLANK_DISCOUNT * flanks) + (overhangs ? OVERHANG_COST : 0);
        if (cost < limit) {
            places.add(start - coreStart, cost == 0 ? 1 : Math.exp(-cost), (float) core);
        }
        return cost;
    }

    /** Bases beyond the ends of the contig cost nothing. */
    private double mismatches(Sequence read, int start, int from, int to, double limit) {
        return read.mismatchCost(
                Math.max(from, -start), Math.min(to, bases.length - start), bases, start, (float) limit);
    }
}
