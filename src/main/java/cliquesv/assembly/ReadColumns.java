package cliquesv.assembly;

import java.util.List;

/**
 * The reads of a graph, in parallel arrays. A vote looks at each read many times over, and following references
 * between objects would be most of its cost.
 */
final class ReadColumns {
    /** Stands for a place that is not known, and lies too far from any other to make a fragment with it. */
    static final int FAR = 1 << 28;

    /** The bases of all reads, with a spare word after them, and their qualities. */
    final byte[] bases;

    final byte[] qualities;

    /** Where each read begins in those, and where the last one ends. */
    final int[] offsets;

    /** The fields of {@link LocalRead}. Where there is no mate, its index is the number of reads. */
    final int[] starts;

    final int[] mates;
    final int[] mateStarts;

    ReadColumns(List<LocalRead> reads) {
        int count = reads.size();
        offsets = new int[count + 1];
        starts = new int[count];
        mates = new int[count];
        mateStarts = new int[count];
        for (int i = 0; i < count; i++) {
            LocalRead read = reads.get(i);
            offsets[i + 1] = offsets[i] + read.sequence().length();
            starts[i] = read.start() == LocalRead.UNKNOWN ? FAR : read.start();
            mates[i] = read.mate() < 0 ? count : read.mate();
            mateStarts[i] = read.mate() >= 0 || read.mateStart() == LocalRead.UNKNOWN ? FAR : read.mateStart();
        }
        bases = new byte[offsets[count] + Long.BYTES];
        qualities = new byte[offsets[count]];
        for (int i = 0; i < count; i++) {
            Sequence sequence = reads.get(i).sequence();
            System.arraycopy(sequence.bases(), 0, bases, offsets[i], sequence.length());
            System.arraycopy(sequence.qualities(), 0, qualities, offsets[i], sequence.length());
        }
    }

    int size() {
        return starts.length;
    }

    int length(int read) {
        return offsets[read + 1] - offsets[read];
    }

    boolean knowsMate(int read) {
        return mates[read] < size() || mateStarts[read] != FAR;
    }
}
