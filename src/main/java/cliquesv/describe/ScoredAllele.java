package cliquesv.describe;

import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import cliquesv.variant.Support;
import cliquesv.weigh.Posterior;
import cliquesv.weigh.SupportCount;

/**
 * An allele of the best hypothesis, before any filter.
 *
 * @param logOdds the natural logarithm of the odds that the sample has such an allele at all
 * @param around the bases at the allele; empty if they are not spelled
 * @param bridged false if its haplotype was assembled through a place that no read lies across
 */
public record ScoredAllele(
        Allele allele,
        Genotype genotype,
        double logOdds,
        SupportCount tally,
        String around,
        Context context,
        boolean bridged) {
    /**
     * What else bears an edge of a graph out.
     *
     * @param depthChange how far depth has moved as a deletion or a duplication calls for, over that around it; else
     *     NaN
     * @param oneCopy the change that one copy would make
     * @param paired whether the sample has the other half of an event too, spelled to the base
     */
    public record Context(double depthChange, double oneCopy, boolean paired) {
        public static final Context NONE = new Context(Double.NaN, Double.NaN, false);
    }

    /**
     * From all hypotheses with or without such an allele, and from those with each number of copies of this very one.
     */
    public static ScoredAllele of(
            Allele allele,
            double logOdds,
            Posterior.Dosages copies,
            SupportCount tally,
            Support support,
            String around,
            Context context,
            boolean bridged) {
        return new ScoredAllele(
                allele,
                copies.genotype(support).carried(),
                Math.min(logOdds, tally.mostEvidence()),
                tally,
                around,
                context,
                bridged);
    }
}
