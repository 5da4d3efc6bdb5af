package cliquesv.call;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.graph.Edge;
import cliquesv.graph.Graph;
import cliquesv.graph.GraphModel;
import cliquesv.graph.InsertionFinder;
import cliquesv.graph.JunctionFinder;
import cliquesv.graph.WalkSearch;
import cliquesv.library.Libraries;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.Surroundings;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Proposes the edges of neighbourhoods and weighs their walks, for {@code call} and {@code genotype} alike. */
public record NeighbourhoodWeigher(LocusReader reader, Ploidy ploidy) {
    /** The given edges come first, then those of the windows, then the best-supported; this many are weighed. */
    private static final int MOST_EDGES = 40;

    private static final int MOST_HINTS = 4;

    /** The reads of a breakend are all but complete if they were read this share of the longest fragment around it. */
    private static final double READ_AROUND = 0.75;

    /** Weighs each with its given alleles, and puts the result to use. Their reads are fetched together. */
    public <S, R> List<R> weigh(
            List<Neighbourhood<S>> all,
            Function<Neighbourhood<S>, List<Allele>> given,
            BiFunction<Neighbourhood<S>, WeighedGraph, R> use) {
        Contigs contigs = reader.reference().contigs();
        Iterator<Surroundings> reads = reader.around(
                        all.stream().map(one -> one.regions(contigs)).toList())
                .iterator();
        return all.stream()
                .map(one -> use.apply(one, weigh(one, reads.next(), given.apply(one))))
                .toList();
    }

    private WeighedGraph weigh(Neighbourhood<?> neighbourhood, Surroundings first, List<Allele> given) {
        Reference reference = reader.reference();
        Libraries libraries = reader.libraries();
        List<Edge> edges = edges(neighbourhood, first, given);
        RegionSet ends = RegionSet.of(edges.stream()
                .flatMap(edge -> edge.ends().stream())
                .map(end -> reference.contigs().pad(end.point(), Locus.PAD))
                .toList());
        boolean complete = ends.pad(reference.contigs(), (long) (READ_AROUND * libraries.longestFragment()) - Locus.PAD)
                .minus(first.regions())
                .isEmpty();
        Surroundings reads = complete ? first : reader.around(List.of(ends)).get(0);
        return new WeighedGraph(
                new WalkSearch(new GraphModel(
                        new Graph(edges, libraries.longestFragment()),
                        reads,
                        reference,
                        libraries,
                        ploidy,
                        reader::count)),
                reads.kept(),
                reference,
                libraries);
    }

    private List<Edge> edges(Neighbourhood<?> neighbourhood, Surroundings reads, List<Allele> given) {
        List<Edge> edges = new ArrayList<>();
        given.forEach(allele -> add(edges, Edge.given(allele), 0));
        JunctionFinder finder = new JunctionFinder(reads, reader.reference());
        for (WindowCall<?> window : neighbourhood.windows()) {
            for (Variant call : window.variants()) {
                if (!window.copies().contains(call)) {
                    add(edges, Edge.found(call.allele()), 0);
                }
                finder.add(call.allele());
            }
        }
        edges.stream()
                .filter(edge -> edge.isOpen() && edge.junction().isPresent())
                .flatMap(edge -> edge.ends().stream())
                .flatMap(end -> InsertionFinder.in(
                        reader.reference().contigs().pad(end.point(), Indels.LONGEST_TARGET), reads, reader.reference())
                        .stream())
                .distinct()
                .map(Edge::found)
                .filter(edge -> edges.stream().noneMatch(edge::isLike))
                .toList()
                .forEach(edge -> edges.add(edge.unasked()));
        RegionSet expected = neighbourhood.regions(reader.reference().contigs());
        for (Edge edge : finder.spelled()) {
            if (edge.ends().stream().noneMatch(end -> expected.contains(end.contig(), end.position()))
                    || isLeftToWindow(edge, neighbourhood)) {
                continue;
            }
            if (neighbourhood.pointsTo(edge, reader.libraries().longestFragment())) {
                add(edges, edge, JunctionFinder.SAME);
            } else if (edges.stream().noneMatch(other -> isEndOf(edge, other))) {
                add(edges, finder.isAssembled(edge) ? edge : edge.unasked(), JunctionFinder.SAME);
            }
        }
        List<Junction> known = edges.stream()
                .filter(edge -> edge.allele().precise() && !edge.isOpen())
                .flatMap(edge -> edge.junction().stream())
                .toList();
        neighbourhood.leads().stream()
                .flatMap(lead -> lead.hints().stream()
                        .filter(hint -> known.stream().noneMatch(hint::isLike))
                        .limit(MOST_HINTS))
                .flatMap(hint ->
                        JunctionFinder.guesses(
                                hint, reader.reference(), reader.libraries().readLength())
                                .stream())
                .forEach(edge -> add(edges, edge, 0));
        return edges.stream()
                .filter(edge -> isOnContigs(edge) && !isSpelledOut(edge, known, given) && !isTwoEvents(edge, edges))
                .limit(MOST_EDGES)
                .toList();
    }

