package cliquesv.assembly;

import cliquesv.genome.Bases;

/** Where each word of a fixed length occurs in some sequences. Words with an N are left out. */
public final class KmerIndex {
    /** No occurrence. */
    public static final int NONE = -1;

    private final int wordLength;
    private final long wordMask;
    private final int slotShift;
    private final long[] words;
    private final int[] counts;
    private final int[] newest;

    /** For each occurrence, the one before it of the same word. An occurrence is the offset of its last base. */
    private final int[] previous;

    private int size;

    /** Makes room for sequences of this total length, which then count as laid end to end. */
    public KmerIndex(int wordLength, int totalLength) {
        this.wordLength = wordLength;
        wordMask = (1L << (2 * wordLength)) - 1;
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(totalLength + totalLength / 4 + 1);
        slotShift = Long.SIZE - bits;
        words = new long[1 << bits];
        counts = new int[1 << bits];
        newest = new int[1 << bits];
        previous = new int[totalLength];
    }

    public static KmerIndex of(int wordLength, byte[] bases) {
        KmerIndex index = new KmerIndex(wordLength, bases.length);
        index.add(bases);
        return index;
    }

    /** Whether the word that ends before an offset of some bases occurs here. */
    public boolean hasWordBefore(byte[] bases, int end) {
        long word = wordBefore(bases, end);
        return word >= 0 && count(word) > 0;
    }

    /** The share of the words of some bases that occur here; 0 if they have no word. */
    public double shareOf(byte[] bases) {
        int found = 0;
        for (int end = wordLength; end <= bases.length; end++) {
            found += hasWordBefore(bases, end) ? 1 : 0;
        }
        return (double) found / Math.max(1, bases.length - wordLength + 1);
    }

    public void add(byte[] bases) {
        long word = 0;
        int usableFrom = wordLength - 1;
        for (int i = 0; i < bases.length; i++) {
            int code = Bases.code(bases[i]);
            usableFrom = code < 0 ? i + wordLength : usableFrom;
            word = extend(word, code & 3);
            if (i >= usableFrom) {
                int slot = slot(word);
                previous[size + i] = counts[slot]++ == 0 ? NONE : newest[slot];
                words[slot] = word;
                newest[slot] = size + i;
            }
        }
        size += bases.length;
    }

    private long extend(long word, int code) {
        return (word << 2 | code) & wordMask;
    }

    /** The word that ends before an offset, or -1 if it has an N or does not fit. */
    public long wordBefore(byte[] bases, int end) {
        if (end < wordLength) {
            return -1;
        }
        long word = 0;
        for (int i = end - wordLength; i < end; i++) {
            word = word << 2 | Bases.code(bases[i]);
        }
        return word < 0 ? -1 : word;
    }

    public int count(long word) {
        return counts[slot(word)];
    }

    /** One occurrence of a word; {@link #next} gives the others. */
    public int first(long word) {
        int slot = slot(word);
        return counts[slot] == 0 ? NONE : newest[slot];
    }

    public int next(int occurrence) {
        return previous[occurrence];
    }

    private int slot(long word) {
        int slot = (int) ((word * 0x9e3779b97f4a7c15L) >>> slotShift);
        while (counts[slot] != 0 && words[slot] != word) {
            slot = (slot + 1) & (words.length - 1);
        }
        return slot;
    }
}
