package cliquesv.describe;

import cliquesv.artefact.Account;
import cliquesv.artefact.FoldBacks;
import cliquesv.artefact.Strands;
import cliquesv.assembly.Edit;
import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.library.Libraries;
import cliquesv.locus.Locus;
import cliquesv.propose.Candidate;
import cliquesv.stats.LogMath;
import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Support;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.Posterior;
import cliquesv.weigh.SupportCount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the probabilities of genotypes into those of alleles: each is the sum over all genotypes that carry it. */
public record Describer(
        Genotyper genotyper, Posterior posterior, WindowAlleles alleles, boolean repeat, Libraries libraries) {
    /** Once the odds for about an allele's length are this high, another number of units does not speak against it. */
    private static final double LIKELY_LENGTH = 1;

    /** A haplotype whose best genotype is this far behind bears only on how high a high quality is. */
    private static final double FAR_BEHIND = 15;

    /** A read bridges a place if it has this many bases on both sides. */
    private static final int BRIDGE = 10;

    /** The distinct alleles of the best genotype. */
    public List<WeighedAllele> findings() {
        List<Candidate> best = posterior.best().haplotypes();
        List<CarriedAllele> first = alleles.apply(best.get(0));
        List<CarriedAllele> others = new ArrayList<>(best.size() > 1 ? alleles.apply(best.get(1)) : List.of());
        List<WeighedAllele> findings = new ArrayList<>();
        for (CarriedAllele carried : first) {
            Optional<CarriedAllele> twin = others.stream()
                    .filter(other -> Resemblance.isSame(carried.allele(), other.allele(), repeat))
                    .findFirst();
            twin.ifPresent(others::remove);
            findings.add(
                    twin.isPresent() && saysMore(twin.get().allele(), carried.allele())
                            ? finding(best.get(1), twin.get())
                            : finding(best.get(0), carried));
        }
        others.forEach(carried -> findings.add(finding(best.get(1), carried)));
        return findings;
    }

    /**
     * Of two versions of one allele, the precise one; of two insertions the longer, as the other is a short cut through
     * it.
     */
    private static boolean saysMore(Allele one, Allele other) {
        ToIntFunction<Allele> known = allele -> allele instanceof Indel indel && indel.change() == Change.INSERTION
                ? (indel.length() > 0 ? indel.length() : indel.leastInserted())
                : 0;
        return one.precise() != other.precise() ? one.precise() : known.applyAsInt(one) > known.applyAsInt(other);
    }

    /** Whether a haplotype has as many alleles of this kind as one that carries it. */
    private Predicate<Candidate> carriers(Candidate haplotype, Predicate<Allele> counts) {
        ToLongFunction<Candidate> count = one -> alleles.apply(one).stream()
                .map(CarriedAllele::allele)
                .filter(counts)
                .count();
        long needed = count.applyAsLong(haplotype);
        return one -> count.applyAsLong(one) >= needed;
    }

    /**
     * Spares the haplotypes that are far behind their alignment: they carry a deletion or an insertion if their length
     * has changed by as much, within a factor.
     */
    private Predicate<Candidate> byLengthIfFarBehind(
            Predicate<Candidate> carries, CarriedAllele carried, double factor) {
        if (!(carried.allele() instanceof Indel indel)
                || indel.length() == 0
                || Math.abs(indel.gained()) < Settings.MIN_LENGTH) {
            return carries;
        }
        Set<Candidate> near = new HashSet<>();
        posterior.within(FAR_BEHIND).forEach(genotype -> near.addAll(genotype.haplotypes()));
        return one -> (one.isOpen() || near.contains(one))
                ? carries.test(one)
                : Stream.of(carried.without(), genotyper.reference())
                        .mapToDouble(plain -> (double) (one.length() - plain.length()) / indel.gained())
                        .anyMatch(ratio -> ratio <= factor && ratio * factor >= 1);
    }

    /** The quality asks whether there is such an allele at all; the genotype, how many copies of this very one. */
    private WeighedAllele finding(Candidate haplotype, CarriedAllele carried) {
        Allele allele = carried.allele();
        boolean bridged = isBridged(haplotype, carried.edit());
        boolean known = haplotype.origin() == Candidate.Origin.KNOWN;
        boolean shortCut = !bridged
                && !known
                && allele instanceof Indel indel
                && indel.change() == Change.INSERTION
                && indel.length() >= libraries.readLength();
        AlleleSizer sizer = new AlleleSizer(genotyper, posterior, alleles, libraries);
        Allele sized = allele instanceof Indel indel
                ? (shortCut ? indel.withUnknownMiddle() : sizer.sized(indel, haplotype, carried.edit(), bridged))
                : allele;
        Predicate<Candidate> similar = carriers(
                haplotype, other -> Resemblance.isSimilar(allele, other) || Resemblance.isOtherLength(sized, other));
        Predicate<Candidate> same = carriers(haplotype, other -> Resemblance.isSame(allele, other, repeat));
        List<Candidate> best = posterior.best().haplotypes();
        double[] any = posterior.scores(
                byLengthIfFarBehind(similar, carried, sized.precise() ? 1 / Indel.ALIKE : Resemblance.OTHER_LENGTH));
        double[] copies = best.stream().anyMatch(similar.and(same.negate()))
                ? posterior.scores(byLengthIfFarBehind(same, carried, allele.precise() ? 1 : 1 / Indel.ALIKE))
                : any;
        SupportCount tally = genotyper.mixtures().tally(List.of(haplotype), List.of(carried.without()));
        Support support = tally.support();
        List<Candidate> partners = best.stream().filter(same.negate()).toList();
        if (partners.isEmpty()) {
            support = support.withReferenceOf(
                    genotyper.mixtures().tally(best, List.of(carried.without())).support());
        } else if (support.ref() == 0 || haplotype.core().length <= libraries.longestFragment()) {
            // The other haplotype may have an allele of its own, so that its reads do not fit this one either way.
            support = support.withReferenceOf(genotyper
                    .mixtures()
                    .tally(List.of(haplotype), List.of(carried.without(), partners.get(0)))
                    .support());
        }
        support = support.withFraction(genotyper
                .mixtures()
                .fraction(
                        best.stream().filter(same).toList(),
                        Stream.concat(partners.stream(), Stream.of(carried.without()))
                                .toList()));
        double logOdds = logOdds(any);
        if (repeat && logOdds > LIKELY_LENGTH) {
            logOdds = Math.max(
                    logOdds,
                    logOdds(posterior.scores(byLengthIfFarBehind(
                            carriers(haplotype, other -> Resemblance.isSameWay(allele, other)),
                            carried,
                            Double.MAX_VALUE))));
        }
        // The allele is one of the best genotype, so it is written even if it is likelier absent.
        copies[0] = Math.min(copies[0], Math.max(copies[1], copies[copies.length - 1]) - Genotype.TIE);
        return new WeighedAllele(
                sizer.withEnds(sizer.counted(sized, haplotype), allele),
                Genotype.of(copies, support),
                Math.min(logOdds, tally.mostEvidence()),
                haplotype.resizedBy() == 0
                        ? accounts(
                                haplotype,
                                carried,
                                genotyper.mixtures().copies(posterior.best()),
                                same,
                                tally.strands())
                        : List.of(),
                tally.names(),
                tally.linkage(),
                bridged || shortCut || known);
    }

    /** Those of any carrier against none, from the scores of each number of carriers. */
    private static double logOdds(double[] scores) {
        return Arrays.stream(scores, 1, scores.length).reduce(LogMath::add).orElseThrow() - scores[0];
    }

    /** What else the fragments of an allele could be. Only one whose bases are spelled can be told from those. */
    List<Account> accounts(
            Candidate haplotype,
            CarriedAllele carried,
            Map<Candidate, Double> called,
            Predicate<Candidate> carries,
            Strands strands) {
        Edit edit = carried.edit();
        byte[] core = haplotype.core();
        String around = edit == null
                ? ""
                : Bases.text(
                        core,
                        Math.max(0, edit.inHaplotype() - Locus.PAD / 2),
                        Math.min(core.length, edit.haplotypeEnd() + Locus.PAD / 2));
        boolean folded = edit != null
                && FoldBacks.isFolded(
                        Arrays.copyOfRange(core, edit.inHaplotype(), edit.haplotypeEnd()),
                        alleles.flanked().whole());

        Map<Candidate, Double> few = new LinkedHashMap<>();
        double copies = folded ? FoldBacks.copies(libraries.model().noise()) : Account.TRACE;
        called.forEach((one, own) -> few.merge(
                carries.test(one) ? carried.without() : one, own * (1 - copies / posterior.ploidy()), Double::sum));
        few.merge(haplotype, copies, Double::sum);
        double logOdds =
                genotyper.mixtures().weigh(called) - genotyper.mixtures().weigh(few);
        return Stream.concat(
                        Stream.of(
                                folded
                                        ? new Account(Account.Kind.FOLD_BACK, logOdds)
                                        : new Account(Account.Kind.TRACE, logOdds + Account.TRACE_COST)),
                        strands.misreading(around).stream())
                .toList();
    }

    private boolean isBridged(Candidate haplotype, @Nullable Edit edit) {
        return edit == null
                || Arrays.stream(genotyper.readsAcross(haplotype, BRIDGE), edit.inHaplotype(), edit.haplotypeEnd() + 1)
                        .allMatch(reads -> reads > 0);
    }
}
