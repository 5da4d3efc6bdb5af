package cliquesv.variant;

/**
 * The fragments that favour an allele or its absence.
 *
 * @param depthRatio the depth inside a long deletion or duplication over that beside it; NaN for other alleles
 */
public record Support(int refReads, int altReads, int refPairs, int altPairs, double depthRatio) {
    public static final Support NONE = new Support(0, 0, 0, 0, Double.NaN);

    public int alt() {
        return altReads + altPairs;
    }

    public int ref() {
        return refReads + refPairs;
    }

    public Support withReferenceOf(Support other) {
        return new Support(other.refReads, altReads, other.refPairs, altPairs, depthRatio);
    }

    public Support plus(Support other) {
        return new Support(
                refReads + other.refReads,
                altReads + other.altReads,
                refPairs + other.refPairs,
                altPairs + other.altPairs,
                depthRatio);
    }

    public Support withDepthRatio(double ratio) {
        return new Support(refReads, altReads, refPairs, altPairs, ratio);
    }
}
