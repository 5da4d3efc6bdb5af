package cliquesv.weigh;

import cliquesv.assembly.KmerIndex;
import cliquesv.assembly.Sequence;
import cliquesv.base.Words;
import cliquesv.genome.Bases;

/** A read that is ready to be placed on any number of paths. */
final class Query {
    private static final int SEED_STEP = 22;
    private static final float FULL_COST = Sequence.costAt(Sequence.HIGHEST_QUALITY);

    private final Sequence read;
    private final long[] seeds;
    private final BitPlanes planes;

    /** One bit for each base at which a mismatch has the full cost. */
    private final long[] trusted;

    Query(Sequence read) {
        this.read = read;
        seeds = new long
                [read.length() < KmerIndex.SHORT_WORD
                        ? 0
                        : (read.length() - KmerIndex.SHORT_WORD + SEED_STEP - 1) / SEED_STEP + 1];
        for (int i = 0; i < seeds.length; i++) {
            seeds[i] = Bases.wordBefore(read.bases(), seedEnd(i), KmerIndex.SHORT_WORD);
        }
        planes = new BitPlanes(read.bases(), 0);
        trusted = new long[BitPlanes.wordsFor(read.length())];
        for (int at = 0; at < read.length(); at += Long.BYTES) {
            long qualities = Words.padded(read.qualities(), at, (byte) 0) | Words.HIGH_BITS;
            trusted[at / Long.SIZE] |= Words.gather((qualities - Sequence.HIGHEST_QUALITY * Words.EACH) >> 7) << at;
        }
    }

    int length() {
        return read.length();
    }

    /** The words that it is looked up by. */
    long[] seeds() {
        return seeds;
    }

    int seedEnd(int seed) {
        return Math.min(read.length(), KmerIndex.SHORT_WORD + seed * SEED_STEP);
    }

    /**
     * The summed cost of the mismatches in a part of it, if it starts at an offset of a target. The sum may stop once
     * it reaches the limit.
     */
    float cost(BitPlanes target, int start, int from, int to, double limit) {
        float cost = 0;
        for (int at = from; at < to && cost < limit; at = (at | (Long.SIZE - 1)) + 1) {
            int word = at >> 6;
            long mismatches =
                    target.mismatches(planes, word, start) & (-1L << at) & (-1L >>> -Math.min(to, (word + 1) << 6));
            cost += FULL_COST * (float) Long.bitCount(mismatches & trusted[word]);
            for (long poor = mismatches & ~trusted[word]; poor != 0 && cost < limit; poor &= poor - 1) {
                cost += Sequence.costAt(read.qualities()[word << 6 | Long.numberOfTrailingZeros(poor)]);
            }
        }
        return cost;
    }

    /** No more than the cost of all of it. It has no loop and no branch, and rules out most places in a repeat. */
    float leastCost(BitPlanes target, int start) {
        int second = Math.min(1, trusted.length - 1);
        return FULL_COST
                * (float) (Long.bitCount(target.mismatches(planes, 0, start) & trusted[0])
                        + second * Long.bitCount(target.mismatches(planes, second, start) & trusted[second]));
    }
}
