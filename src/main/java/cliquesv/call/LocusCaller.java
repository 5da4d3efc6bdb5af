package cliquesv.call;

import cliquesv.describe.Describer;
import cliquesv.filter.Filters;
import cliquesv.filter.NoCall;
import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReads;
import cliquesv.score.ScoredClique;
import cliquesv.variant.LooseEnd;
import cliquesv.variant.Variant;
import cliquesv.weigh.Genotyper;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Calls loci: propose, weigh, describe, and filter.
 *
 * @param searched where cliques were looked for
 */
public record LocusCaller(
        LocusWeigher weigher, RegionSet searched, BiConsumer<Locus<ScoredClique>, WeighedLocus> observer) {
    /** The verdict on each of some loci, whose reads are fetched together. */
    public List<Verdict> call(List<Locus<ScoredClique>> loci) {
        Deque<LocusReads> reads = new ArrayDeque<>(weigher.reader()
                .read(loci.stream()
                        .filter(locus -> locus.isFeasible() && !isOneSided(locus))
                        .toList()));
        List<Verdict> verdicts = new ArrayList<>();
        for (Locus<ScoredClique> locus : loci) {
            if (!locus.isFeasible()) {
                verdicts.add(new Verdict(locus, List.of(), NoCall.TOO_LONG, List.of("locus_too_long")));
            } else {
                verdicts.add(
                        isOneSided(locus)
                                ? new Verdict(locus, List.of(), NoCall.ONE_SIDED, List.of())
                                : call(locus, reads.remove()));
            }
        }
        return verdicts;
    }

    /** The reads of a repeat that the reference lacks are aligned to any of its relatives, with no confidence. */
    private boolean isOneSided(Locus<ScoredClique> locus) {
        Contigs contigs = weigher.reader().reference().contigs();
        return locus.isJunction()
                && locus.sources().stream().allMatch(source -> source.clique().link() != null)
                && locus.regions().stream()
                        .anyMatch(window -> searched.covers(window)
                                && locus.sources().stream().noneMatch(source -> contigs.pad(
                                                window,
                                                weigher.reader().libraries().longestFragment())
                                        .overlaps(contigs.pad(source.clique().region(), 1))));
    }

    private Verdict call(Locus<ScoredClique> locus, LocusReads reads) {
        WeighedLocus weighed = weigher.weigh(locus, reads, List.of());
        observer.accept(locus, weighed);
        Filters filters = weigher.filters(weighed);
        List<Variant> found = new Describer(
                        weighed.genotyper(),
                        weighed.posterior(),
                        weighed.alleles(),
                        weigher.reader().libraries())
                .findings().stream()
                        .map(finding -> filters.apply(finding).from(locus.sources()))
                        .toList();
        List<Variant> variants = found.stream()
                .filter(variant -> !filters.onlyJoinsGaps(variant)
                        && !isWeakLooseEnd(variant)
                        && variant.genotype().support().alt() > 0)
                .toList();
        List<String> limits = new ArrayList<>();
        if (weighed.pileup().kept() < 1) {
            limits.add("reads_subsampled");
        }
        if (weighed.assemblyStopped()) {
            limits.add("assembly_stopped");
        }
        return new Verdict(locus, variants, variants.isEmpty() ? reason(weighed, found) : NoCall.OTHER_LOCUS, limits);
    }

    private static boolean isWeakLooseEnd(Variant variant) {
        return variant.allele() instanceof LooseEnd && variant.filters().size() > 1;
    }

    private NoCall reason(WeighedLocus weighed, List<Variant> dropped) {
        Genotyper genotyper = weighed.genotyper();
        if (weighed.pileup().fragments().isEmpty()) {
            return NoCall.NO_READS;
        }
        if (dropped.stream().anyMatch(weigher.filters(weighed)::onlyJoinsGaps)) {
            return NoCall.CONTIG_ENDS;
        }
        if (!dropped.isEmpty()
                && dropped.stream()
                        .allMatch(variant -> variant.genotype().support().alt() == 0)) {
            return NoCall.DEPTH_ONLY;
        }
        if (!dropped.isEmpty() || genotyper.leavesReadsUnexplained()) {
            return NoCall.UNRESOLVED;
        }
        return genotyper.best().stream()
                        .anyMatch(one -> one.isWhole()
                                && one.length() != genotyper.reference().length())
                ? NoCall.SMALL_VARIANT
                : NoCall.REFERENCE;
    }
}
