package cliquesv.stats;

import org.apache.commons.math3.special.Gamma;

/** Counts that vary more than a Poisson's, as those of reads do. */
public final class Overdispersion {
    /** At this share of all places a count has little to do with its mean: coverage fails, or reads pile up. */
    private static final double OUTLIERS = 0.02;

    private Overdispersion() {}

    /**
     * ln P(count): a negative binomial, and a heavy tail for the outliers. However far a count is from its mean, it
     * then says little more than that it is an outlier.
     *
     * @param spread the standard deviation of the mean from place to place, as a share of it
     */
    public static double logProbability(double count, double mean, double spread) {
        return new Count(count, spread).logProbability(mean);
    }

    /** One count, to be weighed against many means. */
    public static final class Count {
        private final double count;
        private final double shape;
        private final double constant;

        public Count(double count, double spread) {
            this.count = count;
            shape = 1 / (spread * spread);
            constant = Math.log(1 - OUTLIERS)
                    + Gamma.logGamma(count + shape)
                    - Gamma.logGamma(shape)
                    - Gamma.logGamma(count + 1.0)
                    + shape * Math.log(shape);
        }

        public double logProbability(double mean) {
            // The outliers keep the sum far from underflow.
            return Math.log(Math.exp(constant + count * Math.log(mean) - (count + shape) * Math.log(mean + shape))
                    + outlier(mean));
        }

        /** The probability that the count is one of the outliers. */
        public double outlierProbability(double mean) {
            return outlier(mean) / Math.exp(logProbability(mean));
        }

        private double outlier(double mean) {
            return OUTLIERS * mean / ((mean + count) * (mean + count + 1));
        }
    }
}
