package cliquesv.weigh;

import cliquesv.stats.LogProduct;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The likelihood of some fragments, given how many copies there are of each column. Fragments arise along every copy
 * at one rate, so each adds to a fragment's likelihood and to the number that is expected.
 *
 * @param noise each fragment's likelihood as an artefact, which no column stands for
 * @param rate how many fragments start at each base of one copy
 * @param count what the number of fragments adds to the logarithm of the likelihood, at some effective length
 */
public record Scorer(double[] noise, double rate, ToDoubleFunction<EffectiveLength> count) {
    /** The search for the likeliest copies ends when none moves by this share of itself, or after so many rounds. */
    private static final double SETTLED = 1e-3;

    private static final int MOST_ROUNDS = 200;

    /** Its natural logarithm, up to a constant. */
    public double logLikelihood(List<Column> columns, double[] copies) {
        LogProduct product = new LogProduct();
        for (double total : totals(columns, copies)) {
            product.times(total);
        }
        EffectiveLength effectiveLength = EffectiveLength.NONE;
        for (int i = 0; i < copies.length; i++) {
            effectiveLength =
                    effectiveLength.plus(columns.get(i).effectiveLength().times(copies[i]));
        }
        return product.log() + count.applyAsDouble(effectiveLength);
    }

    private double[] totals(List<Column> columns, double[] copies) {
        double[] totals = noise.clone();
        for (int column = 0; column < copies.length; column++) {
            double[] own = columns.get(column).likelihoods();
            double weight = copies[column];
            for (int i = 0; i < totals.length; i++) {
                totals[i] += weight * own[i];
            }
        }
        return totals;
    }

    /**
     * The copies of each column that make the fragments likeliest, by expectation and maximisation.
     *
     * @param start where the search sets out, and stays as far as no fragment tells two columns apart
     *
     */
    public double[] likeliest(List<Column> columns, double[] start) {
        double[] copies = start;
        for (int round = 0; round < MOST_ROUNDS && noise.length > 0; round++) {
            double[] before = copies;
            double[] after = improved(columns, before);
            copies = after;
            if (IntStream.range(0, after.length)
                    .allMatch(i -> after[i] < SETTLED || Math.abs(after[i] - before[i]) < SETTLED * after[i])) {
                break;
            }
        }
        return copies;
    }

    /** One round of that search. */
    public double[] improved(List<Column> columns, double[] copies) {
        double[] shares = totals(columns, copies);
        for (int i = 0; i < shares.length; i++) {
            shares[i] = 1 / shares[i];
        }
        double[] improved = copies.clone();
        for (int column = 0; column < copies.length; column++) {
            double[] own = columns.get(column).likelihoods();
            double sum = 0;
            for (int i = 0; i < shares.length; i++) {
                sum += own[i] * shares[i];
            }
            improved[column] *=
                    sum / (rate * columns.get(column).effectiveLength().total());
        }
        return improved;
    }
}
