package cliquesv.library;

import cliquesv.genome.Bases;
import java.util.stream.IntStream;

/** The relative depth that a sample is expected to have along a sequence, by its composition. */
public final class DepthProfile {
    private static final long[] COUNTS_OF_BASE = IntStream.range(0, 0x80)
            .mapToLong(base -> (base == Bases.N ? 0 : 1L << Integer.SIZE) | (base == 'G' || base == 'C' ? 1 : 0))
            .toArray();

    private final Coverage coverage;
    private final int length;
    private final int fragment;

    /** The number of G and C before each position, and in the upper half that of known bases. */
    private final long[] counts;

    public DepthProfile(Libraries libraries, byte[] bases) {
        coverage = libraries.coverage();
        fragment = libraries.meanFragment();
        length = bases.length;
        counts = new long[length + 1];
        long sum = 0;
        for (int i = 0; i < length; i++) {
            sum += COUNTS_OF_BASE[bases[i] & 0x7f];
            counts[i + 1] = sum;
        }
    }

    private int known(int from, int to) {
        return (int) ((counts[to] - counts[from]) >> Integer.SIZE);
    }

    /** The rate of the fragments that start at a position, which may lie before the sequence. */
    public double startingAt(int position) {
        int from = Math.max(0, Math.min(position, length));
        int to = Math.max(0, Math.min(position + fragment, length));
        return known(from, to) == 0 ? 0 : coverage.at((double) (int) (counts[to] - counts[from]) / known(from, to));
    }

    /** The known bases of an interval, each weighted by the rate of the reads that start there. */
    public double weightedBases(int from, int to, int step) {
        double sum = 0;
        for (int at = Math.max(0, from); at < Math.min(to, length); at += step) {
            int end = Math.min(Math.min(to, length), at + step);
            sum += known(at, end) * startingAt(at - fragment / 4);
        }
        return sum;
    }
}
