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
import cliquesv.propose.ExactRepeat;
import cliquesv.stats.LogMath;
import cliquesv.stats.Tails;
import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Range;
import cliquesv.variant.Support;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.Posterior;
import cliquesv.weigh.SupportCount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the probabilities of genotypes into those of alleles: each is the sum over all genotypes that carry it. */
public record Describer(
        Genotyper genotyper, Posterior posterior, WindowAlleles alleles, boolean repeat, Libraries libraries) {
    /** Genotypes within this of the best, in natural logarithms, make up the 95 % interval. */
    private static final double INTERVAL = 1.92;

    /** Once the odds for about an allele's length are this high, another number of units does not speak against it. */
    private static final double LIKELY_LENGTH = 1;

    private static final double TIE = 0.01;

    /** A haplotype whose best genotype is this far behind bears only on how high a high quality is. */
    private static final double FAR_BEHIND = 15;

    /** A read bridges a place if it has this many bases on both sides. */
    private static final int BRIDGE = 10;

    /** The length of an allele that no read bridges may be off by this share. */
    private static final double UNBRIDGED_ERROR = 0.02;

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
        Allele sized = allele instanceof Indel indel
                ? (shortCut ? indel.withUnknownMiddle() : sized(indel, haplotype, carried.edit(), bridged))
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
        copies[0] = Math.min(copies[0], Math.max(copies[1], copies[copies.length - 1]) - TIE);
        return new WeighedAllele(
                counted(sized, haplotype),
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

    /** An allele is precise only if the reads can size it, and no genotype about as good gives it another length. */
    private Indel sized(Indel allele, Candidate haplotype, @Nullable Edit edit, boolean bridged) {
        int size = Resemblance.size(allele);
        if (size == 0) {
            return allele;
        }
        int doubt = bridged ? 0 : (int) Math.ceil(UNBRIDGED_ERROR * size);
        Optional<ExactRepeat> uncounted = edit == null
                ? Optional.empty()
                : ExactRepeat.longest(haplotype.core(), libraries.readLength() / 2)
                        .filter(exact -> isUncounted(exact, haplotype, edit));
        doubt = Math.max(doubt, uncounted.map(ExactRepeat::unit).orElse(0));
        // Reads that end inside it show only its least length.
        int longer = Math.max(doubt, uncounted.map(this::errorOfPairs).orElse(0));
        NavigableMap<Integer, Double> sizes = new TreeMap<>();
        for (Posterior.Pair genotype : posterior.within(INTERVAL)) {
            genotype.haplotypes().stream()
                    .flatMap(one -> alleles.apply(one).stream())
                    .filter(other -> !isRival(other.allele(), allele))
                    .flatMap(other -> other.allele() instanceof Indel indel
                                    && indel.isDeletion() == allele.isDeletion()
                                    && indel.length() > 0
                            ? Stream.of(Resemblance.size(indel))
                            : Stream.empty())
                    .min(Comparator.comparingInt(other -> Math.abs(other - size)))
                    .ifPresent(nearest -> sizes.merge(
                            nearest,
                            Math.exp(genotype.score() - posterior.best().score()),
                            Double::sum));
        }
        sizes.putIfAbsent(size, 1.0);
        int median = median(sizes);
        return sizes.size() == 1 && doubt == 0
                ? allele
                : allele.imprecise(
                        median,
                        new Range(
                                sizes.firstKey() - median - (allele.isDeletion() ? longer : doubt),
                                sizes.lastKey() - median + (allele.isDeletion() ? doubt : longer)));
    }

    /** Where no fragment gets across a haplotype, the number of those inside has a say in an estimate. */
    private Allele counted(Allele allele, Candidate haplotype) {
        Predicate<Candidate> isLong = one -> one.length() > libraries.meanFragment();
        return allele instanceof Indel indel
                        && !indel.precise()
                        && indel.insertedEnd().isEmpty()
                        && isLong.test(haplotype)
                ? genotyper
                        .surplus()
                        .over(posterior.copies(posterior.best(), isLong))
                        .resize(indel, haplotype)
                : allele;
    }

    /** Whether an allele is another one of the best genotype, and so no version of this one. */
    private boolean isRival(Allele other, Indel allele) {
        return !Resemblance.isSimilar(other, allele)
                && posterior.best().haplotypes().stream()
                        .flatMap(one -> alleles.apply(one).stream())
                        .anyMatch(carried -> carried.allele().equals(other));
    }

    private static int median(NavigableMap<Integer, Double> weights) {
        double left = weights.values().stream().mapToDouble(Double::doubleValue).sum() / 2;
        int median = weights.firstKey();
        for (Map.Entry<Integer, Double> weight : weights.entrySet()) {
            median = left > 0 ? weight.getKey() : median;
            left -= weight.getValue();
        }
        return median;
    }

    /** Whether an edit lies in three or more exact copies of a unit that no read gets across. */
    private boolean isUncounted(ExactRepeat exact, Candidate haplotype, Edit edit) {
        return exact.length() >= 2 * exact.unit()
                && edit.inHaplotype() <= exact.start() + exact.unit() + exact.length()
                && edit.haplotypeEnd() >= exact.start()
                && exact.unitsIn(genotyper.pileup(), haplotype.core()).noneMatch(units -> units == 0);
    }

    /** How far off a length may be that comes from the fragments of one haplotype across a repeat. */
    private int errorOfPairs(ExactRepeat exact) {
        double pairs = genotyper.depth().rate() * libraries.pooled().spanning(exact.unit() + exact.length());
        return (int) (Tails.Z_95 * libraries.pooled().sd() / Math.sqrt(1 + pairs));
    }
}
