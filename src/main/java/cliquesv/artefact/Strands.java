package cliquesv.artefact;

import cliquesv.reads.FailedTail;
import java.util.Optional;
import java.util.regex.Pattern;

/** The reads whose bases favour an allele, and the others at its place, by the strand that they were read from. */
public record Strands(int altForward, int altReverse, int otherForward, int otherReverse) {
    public static final Strands NONE = new Strands(0, 0, 0, 0);

    /** The share of a misreading's reads that are of the other strand all the same, and the same after a run. */
    private static final double STRAY = 0.001;

    private static final double STRAY_AFTER_RUN = 0.06;

    /** Where a place has less than this share of its reads from one strand, strands tell nothing. */
    private static final double ONE_SIDED = 0.1;

    /** The prior against a misreading, and the same after a long run of one base, where reads lose their phase. */
    private static final double COST = 14;

    private static final double COST_AFTER_RUN = 6;
    private static final Pattern RUN = Pattern.compile("([ACGT])\\1{" + (FailedTail.LONG_RUN - 1) + "}");

    /**
     * A true allele is read from each strand as often as its place is. Empty where that has one strand, as in an
     * amplicon or at the end of a contig.
     *
     * @param around the bases at the allele
     */
    public Optional<Account> misreading(String around) {
        double forward = (otherForward + 2.0) / (otherForward + otherReverse + 4);
        if (altForward + altReverse == 0 || Math.min(forward, 1 - forward) < ONE_SIDED) {
            return Optional.empty();
        }
        boolean afterRun = RUN.matcher(around).find();
        // The reads that a run has spoiled may not be aligned here at all.
        double stray = afterRun ? STRAY_AFTER_RUN : STRAY;
        double fair = afterRun ? 0.5 : forward;
        BinomialTrait reads = new BinomialTrait(altForward, altReverse);
        return Optional.of(new Account(
                Account.Kind.ONE_STRAND,
                (afterRun ? COST_AFTER_RUN : COST)
                        + Math.min(reads.logOdds(fair, stray), reads.logOdds(fair, 1 - stray))));
    }
}
