package cliquesv.filter;

import cliquesv.artefact.Account;
import cliquesv.assembly.Extension;
import cliquesv.clique.Change;
import cliquesv.describe.WeighedAllele;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Libraries;
import cliquesv.reads.FailedTail;
import cliquesv.stats.LogMath;
import cliquesv.variant.Allele;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.LooseEnd;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import cliquesv.weigh.Misfits;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Every filter that a locus can apply by itself.
 *
 * @param ambiguity the share of the reads beside the locus that align as well elsewhere
 * @param relativeDepth the depth of its flanks over the sample's
 * @param rate how many fragments start at each base of one haplotype here
 * @param misfits the reads of the locus that fit none of the best haplotypes
 */
public record Filters(
        Reference reference,
        Libraries libraries,
        double ambiguity,
        double relativeDepth,
        double rate,
        Misfits misfits) {
    /**
     * A junction needs this share of the pairs that one copy would have across it; one in a fifth of the reads has
     * more.
     */
    private static final double LEAST_LINKING = 0.2;

    /** A short inverted junction needs this share of them. */
    private static final double LEAST_FOLDED = 0.35;

    /** Beyond the library's clipped reads, this share of misfits means that reads from elsewhere are piled up here. */
    private static final double MOST_MISFITS = 0.25;
    /** Odds of a hundred to one, after the priors. */
    public static final int LEAST_QUALITY = 20;

    /**
     * Two places are paralogs if this many bases on both sides of a junction score this much for each, as at 92 %
     * identity.
     */
    private static final int PARALOG_BASES = 150;

    private static final double PARALOG_SCORE = 0.6;

    /** An allele needs this many fragments, and this share of the reads that one haplotype has over a point. */
    public static final int FEWEST_FRAGMENTS = 3;

    private static final double LEAST_SUPPORT = 0.1;

    /** The limits on the flanks: their share of ambiguous reads, and their depth over the sample's. */
    private static final double MOST_AMBIGUITY = 0.7;

    private static final double MOST_DEPTH = 3;

    /** Depth is flat if it shows less than this share of the change that one copy would make. */
    private static final double FLAT = 0.25;

    /** A breakpoint is at a gap if this many of the bases on one side of it, of the next figure, are N or missing. */
    private static final int GAP_BASES = 10;

    private static final int GAP_REACH = 20;

    public Variant apply(WeighedAllele finding) {
        double logOdds =
                finding.accounts().stream().mapToDouble(Account::logOdds).reduce(finding.logOdds(), Math::min);
        double quality = Math.max(0, Math.min(Variant.HIGHEST_QUALITY, LogMath.phred(logOdds)));
        Genotype genotype = finding.genotype();
        // Reads from a copy that the reference lacks look like one allele among others, never like the only one.
        boolean collapsed = !libraries.model().coverage().isTargeted()
                && relativeDepth > MOST_DEPTH
                && genotype.copies() < genotype.ploidy();
        return new Variant(finding.allele(), genotype, quality, Set.of(), List.of(), finding.fragments())
                .filtered(Filter.LOW_QUALITY, quality < LEAST_QUALITY)
                .filtered(Filter.LOW_SUPPORT, isWeak(genotype.support()))
                .filtered(Filter.POOR_FIT, !finding.bridged())
                .filtered(Filter.HIGH_DEPTH, collapsed)
                .filtered(Filter.LOW_MAPQ, ambiguity > MOST_AMBIGUITY)
                .filtered(Filter.NO_DEPTH_CHANGE, isFlat(finding.linkage().depthChange(), genotype))
                .filtered(Filter.REFERENCE_GAP, isAtGap(finding.allele()))
                .filtered(Filter.UNCONFIRMED, isUnconfirmed(finding))
                .filtered(Filter.SINGLE_BREAKEND, finding.allele() instanceof LooseEnd);
    }

    /** Whether an allele has few fragments for this depth. */
    public boolean isWeak(Support support) {
        return support.alt() < Math.max(FEWEST_FRAGMENTS, LEAST_SUPPORT * 2 * rate * libraries.readLength());
    }

    private boolean isFlat(double change, Genotype genotype) {
        return change < FLAT / genotype.ploidy()
                && 1.0 / genotype.ploidy() - change
                        > 2 * libraries.model().coverage().spread();
    }

    /** Reads from a repeat that the reference lacks are aligned to its relatives, and link them to where it is. */
    private boolean isUnconfirmed(WeighedAllele finding) {
        if (!(finding.allele() instanceof Junction junction)) {
            return false;
        }
        double oneCopy = rate * libraries.pooled().spanning(libraries.readLength());
        Support support = finding.genotype().support();
        // Libraries have fragments that fold back on themselves, but too few to pass for a haplotype.
        if (junction.first().distance(junction.second()) <= libraries.longestFragment()) {
            return !junction.isCollinear() && (!finding.linkage().walked() || support.alt() < LEAST_FOLDED * oneCopy);
        }
        // In a stretch as long as a chromosome's arm, depth is as likely to have changed for other reasons.
        boolean near = junction.first().distance(junction.second()) <= Settings.MAX_LENGTH;
        double change = finding.linkage().depthChange();
        boolean byDepth = junction.isCollinear()
                && !(change < 2 * FLAT / finding.genotype().ploidy());

        // The sample's depth overstates that of a place which has lost copies.
        boolean linked = finding.linkage().linking() >= Math.min(FEWEST_FRAGMENTS, oneCopy / 2)
                && finding.linkage().linking()
                        >= LEAST_LINKING
                                * Math.min(
                                        oneCopy,
                                        support.alt() / 2.0 + finding.linkage().straight());
        boolean fits = finding.linkage().paired()
                || misfits.count() <= support.alt()
                || misfits.share() <= MOST_MISFITS + libraries.model().noise().clip();
        // Failed tails align to any run of G, and with them the aligner splits a read between two.
        boolean assembled = junction.precise()
                && junction.ends().stream().noneMatch(end -> FailedTail.isLikeOne(reference.leaving(end, GAP_REACH)));
        if (byDepth && near) {
            return !linked && !(assembled && fits);
        }
        int merits = (assembled ? 1 : 0) + (linked ? 1 : 0) + (fits ? 1 : 0);
        return merits < (byDepth ? 2 : 3) || joinsParalogs(junction) || joinsRepeats(junction);
    }

    /** The reads of a tandem repeat whose units differ from the reference's are split between it and its relatives. */
    private boolean joinsRepeats(Junction junction) {
        return junction.ends().stream()
                .map(end -> reference.contigs().pad(end.point(), GAP_REACH))
                .allMatch(end -> TandemRepeats.near(end, reference).stream()
                        .anyMatch(repeat -> repeat.overlaps(end) && 2 * repeat.length() >= libraries.readLength()));
    }

    /** Where a stretch of one copy has taken on the bases of another, its reads align there, and seem to join the two.
     */
    private boolean joinsParalogs(Junction junction) {
        return junction.ends().stream().allMatch(end -> {
            Extension alike = new Extension(
                    reference.leaving(new Breakend(end.contig(), end.position(), !end.keepsLeft()), PARALOG_BASES),
                    reference.leaving(junction.other(end), PARALOG_BASES));
            return alike.score(alike.length()) >= PARALOG_SCORE * PARALOG_BASES;
        });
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
