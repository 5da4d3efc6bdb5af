package cliquesv.call;

import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.graph.GraphInputs;
import cliquesv.locus.CandidateJunction;
import cliquesv.variant.Allele;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.Site;
import cliquesv.variant.Variant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A cluster that is weighed as one graph, and what each of its windows has come to by itself. */
public record Neighbourhood(Cluster cluster, List<WindowCall> windows) {
    public static Neighbourhood of(CandidateJunction candidate) {
        return new Neighbourhood(Cluster.of(candidate), List.of());
    }

    /** Most are one settled window, or repeats, which only their own windows can size: those need no graph. */
    boolean needsGraph() {
        return !cluster.junctions().isEmpty()
                || windows.stream().anyMatch(WindowCall::unsettled)
                || windows.stream()
                                .filter(window ->
                                        window.isActive() && !window.locus().repeat())
                                .count()
                        > 1;
    }

    /** The calls of its windows. */
    List<Variant> assembled() {
        return windows.stream().flatMap(window -> window.variants().stream()).toList();
    }

    /**
     * The given sites of its candidate junctions, and of its windows but for repeats, whose calls stand for them in a
     * graph.
     */
    private Stream<Allele> given() {
        return Stream.concat(
                        cluster.junctions().stream().flatMap(candidate -> candidate.sources().sites().stream()),
                        windows.stream().filter(window -> !window.isRepeat()).flatMap(WindowCall::possibleSites))
                .map(Site::allele);
    }

    GraphInputs inputs(KnownAlleles known, Contigs contigs) {
        return new GraphInputs(
                Stream.concat(
                                given(),
                                known
                                        .like(cluster.junctions().stream()
                                                .flatMap(candidate -> candidate.hints().stream())
                                                .toList())
                                        .stream())
                        .toList(),
                windows.stream()
                        .flatMap(window -> window.variants().stream()
                                .filter(call -> !window.copies().contains(call.allele())
                                        || (call.allele().precise() && window.holdsDuplication(call.allele()))))
                        .map(Variant::allele)
                        .toList(),
                windows.stream()
                        .flatMap(window -> window.certain().stream())
                        .map(Variant::allele)
                        .toList(),
                cluster.allJunctions().map(CandidateJunction::hints).toList(),
                windows.stream()
                        .flatMap(window -> window.locus().hints().stream())
                        .toList(),
                cluster.regions(contigs),
                regions(WindowCall::isRepeat),
                regions(window -> !window.copies().isEmpty()));
    }

    private List<Region> regions(Predicate<WindowCall> wanted) {
        return windows.stream()
                .filter(wanted)
                .map(window -> window.locus().region())
                .toList();
    }
}
