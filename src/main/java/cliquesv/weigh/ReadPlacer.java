package cliquesv.weigh;

import cliquesv.assembly.KmerIndex;
import cliquesv.base.IntList;
import cliquesv.evidence.PairGeometry;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import java.util.Arrays;

/** Finds where reads fit on one path of a haplotype. */
final class ReadPlacer {

    /** The cost that stands for no placement. */
    static final float NOWHERE = 1000;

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
    private final BitPlanes planes;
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
        planes = new BitPlanes(bases, margin);
        triedFor = new int[bases.length + margin];
    }

    void place(Query read, Places places) {
        stamp++;
        double limit = allowance.limit();
        findRarest(read.seeds());
        for (int i = 0; i < SEEDS_TRIED && rarest[i] != Long.MAX_VALUE; i++) {
            int seed = (int) (rarest[i] >> FIELD_BITS) & FIELD_MASK;
            for (int at = (int) rarest[i] & FIELD_MASK; at != KmerIndex.NONE; at = index.next(at)) {
                int start = at + 1 - read.seedEnd(seed);
                if (triedFor[start + margin] != stamp) {
                    triedFor[start + margin] = stamp;
                    if (start < coreStart || start + read.length() > coreEnd || read.leastCost(planes, start) < limit) {
                        // A placement far worse than the best adds nothing to the sum.
                        limit = Math.min(limit, Math.max(allowance.free(), tryAt(read, start, limit, places)) + 8);
                    }
                }
            }
        }
        if (places.size == 0 && !allowance.assembled() && rarest[1] != Long.MAX_VALUE) {
            tryWithGap(read, places);
        }
    }

    /** Where the words of a read point to two starts that lie close, a gap anywhere in it costs as a substitution. */
    private void tryWithGap(Query read, Places places) {
        IntList starts = new IntList();
        for (int seed = 0; seed < read.seeds().length; seed++) {
            int at = index.first(read.seeds()[seed]);
            int start = at + 1 - read.seedEnd(seed);
            if (index.countUpTo(at) == 1
                    && (starts.size() == 0 || (start != starts.get(0) && start != starts.get(starts.size() - 1)))) {
                starts.add(start);
            }
        }
        if (starts.size() == 2 && Math.abs(starts.get(0) - starts.get(1)) < Settings.MIN_LENGTH) {
            int before = starts.get(0);
            int after = starts.get(1);
            int inserted = Math.max(0, before - after);
            double sum = read.cost(planes, after, inserted, read.length(), Float.MAX_VALUE);
            double least = sum;
            for (int at = 0; at + inserted < read.length(); at++) {
                sum += read.cost(planes, before, at, at + 1, NOWHERE)
                        - read.cost(planes, after, at + inserted, at + inserted + 1, NOWHERE);
                least = Math.min(least, sum);
            }
            add(read, before, least + MismatchAllowance.SUBSTITUTION, 0, allowance.limit(), places);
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
    private double tryAt(Query read, int start, double limit, Places places) {
        int from = Math.min(read.length(), Math.max(0, coreStart - start));
        int to = Math.max(from, Math.min(read.length(), coreEnd - start));
        double core = read.cost(planes, start, from, to, limit);
        if (core >= limit) {
            return core;
        }
        double cap = to - from >= PairGeometry.ANCHOR ? MOST_FLANK_COST : limit;
        double flanks = read.cost(planes, start, 0, from, cap / FLANK_DISCOUNT)
                + read.cost(planes, start, to, read.length(), cap / FLANK_DISCOUNT);
        return add(read, start, core, Math.min(cap, FLANK_DISCOUNT * flanks), limit, places);
    }

    private double add(Query read, int start, double core, double flanks, double limit, Places places) {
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
}
