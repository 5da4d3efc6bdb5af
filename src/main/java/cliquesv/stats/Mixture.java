package cliquesv.stats;

import java.util.Arrays;
import java.util.List;

/** Finds how much of each of several sources a set of observations holds, by expectation and maximisation. */
public final class Mixture {
    private static final int ROUNDS = 30;

    private Mixture() {}

    /**
     * The share of each source; they add up to 1.
     *
     * @param likelihoods for each source, that of each observation
     * @param exposures how many observations a whole share of each source would give, in proportion
     * @param start where the search sets out, and stays as far as no observation tells two sources apart
     */
    public static double[] shares(List<double[]> likelihoods, double[] exposures, double[] start) {
        double[] shares = start.clone();
        double[] totals = new double[likelihoods.get(0).length];
        for (int round = 0; round < ROUNDS && totals.length > 0; round++) {
            Arrays.fill(totals, 0);
            for (int source = 0; source < shares.length; source++) {
                double[] own = likelihoods.get(source);
                for (int i = 0; i < totals.length; i++) {
                    totals[i] += shares[source] * own[i];
                }
            }
            double sum = 0;
            for (int source = 0; source < shares.length; source++) {
                double[] own = likelihoods.get(source);
                double count = 0;
                for (int i = 0; i < totals.length; i++) {
                    count += own[i] / totals[i];
                }
                shares[source] *= count / exposures[source];
                sum += shares[source];
            }
            for (int source = 0; source < shares.length; source++) {
                shares[source] /= sum;
            }
        }
        return shares;
    }
}
