package cliquesv.copynumber;

/**
 * What a stretch of a tumour with one copy number shows.
 *
 * @param ratio its depth over the sample's usual one
 * @param variance that of the ratio
 * @param inNormal the copies that a normal cell has of it
 */
record TumourPiece(int length, double ratio, double variance, Imbalance.Estimate balance, int inNormal) {
    /** The natural logarithm of the likelihood of some copies of both haplotypes, over that of a perfect fit. */
    double logLikelihood(TumourFit fit, double major, double minor) {
        double depth = ratio - fit.ratio(major + minor, inNormal);
        double alleles = balance.squared() - Math.pow(fit.imbalance(major, minor), 2);
        return -(depth * depth / variance + alleles * alleles / balance.variance()) / 2;
    }
}
