package cliquesv.call;

import cliquesv.filter.ReferenceGaps;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.graph.BreakpointGraph;
import cliquesv.graph.Edge;
import cliquesv.graph.EdgeProposer;
import cliquesv.graph.GraphModel;
import cliquesv.graph.WalkSearch;
import cliquesv.library.Libraries;
import cliquesv.locus.BreakendReads;
import cliquesv.locus.HeldReads;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.Ploidy;
import java.util.Iterator;
import java.util.List;

/** Builds the graphs of neighbourhoods and weighs their walks. */
record GraphScorer(LocusReader reader, Ploidy ploidy) {

    /** The reads of a breakend are all but complete if they were read this share of the longest fragment around it. */
    private static final double READ_AROUND = 0.75;

    /** Puts a neighbourhood's graph to use, and the reads that it was made from. */
    interface User {
        void accept(Neighbourhood neighbourhood, ScoredGraph graph, BreakendReads reads);
    }

    /** Weighs each. The reads that their windows lack are fetched together. */
    void weigh(List<Neighbourhood> all, KnownAlleles known, User user) {
        Contigs contigs = reader.reference().contigs();
        List<HeldReads> held = all.stream()
                .map(one -> new HeldReads(
                        reader, one.windows().stream().map(WindowCall::reads).toList()))
                .toList();
        Iterator<BreakendReads> around = reader.around(
                all.stream().map(one -> one.cluster().regions(contigs)).toList(), held);
        for (int i = 0; i < all.size(); i++) {
            BreakendReads reads = around.next();
            user.accept(all.get(i), weigh(all.get(i), reads, held.get(i), known), reads);
        }
    }

    private ScoredGraph weigh(Neighbourhood neighbourhood, BreakendReads first, HeldReads held, KnownAlleles known) {
        Reference reference = reader.reference();
        Libraries libraries = reader.libraries();
        List<Edge> proposed =
                EdgeProposer.edges(neighbourhood.inputs(known, reference.contigs()), first, reference, libraries);
        List<Edge> possible = proposed.stream()
                .filter(edge ->
                        edge.basis() == Edge.Basis.GIVEN || !new ReferenceGaps(reference).areJoinedBy(edge.allele()))
                .toList();
        List<Edge> edges = neighbourhood.cluster().junctions().isEmpty()
                        && new AlleleOwners(neighbourhood.windows(), possible, libraries.longestFragment())
                                .leaveNothing()
                ? List.of()
                : possible;
        RegionSet ends = RegionSet.of(edges.stream()
                .flatMap(edge -> edge.ends().stream())
                .map(end -> reference.contigs().pad(end.point(), Locus.PAD))
                .toList());
        boolean complete = ends.pad(reference.contigs(), (long) (READ_AROUND * libraries.longestFragment()) - Locus.PAD)
                .minus(first.regions())
                .isEmpty();
        BreakendReads reads = edges.isEmpty()
                ? new BreakendReads(ends, List.of(), List.of(), first.kept())
                : complete ? first : held.around(ends);
        return weigh(edges, reads, possible.size() < proposed.size());
    }

    ScoredGraph weigh(List<Edge> edges, BreakendReads reads, boolean joinsGaps) {
        Reference reference = reader.reference();
        Libraries libraries = reader.libraries();
        return new ScoredGraph(
                new WalkSearch(new GraphModel(
                        new BreakpointGraph(edges, libraries.longestFragment()),
                        reads,
                        reference,
                        libraries,
                        ploidy,
                        reader::count)),
                reads.kept(),
                joinsGaps,
                reference,
                libraries);
    }
}
