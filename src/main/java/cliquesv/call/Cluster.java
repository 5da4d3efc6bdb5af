package cliquesv.call;

import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.graph.Edge;
import cliquesv.locus.CandidateJunction;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusSources;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Allele;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Candidate junctions and windows that fragments link, on any contig.
 *
 * @param beside in a tangle that is too large for one graph, the candidate junctions that end at its places. They
 *     explain their reads here, and get their verdict in their own clusters
 */
public record Cluster(List<CandidateJunction> junctions, List<Locus> windows, List<CandidateJunction> beside) {
    public static Cluster of(CandidateJunction candidate) {
        return new Cluster(List.of(candidate), List.of(), List.of());
    }

    /** Its own candidate junctions, and then those beside it. */
    Stream<CandidateJunction> allJunctions() {
        return Stream.concat(junctions.stream(), beside.stream());
    }

    /** Where its breakends are expected. */
    public RegionSet regions(Contigs contigs) {
        return regions(allJunctions(), contigs);
    }

    /** The same, without the candidate junctions beside it. */
    RegionSet own(Contigs contigs) {
        return regions(junctions.stream(), contigs);
    }

    private RegionSet regions(Stream<CandidateJunction> among, Contigs contigs) {
        return RegionSet.of(Stream.concat(
                        among.flatMap(candidate -> candidate.regions().stream())
                                .map(end -> contigs.pad(end, Locus.PAD)),
                        windows.stream().map(Locus::region))
                .toList());
    }

    /** Tells the alleles that are its own to call from those of the candidate junctions beside it. */
    Predicate<Allele> answersFor(Contigs contigs, int reach) {
        RegionSet own = own(contigs);
        return allele -> beside.isEmpty()
                || (pointTo(beside, allele)
                        ? pointTo(junctions, allele)
                        : allele.ends().stream().allMatch(end -> own.overlaps(contigs.pad(end.point(), reach))));
    }

    private static boolean pointTo(List<CandidateJunction> junctions, Allele allele) {
        return junctions.stream()
                .flatMap(candidate -> candidate.hints().stream())
                .anyMatch(allele::isLike);
    }

    /** Those of its candidate junctions, then those of its windows. */
    public LocusSources sources() {
        return Stream.concat(
                        junctions.stream().map(CandidateJunction::sources),
                        windows.stream().map(Locus::sources))
                .reduce(LocusSources.NONE, LocusSources::plus);
    }

    /** Those of the candidates for an allele; failing that, of the windows at its ends; failing that, all. */
    List<ScoredClique> cliquesOf(Allele allele, Contigs contigs, int reach) {
        Edge edge = Edge.found(allele);
        return Stream.of(
                        junctions.stream()
                                .filter(candidate -> candidate.hints().stream()
                                        .anyMatch(hint -> Edge.found(hint).isWithin(edge, reach)))
                                .map(CandidateJunction::sources),
                        windows.stream()
                                .filter(locus -> allele.ends().stream()
                                        .anyMatch(end -> locus.region().overlaps(contigs.pad(end.point(), 1))))
                                .map(Locus::sources))
                .map(sources ->
                        sources.reduce(LocusSources.NONE, LocusSources::plus).cliques())
                .filter(cliques -> !cliques.isEmpty())
                .findFirst()
                .orElseGet(() -> sources().cliques());
    }
}
