package cliquesv.reads;

/** A local aligner's usual prices, where a match gains 1. */
public final class AlignerScores {
    /** At a good base. */
    public static final int MISMATCH = 4;

    /** For each gap, beside its length. */
    public static final int GAP_OPEN = 6;

    private AlignerScores() {}
}
