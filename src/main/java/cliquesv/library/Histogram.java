package cliquesv.library;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Masses of consecutive whole-number lengths, which need not sum to 1.
 *
 * @param first the length that the first mass belongs to
 */
public record Histogram(int first, double[] masses) {
    /** Beyond this many standard deviations, a normal distribution has a mass of 2e-9. */
    private static final int NORMAL_WIDTH = 6;

    public static Histogram normal(double mean, double sd) {
        int first = (int) Math.floor(mean - NORMAL_WIDTH * sd);
        double[] masses = new double[(int) Math.ceil(mean + NORMAL_WIDTH * sd) - first + 1];
        Arrays.setAll(masses, i -> Math.exp(-Math.pow((first + i - mean) / sd, 2) / 2));
        return new Histogram(first, masses);
    }

    /** Counts lengths; there must be at least one. */
    public static Histogram count(int[] lengths) {
        int first = Arrays.stream(lengths).min().orElseThrow();
        double[] masses = new double[Arrays.stream(lengths).max().orElseThrow() - first + 1];
        for (int length : lengths) {
            masses[length - first]++;
        }
        return new Histogram(first, masses);
    }

    public int last() {
        return first + masses.length - 1;
    }

    public double total() {
        return Arrays.stream(masses).sum();
    }

    public double mean() {
        return expectation(length -> length);
    }

    public double sd() {
        double mean = mean();
        return Math.sqrt(expectation(length -> (length - mean) * (length - mean)));
    }

    private double expectation(IntToDoubleFunction value) {
        double sum = 0;
        for (int i = 0; i < masses.length; i++) {
            sum += masses[i] * value.applyAsDouble(first + i);
        }
        return sum / total();
    }

    /** The smallest length that, with the shorter ones, has this share of the mass. */
    public int quantile(double share) {
        double left = share * total();
        for (int i = 0; i < masses.length; i++) {
            left -= masses[i];
            if (left <= 0) {
                return first + i;
            }
        }
        return last();
    }

    public Histogram shifted(int by) {
        return new Histogram(first + by, masses);
    }

    /** The part from one length to another, both included. */
    public Histogram between(int from, int to) {
        int start = Math.min(Math.max(from, first), last());
        int end = Math.max(Math.min(to, last()), start);
        return new Histogram(start, Arrays.copyOfRange(masses, start - first, end - first + 1));
    }

    /** Each mass spread out as a normal distribution with this standard deviation. */
    public Histogram smoothed(double bandwidth) {
        Histogram kernel = normal(0, bandwidth);
        double scale = 1 / kernel.total();
        double[] smooth = new double[masses.length + kernel.masses.length - 1];
        for (int i = 0; i < masses.length; i++) {
            for (int j = 0; masses[i] > 0 && j < kernel.masses.length; j++) {
                smooth[i + j] += masses[i] * kernel.masses[j] * scale;
            }
        }
        return new Histogram(first + kernel.first, smooth);
    }

    /** The sum of this and another. */
    public Histogram plus(Histogram other) {
        int from = Math.min(first, other.first);
        double[] sum = new double[Math.max(last(), other.last()) - from + 1];
        System.arraycopy(masses, 0, sum, first - from, masses.length);
        for (int i = 0; i < other.masses.length; i++) {
            sum[other.first - from + i] += other.masses[i];
        }
        return new Histogram(from, sum);
    }

    /** The same shape, with this total. */
    public Histogram scaled(double total) {
        double factor = total / total();
        return new Histogram(
                first, Arrays.stream(masses).map(mass -> mass * factor).toArray());
    }
}
