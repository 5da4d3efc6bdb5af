package cliquesv.library;

import cliquesv.stats.Tails;
import java.util.Arrays;

/**
 * The distribution of one library's fragment lengths, ready for tests and likelihoods.
 *
 * <p>A fragment of length {@code l} has {@code l - covered + 1} ways to lie over a stretch of {@code covered} bases,
 * so those seen over a place are longer than the library's average. Every method that takes {@code covered} allows for
 * that bias (Sahlin, Frånberg and Arvestad 2016, doi:10.1101/036707).
 */
public final class FragmentLengths {
    /** The share at either end where the histogram is too thin to trust, and a normal tail takes over. */
    private static final double THIN_TAIL = 0.0005;

    /** The z-score of {@link #THIN_TAIL}. */
    private static final double THIN_SCORE = 3.29;

    /** Even a clean library has pairs that lie off its histogram, at variants and misplaced reads. */
    private static final double LEAST_OUTLIER_RATE = 0.001;

    private final int readLength;
    private final double mean;
    private final double sd;
    private final double outlierRate;
    private final int first;
    private final int shortest;
    private final int longest;
    private final double[] density;

    /** Sums of f(l), l f(l) and l^2 f(l) over all lengths from each one up. */
    private final double[][] moments = new double[3][];

    public FragmentLengths(InsertModel model) {
        this(model, LEAST_OUTLIER_RATE);
    }

    FragmentLengths(InsertModel model, double leastOutlierRate) {
        Histogram counted = model.fragments();
        readLength = model.readLength();
        mean = counted.mean();
        sd = Math.max(1, counted.sd());
        outlierRate = Math.max(leastOutlierRate, model.outlierRate());
        // Silverman's rule, which widens the distribution by under 1 % once there are 10,000 pairs.
        Histogram smooth = model.pairs() == 0 ? counted : counted.smoothed(0.9 * sd * Math.pow(model.pairs(), -0.2));
        first = smooth.first();
        shortest = smooth.quantile(THIN_TAIL);
        longest = smooth.quantile(1 - THIN_TAIL);
        double total = smooth.total();
        density = Arrays.stream(smooth.masses()).map(mass -> mass / total).toArray();
        for (int power = 0; power < moments.length; power++) {
            moments[power] = new double[density.length + 1];
            for (int i = density.length - 1; i >= 0; i--) {
                moments[power][i] = moments[power][i + 1] + density[i] * Math.pow(first + i, power);
            }
        }
    }

    public int readLength() {
        return readLength;
    }

    public double mean() {
        return mean;
    }

    public double sd() {
        return sd;
    }

    /** A length that hardly any fragment exceeds. */
    public int longest() {
        return longest;
    }

    /** The probability of a length, with a Cauchy tail for the outliers, so that it is never 0. */
    public double density(int length) {
        int index = length - first;
        double deviation = (length - mean) / sd;
        double outlier = outlierRate / (Math.PI * sd * (1 + deviation * deviation));
        return index >= 0 && index < density.length ? density[index] + outlier : outlier;
    }

    /** The probability of the length of an ordinary fragment. */
    public double typicalDensity() {
        return 1 / (4 * sd);
    }

    /** The share of fragments that are shorter than this. */
    public double shareBelow(int length) {
        return Math.max(0, 1 - moment(0, length));
    }

    /** How many fragments lie over this many bases, where one fragment starts at every base. */
    public double spanning(int covered) {
        return biasedMassFrom(covered, covered);
    }

    /** The mean length of the fragments that lie over this many bases. */
    public double spanningMean(int covered) {
        double mass = spanning(covered);
        return mass < THIN_TAIL
                ? Math.max(covered, longest)
                : (moment(2, covered) - (covered - 1) * moment(1, covered)) / mass;
    }

    /**
     * The normal score of a length among the fragments that lie over this many bases. It is standard normal for any
     * shape of histogram, and it is (length - mean) / sd where those fragments' lengths are normal.
     */
    public double score(int length, int covered) {
        if (covered >= longest) {
            return THIN_SCORE + (length - longest) / sd;
        }
        int inside = Math.min(Math.max(length, Math.max(covered, shortest)), longest);
        double above = (biasedMassFrom(inside, covered) + biasedMassFrom(inside + 1, covered)) / 2 / spanning(covered);
        double bounded = Math.min(Math.max(above, THIN_TAIL / 10), 1 - THIN_TAIL / 10);
        return -Tails.normalQuantile(bounded) + (length - inside) / sd;
    }

    private double biasedMassFrom(int length, int covered) {
        return Math.max(0, moment(1, length) - (covered - 1) * moment(0, length));
    }

    private double moment(int power, int from) {
        return moments[power][Math.min(Math.max(from - first, 0), density.length)];
    }
}
