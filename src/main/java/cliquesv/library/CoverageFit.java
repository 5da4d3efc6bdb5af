package cliquesv.library;

import cliquesv.stats.Medians;
import cliquesv.stats.Tails;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Learns {@link Coverage} from the fragments counted in short bins. */
public final class CoverageFit {
    private static final int STEPS = 20;

    /** The fitted curve is kept within these, since it is extrapolated to compositions that no bin had. */
    private static final double LOWEST = 0.1;

    private static final double HIGHEST = 2;

    /** The weight of the prior that the curve is flat, in fragments at a distance of {@link #GC_UNIT}. */
    private static final double RIDGE = 300;

    private static final double GC_UNIT = 0.1;
    private static final int TERMS = 5;
    private static final int ITERATIONS = 8;

    /**
     * One bin that has reads.
     *
     * @param gc the share of G and C in those reads
     * @param next the fragments of the bin that lies one fragment further on, which may have none; -1 if not counted
     * @param nextGc that bin's share of G and C, or this one's if it has no reads
     */
    public record Bin(int fragments, double gc, int next, double nextGc) {}

    /** The coefficients of the terms, and their covariance. */
    private record Curve(RealVector coefficients, RealMatrix covariance) {
        /**
         * The logarithm of the relative depth. It is shrunk by its own error, since at a composition that few bins
         * have, the parabola would make much of their noise.
         */
        double at(double gc, double centre) {
            RealVector terms = terms(gc, centre);
            terms.setEntry(0, 0);
            double change = coefficients.dotProduct(terms);
            double noise = Tails.Z_95 * Tails.Z_95 * terms.dotProduct(covariance.operate(terms));
            return change * change <= noise ? 0 : change - noise / change;
        }
    }

    private CoverageFit() {}

    public static Coverage of(List<Bin> bins) {
        if (bins.stream().allMatch(bin -> bin.fragments == 0)) {
            return Coverage.EVEN;
        }
        double typical = weightedMedian(bins, Bin::fragments);
        double centre = weightedMedian(bins, Bin::gc);
        List<Bin> ordinary = bins.stream()
                .filter(bin -> bin.fragments <= Coverage.PILE_UP * typical)
                .toList();
        Curve curve = regress(ordinary, centre, typical);
        double[] byGc = new double[STEPS + 1];
        for (int step = 0; step <= STEPS; step++) {
            double depth = Math.exp(curve.at((double) step / STEPS, centre));
            byGc[step] = Math.round(1000 * Math.max(LOWEST, Math.min(HIGHEST, depth))) / 1000.0;
        }
        Coverage fitted = new Coverage(byGc, spread(ordinary, new Coverage(byGc, 0), typical));
        // Which targets were chosen says nothing about how the library treats their composition.
        return fitted.isTargeted() ? new Coverage(Coverage.EVEN.byGc(), fitted.spread()) : fitted;
    }

    /** A Poisson regression by Newton's method, with a parabola on either side of the usual composition. */
    private static Curve regress(List<Bin> bins, double centre, double typical) {
        double[] counts = new double[101];
        double[] sums = new double[counts.length];
        for (Bin bin : bins) {
            counts[(int) Math.round(100 * bin.gc)]++;
            sums[(int) Math.round(100 * bin.gc)] += bin.fragments;
        }
        RealVector curve = new ArrayRealVector(TERMS);
        curve.setEntry(0, Math.log(typical));
        RealMatrix covariance = new Array2DRowRealMatrix(TERMS, TERMS);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            RealMatrix information = new Array2DRowRealMatrix(TERMS, TERMS);
            RealVector gradient = new ArrayRealVector(TERMS);
            for (int term = 1; term < TERMS; term++) {
                information.setEntry(term, term, RIDGE);
                gradient.setEntry(term, -RIDGE * curve.getEntry(term));
            }
            for (int percent = 0; percent < counts.length; percent++) {
                RealVector terms = terms(percent / 100.0, centre);
                double expected =
                        counts[percent] * Math.min(Coverage.PILE_UP * typical, Math.exp(curve.dotProduct(terms)));
                gradient = gradient.add(terms.mapMultiply(sums[percent] - expected));
                information = information.add(terms.outerProduct(terms).scalarMultiply(expected));
            }
            covariance = new LUDecomposition(information).getSolver().getInverse();
            curve = curve.add(covariance.operate(gradient));
        }
        return new Curve(curve, covariance);
    }

    private static RealVector terms(double gc, double centre) {
        double above = Math.max(0, gc - centre) / GC_UNIT;
        double below = Math.max(0, centre - gc) / GC_UNIT;
        return new ArrayRealVector(new double[] {1, above, above * above, below, below * below});
    }

    /**
     * The spread as a fragment meets it: beside a bin that has reads, be that on a target or off it. A tumour's copies
     * can vary as much as a panel's targets do. But they go on beside each bin, and a target ends.
     */
    private static double spread(List<Bin> bins, Coverage curve, double typical) {
        List<Bin> followed =
                bins.stream().filter(bin -> bin.next >= 0 && bin.fragments > 0).toList();
        if (followed.isEmpty()) {
            return Coverage.LEAST_SPREAD;
        }
        double overall = beyondChance(followed, bin -> bin.next / (typical * curve.at(bin.nextGc)) - 1, typical);
        double local = beyondChance(
                followed, bin -> Math.sqrt(2) * (bin.next - bin.fragments) / (bin.next + bin.fragments), typical);
        return overall > Coverage.TARGETED_SPREAD && local < Coverage.TARGETED_SPREAD / 2 ? local : overall;
    }

    /** The standard deviation of some relative errors, less that of a count. */
    private static double beyondChance(List<Bin> bins, ToDoubleFunction<Bin> error, double count) {
        double deviation = weightedMedian(bins, bin -> Math.abs(error.applyAsDouble(bin))) / Medians.NORMAL_DEVIATION;
        double spread = Math.sqrt(Math.max(0, deviation * deviation - 1 / count));
        return Math.max(Coverage.LEAST_SPREAD, Math.round(1000 * spread) / 1000.0);
    }

    /** The deepest twentieth of the bins weighs no more than the others' deepest, so a pile-up is not the median. */
    private static double weightedMedian(List<Bin> bins, ToDoubleFunction<Bin> value) {
        int[] weights = bins.stream().mapToInt(Bin::fragments).sorted().toArray();
        int most = Math.max(1, weights[weights.length - 1 - weights.length / 20]);
        return Medians.weighted(bins, value, bin -> Math.min(bin.fragments, most));
    }
}
