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
        // Most places fail by the trusted bases alone, which are counted without a branch.
        int full = 0;
        long poor = 0;
        for (int word = from >> 6; from < to && word << 6 < to; word++) {
            long mismatches = target.mismatches(planes, word, start) & within(word, from, to);
            full += Long.bitCount(mismatches & trusted[word]);
            poor |= mismatches & ~trusted[word];
        }
        float cost = FULL_COST * (float) full;
        for (int word = from >> 6; cost < limit && poor != 0 && word << 6 < to; word++) {
            for (long rest = target.mismatches(planes, word, start) & within(word, from, to) & ~trusted[word];
                    rest != 0;
                    rest &= rest - 1) {
                cost += Sequence.costAt(read.qualities()[word << 6 | Long.numberOfTrailingZeros(rest)]);
            }
        }
        return cost;
    }

    /** The bits of one word of the planes that stand for the bases of a part. */
    private static long within(int word, int from, int to) {
        return -1L << Math.max(from, word << 6) & -1L >>> -Math.min(to, (word + 1) << 6);
    }
}
