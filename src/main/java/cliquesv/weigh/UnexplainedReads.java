package cliquesv.weigh;

import cliquesv.library.Noise;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The reads of a locus that fit none of some haplotypes.
 *
 * @param reads all that were aligned again
 * @param significant whether there are more than the true haplotypes would leave
 */
public record UnexplainedReads(int count, int reads, boolean significant) {
    static final UnexplainedReads NONE = new UnexplainedReads(0, 0, false);

    /** The share of reads that fit even the true haplotypes badly, beside the library's chimeras. */
    private static final double USUAL = 0.02;

    /** A count is significant this many standard deviations above that. */
    private static final double DEVIATIONS = 3;

    /** Haplotypes that leave more than this share unexplained are plainly not the sample's. */
    private static final double MANY = 0.3;

    /** Counts, among some of the reads, those that cost at least so much. */
    public static UnexplainedReads of(
            List<Fragment> fragments, float[] costs, double close, Noise noise, Predicate<AlignedRead> among) {
        int count = 0;
        int reads = 0;
        for (int read = 0; read < costs.length; read++) {
            if (isRealigned(fragments, read, among)) {
                count += costs[read] >= close ? 1 : 0;
                reads++;
            }
        }
        return of(count, reads, noise);
    }

    /** The fragments that have such a read. */
    static BitSet fragments(List<Fragment> fragments, float[] costs, double close) {
        BitSet unfitted = new BitSet();
        IntStream.range(0, costs.length)
                .filter(read -> isRealigned(fragments, read, any -> true) && costs[read] >= close)
                .forEach(read -> unfitted.set(read / 2));
        return unfitted;
    }

    /** Reads are numbered forward and reverse by turns. */
    private static boolean isRealigned(List<Fragment> fragments, int read, Predicate<AlignedRead> among) {
        Mate mate = read % 2 == 0
                ? fragments.get(read / 2).forward()
                : fragments.get(read / 2).reverse();
        return mate != null && mate.sequence() != null && among.test(mate.record());
    }

    public static UnexplainedReads of(int count, int reads, Noise noise) {
        double expected = reads * (USUAL + noise.clip());
        return new UnexplainedReads(count, reads, count > expected + DEVIATIONS * Math.sqrt(expected));
    }

    public boolean areMany() {
        return significant && share() > MANY;
    }

    public double share() {
        return (double) count / Math.max(1, reads);
    }
}
