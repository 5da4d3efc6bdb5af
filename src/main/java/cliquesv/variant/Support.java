package cliquesv.variant;

/**
 * The fragments that favour an allele or its absence.
 *
 * @param depthRatio the depth inside a long deletion or duplication over that beside it; NaN for other alleles
 * @param fraction the share of the sample's copies of the place that carry the allele; NaN if it is not known
 * @param copies the sample's mean copies inside a long deletion or duplication; NaN if they are not known
 * @param background those around it, in a tumour; NaN where they are the ploidy
 */
public record Support(
        int refReads,
        int altReads,
        int refPairs,
        int altPairs,
        double depthRatio,
        double fraction,
        double copies,
        double background) {
    public static final Support NONE = new Support(0, 0, 0, 0, Double.NaN);

    public Support(int refReads, int altReads, int refPairs, int altPairs, double depthRatio) {
        this(refReads, altReads, refPairs, altPairs, depthRatio, Double.NaN, Double.NaN, Double.NaN);
    }

    public int alt() {
        return altReads + altPairs;
    }

    public int ref() {
        return refReads + refPairs;
    }

    public Support withReferenceOf(Support other) {
        return new Support(
                other.refReads, altReads, other.refPairs, altPairs, depthRatio, fraction, copies, background);
    }

    public Support plus(Support other) {
        return new Support(
                refReads + other.refReads,
                altReads + other.altReads,
                refPairs + other.refPairs,
                altPairs + other.altPairs,
                depthRatio,
                fraction,
                copies,
                background);
    }

    public Support withDepthRatio(double ratio) {
        return new Support(refReads, altReads, refPairs, altPairs, ratio, fraction, copies, background);
    }

    public Support withFraction(double share) {
        return new Support(refReads, altReads, refPairs, altPairs, depthRatio, share, copies, background);
    }

    public Support withCopies(double mean) {
        return new Support(refReads, altReads, refPairs, altPairs, depthRatio, fraction, mean, background);
    }

    public Support withAlt(int reads, int pairs) {
        return new Support(refReads, reads, refPairs, pairs, depthRatio, fraction, copies, background);
    }

    public Support withCopies(double mean, double around) {
        return new Support(refReads, altReads, refPairs, altPairs, depthRatio, fraction, mean, around);
    }
}
