package cliquesv.call;

import static java.util.Objects.requireNonNull;

import cliquesv.assembly.KmerIndex;
import cliquesv.clique.Change;
import cliquesv.describe.AlleleCaller;
import cliquesv.evidence.Settings;
import cliquesv.filter.Filters;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.TandemRepeats;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.locus.WindowRecords;
import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.RepeatChange;
import cliquesv.variant.Site;
import cliquesv.variant.Variant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a window comes to by itself.
 * @param reads those that it fetched, which its graph takes over
 * @param copies the long copies of its own bases that it calls, or is given beside a repeat. An assembly adds a copy
 *     just to hold the substitutions of another, so a graph counts them better
 * @param certain if it has explained all its reads, those of its calls that reads get across, and its expansions, and
 *     the elements that the reference has too. Nothing else can end there
 * @param unsettled whether its best haplotypes leave reads unexplained, lead out of it, turn a part of it round, have
 *     such copies, or lack what split reads point to
 * @param genotypes those of its given sites
 *
 */
public record WindowCall(
        Locus locus,
        WindowRecords reads,
        List<Variant> variants,
        List<Allele> copies,
        List<Variant> certain,
        boolean unsettled,
        Map<Site, Genotype> genotypes) {
    private static final int LONG_COPY = 100;

    /** A copy has this share of its words from the window. */
    private static final double COPIED = 0.7;

    private static final double UNIQUE = 0.6;

    /** Keeps the alleles that are worth a record. The lengths of a repeat are settled here, as far as they can be. */
    static WindowCall of(WindowRecords reads, ScoredWindow weighed, List<Variant> found) {
        Locus locus = weighed.locus();
        Filters filters = weighed.filters();
        List<Variant> variants = found.stream().filter(filters::isWorthARecord).toList();
        byte[] bases = weighed.windowReads().reference().window();
        List<Variant> expansions = variants.stream()
                .filter(call -> isExpansion(call.allele(), filters.reference()))
                .toList();
        List<Allele> copies = Stream.concat(
                        variants.stream()
                                .filter(call -> !expansions.contains(call))
                                .map(Variant::allele),
                        locus.sources().sites().stream()
                                .map(Site::allele)
                                .filter(allele ->
                                        locus.repeat() && allele.junction().isPresent()))
                .filter(allele -> isLongCopy(allele, bases)
                        && (!locus.repeat()
                                || copiesUniqueBases((Indel) allele, locus.region(), filters.reference())
                                || !isAtRepeat(allele, filters.reference())))
                .toList();
        boolean repeat = !expansions.isEmpty() || (locus.repeat() && !lieBesideRepeats(variants, filters.reference()));
        boolean open = !repeat
                && (weighed.genotyper().leavesReadsUnexplained()
                        || variants.stream()
                                .anyMatch(call -> !(call.allele() instanceof Indel indel
                                        && indel.isResolved()
                                        && !indel.isReplacement())));
        boolean unsettled = open
                || locus.hints().stream()
                        .anyMatch(hint -> isPassedOver(hint, found)
                                && !(repeat && (!expansions.isEmpty() || isAtRepeat(hint, filters.reference()))))
                || !copies.isEmpty()
                || variants.stream().anyMatch(call -> isTurned(call.allele(), bases));
        boolean element = AlleleCaller.mayHaveElement(weighed.posterior());
        List<Variant> certain = variants.stream()
                .filter(call -> call.passes()
                        && !filters.misfits().significant()
                        && call.allele() instanceof Indel indel
                        && (indel.isResolved()
                                ? indel.inserted().length()
                                                < filters.libraries().readLength()
                                        && !unsettled
                                : (element && indel.length() == 0) || expansions.contains(call)))
                .toList();
        return new WindowCall(
                new Locus(locus.region(), repeat, locus.hints(), locus.sources()),
                reads,
                variants,
                copies,
                certain,
                unsettled,
                SiteGenotyper.inWindow(weighed, variants));
    }

    /** Whether the sample has a long repeat here, whatever the reference has. */
    private static boolean isExpansion(Allele allele, Reference reference) {
        return allele instanceof Indel indel
                && !indel.isDeletion()
                && RepeatChange.of(indel, reference)
                        .filter(change -> change.expandsTo(Loci.LONG_REPEAT))
                        .isPresent();
    }

    /** Whether there are calls, and all are spelled in unique bases that only lie near the repeats of their window. */
    private static boolean lieBesideRepeats(List<Variant> calls, Reference reference) {
        return !calls.isEmpty()
                && calls.stream().allMatch(call -> call.allele().precise() && !isAtRepeat(call.allele(), reference));
    }

    private static boolean isAtRepeat(Allele allele, Reference reference) {
        return allele.ends().stream().anyMatch(end -> Loci.isInRepeat(end, Locus.PAD, reference));
    }

    /** Whether reads point to a deletion or a duplication that the assembly has not come upon. */
    private static boolean isPassedOver(Allele hint, List<Variant> calls) {
        return hint.junction()
                        .filter(own -> own.first().distance(own.second()) >= Settings.MIN_SV_LENGTH)
                        .isPresent()
                && calls.stream().noneMatch(call -> call.allele().isLike(hint));
    }

    private static boolean isLongCopy(Allele allele, byte[] window) {
        return allele instanceof Indel indel
                && !indel.isDeletion()
                && indel.length() >= LONG_COPY
                && (indel.inserted().isEmpty()
                        || KmerIndex.of(KmerIndex.WORD, window).shareOf(Bases.of(indel.inserted())) >= COPIED);
    }

    /** Whether most of what an allele gains lies outside the window's tandem repeats. */
    private static boolean copiesUniqueBases(Indel allele, Region window, Reference reference) {
        byte[] unique = Bases.join(
                RegionSet.of(window).minus(RegionSet.of(TandemRepeats.near(window, reference))).regions().stream()
                        .map(reference::bases)
                        .toArray(byte[][]::new));
        return KmerIndex.of(KmerIndex.LONG_WORD, unique)
                        .shareOf(
                                allele.change() == Change.DUPLICATION
                                        ? reference.bases(allele.affected())
                                        : Bases.of(allele.inserted()))
                >= UNIQUE;
    }

    /** Whether an allele replaces some bases with those of the other strand. */
    private static boolean isTurned(Allele allele, byte[] window) {
        return allele instanceof Indel indel
                && indel.isReplacement()
                && KmerIndex.isFolded(Bases.of(indel.inserted()), window);
    }

    /** Whether its calls are those of a tandem repeat, and not of a copy that only lies near one. */
    boolean isRepeat() {
        return locus.repeat() && copies.isEmpty();
    }

    /** Whether it has called an allele, or was given it. */
    boolean holds(Allele allele) {
        return variants.stream().anyMatch(call -> call.allele().equals(allele))
                || locus.sources().sites().stream()
                        .anyMatch(site -> site.allele().equals(allele));
    }

    /** Its given sites, without those that it rules out, and that no fragment favours. */
    Stream<Site> possibleSites() {
        return locus.sources().sites().stream().filter(site -> {
            Genotype own = requireNonNull(genotypes.get(site));
            return own.copies() != 0 || own.support().alt() > 0;
        });
    }

    /** Whether it finds nothing in reads that it cannot explain. It then has no length to offer either. */
    boolean isLost() {
        return unsettled && variants.isEmpty();
    }

    /** Whether it has anything to say about its neighbours. */
    boolean isActive() {
        return unsettled || !variants.isEmpty();
    }

    /** Whether an allele is a duplication inside the window. */
    boolean holdsDuplication(Allele allele) {
        return allele.junction()
                .filter(junction -> junction.change() == Change.DUPLICATION
                        && locus.region().encloses(junction.toIndel().affected()))
                .isPresent();
    }
}
