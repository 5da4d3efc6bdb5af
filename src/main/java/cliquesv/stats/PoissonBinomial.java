package cliquesv.stats;

import java.util.Arrays;

/** The number of successes among independent trials that each have their own probability. */
public final class PoissonBinomial {
    private PoissonBinomial() {}

    /**
     * ln P(K = k) for k from 0 to the number of trials; exact, in quadratic time. The recursion is on the ratios of
     * neighbouring masses, which cannot underflow as the masses do, and need no logarithm until the end.
     */
    public static double[] logMasses(double[] probabilities) {
        double[] ratios = new double[probabilities.length];
        int certain = 0;
        int doubtful = 0;
        double logMass = 0;
        for (double probability : probabilities) {
            if (probability >= 1) {
                certain++;
            } else if (probability > 0) {
                addTrial(ratios, ++doubtful, probability / (1 - probability));
                logMass += Math.log1p(-probability);
            }
        }
        double[] masses = new double[probabilities.length + 1];
        Arrays.fill(masses, Double.NEGATIVE_INFINITY);
        masses[certain] = logMass;
        for (int k = 0; k < doubtful; k++) {
            masses[certain + k + 1] = masses[certain + k] + Math.log(ratios[k]);
        }
        return masses;
    }

    /** Entry k is P(K = k + 1) / P(K = k). */
    private static void addTrial(double[] ratios, int trials, double odds) {
        for (int k = trials - 1; k > 0; k--) {
            ratios[k] = ratios[k - 1] * (ratios[k] + odds) / (ratios[k - 1] + odds);
        }
        ratios[0] += odds;
    }
}
