package cliquesv.filter;

import cliquesv.artefact.Account;
import cliquesv.artefact.FoldBacks;
import cliquesv.artefact.Misplacement;
import cliquesv.clique.Change;
import cliquesv.describe.WeighedAllele;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.stats.LogMath;
import cliquesv.variant.Allele;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.LooseEnd;
import cliquesv.variant.Variant;
import cliquesv.weigh.Misfits;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        Misfits misfits,
        boolean mosaic) {

    /** Beyond the library's clipped reads, this share of misfits means that reads from elsewhere are piled up here. */
    private static final double MOST_MISFITS = 0.25;
    /** Odds of a hundred to one, after the priors. */
    public static final int LEAST_QUALITY = 20;

    /** An allele needs this many fragments. */
    public static final int FEWEST_FRAGMENTS = 3;

    /** The limits on the flanks: their share of ambiguous reads, and their depth over the sample's. */
    private static final double MOST_AMBIGUITY = 0.7;

    private static final double MOST_DEPTH = 3;
    private static final double LEAST_DEPTH = 0.1;

    /** Depth is flat if it shows less than this share of the change that one copy would make. */
    private static final double FLAT = 0.25;

    /** A breakpoint is at a gap if this many of the bases on one side of it, of the next figure, are N or missing. */
    private static final int GAP_BASES = 10;

    private static final int GAP_REACH = 20;

    /** A call whose quality is at most the odds against each other account. One that comes close gives its filter. */
    public static Variant against(List<Account> accounts, Variant call) {
        Variant judged = call;
        for (Account account : accounts) {
            double own = LogMath.phred(LogMath.add(0, account.logOdds()));
            judged = judged.atMost(own).filtered(account.kind().filter(), own < LEAST_QUALITY);
        }
        return judged.filtered(Filter.LOW_QUALITY, judged.quality() < LEAST_QUALITY);
    }

    public Variant apply(WeighedAllele finding) {
        double quality = Math.max(0, Math.min(Variant.HIGHEST_QUALITY, LogMath.phred(finding.logOdds())));
        Genotype genotype = finding.genotype();
        return against(
                        accounts(finding),
                        new Variant(finding.allele(), genotype, quality, Set.of(), List.of(), finding.fragments()))
                .filtered(Filter.LOW_SUPPORT, genotype.support().alt() < FEWEST_FRAGMENTS)
                .filtered(Filter.POOR_FIT, !finding.bridged())
                .filtered(Filter.NO_DEPTH_CHANGE, isFlat(finding.linkage().depthChange(), genotype))
                .filtered(Filter.REFERENCE_GAP, isAtGap(finding.allele()))
                .filtered(Filter.SINGLE_BREAKEND, finding.allele() instanceof LooseEnd);
    }

    /** All that the fragments of an allele could be instead. */
    public List<Account> accounts(WeighedAllele finding) {
        Genotype genotype = finding.genotype();
        Misplacement misplacement = new Misplacement(reference, libraries, rate, mosaic);
        boolean even = !libraries.model().coverage().isTargeted();
        // Reads from a copy that the reference lacks look like one allele among others, never like the only one.
        boolean collapsed = even
                && relativeDepth > MOST_DEPTH
                && genotype.copies() < genotype.ploidy()
                && (!mosaic || misfits.significant());
        Stream<Account> misplaced = Stream.empty();
        if (finding.allele() instanceof Junction junction) {
            boolean piled =
                    misfits.share() > MOST_MISFITS + libraries.model().noise().clip();
            // The copies that a tumour has gained are alike, so that their reads fit.
            collapsed &= !junction.precise() || piled;
            misplaced = misplacement.accounts(
                    junction,
                    genotype.support(),
                    finding.linkage(),
                    piled && misfits.count() > genotype.support().alt(),
                    junction.isCollinear() && !(finding.linkage().depthChange() < 2 * FLAT / genotype.ploidy()));
        } else if (!(finding.allele() instanceof Indel indel
                && indel.insertedEnd().isEmpty())) {
            // One end that explains less than half of what the reference does not is only the commonest of many.
            misplaced = Stream.concat(
                    Stream.of(misplacement.account(genotype.support(), finding.linkage())),
                    Account.Kind.MISFITS.where(finding.allele() instanceof LooseEnd
                            && misfits.significant()
                            && misfits.count() > genotype.support().alt()));
        }
        return Stream.of(
                        finding.accounts().stream().filter(account -> !mosaic || account.kind() != Account.Kind.TRACE),
                        misplaced,
                        // One end of a junction may be a repeat, whose reads are aligned to another copy.
                        Account.Kind.ISOLATED.where(
                                even && relativeDepth < LEAST_DEPTH && !(finding.allele() instanceof Junction)),
                        Account.Kind.LOCAL_CHIMERAS.where(mosaic
                                && isLocal(finding.allele())
                                && genotype.support().fraction()
                                        < FoldBacks.localChimeras(
                                                libraries.model().noise())),
                        Account.Kind.COLLAPSED.where(collapsed),
                        Account.Kind.AMBIGUOUS.where(ambiguity > MOST_AMBIGUITY))
                .flatMap(Function.identity())
                .toList();
    }

    private boolean isLocal(Allele allele) {
        return allele.ends().stream()
                .allMatch(end -> end.distance(allele.ends().get(0)) <= libraries.longestFragment());
    }

    private boolean isFlat(double change, Genotype genotype) {
        double expected =
                mosaic ? Math.min(genotype.support().fraction(), 1.0 / genotype.ploidy()) : 1.0 / genotype.ploidy();
        return change < FLAT * expected
                && expected - (mosaic ? Math.max(0, change) : change)
                        > 2 * libraries.model().coverage().spread();
    }

    /**
     * A deletion that only borders on a gap is real; one that is mostly gap corrects the reference's guess at its size.
     */
    private boolean isAtGap(Allele allele) {
        Allele plain = allele instanceof Junction junction && junction.change() == Change.DELETION
                ? junction.toIndel()
                : allele;
        if (plain instanceof Indel indel
                && indel.isDeletion()
                && indel.insertedEnd().isEmpty()) {
            return allele.ends().stream().anyMatch(end -> isUnknown(reference, end))
                    || (allele.ends().stream().anyMatch(end -> facesGap(reference, end))
                            && isMostlyUnknown(indel.region()));
        }
        return allele.ends().stream().anyMatch(end -> isUnknown(reference, end) || facesGap(reference, end));
    }

    private boolean isMostlyUnknown(Region region) {
        byte[] bases = reference.bases(reference
                .contigs()
                .clip(
                        region.contig(),
                        region.start(),
                        Math.min(region.end(), (long) region.start() + Settings.MAX_LENGTH)));
        return 2
                        * IntStream.range(0, bases.length)
                                .filter(i -> bases[i] == Bases.N)
                                .count()
                > bases.length;
    }

    /** Whether a fragment favours an allele, and it is neither a doubtful loose end nor only a gap of the reference. */
    public boolean isWorthARecord(Variant variant) {
        return variant.genotype().support().alt() > 0
                && !onlyJoinsGaps(variant)
                && !(variant.allele() instanceof LooseEnd && variant.filters().size() > 1);
    }

    /** Whether an allele only says that the genome goes on where the reference ends or has a gap. */
    public boolean onlyJoinsGaps(Variant variant) {
        return !(variant.allele() instanceof Indel)
                && variant.filters().contains(Filter.REFERENCE_GAP)
                && variant.allele().ends().stream().allMatch(end -> facesGap(reference, end));
    }

    private static boolean facesGap(Reference reference, Breakend end) {
        return isUnknown(reference, new Breakend(end.contig(), end.position(), !end.keepsLeft()));
    }

    /** Whether the side that a breakend keeps is a run of N, or lies off the contig. */
    private static boolean isUnknown(Reference reference, Breakend end) {
        byte[] bases = reference.leaving(end, GAP_REACH);
        return GAP_REACH
                        - IntStream.range(0, bases.length)
                                .filter(i -> bases[i] != Bases.N)
                                .count()
                >= GAP_BASES;
    }
}
