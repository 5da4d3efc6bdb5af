package cliquesv.call;

import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.graph.Edge;
import cliquesv.locus.Lead;
import cliquesv.locus.Locus;
import cliquesv.locus.Sources;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Allele;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Leads and windows that fragments link, on any contig.
 *
 * @param beside in a tangle that is too large for one graph, the leads that end at its places. They explain their
 *     reads here, and get their verdict in their own clusters
 */
public record Cluster(List<Lead> leads, List<Locus> windows, List<Lead> beside) {
    public static Cluster of(Lead lead) {
        return new Cluster(List.of(lead), List.of(), List.of());
    }

    /** Its own leads, and then those beside it. */
    Stream<Lead> allLeads() {
        return Stream.concat(leads.stream(), beside.stream());
    }

    /** Where its breakends are expected. */
    public RegionSet regions(Contigs contigs) {
        return regions(allLeads(), contigs);
    }

    /** The same, without the leads beside it. */
    RegionSet own(Contigs contigs) {
        return regions(leads.stream(), contigs);
    }

    private RegionSet regions(Stream<Lead> among, Contigs contigs) {
        return RegionSet.of(Stream.concat(
                        among.flatMap(lead -> lead.regions().stream()).map(end -> contigs.pad(end, Locus.PAD)),
                        windows.stream().map(Locus::region))
                .toList());
    }

    /** Tells the alleles that are its own to call from those of the leads beside it. */
    Predicate<Allele> answersFor(Contigs contigs, int reach) {
        RegionSet own = own(contigs);
        return allele -> beside.isEmpty()
                || (pointTo(beside, allele)
                        ? pointTo(leads, allele)
                        : allele.ends().stream().allMatch(end -> own.overlaps(contigs.pad(end.point(), reach))));
    }

    private static boolean pointTo(List<Lead> leads, Allele allele) {
        return leads.stream().flatMap(lead -> lead.hints().stream()).anyMatch(allele::isLike);
    }

    /** Those of its leads, then those of its windows. */
    public Sources sources() {
        return Stream.concat(leads.stream().map(Lead::sources), windows.stream().map(Locus::sources))
                .reduce(Sources.NONE, Sources::plus);
    }

    /** Those of the leads to an allele; failing that, of the windows at its ends; failing that, all. */
    List<ScoredClique> cliquesOf(Allele allele, Contigs contigs, int reach) {
        Edge edge = Edge.found(allele);
        return Stream.of(
                        leads.stream()
                                .filter(lead -> lead.hints().stream()
                                        .anyMatch(hint -> Edge.found(hint).isWithin(edge, reach)))
                                .map(Lead::sources),
                        windows.stream()
                                .filter(locus -> allele.ends().stream()
                                        .anyMatch(end -> locus.region().overlaps(contigs.pad(end.point(), 1))))
                                .map(Locus::sources))
                .map(sources -> sources.reduce(Sources.NONE, Sources::plus).cliques())
                .filter(cliques -> !cliques.isEmpty())
                .findFirst()
                .orElseGet(() -> sources().cliques());
    }
}
