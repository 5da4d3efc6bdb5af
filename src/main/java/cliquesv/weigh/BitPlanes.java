package cliquesv.weigh;

import cliquesv.base.Words;
import cliquesv.genome.Bases;

/** A sequence as three planes with one bit for each base, so that 64 bases are compared at a time. */
final class BitPlanes {
    /** The bits of a letter that tell the four bases apart, and the one that only N has. */
    private static final int LOW_BIT = 1;

    private static final int HIGH_BIT = 2;
    private static final int UNKNOWN_BIT = 3;

    private final int marginWords;

    /** For each 64 bases: their low bits, their high bits, and which of them are known. */
    private final long[] words;

    /** Takes bases that lie between at least so many unknown ones. */
    BitPlanes(byte[] bases, int margin) {
        marginWords = wordsFor(margin);
        words = new long[3 * (wordsFor(bases.length) + 2 * marginWords + 1)];
        for (int at = 0; at < bases.length; at += Long.BYTES) {
            long letters = Words.padded(bases, at, Bases.N);
            int first = 3 * (marginWords + at / Long.SIZE);
            words[first] |= Words.gather(letters >> LOW_BIT) << at;
            words[first + 1] |= Words.gather(letters >> HIGH_BIT) << at;
            words[first + 2] |= Words.gather(~letters >> UNKNOWN_BIT) << at;
        }
    }

    static int wordsFor(int bases) {
        return (bases + Long.SIZE - 1) / Long.SIZE;
    }

    /** Which of 64 bases of a read without a margin differ, if it starts at an offset here. An N matches anything. */
    long mismatches(BitPlanes read, int word, int start) {
        int at = 3 * (marginWords + word + (start >> 6));
        long low = shifted(at, start) ^ read.words[3 * word];
        long high = shifted(at + 1, start) ^ read.words[3 * word + 1];
        return (low | high) & shifted(at + 2, start) & read.words[3 * word + 2];
    }

    private long shifted(int at, int by) {
        return (words[at] >>> by) | ((words[at + 3] << 1) << ~by);
    }
}
