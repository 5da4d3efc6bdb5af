package cliquesv.stats;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Upper tail probabilities, as natural logarithms. */
public final class Tails {
    private static final double SQRT_2 = Math.sqrt(2);

    /** From here on, the asymptotic series is exact to 1e-9 and erfc nears underflow. */
    private static final double FAR = 25;

    /** A 95 % interval reaches this many standard deviations to either side. */
    public static final double Z_95 = 1.96;

    private Tails() {}

    /** ln P(Z >= z) for a standard normal Z. */
    public static double logNormal(double z) {
        if (z < FAR) {
            return Math.log(Erf.erfc(z / SQRT_2) / 2);
        }
        double r = 1 / (z * z);
        return -z * z / 2 - Math.log(z * Math.sqrt(2 * Math.PI)) + Math.log1p(-r * (1 - 3 * r * (1 - 5 * r)));
    }

    /** The z at which P(Z <= z) is p. */
    public static double normalQuantile(double p) {
        return SQRT_2 * Erf.erfInv(2 * p - 1);
    }

    /** ln P(K >= k) for a Poisson K with this mean. */
    public static double logPoisson(int k, double mean) {
        if (k <= 0) {
            return 0;
        }
        if (mean >= k) {
            return Math.log(Gamma.regularizedGammaP(k, mean));
        }
        double sum = 1;
        double term = 1;
        for (int i = k + 1; term > 1e-15 * sum; i++) {
            term *= mean / i;
            sum += term;
        }
        return k * Math.log(mean) - mean - Gamma.logGamma(k + 1.0) + Math.log(sum);
    }

    /** Fisher's combination of two independent p-values, all as logarithms. */
    public static double logFisher(double logP, double logQ) {
        return logP + logQ + Math.log1p(-logP - logQ);
    }
}
