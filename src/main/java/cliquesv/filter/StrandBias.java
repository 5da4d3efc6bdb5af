package cliquesv.filter;

import cliquesv.reads.FailedTail;
import cliquesv.weigh.Strands;
import java.util.Optional;
import java.util.regex.Pattern;

/** Some instruments misread a place from one side, so that the reads of one strand seem to have an allele. */
final class StrandBias {
    /** The share of a misreading's reads that are of the other strand all the same, and the same after a run. */
    private static final double WRONG_STRAND = 0.001;

    private static final double WRONG_STRAND_AFTER_RUN = 0.06;

    /** Where a place has less than this share of its reads from one strand, strands tell nothing. */
    private static final double ONE_SIDED = 0.1;

    /** The prior against a misreading, and the same after a long run of one base, where reads lose their phase. */
    private static final double COST = 14;

    private static final double COST_AFTER_RUN = 6;
    private static final Pattern RUN = Pattern.compile("([ACGT])\\1{" + (FailedTail.LONG_RUN - 1) + "}");

    private StrandBias() {}

    /**
     * A true allele is read from each strand as often as its place is. Empty where that has one strand, as in an
     * amplicon or at the end of a contig.
     *
     * @param around the bases at the allele
     */
    static Optional<Artefact> artefact(Strands strands, String around) {
        double forward = (strands.otherForward() + 2.0) / (strands.otherForward() + strands.otherReverse() + 4);
        if (strands.altForward() + strands.altReverse() == 0 || Math.min(forward, 1 - forward) < ONE_SIDED) {
            return Optional.empty();
        }
        boolean afterRun = RUN.matcher(around).find();
        // The reads that a run has spoiled may not be aligned here at all.
        double wrongStrand = afterRun ? WRONG_STRAND_AFTER_RUN : WRONG_STRAND;
        double fair = afterRun ? 0.5 : forward;
        BinomialTrait reads = new BinomialTrait(strands.altForward(), strands.altReverse());
        return Optional.of(new Artefact(
                Artefact.Kind.ONE_STRAND,
                (afterRun ? COST_AFTER_RUN : COST)
                        + Math.min(reads.logOdds(fair, wrongStrand), reads.logOdds(fair, 1 - wrongStrand))));
    }
}
