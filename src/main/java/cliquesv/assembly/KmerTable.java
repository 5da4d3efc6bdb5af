package cliquesv.assembly;

import cliquesv.genome.Bases;

/**
 * The words of a de Bruijn graph, each with what follows it. One look-up gives all that a step of a walk needs, and an
 * entry's fields share a cache line.
 */
final class KmerTable {
    static final int WORD = 21;
    static final int NONE = -1;

    private static final long WORD_MASK = (1L << (2 * WORD)) - 1;

    /** After its word, an entry has four bits each for the bases seen next: once, again, and in the guide. */
    private static final int ONCE = 2 * WORD;

    private static final int AGAIN = ONCE + 4;
    private static final int GUIDED = AGAIN + 4;

    /** Then whether the word itself has been seen in reads once and again, and in the guide once and again. */
    private static final long IN_READS = 1L << (GUIDED + 4);

    private static final long SOLID = IN_READS << 1;
    private static final long IN_GUIDE = SOLID << 1;
    private static final long REPEATED_IN_GUIDE = IN_GUIDE << 1;

    /** And whether a read begins with it. */
    private static final long HEAD = REPEATED_IN_GUIDE << 1;

    private final long[] entries;
    private final int shift;

    KmerTable(int totalLength) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(totalLength + 1);
        shift = Long.SIZE - bits;
        entries = new long[1 << bits];
    }

    static long extend(long word, int code) {
        return (word << 2 | code) & WORD_MASK;
    }

    /** Adds a sequence, and returns the slot of the word that ends at each of its bases, or {@link #NONE}. */
    int[] add(byte[] bases, boolean guide) {
        int[] slots = new int[bases.length];
        long word = 0;
        int usableFrom = WORD - 1;
        int previous = NONE;
        for (int i = 0; i < bases.length; i++) {
            int code = Bases.code(bases[i]);
            usableFrom = code < 0 ? i + WORD : usableFrom;
            word = extend(word, code & 3);
            int slot = i < usableFrom ? NONE : slot(word);
            if (slot != NONE) {
                long seen = guide ? IN_GUIDE : IN_READS;
                entries[slot] |= word | seen | ((entries[slot] & seen) << 1);
            }
            if (slot != NONE && previous != NONE) {
                long next = 1L << ((guide ? GUIDED : ONCE) + code);
                entries[previous] |= guide ? next : next | (entries[previous] & next) << 4;
            }
            slots[i] = slot;
            previous = slot;
        }
        return slots;
    }

    /** The slot of a word, or the empty one where it would go. */
    int slot(long word) {
        int slot = (int) ((word * 0x9e3779b97f4a7c15L) >>> shift);
        while (entries[slot] != 0 && (entries[slot] & WORD_MASK) != word) {
            slot = (slot + 1) & (entries.length - 1);
        }
        return slot;
    }

    int capacity() {
        return entries.length;
    }

    /** Whether reads have the word at least twice, so that it is unlikely to be an error. */
    boolean isSolid(int slot) {
        return slot != NONE && (entries[slot] & SOLID) != 0;
    }

    boolean isOnceInGuide(int slot) {
        return slot != NONE && (entries[slot] & (IN_GUIDE | REPEATED_IN_GUIDE)) == IN_GUIDE;
    }

    void markHead(int slot) {
        entries[slot] |= HEAD;
    }

    boolean isHead(int slot) {
        return (entries[slot] & HEAD) != 0;
    }

    /**
     * The bases that may follow, as bits. One seen only once is followed if the guide has it, or if there is no other.
     */
    int successors(int slot) {
        long entry = entries[slot];
        int seen = (int) (entry >> ONCE) & 0xf;
        int solid = (int) (entry >> AGAIN) & 0xf;
        int guided = (int) (entry >> GUIDED) & 0xf;
        return solid != 0 ? solid | (guided & seen) : seen | guided;
    }
}
