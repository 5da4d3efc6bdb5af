package cliquesv.weigh;

import cliquesv.assembly.KmerIndex;
import cliquesv.assembly.Sequence;
import cliquesv.evidence.PairGeometry;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds where reads fit on one path of a haplotype. */
final class ReadPlacer {

    /** The cost that stands for no placement. */
    static final float NOWHERE = 1000;

    private static final int SEED_STEP = 22;

    /** A read is looked up by its rarest words; with this many, one still works after two mismatches. */
    private static final int SEEDS_TRIED = 3;

    private static final int FIELD_BITS = 21;
    private static final int FIELD_MASK = (1 << FIELD_BITS) - 1;

    /** The flanks are the reference's, so mismatches there are often the sample's own small variants. */
    private static final float FLANK_DISCOUNT = 0.4f;

    private static final float MOST_FLANK_COST = 6;

    private static final double OVERHANG_COST = -Math.log(Likelihood.UNKNOWN_FIT);

    private final MismatchAllowance allowance;

    /** Whether a read that hangs over an end lies on bases that are not known. */
    private final boolean openLeft;

    private final boolean openRight;
    private final byte[] bases;
    private final int origin;

    /** The part of those bases whose mismatches count in full. */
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

    /**
     * An N in the path matches anything. The aligner is trusted in the flanks of an assembly, so little of those is
     * needed.
     */
    ReadPlacer(FlankedPath on, int longestRead, MismatchAllowance allowance) {
        this.allowance = allowance;
        openLeft = on.path().openLeft() || !allowance.assembled();
        openRight = on.path().openRight() || !allowance.assembled();
        int flank = allowance.assembled() ? longestRead : Integer.MAX_VALUE;
        byte[] before = on.before(flank);
        bases = Bases.join(before, on.path().core(), on.after(flank));
        origin = before.length;
        coreStart = allowance.assembled() ? origin : 0;
        coreEnd = allowance.assembled() ? origin + on.path().core().length : bases.length;
        index = KmerIndex.of(KmerIndex.SHORT_WORD, bases);
        margin = longestRead;
        triedFor = new int[bases.length + margin];
    }

    /** The words that a read is looked up by; they are the same for every haplotype. */
    static long[] seeds(Sequence read) {

        long[] seeds = new long
                [read.length() < KmerIndex.SHORT_WORD
                        ? 0
                        : (read.length() - KmerIndex.SHORT_WORD + SEED_STEP - 1) / SEED_STEP + 1];
        for (int i = 0; i < seeds.length; i++) {
            seeds[i] = Bases.wordBefore(read.bases(), seedEnd(i, read), KmerIndex.SHORT_WORD);
        }
        return seeds;
    }

    private static int seedEnd(int seed, Sequence read) {
        return Math.min(read.length(), KmerIndex.SHORT_WORD + seed * SEED_STEP);
    }

    void place(Sequence read, long[] seeds, Places places) {
        stamp++;
        double limit = allowance.limit();
        findRarest(seeds);
        for (int i = 0; i < SEEDS_TRIED && rarest[i] != Long.MAX_VALUE; i++) {
            int seed = (int) (rarest[i] >> FIELD_BITS) & FIELD_MASK;
            for (int at = (int) rarest[i] & FIELD_MASK; at != KmerIndex.NONE; at = index.next(at)) {
                int start = at + 1 - seedEnd(seed, read);
                if (triedFor[start + margin] != stamp) {
                    triedFor[start + margin] = stamp;
                    // A placement far worse than the best adds nothing to the sum.
                    limit = Math.min(limit, Math.max(allowance.free(), tryAt(read, start, limit, places)) + 8);
                }
            }
        }
        if (places.size == 0 && !allowance.assembled() && rarest[1] != Long.MAX_VALUE) {
            tryWithGap(read, seeds, places);
        }
    }

    /** Where the words of a read point to two starts that lie close, a gap anywhere in it costs as a substitution. */
    private void tryWithGap(Sequence read, long[] seeds, Places places) {
        int[] starts = IntStream.range(0, seeds.length)
                .filter(seed -> index.count(seeds[seed]) == 1)
                .map(seed -> index.first(seeds[seed]) + 1 - seedEnd(seed, read))
                .distinct()
                .toArray();
        if (starts.length == 2 && Math.abs(starts[0] - starts[1]) < Settings.MIN_LENGTH) {
            int inserted = Math.max(0, starts[0] - starts[1]);
            double sum = mismatches(read, starts[1], inserted, read.length(), Float.MAX_VALUE);
            double least = sum;
            for (int at = 0; at + inserted < read.length(); at++) {
                sum += mismatches(read, starts[0], at, at + 1, NOWHERE)
                        - mismatches(read, starts[1], at + inserted, at + inserted + 1, NOWHERE);
                least = Math.min(least, sum);
            }
            add(read, starts[0], least + MismatchAllowance.SUBSTITUTION, 0, allowance.limit(), places);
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
        return add(read, start, core, Math.min(cap, FLANK_DISCOUNT * flanks), limit, places);
    }

    private double add(Sequence read, int start, double core, double flanks, double limit, Places places) {
        boolean overhangs = (openLeft && start < -Likelihood.OVERHANG)
                || (openRight && start + read.length() > bases.length + Likelihood.OVERHANG);
        double charged = Math.max(0, core - allowance.free());
        double outside = flanks + (overhangs ? OVERHANG_COST : 0);
        if (core + outside < limit) {
            places.add(start - origin, charged + outside == 0 ? 1 : Math.exp(-charged - outside), (float)
                    (charged + (allowance.assembled() ? 0 : outside)));
        }
        return core + outside;
    }

    /** Bases beyond the ends of the contig cost nothing. */
    private double mismatches(Sequence read, int start, int from, int to, double limit) {
        return read.mismatchCost(
                Math.max(from, -start), Math.min(to, bases.length - start), bases, start, (float) limit);
    }
}
