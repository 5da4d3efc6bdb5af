package cliquesv.artefact;

/** The other accounts of an allele's fragments than that a haplotype has it. */
public final class Accounts {
    /** The copies of an allele that is only in another person's reads, or in misplaced ones. */
    public static final double TRACE = 0.06;

    private Accounts() {}
}
