package cliquesv.graph;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.BreakendReads;
import cliquesv.locus.Fragment;
import cliquesv.locus.Seeds;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Similarity;
import cliquesv.variant.SingleBreakend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Proposes the edges of a neighbourhood. It decides nothing but that each way to tell one allele is there once. */
public final class EdgeProposer {
    /** The given edges come first, then those of the windows, then the best-supported; this many are weighed. */
    public static final int MOST_EDGES = 40;

    private static final int MOST_HINTS = 4;

    private final GraphInputs inputs;
    private final Reference reference;
    private final Libraries libraries;
    private final List<Edge> edges = new ArrayList<>();

    private EdgeProposer(GraphInputs inputs, Reference reference, Libraries libraries) {
        this.inputs = inputs;
        this.reference = reference;
        this.libraries = libraries;
    }

    public static List<Edge> edges(GraphInputs inputs, BreakendReads reads, Reference reference, Libraries libraries) {
        EdgeProposer proposer = new EdgeProposer(inputs, reference, libraries);
        inputs.given().forEach(allele -> proposer.add(Edge.given(allele), 0));
        inputs.called().stream()
                .flatMap(allele -> ReplacementSplitter.of(allele, reference).stream())
                .forEach(allele -> proposer.add(Edge.found(allele), 0));
        proposer.addSpelled(reads);
        proposer.addInsertions(reads);
        proposer.addGuesses(reads);
        Redundancy redundancy = new Redundancy(proposer.edges, reference);
        return proposer.edges.stream()
                .filter(edge -> proposer.isOnContigs(edge)
                        && !proposer.onlyFoldsBack(edge)
                        && !inputs.isTaken(edge)
                        && !inputs.hidesARearrangement(edge)
                        && !redundancy.isToldBetter(edge))
                .limit(MOST_EDGES)
                .toList();
    }

    /** Adds an edge, unless it is there already, or is a spelling of one that lies within a distance. */
    private void add(Edge edge, int distance) {
        if (edges.stream()
                .noneMatch(other -> other.allele().equals(edge.allele())
                        || (other.isSpelled()
                                && other.isWithin(edge, distance)
                                && (distance > 0 || Arrays.equals(other.bases(), edge.bases()))))) {
            edges.add(edge);
        }
    }

    private void addInsertions(BreakendReads reads) {
        List<Indel> found = new ArrayList<>(InsertionFinder.in(inputs.expected(), reads, reference));
        for (Allele allele : inputs.called()) {
            if (allele instanceof Indel indel
                    && indel.change() == Change.INSERTION
                    && !indel.insertedEnd().isEmpty()) {
                InsertionFinder.closed(indel, reference).ifPresent(found::add);
            }
            SingleBreakend.of(allele)
                    .forEach(end -> InsertionFinder.closed(end, reference).ifPresent(found::add));
        }
        for (Indel insertion : found) {
            Edge edge = Edge.found(insertion);
            if (inputs.allow(edge, reference)
                    && edges.stream()
                            .noneMatch(other ->
                                    (edge.isLike(other) || (other.isInsertion() && edge.isWithin(other, Allele.SLACK)))
                                            && (edge.isOpen() || !other.isOpen()))) {
                edges.add(edge.unasked());
            }
        }
    }

    private void addSpelled(BreakendReads reads) {
        JunctionFinder finder = new JunctionFinder(reads, reference);
        inputs.called().forEach(allele -> finder.add(allele, inputs.junctions().isEmpty()));
        for (Edge edge : finder.spelled(one -> inputs.junctions().stream()
                .flatMap(List::stream)
                .anyMatch(hint -> hint.isLike(one.allele()) && isLinked(hint, reads)))) {
            boolean asked = inputs.pointTo(edge, libraries.longestFragment());
            if (inputs.allow(edge, reference) && (asked || edges.stream().noneMatch(other -> isEndOf(edge, other)))) {
                add(asked || finder.isAssembled(edge) ? edge : edge.unasked(), Similarity.SAME);
            }
        }
    }

    /** Whether a junction only says where the first or the last bases of a known insertion are from. */
    private static boolean isEndOf(Edge junction, Edge insertion) {
        return insertion.isInsertion()
                && !insertion.isOpen()
                && insertion.ends().stream().anyMatch(end -> junction.endsAt(end, Similarity.SAME));
    }

    private void addGuesses(BreakendReads reads) {
        List<Junction> known = edges.stream()
                .filter(Edge::isSpelled)
                .flatMap(edge -> edge.junction().stream())
                .toList();
        inputs.junctions().stream()
                .flatMap(hints -> hints.stream()
                        .filter(hint -> known.stream().noneMatch(hint::isLike) && isLinked(hint, reads))
                        .limit(MOST_HINTS))
                .flatMap(hint -> JunctionFinder.guesses(hint, reference, libraries.readLength()).stream())
                .forEach(edge -> add(edge, 0));
    }

    /**
     * Whether fragments that were kept, and are no duplicates, lie as a hint calls for. Most hints of chimeras have
     * none.
     */
    private boolean isLinked(Junction hint, BreakendReads reads) {
        return reads.fragments().stream()
                        .filter(fragment -> {
                            List<AlignedRead> records = fragment.records();
                            AlignedRead one = records.get(0);
                            AlignedRead other = records.get(records.size() - 1);
                            return hint.ends().stream()
                                    .anyMatch(end -> isClippedAt(one, hint, end)
                                            || isClippedAt(other, hint, end)
                                            || (pointsTo(one, hint, end) && pointsTo(other, hint, hint.other(end))));
                        })
                        .map(Fragment::outerEnds)
                        .distinct()
                        .limit(Seeds.FEWEST_FRAGMENTS)
                        .count()
                >= Seeds.FEWEST_FRAGMENTS;
    }

    private static boolean isClippedAt(AlignedRead read, Junction hint, Breakend end) {
        Region at = read.aligned();
        return (end.keepsLeft() ? read.rightClip() : read.leftClip()) >= Settings.MIN_LENGTH
                && end.isWithin(
                        new Breakend(at.contig(), end.keepsLeft() ? at.end() : at.start(), end.keepsLeft()),
                        Similarity.SAME + (long) hint.range(end).width());
    }

    private boolean pointsTo(AlignedRead read, Junction hint, Breakend end) {
        return read.mapped()
                && end.isWithin(
                        new Breakend(read.aligned().contig(), read.aligned().start(), !read.reverse()),
                        libraries.longestFragment() + (long) hint.range(end).width());
    }

    /**
     * An insertion that begins or ends with the other strand of its own place is told by inverted junctions, if it is
     * no artefact.
     */
    private boolean onlyFoldsBack(Edge edge) {
        return edge.basis() != Edge.Basis.GIVEN
                && edge.isInsertion()
                && edge.isOpen()
                && SingleBreakend.of(edge.allele()).stream().anyMatch(end -> ClipPile.isFolded(end, reference));
    }

    private boolean isOnContigs(Edge edge) {
        return edge.ends().stream()
                .allMatch(end -> end.position() >= 0
                        && end.position() <= reference.contigs().length(end.contig()));
    }
}
