package cliquesv.graph;

import cliquesv.evidence.Settings;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.variant.Allele;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is known of a neighbourhood before its graph is built.
 *
 * @param given the alleles that the user asks about
 * @param called those that its windows called
 * @param certain those of them that have explained all the reads at their ends
 * @param junctions the hints of each candidate junction, the best first
 * @param hints those of its windows
 * @param expected where its breakends are expected
 * @param repeats the windows of tandem repeats, whose lengths are their own business
 * @param copied the windows that found long copies of their own bases
 */
public record GraphInputs(
        List<Allele> given,
        List<Allele> called,
        List<Allele> certain,
        List<List<Junction>> junctions,
        List<Allele> hints,
        RegionSet expected,
        List<Region> repeats,
        List<Region> copied) {
    /** Whether a hint has both ends within a distance of an edge's, or a window found a copy there. */
    boolean pointTo(Edge edge, int distance) {
        return isWithinAny(copied, edge)
                || Stream.concat(junctions.stream().flatMap(List::stream), hints.stream())
                        .anyMatch(hint -> Edge.found(hint).isWithin(edge, distance));
    }

    /** Whether an edge has unknown bases at a break that a candidate junction joins to another break. */
    boolean hidesARearrangement(Edge edge) {
        List<Junction> all = junctions.stream().flatMap(List::stream).toList();
        return edge.isOpen()
                && edge.allele().precise()
                && edge.basis() != Edge.Basis.GIVEN
                && all.stream()
                        .anyMatch(hint -> hint.ends().stream().anyMatch(end -> edge.endsAt(end, Indels.LONGEST_TARGET))
                                && hint.isChainedTo(all));
    }

    /** Whether an edge would only tell the reads of a certain allele in another way. */
    boolean isTaken(Edge edge) {
        return edge.basis() != Edge.Basis.GIVEN
                && !called.contains(edge.allele())
                && certain.stream().flatMap(allele -> allele.ends().stream()).anyMatch(own -> edge.ends().stream()
                        .anyMatch(end -> end.distance(own) <= Locus.PAD));
    }

    /**
     * Whether an edge ends where one is expected, and is neither a small variant nor a change in a repeat's length.
     * The window of a repeat may hold unique bases too.
     */
    boolean allow(Edge edge, Reference reference) {
        return edge.ends().stream().anyMatch(end -> expected.contains(end.contig(), end.position()))
                && !(isWithinAny(repeats, edge)
                        && edge.ends().stream().anyMatch(end -> Loci.isInRepeat(end, 1, reference)))
                && edge.junction()
                        .filter(own -> own.isCollinear() && own.first().distance(own.second()) < Settings.MIN_SV_LENGTH)
                        .isEmpty();
    }

    private static boolean isWithinAny(List<Region> windows, Edge edge) {
        return edge.junction().map(Junction::isCollinear).orElse(true)
                && windows.stream().anyMatch(window -> edge.ends().stream()
                        .allMatch(end -> end.contig() == window.contig() && window.contains(end.position())));
    }
}
