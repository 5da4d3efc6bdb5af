package cliquesv.graph;

import static java.util.Objects.requireNonNull;

import cliquesv.assembly.Extension;
import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.Range;
import cliquesv.variant.Similarity;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the edges that others tell better. New bases are taken from the reads, so they fit as well as the place that
 * they are from, and an unknown middle explains every discordant mate besides: left in, such an edge would win.
 */
record Redundancy(List<Edge> all, Reference reference) {
    /** New bases are those of a junction's far side if they score this much for each, and else a relative's. */
    private static final double FOLLOWS = 0.8;

    /** So many of them tell, or all that are known. Beyond these, a neighbouring junction may turn them off. */
    private static final int TELLING = 100;

    boolean isToldBetter(Edge edge) {
        return isAcrossTemplate(edge) || isTemplateOfInsertion(edge) || isSpelledByJunctions(edge);
    }

    /** Whether it is one of two junctions that only say where the bases of an assembled insertion are from. */
    private boolean isTemplateOfInsertion(Edge edge) {
        return edge.basis() != Edge.Basis.GIVEN
                && edge.allele() instanceof Junction
                && all.stream()
                        .flatMap(half -> edge.pairWith(half).stream())
                        .noneMatch(pair -> pair.kind() == Event.Kind.INVERSION)
                && all.stream()
                        .filter(other -> other.basis() != Edge.Basis.INCIDENTAL
                                && other.allele() instanceof Indel indel
                                && Copies.isNoCopy(indel))
                        .anyMatch(insertion -> IntStream.of(0, 1)
                                        .anyMatch(end ->
                                                edge.endsAt(insertion.ends().get(end), Indels.LONGEST_TARGET)
                                                        && all.stream()
                                                                .anyMatch(other -> other.allele() instanceof Junction
                                                                        && !other.isLike(edge)
                                                                        && other.endsAt(
                                                                                insertion
                                                                                        .ends()
                                                                                        .get(1 - end),
                                                                                Indels.LONGEST_TARGET)))
                                && !isSpelledByJunctions(insertion));
    }

    private boolean isSpelledByJunctions(Edge edge) {
        if (edge.basis() == Edge.Basis.GIVEN
                || (!edge.isOpen() && edge.bases().length < Settings.MIN_LENGTH)
                || !edge.allele().precise()) {
            return false;
        }
        List<Junction> first = leaving(edge, 0);
        if (edge.second() == null) {
            return !first.isEmpty()
                    || all.stream()
                            .anyMatch(
                                    other -> other.isInsertion() && other.endsAt(edge.first(), Indels.LONGEST_TARGET));
        }
        List<Junction> second = leaving(edge, 1);
        return isTwoEvents(edge)
                || first.stream().anyMatch(one -> second.stream().anyMatch(other -> spell(edge, one, other)));
    }

    /** Whether it only joins the outer ends of two other edges, which have a templated insertion between them. */
    private boolean isAcrossTemplate(Edge edge) {
        return edge.junction()
                .filter(own -> all.stream().anyMatch(one -> all.stream()
                        .flatMap(other -> TemplatedInsertion.between(one, other).stream())
                        .anyMatch(template -> own.isLike(template.across(reference)))))
                .isPresent();
    }

    /** The other spelled junctions that leave the reference at one end of an edge. */
    private List<Junction> leaving(Edge edge, int end) {
        return all.stream()
                .filter(other -> other.isSpelled() && !other.allele().equals(edge.allele()))
                .flatMap(other -> other.junction().stream())
                .filter(junction -> nearEnd(junction, edge.ends().get(end)).isPresent())
                .toList();
    }

    private static Optional<Breakend> nearEnd(Junction junction, Breakend end) {
        return junction.ends().stream()
                .filter(own -> own.isWithin(end, Similarity.SAME + junction.homology()))
                .findFirst();
    }

    /** Whether a junction at each end of an edge says where its new bases are from. */
    private boolean spell(Edge edge, Junction one, Junction other) {
        Optional<JunctionPair> pair = JunctionPair.of(one, other);
        if (!edge.isOpen()) {
            return pair.filter(both -> both.kind() == Event.Kind.INVERSION
                            ? one.isLike(inverting(edge))
                            : edge.allele() instanceof Indel indel
                                    && indel.change() == Change.INSERTION
                                    && Copies.isCopy(both, indel, reference))
                    .isPresent();
        }
        if (one.equals(other)
                || pair.filter(both -> both.kind() != Event.Kind.COPY).isPresent()) {
            return true;
        }
        return (pair.isPresent()
                        || !(Edge.found(one).isFar() || Edge.found(other).isFar()))
                && follows(edge, 0, one)
                && follows(edge, 1, other);
    }

    /** The first of the two junctions that would turn round what an edge replaces. */
    private static Junction inverting(Edge edge) {
        Breakend far = edge.ends().get(1);
        return Junction.estimated(
                edge.first(),
                Range.EXACT,
                new Breakend(far.contig(), far.position(), edge.first().keepsLeft()),
                Range.EXACT);
    }

    /** Whether the bases that are known at one end of an open edge are those that a junction leads to. */
    boolean follows(Edge edge, int end, Junction junction) {
        Breakend own = edge.ends().get(end);
        Breakend near = nearEnd(junction, own).orElseThrow();
        Breakend start = own.extended(
                -Math.max(0, own.keepsLeft() ? own.position() - near.position() : near.position() - own.position()));
        byte[] known = Bases.join(
                upTo(start, own), end == 0 ? edge.bases() : Bases.reverseComplement(requireNonNull(edge.lastBases())));
        byte[] led = Bases.join(
                upTo(start, near),
                Bases.of(junction.insertedFrom(near)),
                reference.leaving(junction.other(near), 2 * TELLING));
        int shared = Math.max(start.distance(own), start.distance(near));
        Extension along = new Extension(Arrays.copyOf(known, Math.min(known.length, shared + TELLING)), led);
        int followed = along.length() - shared;
        return 2 * followed >= Math.min(known.length - shared, TELLING)
                && along.score(along.length()) - shared >= FOLLOWS * followed;
    }

    /** The reference from one breakend on to a later one of the same side. */
    private byte[] upTo(Breakend start, Breakend end) {
        return Bases.reverseComplement(reference.leaving(end, start.distance(end)));
    }

    /** Whether the ends of a replacement by unknown bases are those of an insertion and of something else. */
    private boolean isTwoEvents(Edge edge) {
        List<List<Edge>> sharing = edge.ends().stream()
                .map(end -> all.stream()
                        .filter(other -> other.second() != null
                                && !other.isLike(edge)
                                && other.endsAt(end, Indels.LONGEST_TARGET))
                        .toList())
                .toList();
        return edge.isOpen()
                && edge.junction().isPresent()
                && sharing.stream().noneMatch(List::isEmpty)
                && sharing.stream().flatMap(List::stream).anyMatch(other -> other.junction()
                        .isEmpty());
    }
}
