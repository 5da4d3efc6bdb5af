package cliquesv.copynumber;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Proposes where depth steps: the likeliest path through a grid of levels, by the Viterbi algorithm. It takes bins as
 * independent, and so proposes too much. {@link ChangePoints} decides.
 */
final class LevelPath {
    /** The prior against each step. */
    static final double STEP_COST = 3;

    /**
     * The levels lie this far apart, as roots of depth: a fifth of a copy, near two. Higher ones grow by this share.
     */
    private static final double SPACING = 0.05;

    /** Bins are given the variance with which so many of them add up to the real one. */
    private static final int TYPICAL_BINS = 8;

    private LevelPath() {}

    /** The cuts between the pieces, with both ends of the series. */
    static int[] cuts(DepthSeries series, DepthNoise noise) {
        double[] roots = IntStream.range(0, series.size())
                .mapToDouble(i -> series.root(i, i + 1))
                .toArray();
        double spread = TYPICAL_BINS * noise.ownOver(TYPICAL_BINS);
        double[] weights = IntStream.range(0, roots.length)
                .mapToDouble(i -> 2 / (1 / series.expected(i, i + 1) + roots[i] * roots[i] * spread))
                .toArray();
        double highest = Arrays.stream(roots).max().orElse(0);
        return cuts(
                roots,
                weights,
                DoubleStream.iterate(
                                0,
                                level -> level <= highest * (1 + SPACING),
                                level -> level + SPACING * Math.max(1, level))
                        .toArray());
    }

    /** A value costs its weight times its squared distance from its level. */
    static int[] cuts(double[] values, double[] weights, double[] levels) {
        double[] costs = new double[levels.length];
        int[] since = new int[levels.length];
        // Where the last piece begins, on the best path up to each value.
        int[] lastCut = new int[values.length + 1];
        double best = 0;
        for (int i = 0; i < values.length; i++) {
            double stepping = best + STEP_COST;
            best = Double.POSITIVE_INFINITY;
            for (int level = 0; level < levels.length; level++) {
                if (costs[level] > stepping) {
                    costs[level] = stepping;
                    since[level] = i;
                }
                double off = values[i] - levels[level];
                costs[level] += weights[i] * off * off;
                if (costs[level] < best) {
                    best = costs[level];
                    lastCut[i + 1] = since[level];
                }
            }
        }
        return IntStream.concat(IntStream.of(0), IntStream.iterate(values.length, cut -> cut > 0, cut -> lastCut[cut]))
                .sorted()
                .toArray();
    }
}
