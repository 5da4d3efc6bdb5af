package cliquesv.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The likeliest copies of an edge and of its place, if both are free.
 *
 * @param error the standard error of their ratio
 */
record Fraction(double copies, double background, double error) {
    /** The two ends have the same copies, unless they differ by this many standard deviations. */
    private static final double DEVIATIONS = 3;

    /** From a composition that has a walk with the edge, and the likeliest copies of each of its routes. */
    static Fraction of(GraphModel model, Composition from, double[] fitted, int edge) {
        double copies = IntStream.range(0, fitted.length)
                .filter(route -> from.routes().get(route).takes(edge))
                .mapToDouble(route -> fitted[route])
                .sum();
        double[] ends = Arrays.stream(model.graph().placesOf(edge))
                .mapToDouble(place -> from.copiesOf(place, fitted))
                .toArray();
        double perCopy = model.scorer().rate() * model.libraries().meanFragment();
        double more = Math.max(ends[0], ends[1]);
        double background = Math.abs(ends[0] - ends[1]) > DEVIATIONS * Math.sqrt((ends[0] + ends[1]) / perCopy)
                ? more
                : (ends[0] + ends[1]) / 2;
        return new Fraction(
                copies, background, Math.sqrt((copies + 1 / perCopy) / perCopy) / Math.max(copies, background));
    }

    double share() {
        return copies == 0 ? 0 : copies / Math.max(copies, background);
    }
}
