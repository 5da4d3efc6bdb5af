package cliquesv.call;

import cliquesv.filter.NoCall;
import cliquesv.filter.ReferenceGaps;
import cliquesv.graph.ElementCopies;
import cliquesv.locus.CandidateJunction;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.Targets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Calls clusters: each window by itself, and then the graphs that they make with the candidate junctions. {@code call}
 * and {@code genotype} differ only in what points to them: significant cliques, or given sites.
 */
public final class ClusterCaller {
    private final LocusReader reader;
    private final Clustering clustering;
    private final List<Cluster> clusters;
    private final WindowCaller windows;
    private final NeighbourhoodCaller graphs;

    /** Takes the targets of a plan. */
    public ClusterCaller(WindowScorer scorer, ShardPlan plan, Targets targets, CallObserver observer) {
        reader = scorer.reader();
        clustering = plan.clustering(targets.junctions());
        clusters = clustering.of(targets.windows()).stream()
                .filter(plan::needs)
                .sorted(Comparator.comparing(one -> one.junctions().isEmpty()
                        ? one.windows().get(0).region()
                        : one.junctions().get(0).first()))
                .toList();
        windows = new WindowCaller(scorer, observer);
        graphs = new NeighbourhoodCaller(new GraphScorer(reader, scorer.ploidy()), scorer.known(), observer);
    }

    /** All that are to be called, by position. */
    public List<Cluster> clusters() {
        return clusters;
    }

    /** Calls some of them, whose reads are fetched together. */
    public Calls call(List<Cluster> batch) {
        Calls calls = new Calls();
        IdentityHashMap<Locus, WindowCall> called = windows.call(
                batch.stream().flatMap(one -> one.windows().stream()).toList(), calls);
        Function<List<Locus>, List<WindowCall>> of = loci -> loci.stream()
                .flatMap(locus -> Stream.ofNullable(called.get(locus)))
                .toList();
        List<Neighbourhood> neighbourhoods = new ArrayList<>();
        for (Cluster cluster : batch) {
            clustering
                    .split(
                            cluster,
                            unexplained(cluster.junctions(), of.apply(cluster.windows()), calls),
                            cluster.windows().stream()
                                    .filter(called::containsKey)
                                    .toList())
                    .forEach(part -> neighbourhoods.add(new Neighbourhood(part, of.apply(part.windows()))));
        }
        graphs.call(neighbourhoods, calls);
        return calls;
    }

    /** Calls some further candidate junctions, each by itself. */
    public Calls follow(List<CandidateJunction> junctions) {
        Calls calls = new Calls();
        graphs.call(junctions.stream().map(Neighbourhood::of).toList(), calls);
        return calls;
    }

    /**
     * Some candidate junctions, without those to the relatives of their windows' insertions and those between the ends
     * of contigs, which get their verdict here.
     */
    private List<CandidateJunction> unexplained(
            List<CandidateJunction> junctions, List<WindowCall> beside, Calls calls) {
        ElementCopies relatives = ElementCopies.of(
                beside.stream().flatMap(window -> window.variants().stream()),
                reader.reference(),
                reader.libraries().readLength());
        List<CandidateJunction> left = new ArrayList<>();
        for (CandidateJunction candidate : junctions) {
            if (candidate.sources().sites().isEmpty() && relatives.explain(candidate, junctions)) {
                calls.note(candidate, NoCall.OTHER_LOCUS);
            } else if (candidate.sources().sites().isEmpty()
                    && candidate.hints().stream().allMatch(new ReferenceGaps(reader.reference())::areJoinedBy)) {
                calls.note(candidate, NoCall.CONTIG_ENDS);
            } else {
                left.add(candidate);
            }
        }
        return left;
    }
}
