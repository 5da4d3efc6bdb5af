package cliquesv.weigh;

import cliquesv.propose.Haplotype;
import cliquesv.stats.Tails;
import cliquesv.variant.Indel;
import cliquesv.variant.Range;

/**
 * The bases by which some haplotypes together are too short for the fragments that lie wholly in their window.
 *
 * @param deviation the standard deviation of that
 */
public record Surplus(double bases, double deviation) {
    /** Before the count, an estimate may be off by about this share of it. */
    private static final double PRIOR = 0.5;

    /** The part of each of so many haplotypes. */
    public Surplus over(int haplotypes) {
        return new Surplus(bases / haplotypes, deviation / haplotypes);
    }

    /**
     * An estimate, with an interval as wide as the count leaves it. An assembly collapses like units, so an insertion
     * grows with a surplus. It does not shrink with a lack, since reads of a long one may be aligned elsewhere.
     *
     * @param haplotype that which has it. The count is in the length of a resized one already, and a draft may as well
     *     have too many units
     */
    public Indel resize(Indel estimate, Haplotype haplotype) {
        double prior = Math.pow(PRIOR * estimate.length(), 2);
        double weight = prior / (prior + deviation * deviation);
        boolean off = (haplotype.isDraft() ? Math.abs(bases) : bases) > deviation;
        int shift = haplotype.resizedBy() == 0 && !estimate.isDeletion() && off
                ? (int) Math.max(-estimate.length() / 2, Math.round(weight * bases))
                : 0;
        int doubt = (int) (Tails.Z_95 * deviation * Math.sqrt(weight));
        Range range = estimate.lengthRange();
        return estimate.imprecise(
                estimate.length() + shift,
                new Range(Math.min(range.low() - shift, -doubt), Math.max(range.high() - shift, doubt)));
    }
}
