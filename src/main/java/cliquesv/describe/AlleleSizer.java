package cliquesv.describe;

import cliquesv.assembly.Edit;
import cliquesv.assembly.KmerIndex;
import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Libraries;
import cliquesv.propose.ExactRepeat;
import cliquesv.propose.Haplotype;
import cliquesv.stats.Tails;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Range;
import cliquesv.variant.RepeatChange;
import cliquesv.variant.Similarity;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.Hypothesis;
import cliquesv.weigh.Posterior;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives an allele whose length the reads leave in doubt an estimate, and its interval. */
record AlleleSizer(Genotyper genotyper, Posterior<Haplotype> posterior, WindowAlleles alleles, Libraries libraries) {
    /** Genotypes within this of the best, in natural logarithms, make up the 95 % interval. */
    static final double INTERVAL = 1.92;

    /** The length of an allele that no read bridges may be off by this share. */
    private static final double UNBRIDGED_ERROR = 0.02;

    /** Reads find no seed in a place that has less than this share of their words. */
    private static final double FOREIGN = 0.1;

    /** An allele is precise only if the reads can size it, and no genotype about as good gives it another length. */
    Indel sized(Indel allele, Haplotype haplotype, @Nullable Edit edit, boolean bridged) {
        int size = Similarity.size(allele);
        if (size == 0) {
            return allele;
        }
        int doubt = bridged ? 0 : (int) Math.ceil(UNBRIDGED_ERROR * size);
        Optional<ExactRepeat> uncounted = edit == null
                ? Optional.empty()
                : ExactRepeat.longest(haplotype.core(), libraries.readLength() / 2)
                        .filter(exact -> isUncounted(exact, haplotype, edit));
        doubt = Math.max(doubt, uncounted.map(ExactRepeat::unit).orElse(0));
        doubt = Math.max(doubt, longUnit(allele));
        // Reads that end inside it show only its least length.
        int longer = Math.max(doubt, uncounted.map(this::errorOfPairs).orElse(0));
        NavigableMap<Integer, Double> sizes = new TreeMap<>();
        for (Hypothesis<Haplotype> genotype : posterior.within(INTERVAL)) {
            genotype.haplotypes().stream()
                    .flatMap(one -> alleles.apply(one).stream())
                    .filter(other -> !isRival(other.allele(), allele))
                    .flatMap(other -> other.allele() instanceof Indel indel
                                    && indel.isDeletion() == allele.isDeletion()
                                    && indel.length() > 0
                            ? Stream.of(Similarity.size(indel))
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
                : inItsTract(allele)
                        .imprecise(
                                median,
                                new Range(
                                        sizes.firstKey() - median - (allele.isDeletion() ? longer : doubt),
                                        sizes.lastKey() - median + (allele.isDeletion() ? doubt : longer)));
    }

    /**
     * Short units of a number that is in doubt may lie anywhere in their tract, though an error in one holds them fast.
     */
    private Indel inItsTract(Indel allele) {
        return allele.change() == Change.INSERTION
                        && allele.isResolved()
                        && allele.region().length() == 0
                ? RepeatChange.of(allele, alleles.builder().reference())
                        .filter(change -> change.unit().length() <= RepeatChange.SHORT_UNIT)
                        .map(RepeatChange::tract)
                        .map(tract -> Indel.estimated(
                                Change.INSERTION,
                                tract.contig(),
                                tract.start(),
                                allele.length(),
                                new Range(0, tract.length()),
                                Range.EXACT))
                        .orElse(allele)
                : allele;
    }

    /** Where no fragment gets across a haplotype, the number of those inside has a say in an estimate. */
    Allele counted(Allele allele, Haplotype haplotype) {
        Predicate<Haplotype> isLong = one -> one.length() > libraries.meanFragment();
        return allele instanceof Indel indel
                        && !indel.precise()
                        && indel.insertedEnd().isEmpty()
                        && isLong.test(haplotype)
                ? genotyper
                        .surplus()
                        .over(Math.max(1, (int) Math.round(posterior.best().copies(isLong))))
                        .resize(indel, haplotype)
                : allele;
    }

    /**
     * An estimate, with the ends that were assembled if it is of units that its place lacks. The pairs inside those are
     * not aligned here, and only the ends can find them.
     */
    Allele withEnds(Allele estimate, Allele assembled) {
        if (!(estimate instanceof Indel sized && assembled instanceof Indel spelled)
                || sized.precise()
                || !spelled.isResolved()
                || spelled.gained() < libraries.meanFragment()) {
            return estimate;
        }
        byte[] bases = Bases.of(spelled.inserted());
        return TandemRepeats.isRepeat(bases)
                        && KmerIndex.of(KmerIndex.WORD, alleles.flanked().whole())
                                        .shareOf(bases)
                                < FOREIGN
                ? spelled.withUnknownMiddle().imprecise(sized.length(), sized.lengthRange())
                : estimate;
    }

    /** Whether an allele is another one of the best genotype, and so no version of this one. */
    private boolean isRival(Allele other, Indel allele) {
        return !Similarity.areAlike(other, allele)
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
    private boolean isUncounted(ExactRepeat exact, Haplotype haplotype, Edit edit) {
        return exact.length() >= 2 * exact.unit()
                && edit.inHaplotype() <= exact.start() + exact.unit() + exact.length()
                && edit.haplotypeEnd() >= exact.start()
                && exact.unitsIn(genotyper.windowReads(), haplotype.core()).noneMatch(units -> units == 0);
    }

    /** How far off a length may be that comes from the fragments of one haplotype across a repeat. */
    private int errorOfPairs(ExactRepeat exact) {
        double pairs = genotyper.depth().rate() * libraries.pooled().spanning(exact.unit() + exact.length());
        return (int) (Tails.Z_95 * libraries.pooled().sd() / Math.sqrt(1 + pairs));
    }

    /**
     * The length of the unit that most of an insertion repeats, if that is longer than two reads; else 0. An assembly
     * goes round such a unit once more just to hold other substitutions.
     */
    private int longUnit(Indel allele) {
        byte[] bases = Bases.of(allele.inserted());
        KmerIndex index = KmerIndex.of(KmerIndex.LONG_WORD, bases);
        int[] periods = IntStream.range(0, bases.length)
                .filter(at -> index.next(at) != KmerIndex.NONE)
                .map(at -> at - index.next(at))
                .sorted()
                .toArray();
        return 4 * periods.length > bases.length && periods[periods.length / 2] > 2 * libraries.readLength()
                ? periods[periods.length / 2]
                : 0;
    }
}
