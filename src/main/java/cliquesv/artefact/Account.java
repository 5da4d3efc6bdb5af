package cliquesv.artefact;

/**
 * Another account of an allele's fragments than that a haplotype has it.
 *
 * @param logOdds the natural logarithm of the odds against it, after the priors
 */
public record Account(Kind kind, double logOdds) {
    /**
     * The copies of an allele that is only in another person's reads or in misplaced ones, and the prior against that.
     */
    public static final double TRACE = 0.06;

    public static final double TRACE_COST = 3;

    /**
     * The copies of the reference that another person's reads add to a contaminated sample, and the prior against that.
     */
    public static final double CONTAMINATION = 0.2;

    public static final double CONTAMINATION_COST = 4;

    /** What else may have made them. */
    public enum Kind {
        TRACE("a few reads of another person or place"),
        ONE_STRAND("a misreading of one strand"),
        FOLD_BACK("fragments that fold back on themselves");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }
}
