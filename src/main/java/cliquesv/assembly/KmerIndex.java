package cliquesv.assembly;

import cliquesv.genome.Bases;

/** Where each word of a fixed length occurs in a sequence. Words with an N are left out. */
public final class KmerIndex {
    /** A word that seldom recurs by chance at one locus, and that a read with errors still has. */
    public static final int SHORT_WORD = 14;

    /** A word that relatives share, and about what an aligner needs to bring a read to a place. */
    public static final int WORD = 16;

    /** A word by which an assembly is anchored in the reference. */
    public static final int ANCHOR_WORD = 20;

    /** A word that only near copies share. */
    public static final int LONG_WORD = 24;

    /** No occurrence. */
    public static final int NONE = -1;

    private final int wordLength;
    private final int slotShift;

    /** For each slot, the last occurrence of its word plus 1; else 0. An occurrence is the offset of its last base. */
    private final int[] newest;

    /** For each occurrence: its word, the one before it of the same word, and how many there are up to it. */
    private final long[] words;

    private final int[] previous;
    private final int[] counts;

    private KmerIndex(int wordLength, int length) {
        this.wordLength = wordLength;
        // A table that is mostly empty is seldom probed twice.
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(3 * length + 1);
        slotShift = Long.SIZE - bits;
        newest = new int[1 << bits];
        words = new long[length];
        previous = new int[length];
        counts = new int[length];
    }

    public static KmerIndex of(int wordLength, byte[] bases) {
        KmerIndex index = new KmerIndex(wordLength, bases.length);
        index.add(bases);
        return index;
    }

    private void add(byte[] bases) {
        long mask = (1L << (2 * wordLength)) - 1;
        long word = 0;
        int usableFrom = wordLength - 1;
        for (int i = 0; i < bases.length; i++) {
            int code = Bases.code(bases[i]);
            usableFrom = code < 0 ? i + wordLength : usableFrom;
            word = (word << 2 | (code & 3)) & mask;
            int before = NONE;
            if (i >= usableFrom) {
                int slot = slot(word);
                before = newest[slot] - 1;
                newest[slot] = i + 1;
                words[i] = word;
                counts[i] = countUpTo(before) + 1;
            }
            previous[i] = before;
        }
    }

    /** Whether the word that ends before an offset of some bases occurs here. */
    public boolean hasWordBefore(byte[] bases, int end) {
        return first(wordBefore(bases, end)) != NONE;
    }

    /** The share of the words of some bases that occur here; 0 if they have no word. */
    public double shareOf(byte[] bases) {
        int found = 0;
        for (int end = wordLength; end <= bases.length; end++) {
            found += hasWordBefore(bases, end) ? 1 : 0;
        }
        return (double) found / Math.max(1, bases.length - wordLength + 1);
    }

    /** Whether most words of some bases are those of the other strand nearby, as in a fragment that folds back. */
    public static boolean isFolded(byte[] bases, byte[] nearby) {
        return of(SHORT_WORD, Bases.reverseComplement(nearby)).shareOf(bases) >= 0.5;
    }

    /** The word that ends before an offset, or -1 if it has an N or does not fit. */
    public long wordBefore(byte[] bases, int end) {
        return Bases.wordBefore(bases, end, wordLength);
    }

    public int count(long word) {
        return countUpTo(first(word));
    }

    /** The occurrences of a word up to this one; for the one that {@link #first} gives, all. */
    public int countUpTo(int occurrence) {
        return occurrence == NONE ? 0 : counts[occurrence];
    }

    /** One occurrence of a word; {@link #next} gives the others. */
    public int first(long word) {
        return newest[slot(word)] - 1;
    }

    public int next(int occurrence) {
        return previous[occurrence];
    }

    private int slot(long word) {
        int slot = (int) ((word * 0x9e3779b97f4a7c15L) >>> slotShift);
        while (newest[slot] != 0 && words[newest[slot] - 1] != word) {
            slot = (slot + 1) & (newest.length - 1);
        }
        return slot;
    }
}
