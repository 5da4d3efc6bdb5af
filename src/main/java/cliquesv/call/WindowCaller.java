package cliquesv.call;

import cliquesv.filter.NoCall;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReads;
import cliquesv.locus.Pileup;
import cliquesv.variant.Variant;
import cliquesv.weigh.Genotyper;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Calls windows: propose, weigh, describe, and filter. The observer sees each as it is weighed, on any thread. */
public record WindowCaller(LocusWeigher weigher, BiConsumer<Locus, WeighedLocus> observer) {
    /** A window's calls, what is to be said if none is left, and the ways in which its work was limited. */
    public record Result(WindowCall call, Verdict verdict, List<String> limits, Optional<Variant> unresolved) {}

    /** The result of each of some windows, whose reads are fetched together. */
    public List<Result> call(List<Locus> loci) {
        Deque<LocusReads> reads = new ArrayDeque<>(
                weigher.reader().read(loci.stream().filter(Locus::isFeasible).toList()));
        List<Result> results = new ArrayList<>();
        for (Locus locus : loci) {
            results.add(
                    locus.isFeasible()
                            ? call(locus, reads.remove())
                            : skipped(locus, NoCall.TOO_LONG, List.of("locus_too_long")));
        }
        return results;
    }

    private static Result skipped(Locus locus, NoCall reason, List<String> limits) {
        return result(
                new WindowCall(locus, List.of(), List.of(), List.of(), false, Map.of()),
                reason,
                limits,
                Optional.empty());
    }

    private static Result result(WindowCall call, NoCall reason, List<String> limits, Optional<Variant> unresolved) {
        return new Result(
                call,
                new Verdict(
                        List.of(call.locus().region()), call.locus().sources().cliques(), reason),
                limits,
                unresolved);
    }

    private Result call(Locus locus, LocusReads reads) {
        Pileup pileup = reads.pileup();
        if (!pileup.fragments().isEmpty() && weigher.isIsolated(locus, pileup)) {
            return skipped(locus, NoCall.ISOLATED, List.of());
        }
        WeighedLocus weighed = weigher.weigh(locus, pileup, List.of());
        observer.accept(locus, weighed);
        List<Variant> found = weighed.variants().stream()
                .map(call -> call.from(locus.sources().cliques()))
                .toList();
        WindowCall call = WindowCall.of(locus, weighed, found);
        List<String> limits = new ArrayList<>();
        if (weighed.pileup().kept() < 1) {
            limits.add("reads_subsampled");
        }
        if (weighed.assemblyStopped()) {
            limits.add("assembly_stopped");
        }
        return result(
                call,
                call.variants().isEmpty() ? reason(weighed, found) : NoCall.OTHER_LOCUS,
                limits,
                UnresolvedInsertions.of(weighed)
                        .map(one -> one.from(locus.sources().cliques())));
    }

    private NoCall reason(WeighedLocus weighed, List<Variant> dropped) {
        Genotyper genotyper = weighed.genotyper();
        if (weighed.pileup().fragments().isEmpty()) {
            return NoCall.NO_READS;
        }
        if (dropped.stream().anyMatch(weighed.filters()::onlyJoinsGaps)) {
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
