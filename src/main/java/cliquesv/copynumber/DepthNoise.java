package cliquesv.copynumber;

import cliquesv.stats.LogMath;
import cliquesv.stats.Medians;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How much depth varies beyond chance, as a squared share of it, over 1, 2, 4 and more bins. Real depth comes in waves,
 * so this falls far more slowly with length than if bins were independent.
 *
 * @param own the part in which a stretch differs from its neighbour
 * @param shared the part of longer waves, which both have
 */
record DepthNoise(double[] own, double[] shared) {
    /** A scale is measured on at least so many pairs of stretches, and at most on the next figure. */
    private static final int FEWEST_PAIRS = 24;

    private static final int MOST_PAIRS = 20_000;

    /** No library is more even than 1 %. */
    private static final double LEAST = 1e-4;

    /** Until changes have been cut out, only so many scales are too short to be spoilt by them. */
    static final int SHORT_SCALES = 5;

    static final int ALL_SCALES = 14;

    /** A piece this near the usual depth has the usual copies, and is off by a wave. */
    static final double WAVE = 0.15;

    /** That of a fair library, for where there is too little to learn from. */
    private static final double UNKNOWN = 0.01;

    /**
     * Learns from the neighbouring stretches inside pieces. A scale that has too few is taken to be like the last.
     *
     * @param wave how far a piece with the usual copies may be off; 0 in a tumour, where such a step is a copy
     */
    static DepthNoise learn(List<Piece> pieces, int scales, double wave) {
        double[] own = new double[scales];
        double[] shared = new double[scales];
        long bins = pieces.stream().mapToLong(Piece::size).sum();
        for (int scale = 0; scale < scales; scale++) {
            int width = 1 << scale;
            List<double[]> pairs = pairs(pieces, width, (int) Math.max(2L * width, bins / MOST_PAIRS), wave);
            own[scale] = scale == 0 ? UNKNOWN : own[scale - 1];
            shared[scale] = scale == 0 ? 0 : shared[scale - 1];
            if (pairs.size() >= FEWEST_PAIRS) {
                double chance =
                        Medians.of(pairs.stream().mapToDouble(pair -> pair[2]).toArray());
                double between = variance(pairs.stream().mapToDouble(pair -> pair[0] - pair[1])) / 2;
                own[scale] = Math.max(Math.max(LEAST, scale == 0 ? 0 : own[scale] / 2), between - chance);
                shared[scale] = Math.max(
                        0,
                        variance(pairs.stream().flatMapToDouble(pair -> DoubleStream.of(pair[0], pair[1])))
                                - chance
                                - own[scale]);
            }
        }
        return new DepthNoise(own, shared);
    }

    /** For each pair: by what share its two stretches are off their piece's depth, and the variance of chance. */
    private static List<double[]> pairs(List<Piece> pieces, int width, int step, double wave) {
        List<double[]> pairs = new ArrayList<>();
        for (Piece piece : pieces) {
            DepthSeries series = piece.series();
            double level = Math.abs(piece.ratio() - 1) < wave ? 1 : piece.ratio();
            for (int at = piece.from(); at + 2 * width <= piece.to() && level > WAVE; at += step) {
                pairs.add(new double[] {
                    series.ratio(at, at + width) / level - 1,
                    series.ratio(at + width, at + 2 * width) / level - 1,
                    2 / (level * series.expected(at, at + 2 * width))
                });
            }
        }
        return pairs;
    }

    private static double variance(DoubleStream deviations) {
        return Math.pow(Medians.of(deviations.map(Math::abs).toArray()) / Medians.NORMAL_DEVIATION, 2);
    }

    private static double at(double[] byScale, int bins) {
        double scale = Math.min(byScale.length - 1, Math.log(bins) / LogMath.LN_2);
        int below = (int) scale;
        return below == byScale.length - 1
                ? byScale[below]
                : byScale[below] + (scale - below) * (byScale[below + 1] - byScale[below]);
    }

    double ownOver(int bins) {
        return at(own, bins);
    }

    /** The variance of a piece's {@link DepthSeries#root} against its neighbours. */
    double local(Piece piece) {
        return (1 / piece.series().expected(piece.from(), piece.to()) + piece.ratio() * ownOver(piece.size())) / 4;
    }

    /** What longer waves add to that. */
    double distant(Piece piece) {
        return piece.ratio() * at(shared, piece.size()) / 4;
    }
}
