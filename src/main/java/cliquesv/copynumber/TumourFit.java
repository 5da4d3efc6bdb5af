package cliquesv.copynumber;

/**
 * What a tumour sample is made of.
 *
 * @param purity the share of its cells that are the tumour's
 * @param ploidy the mean copies of such a cell
 * @param perCopy the depth that one copy in every cell of the sample gives, over the sample's usual one
 */
public record TumourFit(double purity, double ploidy, double perCopy) {
    /** The copies in a tumour cell of a place with this depth, of which a normal cell has so many. */
    public double copies(double ratio, int inNormal) {
        return (ratio / perCopy - (1 - purity) * inNormal) / purity;
    }

    /** The depth that some copies give. */
    public double ratio(double copies, int inNormal) {
        return perCopy * (purity * copies + (1 - purity) * inNormal);
    }

    /** How far from a half the share of each haplotype lies, where a normal cell has one of each. */
    double imbalance(double major, double minor) {
        return major == minor ? 0 : purity * (major - minor) / (2 * (purity * (major + minor) + 2 * (1 - purity)));
    }
}