    /** Adds an edge, unless it is there already, or is a spelling of one that lies within a distance. */
    private static void add(List<Edge> edges, Edge edge, int distance) {
        if (edges.stream()
                .noneMatch(other -> other.allele().equals(edge.allele())
                        || (other.allele().precise()
                                && !other.isOpen()
                                && other.isWithin(edge, distance)
                                && (distance > 0 || Arrays.equals(other.bases(), edge.bases()))))) {
            edges.add(edge);
        }
    }

    /**
     * A loose end explains only what no junction does, and an insertion of unknown length only what no two nearby or
     * paired ones do. Otherwise it would win, by explaining every stray mate as well. A copy is better told by its
     * source.
     */
    private boolean isSpelledOut(Edge edge, List<Junction> junctions, List<Allele> given) {
        List<List<Junction>> leaving = edge.ends().stream()
                .map(end -> junctions.stream()
                        .filter(junction -> junction.ends().stream()
                                .anyMatch(own -> own.isWithin(end, JunctionFinder.SAME + junction.homology())))
                        .toList())
                .toList();
        if (edge.allele() instanceof Indel indel && !edge.isOpen() && indel.change() == Change.INSERTION) {
            return !given.contains(indel)
                    && leaving.get(0).stream()
                            .flatMap(one ->
                                    leaving.get(1).stream().flatMap(other -> JunctionPair.of(one, other).stream()))
                            .anyMatch(pair -> EventNamer.isCopy(pair, indel, reader.reference()));
        }
        return edge.isOpen()
                && !given.contains(edge.allele())
                && leaving.get(0).stream()
                        .anyMatch(one -> leaving.size() == 1
                                || leaving.get(1).stream()
                                        .anyMatch(other -> one.equals(other)
                                                || JunctionPair.of(one, other).isPresent()
                                                || !(Edge.found(one).isFar()
                                                        || Edge.found(other).isFar())));
    }

    /** Whether the ends of a replacement by unknown bases are those of an insertion and of something else. */
    private static boolean isTwoEvents(Edge edge, List<Edge> all) {
        List<List<Edge>> sharing = edge.ends().stream()
                .map(end -> all.stream()
                        .filter(other -> other.ends().size() == 2
                                && !other.isLike(edge)
                                && other.endsAt(end, Indels.LONGEST_TARGET))
                        .toList())
                .toList();
        return edge.isOpen()
                && edge.junction().isPresent()
                && edge.basis() != Edge.Basis.GIVEN
                && sharing.stream().noneMatch(List::isEmpty)
                && sharing.stream().flatMap(List::stream).anyMatch(other -> other.junction()
                        .isEmpty());
    }

    /** Whether a junction only says where the first or the last bases of a known insertion are from. */
    private static boolean isEndOf(Edge junction, Edge insertion) {
        return insertion.junction().isEmpty()
                && !insertion.isOpen()
                && insertion.ends().stream().anyMatch(end -> junction.endsAt(end, JunctionFinder.SAME));
    }

    /** Small variants are an assembly's business, and so are the lengths of a repeat. */
    private static boolean isLeftToWindow(Edge edge, Neighbourhood<?> neighbourhood) {
        Junction junction = (Junction) edge.allele();
        return (junction.isCollinear() && junction.first().distance(junction.second()) < Settings.MIN_SV_LENGTH)
                || neighbourhood.windows().stream()
                        .map(WindowCall::locus)
                        .anyMatch(locus -> locus.repeat()
                                && junction.isCollinear()
                                && locus.region().contig() == junction.first().contig()
                                && junction.ends().stream()
                                        .allMatch(end -> locus.region().contains(end.position())));
    }

    private boolean isOnContigs(Edge edge) {
        return edge.ends().stream()
                .allMatch(end -> end.position() >= 0
                        && end.position() <= reader.reference().contigs().length(end.contig()));
    }
}
