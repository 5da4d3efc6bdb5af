package cliquesv.copynumber;

import cliquesv.variant.Genotype;
import cliquesv.variant.Support;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;

/**
 * The mean copies of a stretch, as its depth gives them.
 *
 * @param error the standard error of their square root
 */
public record CopyEstimate(double copies, double error) {
    /** A smaller difference in copies is no loss or gain. */
    public static final double LEAST_CHANGE = 0.25;

    /** The prior against a change in only some cells, or by more than one copy on a haplotype. */
    static final double UNUSUAL_COST = 3;

    /** Higher whole numbers lie too close to tell apart. */
    static final int HIGHEST_WHOLE = 4;

    /** Whether two numbers of copies hardly differ. */
    public static boolean areAlike(double one, double other) {
        return Math.abs(one - other) < LEAST_CHANGE * Math.max(1, Math.min(one, other) / 2);
    }

    /** The natural logarithm of the likelihood of some copies, over that of the estimate. */
    double logLikelihood(double other) {
        return -Math.pow((Math.sqrt(copies) - Math.sqrt(Math.max(0, other))) / error, 2) / 2;
    }

    /** A whole number if that is likelier than a mosaic, and else the estimate. */
    public double likeliest() {
        double whole = Math.rint(copies);
        // A few misplaced reads lie even where there is no copy.
        boolean fits = logLikelihood(whole) > -UNUSUAL_COST || Math.abs(copies - whole) < LEAST_CHANGE / 2;
        return whole <= HIGHEST_WHOLE && fits ? whole : Precision.round(copies, 2);
    }

    /** The copies that a junction's genotype leads one to expect, unless others are far likelier. */
    public double likeliest(boolean loss, double background, Genotype ofJunction) {
        double expected = Math.max(0, background + (loss ? -1 : 1) * ofJunction.copies());
        return ofJunction.isKnown()
                        && logLikelihood(expected) + UNUSUAL_COST
                                > Math.max(logLikelihood(Math.rint(copies)), -UNUSUAL_COST)
                ? expected
                : likeliest();
    }

    /**
     * Whether depth decides the genotype of a stretch with so many copies. A junction cannot tell two gains on one
     * haplotype from one on each; but where it shows the reference too, further copies are another event's.
     */
    public static boolean overrules(Genotype ofJunction, double copies, double background) {
        return copies > background + 1 && ofJunction.copies() == ofJunction.ploidy();
    }

    /**
     * How many haplotypes have a deletion or a duplication of the stretch.
     *
     * @param background the copies around it
     * @param minor those of its rarer haplotype; NaN if they are not known
     */
    public Genotype genotype(boolean loss, double background, int ploidy, double minor, Support support) {
        int sign = loss ? -1 : 1;
        double[] scores = IntStream.rangeClosed(0, ploidy)
                .mapToDouble(carriers -> logLikelihood(background + sign * carriers))
                .toArray();
        double changed = sign * (copies - background);
        for (int carriers = 1; carriers <= ploidy; carriers++) {
            // One haplotype may have it in only some cells, and any may have gained more than one copy.
            boolean unusual =
                    changed > carriers ? !loss || carriers == ploidy : carriers == 1 && changed > LEAST_CHANGE;
            scores[carriers] = Math.max(scores[carriers], unusual ? -UNUSUAL_COST : Double.NEGATIVE_INFINITY);
        }
        if (!loss && ploidy == 2 && !Double.isNaN(minor)) {
            scores[Math.round(minor) > 1 ? 1 : 2] -= 3 * UNUSUAL_COST;
        }
        return Genotype.of(scores, support.withCopies(likeliest()));
    }
}
