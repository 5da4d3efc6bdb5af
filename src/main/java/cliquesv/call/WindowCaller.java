package cliquesv.call;

import cliquesv.base.Parallel;
import cliquesv.filter.NoCall;
import cliquesv.genome.RegionSet;
import cliquesv.locus.Locus;
import cliquesv.locus.WindowReads;
import cliquesv.locus.WindowRecords;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Filter;
import cliquesv.variant.Variant;
import cliquesv.weigh.Genotyper;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Calls windows: propose, weigh, describe, and filter. */
record WindowCaller(WindowScorer scorer, CallObserver observer) {
    /** So many windows are read with one scan, and held at a time. */
    private static final int AT_ONCE = 32;

    /** Adds what is to be said of each window, and returns those that have a given site, or a say in a graph. */
    IdentityHashMap<Locus, WindowCall> call(List<Locus> loci, Calls calls) {
        for (Locus locus : loci) {
            if (!locus.isFeasible()) {
                calls.note(locus, NoCall.TOO_LONG);
                calls.limit("locus_too_long", RegionSet.of(locus.region()));
                calls.unresolved().add(WorkLimitCalls.of(locus, scorer.copies(locus.region())));
            }
        }
        IdentityHashMap<Locus, WindowCall> called = new IdentityHashMap<>();
        for (List<Locus> batch :
                Parallel.batches(loci.stream().filter(Locus::isFeasible).toList(), AT_ONCE)) {
            Deque<WindowRecords> reads = new ArrayDeque<>(scorer.reader().read(batch));
            for (Locus locus : batch) {
                call(locus, reads.remove(), calls)
                        .filter(call ->
                                call.isActive() || !locus.sources().sites().isEmpty())
                        .ifPresent(call -> called.put(locus, call));
            }
        }
        return called;
    }

    private Optional<WindowCall> call(Locus locus, WindowRecords reads, Calls calls) {
        WindowReads windowReads = reads.windowReads();
        if (locus.sources().sites().isEmpty()
                && !windowReads.fragments().isEmpty()
                && scorer.isIsolated(locus, windowReads)) {
            calls.note(locus, NoCall.ISOLATED);
            return Optional.empty();
        }
        ScoredWindow weighed = scorer.weigh(locus, windowReads);
        observer.window(weighed);
        List<ScoredClique> cliques = locus.sources().cliques();
        boolean unfinished =
                weighed.assemblyStopped() && weighed.filters().misfits().areMany();
        List<Variant> found = weighed.variants().stream()
                .map(call -> (unfinished ? WorkLimitCalls.beside(call) : call).from(cliques))
                .toList();
        WindowCall call = WindowCall.of(reads, weighed, found);
        if (reads.areSubsampled()) {
            calls.limit("reads_subsampled", RegionSet.of(locus.region()));
        }
        if (weighed.assemblyStopped()) {
            calls.limit("assembly_stopped", RegionSet.of(locus.region()));
        }
        calls.note(locus, call.variants().isEmpty() ? reason(weighed, found) : NoCall.OTHER_LOCUS);
        List<Variant> unresolved = UnresolvedInsertions.of(weighed, found).stream()
                .map(one -> one.from(cliques))
                .toList();
        if (unfinished
                || (weighed.assemblyStopped()
                        && call.variants().isEmpty()
                        && weighed.filters().misfits().significant())) {
            calls.unresolved()
                    .add(unresolved.stream()
                            .findFirst()
                            .map(one -> one.filtered(Filter.WORK_LIMIT, true))
                            .orElseGet(() -> WorkLimitCalls.of(locus, scorer.copies(locus.region()))));
        } else {
            calls.unresolved().addAll(unresolved);
        }
        calls.genotypes().putAll(call.genotypes());
        return Optional.of(call);
    }

    private NoCall reason(ScoredWindow weighed, List<Variant> dropped) {
        Genotyper genotyper = weighed.genotyper();
        if (weighed.windowReads().fragments().isEmpty()) {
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
