package cliquesv.evidence;

/**
 * What the search for cliques looks at. All shards of a sample must agree on it.
 *
 * @param pairsOnly whether to use the paper's method alone
 * @param alternatives whether other placements of multiply mapped reads are nodes too
 * @param maxLength the longest deletion or duplication
 * @param minWeight alignments less probable than this are dropped
 * @param maxDepth where more segments than this overlap, they are subsampled
 */
public record Settings(boolean pairsOnly, boolean alternatives, int maxLength, double minWeight, int maxDepth) {
    public static final int MIN_LENGTH = 20;
    /** What the field calls a structural variant begins here. */
    public static final int MIN_SV_LENGTH = 50;

    /**
     * A change that only depth shows is believed from this length. A shorter one in unique sequence would show its
     * junction.
     */
    public static final int MIN_DEPTH_LENGTH = 10_000;

    /**
     * A given or known allele counts from this length, which is below ours since tools differ near that. Shorter ones
     * are small variants.
     */
    public static final int MIN_GIVEN_LENGTH = 10;

    /** An allele needs so many fragments, and is not looked for in fewer. */
    public static final int FEWEST_FRAGMENTS = 3;

    /** More depth than this changes no genotype, and the limits on work are set for it. */
    public static final double ENOUGH_DEPTH = 70;

    public static final int MAX_LENGTH = 50_000;

    /** One of 25 placements for each end. */
    public static final double MIN_WEIGHT = 1.0 / 625;

    public static final int PAPER_MAX_DEPTH = 500;

    /**
     * With all evidence, pairs only point to a locus, and its reads are then read again. Three times the depth of a 30x
     * sample is plenty for that, and the number of cliques grows with the square of the depth.
     */
    public static final int MAX_DEPTH = 40;
}
