package cliquesv.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one route explains each fragment.
 *
 * @param crossing the sum, over the ways that it lies across a step, of its length's probability times its bases'
 * @param within the same where it lies inside one segment, as it may on any haplotype that has the segment
 * @param layouts its likeliest way across a step; null if it has none
 * @param placed which of its reads fit closely somewhere, one bit for each
 * @param exposure for each place, how many fragments cross a step, where one starts at every base
 */
record RouteFit(
        SpelledRoute spelled,
        double[] crossing,
        double[] within,
        @Nullable Layout[] layouts,
        byte[] placed,
        double[] exposure,
        List<Share> shares) {
    /** The part of a fragment's likelihood across steps that counts for one place. */
    record Share(int fragment, int place, double likelihood) {}

    /** A fragment lies from one offset to another, and these reads of it are known to fit. */
    record Layout(int start, int end, List<RouteAligner.Placement> reads) {}
}
