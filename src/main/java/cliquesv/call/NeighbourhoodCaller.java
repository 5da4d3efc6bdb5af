package cliquesv.call;

import cliquesv.filter.NoCall;
import cliquesv.filter.Retrocopies;
import cliquesv.genome.Contigs;
import cliquesv.locus.BreakendReads;
import cliquesv.locus.CandidateJunction;
import cliquesv.locus.Nearby;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Calls neighbourhoods. */
record NeighbourhoodCaller(GraphScorer scorer, KnownAlleles known, CallObserver observer) {
    /** Adds what each comes to. */
    void call(List<Neighbourhood> all, Calls calls) {
        scorer.weigh(
                all.stream().filter(Neighbourhood::needsGraph).toList(),
                known,
                (one, graph, reads) -> call(one, graph, reads, calls));
        all.stream().filter(one -> !one.needsGraph()).forEach(one -> calls.events()
                .add(events(one.assembled(), List.of(), List.of(), (first, second) -> false)));
    }

    private List<Event> events(
            List<Variant> calls, List<Variant> displaced, List<Variant> around, BiPredicate<Allele, Allele> apart) {
        return new EventNamer(scorer.reader().reference(), displaced, around, apart).name(calls);
    }

    private void call(Neighbourhood neighbourhood, ScoredGraph graph, BreakendReads reads, Calls calls) {
        observer.graph(neighbourhood, graph);
        Cluster cluster = neighbourhood.cluster();
        Contigs contigs = scorer.reader().reference().contigs();
        int reach = scorer.reader().libraries().longestFragment();
        AlleleOwners owners = new AlleleOwners(
                neighbourhood.windows(), graph.search().model().graph().edges(), reach);
        List<Variant> all = Retrocopies.filter(owners.calls(graph));
        Predicate<Allele> answersFor = cluster.answersFor(contigs, reach);
        List<Variant> own = all.stream()
                .filter(call -> answersFor.test(call.allele()))
                .map(call ->
                        call.cliques().isEmpty() ? call.from(cluster.cliquesOf(call.allele(), contigs, reach)) : call)
                .toList();
        List<Variant> displaced = neighbourhood.assembled().stream()
                .filter(assembled ->
                        own.stream().noneMatch(call -> call.allele().equals(assembled.allele())))
                .toList();
        List<Event> events = new ArrayList<>(events(own, displaced, all, graph::areApart));
        SingleBreakendCaller.beside(events, neighbourhood, reads, scorer).forEach(event -> {
            Allele end = event.first().allele();
            events.removeIf(
                    other -> !other.first().passes() && other.first().allele().isLike(end));
            events.add(Event.of(event.kind(), event.first().from(cluster.cliquesOf(end, contigs, reach))));
        });
        calls.events().add(events);
        calls.genotypes().putAll(SiteGenotyper.inGraph(neighbourhood, graph, owners));
        if (graph.kept() < 1) {
            calls.limit("reads_subsampled", cluster.regions(contigs));
        }
        if (graph.wasLimited()) {
            calls.limit("graph_search_stopped", cluster.regions(contigs));
        }
        Nearby<Variant> nearby = Nearby.of(all);
        NoCall reason = graph.joinsGaps() ? NoCall.CONTIG_ENDS : NoCall.REFERENCE;
        for (CandidateJunction candidate : cluster.junctions()) {
            boolean silent = nearby.near(candidate.hint().ends(), reach).isEmpty();
            calls.note(candidate, silent ? reason : NoCall.OTHER_LOCUS);
            if (silent && graph.wasLimited()) {
                calls.unresolved()
                        .add(WorkLimitCalls.of(
                                candidate,
                                scorer.ploidy()
                                        .at(
                                                candidate.first().contig(),
                                                candidate.first().start())));
            }
        }
    }
}
