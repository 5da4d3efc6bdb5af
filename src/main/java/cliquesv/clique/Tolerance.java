package cliquesv.clique;

import cliquesv.stats.Tails;

/**
 * When two nodes could come from one allele: their segments touch, and their lengths and their centres are close. Each
 * of the three is an overlap of intervals, so the graph is an intersection of boxes and has only polynomially many
 * maximal cliques.
 *
 * @param length the largest difference of lengths
 * @param twiceCentre twice the largest distance of centres, which is a whole number
 */
public record Tolerance(int length, int twiceCentre) {

    /** The one-sided 5 % point of the standard normal distribution. */
    private static final double ONE_SIDED = 1.645;

    /** The paper's two tests, for segments with this mean and standard deviation. */
    public static Tolerance of(double mean, double sd) {
        return new Tolerance(
                (int) (Tails.Z_95 * Math.sqrt(2) * sd), (int) (2 * (mean + ONE_SIDED * sd / Math.sqrt(2))));
    }
}
