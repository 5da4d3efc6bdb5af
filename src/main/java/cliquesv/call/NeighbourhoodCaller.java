package cliquesv.call;

import cliquesv.filter.NoCall;
import cliquesv.filter.Retrocopies;
import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.graph.Edge;
import cliquesv.locus.Nearby;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Calls neighbourhoods. The observer sees each as it is weighed, on any thread. */
public record NeighbourhoodCaller(
        NeighbourhoodWeigher weigher, KnownAlleles known, BiConsumer<Neighbourhood, WeighedGraph> observer) {
    /** The events of a neighbourhood, what became of its leads, and where its work was limited, by reason. */
    public record Result(List<Event> events, List<Verdict> verdicts, Map<String, RegionSet> capped) {}

    /** The result of each, in no order. */
    public List<Result> call(List<Neighbourhood> all) {
        List<Result> results = new ArrayList<>(weigher.weigh(
                all.stream().filter(Neighbourhood::needsGraph).toList(), this::knownJunctions, this::call));
        all.stream()
                .filter(one -> !one.needsGraph())
                .forEach(one -> results.add(new Result(
                        events(
                                one.windows().stream()
                                        .flatMap(window -> window.variants().stream())
                                        .toList(),
                                List.of(),
                                List.of(),
                                (first, second) -> false),
                        List.of(),
                        Map.of())));
        return results;
    }

    private List<Allele> knownJunctions(Neighbourhood neighbourhood) {
        return known.like(neighbourhood.leads().stream()
                .flatMap(lead -> lead.hints().stream())
                .toList());
    }

    private List<Event> events(
            List<Variant> calls, List<Variant> displaced, List<Variant> around, BiPredicate<Allele, Allele> apart) {
        return new EventNamer(weigher.reader().reference(), displaced, around, apart).name(calls);
    }

    private Result call(Neighbourhood neighbourhood, WeighedGraph graph) {
        observer.accept(neighbourhood, graph);
        List<Variant> assembled = neighbourhood.windows().stream()
                .flatMap(window -> window.variants().stream())
                .toList();
        int reach = weigher.reader().libraries().longestFragment();
        List<Variant> all = Retrocopies.filter(byOwner(neighbourhood.windows(), graph));
        List<Variant> calls = all.stream()
                .filter(call -> neighbourhood.answersFor(
                        call.allele(), weigher.reader().reference().contigs(), reach))
                .map(call -> call.cliques().isEmpty() ? call.from(cliques(call, neighbourhood)) : call)
                .toList();
        Map<String, RegionSet> capped = Stream.of(
                        graph.kept() < 1 ? "reads_subsampled" : "",
                        graph.search().wasLimited() ? "graph_search_stopped" : "")
                .filter(limit -> !limit.isEmpty())
                .collect(Collectors.toMap(
                        limit -> limit,
                        limit -> neighbourhood.regions(
                                weigher.reader().reference().contigs())));
        Nearby<Variant> nearby = Nearby.of(all);
        NoCall reason = graph.joinsGaps() ? NoCall.CONTIG_ENDS : NoCall.REFERENCE;
        return new Result(
                events(
                        calls,
                        assembled.stream()
                                .filter(own -> calls.stream()
                                        .noneMatch(call -> call.allele().equals(own.allele())))
                                .toList(),
                        all,
                        graph::areApart),
                neighbourhood.leads().stream()
                        .map(lead -> new Verdict(
                                lead.regions(),
                                lead.sources().cliques(),
                                nearby.near(lead.hint().ends(), reach).isEmpty() ? reason : NoCall.OTHER_LOCUS))
                        .toList(),
                capped);
    }

    /**
     * Each allele's call by its owner. The graph has weighed them all, so where it does without a window's and has
     * other calls for those reads, that one goes.
     */
    private static List<Variant> byOwner(List<WindowCall> windows, WeighedGraph graph) {
        Map<Allele, Variant> calls = new LinkedHashMap<>();
        graph.calls().forEach(call -> calls.put(call.allele(), call));
        for (WindowCall window : windows) {

            for (Variant own : window.variants()) {
                Variant again = calls.get(own.allele());
                boolean owned = graph.leaves(own.allele(), window);
                List<Variant> others = graph.sound().stream()
                        .filter(call -> !(owned && window.holds(call.allele())))
                        .toList();
                boolean recounted = window.copies().contains(own)
                        && others.stream().anyMatch(call -> window.holdsDuplication(call.allele()));
                if (again != null && again.isSound() && !owned) {
                    calls.put(
                            own.allele(),
                            again.from(own.cliques())
                                    .filtered(Filter.POOR_FIT, own.filters().contains(Filter.POOR_FIT)));
                } else if ((again != null && again.isSound())
                        || window.certain().contains(own)
                        || !(recounted || own.sharesReadsWith(others))) {
                    calls.put(own.allele(), own);
                }
            }
        }
        return List.copyOf(calls.values());
    }

    /** Those of the leads to a junction; failing that, of the windows at its ends; failing that, all. */
    private List<ScoredClique> cliques(Variant call, Neighbourhood neighbourhood) {

        int reach = weigher.reader().libraries().longestFragment();
        Contigs contigs = weigher.reader().reference().contigs();
        return Stream.of(
                        neighbourhood.leadsTo(Edge.found(call.allele()), reach).stream()
                                .flatMap(lead -> lead.sources().cliques().stream())
                                .toList(),
                        neighbourhood.windows().stream()
                                .map(WindowCall::locus)
                                .filter(locus -> call.allele().ends().stream()
                                        .anyMatch(end -> locus.region().overlaps(contigs.pad(end.point(), 1))))
                                .flatMap(locus -> locus.sources().cliques().stream())
                                .toList())
                .filter(cliques -> !cliques.isEmpty())
                .findFirst()
                .orElseGet(() -> neighbourhood.sources().cliques());
    }
}
