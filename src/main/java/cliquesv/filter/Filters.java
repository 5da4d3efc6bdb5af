package cliquesv.filter;

import cliquesv.clique.Change;
import cliquesv.describe.ScoredAllele;
import cliquesv.evidence.Settings;
import cliquesv.genome.Reference;
import cliquesv.graph.Edge;
import cliquesv.library.Libraries;
import cliquesv.stats.LogMath;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Variant;
import cliquesv.weigh.SupportCount;
import cliquesv.weigh.UnexplainedReads;
import java.util.List;
import java.util.Set;

/**
 * Every filter that a locus can apply by itself.
 *
 * @param ambiguity the share of the reads beside the locus that align as well elsewhere
 * @param relativeDepth the depth of its flanks over the sample's
 * @param rate how many fragments start at each base of one haplotype here
 * @param misfits the reads of the locus that fit none of the best haplotypes
 * @param mosaic whether an allele may be in a few cells, and the depth of any place raised
 */
public record Filters(
        Reference reference,
        Libraries libraries,
        double ambiguity,
        double relativeDepth,
        double rate,
        UnexplainedReads misfits,
        boolean mosaic) {

    /** Odds of a hundred to one, after the priors. */
    public static final int LEAST_QUALITY = 20;

    /** Depth is flat if it shows less than this share of the change that one copy would make. */
    static final double FLAT = 0.25;

    /** A place is isolated if its flanks have less than this share of the sample's depth. */
    private static final double LEAST_DEPTH = 0.1;

    /** Whether hardly any reads lie beside a place, which in a panel is no sign. */
    public static boolean isIsolated(double relativeDepth, Libraries libraries) {
        return relativeDepth < LEAST_DEPTH && !libraries.coverage().isTargeted();
    }

    /** A call whose quality is at most the odds against each artefact. One that comes close gives its filter. */
    public static Variant against(List<Artefact> artefacts, Variant call) {
        Variant judged = call;
        for (Artefact artefact : artefacts) {
            double own = LogMath.phred(LogMath.add(0, artefact.logOdds()));
            judged = judged.atMost(own).filtered(artefact.kind().filter(), own < LEAST_QUALITY);
        }
        return judged.filtered(Filter.LOW_QUALITY, judged.quality() < LEAST_QUALITY);
    }

    public Variant apply(ScoredAllele finding) {
        double quality = Math.max(0, Math.min(Variant.HIGHEST_QUALITY, LogMath.phred(finding.logOdds())));
        Genotype genotype = finding.genotype();
        return against(
                        artefacts(finding),
                        new Variant(
                                finding.allele(),
                                genotype,
                                quality,
                                Set.of(),
                                List.of(),
                                SupportCount.names(finding.tally().favouring())))
                .filtered(Filter.LOW_SUPPORT, finding.tally().distinct(libraries) < Settings.FEWEST_FRAGMENTS)
                .filtered(Filter.POOR_FIT, !finding.bridged())
                .filtered(Filter.NO_DEPTH_CHANGE, isFlat(finding) || overshoots(finding))
                .filtered(Filter.REFERENCE_GAP, new ReferenceGaps(reference).touch(finding.allele()))
                .filtered(Filter.SINGLE_BREAKEND, finding.allele() instanceof SingleBreakend);
    }

    /** All that the fragments of an allele could be instead. */
    public List<Artefact> artefacts(ScoredAllele finding) {
        return new Artefacts(this, finding).artefacts();
    }

    /** Between distant ends, a change of depth that is far more than a junction calls for has another cause. */
    private boolean overshoots(ScoredAllele finding) {
        return Edge.found(finding.allele()).isFar()
                && finding.context().depthChange()
                        > finding.genotype().support().fraction() / FLAT + FLAT;
    }

    /**
     * On every copy, the depth itself must show the change: a deletion and a duplication of one stretch have only moved
     * it.
     */
    private boolean isFlat(ScoredAllele finding) {
        ScoredAllele.Context context = finding.context();
        Genotype genotype = finding.genotype();
        double depth = genotype.support().depthRatio() * genotype.ploidy() * context.oneCopy();
        if (genotype.isOnAllCopies() && !mosaic && !libraries.coverage().isTargeted() && !Double.isNaN(depth)) {
            return finding.allele().junction().orElseThrow().change() == Change.DELETION
                    ? depth > 2 * FLAT
                    : depth < 1 + FLAT;
        }
        double change = context.depthChange();
        double expected = mosaic ? Math.min(genotype.support().fraction(), 1.0 / genotype.ploidy()) : context.oneCopy();
        return change < FLAT * expected
                && expected - (mosaic ? Math.max(0, change) : change)
                        > 2 * libraries.coverage().spread();
    }

    /**
     * Whether a fragment favours an allele, and it is neither a doubtful single breakend nor only a gap of the
     * reference.
     */
    public boolean isWorthARecord(Variant variant) {
        return variant.genotype().support().alt() > 0
                && !onlyJoinsGaps(variant)
                && !(variant.allele() instanceof SingleBreakend
                        && variant.filters().size() > 1);
    }

    /** Whether an allele only says that the genome goes on where the reference ends or has a gap. */
    public boolean onlyJoinsGaps(Variant variant) {
        return new ReferenceGaps(reference).areJoinedBy(variant.allele());
    }
}
