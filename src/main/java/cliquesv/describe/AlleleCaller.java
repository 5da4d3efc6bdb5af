package cliquesv.describe;

import cliquesv.assembly.Edit;
import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.library.Libraries;
import cliquesv.locus.Locus;
import cliquesv.propose.Haplotype;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Similarity;
import cliquesv.variant.Support;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.Mixtures;
import cliquesv.weigh.Posterior;
import cliquesv.weigh.SupportCount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the probabilities of genotypes into those of alleles: each is the sum over all genotypes that carry it. */
public record AlleleCaller(
        Genotyper genotyper,
        Posterior<Haplotype> posterior,
        WindowAlleles alleles,
        boolean repeat,
        Libraries libraries) {
    /** Once the odds for about an allele's length are this high, another number of units does not speak against it. */
    private static final double LIKELY_LENGTH = 1;

    /** A haplotype whose best genotype is this far behind bears only on how high a high quality is. */
    private static final double FAR_BEHIND = 15;

    /** A read bridges a place if it has this many bases on both sides. */
    private static final int BRIDGE = 10;

    /** The factor by which a length may differ from an estimate, and yet bear it out. */
    private static final int OTHER_LENGTH = 2;

    /**
     * The distinct alleles of the best hypothesis. Each haplotype has its own, but for those that it shares with an
     * earlier one.
     */
    public List<ScoredAllele> findings() {
        List<Map.Entry<Haplotype, CarriedAllele>> distinct = new ArrayList<>();
        for (Haplotype haplotype : posterior.best().haplotypes()) {
            List<Integer> unmatched =
                    new ArrayList<>(IntStream.range(0, distinct.size()).boxed().toList());
            for (CarriedAllele carried : alleles.apply(haplotype)) {
                Optional<Integer> twin = unmatched.stream()
                        .filter(i ->
                                Similarity.areSame(distinct.get(i).getValue().allele(), carried.allele(), repeat))
                        .findFirst();
                twin.ifPresent(unmatched::remove);
                if (twin.isEmpty()) {
                    distinct.add(Map.entry(haplotype, carried));
                } else if (saysMore(
                        carried.allele(), distinct.get(twin.get()).getValue().allele())) {
                    distinct.set(twin.get(), Map.entry(haplotype, carried));
                }
            }
        }
        return distinct.stream()
                .map(one -> finding(one.getKey(), one.getValue()))
                .toList();
    }

    /**
     * Whether an element of the reference fits about as well as its terminal repeat alone, which then tells no length.
     */
    public static boolean mayHaveElement(Posterior<Haplotype> posterior) {
        return posterior.within(AlleleSizer.INTERVAL).stream()
                .flatMap(genotype -> genotype.haplotypes().stream())
                .anyMatch(one -> one.origin() == Haplotype.Origin.ELEMENT);
    }

    /** Whether both alleles are losses, or both gains. */
    private static boolean isSameWay(Allele one, Allele other) {
        return one instanceof Indel a && other instanceof Indel b && a.isDeletion() == b.isDeletion();
    }

    /** An estimate says that there is such a change, of an uncertain length: one of half to twice that bears it out. */
    private static boolean bearsOut(Allele estimate, Allele other) {
        return estimate instanceof Indel a
                && other instanceof Indel b
                && !a.precise()
                && isSameWay(a, b)
                && Similarity.size(b) >= (a.length() + a.lengthRange().low()) / OTHER_LENGTH
                && Similarity.size(b)
                        <= (long) OTHER_LENGTH * (a.length() + a.lengthRange().high());
    }

    private Posterior.Dosages dosages(Predicate<Haplotype> carries) {
        return posterior.dosages(carries, genotyper.prior(), 0);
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

    /**
     * Spares the haplotypes that are far behind their alignment: they carry a deletion or an insertion if their length
     * has changed by as much, within a factor.
     */
    private Predicate<Haplotype> byLengthIfFarBehind(
            Predicate<Haplotype> carries, CarriedAllele carried, double factor) {
        if (!(carried.allele() instanceof Indel indel)
                || indel.length() == 0
                || Math.abs(indel.gained()) < Settings.MIN_LENGTH) {
            return carries;
        }
        Set<Haplotype> near = new HashSet<>();
        posterior.within(FAR_BEHIND).forEach(genotype -> near.addAll(genotype.haplotypes()));
        return one -> (one.isOpen() || near.contains(one))
                ? carries.test(one)
                : Stream.of(carried.without(), genotyper.reference())
                        .mapToDouble(plain -> (double) (one.length() - plain.length()) / indel.gained())
                        .anyMatch(ratio -> ratio <= factor && ratio * factor >= 1);
    }

    /** The quality asks whether there is such an allele at all; the genotype, how many copies of this very one. */
    private ScoredAllele finding(Haplotype haplotype, CarriedAllele carried) {
        Allele allele = carried.allele();
        boolean bridged = isBridged(haplotype, carried.edit());
        boolean known = haplotype.origin() == Haplotype.Origin.KNOWN;
        boolean shortCut = (!bridged || mayHaveElement(posterior))
                && !known
                && allele instanceof Indel indel
                && indel.change() == Change.INSERTION
                && indel.length() >= libraries.readLength();
        AlleleSizer sizer = new AlleleSizer(genotyper, posterior, alleles, libraries);
        Allele sized = allele instanceof Indel indel
                ? (shortCut ? indel.withUnknownMiddle() : sizer.sized(indel, haplotype, carried.edit(), bridged))
                : allele;
        Predicate<Haplotype> similar =
                alleles.carriers(haplotype, other -> Similarity.areAlike(allele, other) || bearsOut(sized, other));
        Predicate<Haplotype> same = alleles.carriers(haplotype, other -> Similarity.areSame(allele, other, repeat));
        List<Haplotype> best = posterior.best().haplotypes();
        Posterior.Dosages any =
                dosages(byLengthIfFarBehind(similar, carried, sized.precise() ? 1 / Similarity.LENGTH : OTHER_LENGTH));
        Posterior.Dosages copies = best.stream().anyMatch(similar.and(same.negate()))
                ? dosages(byLengthIfFarBehind(same, carried, allele.precise() ? 1 : 1 / Similarity.LENGTH))
                : any;
        Mixtures mixtures = genotyper.mixtures();
        SupportCount tally = mixtures.tally(allele, List.of(haplotype), List.of(carried.without()));
        List<Haplotype> partners = best.stream().filter(same.negate()).toList();
        if (partners.isEmpty()) {
            tally = tally.withReferenceOf(mixtures.tally(allele, best, List.of(carried.without())));
        } else if (tally.support().ref() == 0 || haplotype.core().length <= libraries.longestFragment()) {
            // The other haplotype may have an allele of its own, so that its reads do not fit this one either way.
            tally = tally.withReferenceOf(
                    mixtures.tally(allele, List.of(haplotype), List.of(carried.without(), partners.get(0))));
        }
        Support support = tally.support()
                .withFraction(mixtures.fraction(
                        best.stream().filter(same).toList(),
                        Stream.concat(partners.stream(), Stream.of(carried.without()))
                                .toList()));
        double logOdds = any.logOdds();
        if (repeat && logOdds > LIKELY_LENGTH) {
            logOdds = Math.max(
                    logOdds,
                    dosages(byLengthIfFarBehind(
                                    alleles.carriers(haplotype, other -> isSameWay(allele, other)),
                                    carried,
                                    Double.MAX_VALUE))
                            .logOdds());
        }

        return ScoredAllele.of(
                sizer.withEnds(sizer.counted(sized, haplotype), allele),
                logOdds,
                copies,
                tally,
                support,
                around(haplotype, carried.edit()),
                ScoredAllele.Context.NONE,
                bridged || shortCut || known);
    }

    private static String around(Haplotype haplotype, @Nullable Edit edit) {
        byte[] core = haplotype.core();
        return edit == null
                ? ""
                : Bases.text(
                        core,
                        Math.max(0, edit.inHaplotype() - Locus.PAD / 2),
                        Math.min(core.length, edit.haplotypeEnd() + Locus.PAD / 2));
    }

    private boolean isBridged(Haplotype haplotype, @Nullable Edit edit) {
        return edit == null
                || Arrays.stream(genotyper.readsAcross(haplotype, BRIDGE), edit.inHaplotype(), edit.haplotypeEnd() + 1)
                        .allMatch(reads -> reads > 0);
    }
}
