package cliquesv.assembly;

import cliquesv.evidence.Settings;
import java.util.Arrays;
import java.util.List;

/** The de Bruijn graph of one locus, and its reads. The words are short, so that it holds together at low depth. */
final class ReadGraph {
    /** At this quality a mismatch costs little, but a long run of them still keeps a read off. */
    private static final byte DOUBTED_QUALITY = 3;

    /** How many times as deep the reads lie as the limits on work are set for; at least 1. */
    final double deeper;

    final ReadColumns reads;
    final KmerTable words;

    /** For each read, the offset after its first solid word: its head. */
    final int[] headEnds;

    /** The reads by head: the first for each slot of a head, and for each read the next, or -1. */
    private final int[] firstWithHead;

    final int[] nextWithHead;

    /**
     * Builds the graph. It also lowers, in place, the quality of each base that no solid word covers, since most of
     * those are errors.
     *
     * @param guide the reference, which a path may follow where reads are lacking
     */
    ReadGraph(List<LocalRead> reads, byte[] guide) {
        Sequence[] sequences = new Sequence[reads.size()];
        int total = 0;
        for (int read = 0; read < sequences.length; read++) {
            sequences[read] = reads.get(read).sequence();
            total += sequences[read].length();
        }
        deeper = Math.max(1, total / (Settings.ENOUGH_DEPTH * guide.length));
        words = new KmerTable(total + guide.length);
        words.add(guide, true);
        int[][] slots = new int[sequences.length][];
        Arrays.setAll(slots, read -> words.add(sequences[read].bases(), false));
        headEnds = new int[sequences.length];
        nextWithHead = new int[sequences.length];
        firstWithHead = new int[words.capacity()];
        for (int read = 0; read < sequences.length; read++) {
            headEnds[read] = doubtLoneBases(sequences[read].qualities(), slots[read]);
            if (headEnds[read] > 0) {
                int slot = slots[read][headEnds[read] - 1];
                nextWithHead[read] = firstWithHead(slot);
                firstWithHead[slot] = read;
                words.markHead(slot);
            }
        }
        this.reads = new ReadColumns(reads);
    }

    /** Returns the offset after the first solid word, or 0 if there is none. */
    private int doubtLoneBases(byte[] qualities, int[] slots) {
        int headEnd = 0;
        int covered = 0;
        for (int end = KmerTable.WORD; end <= slots.length; end++) {
            if (words.isSolid(slots[end - 1])) {
                for (int lone = covered; lone < end - KmerTable.WORD; lone++) {
                    qualities[lone] = DOUBTED_QUALITY;
                }
                headEnd = headEnd == 0 ? end : headEnd;
                covered = end;
            }
        }
        Arrays.fill(qualities, covered, qualities.length, DOUBTED_QUALITY);
        return headEnd;
    }

    /** A read whose head is the word in this slot, or -1. */
    int firstWithHead(int slot) {
        return words.isHead(slot) ? firstWithHead[slot] : -1;
    }
}
