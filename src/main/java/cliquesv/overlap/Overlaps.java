package cliquesv.overlap;

import cliquesv.assembly.KmerIndex;
import cliquesv.genome.Bases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds, for each read, the nearest of those that start inside it and agree with it. */
final class Overlaps {

    /** A read's overlaps end after this many, or this far beyond the first: at 15x, reads start 10 bp apart. */
    private static final int MOST = 24;

    private static final int FARTHEST = 70;

    private static final long MASK = (1L << (2 * KmerIndex.LONG_WORD)) - 1;

    private final List<MaskedRead> reads;
    private final int[] seedStarts;
    private final long[] seeds;

    /** The reads by the hash of their seeds: the first of each slot, and for each read the next; both plus 1. */
    private final int[] firstInSlot;

    private final int[] nextInSlot;

    private Overlaps(List<MaskedRead> reads) {
        this.reads = reads;
        seedStarts = new int[reads.size()];
        seeds = new long[reads.size()];
        nextInSlot = new int[reads.size()];
        firstInSlot = new int[16 * Integer.highestOneBit(reads.size() + 1)];
        for (int read = reads.size() - 1; read >= 0; read--) {
            seedStarts[read] = reads.get(read).firstGoodRun(KmerIndex.LONG_WORD);
            seeds[read] = Bases.wordBefore(
                    reads.get(read).bases(), seedStarts[read] + KmerIndex.LONG_WORD, KmerIndex.LONG_WORD);
            nextInSlot[read] = firstInSlot[slot(seeds[read])];
            firstInSlot[slot(seeds[read])] = read + 1;
        }
    }

    /** Each read's overlaps, by shift. Of reads that start alike, the shorter or the earlier one comes first. */
    static List<List<Overlap>> of(List<MaskedRead> reads) {
        return IntStream.range(0, reads.size())
                .mapToObj(new Overlaps(reads)::after)
                .toList();
    }

    private int slot(long word) {
        return (int) ((word * 0x9e3779b97f4a7c15L) >>> Integer.SIZE) & (firstInSlot.length - 1);
    }

    private List<Overlap> after(int index) {
        MaskedRead read = reads.get(index);
        byte[] bases = read.bases();
        List<Overlap> found = new ArrayList<>();
        long word = 0;
        int last = bases.length;
        for (int end = 1; end <= last && found.size() < MOST; end++) {
            word = (word << 2 | (Bases.code(bases[end - 1]) & 3)) & MASK;
            for (int other = firstInSlot[slot(word)] - 1; other >= 0; other = nextInSlot[other] - 1) {
                int shift = end - KmerIndex.LONG_WORD - seedStarts[other];
                if (seeds[other] == word
                        && (shift > 0 || (shift == 0 && comesFirst(index, other)))
                        && read.agreesWith(reads.get(other), shift)) {
                    found.add(new Overlap(other, shift));
                    last = Math.min(last, end + FARTHEST);
                }
            }
        }
        found.sort(Comparator.comparingInt(Overlap::shift));
        return found;
    }

    private boolean comesFirst(int one, int other) {
        int longer = reads.get(other).length() - reads.get(one).length();
        return longer > 0 || (longer == 0 && one < other);
    }
}
