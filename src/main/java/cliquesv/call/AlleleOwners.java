package cliquesv.call;

import cliquesv.genome.Region;
import cliquesv.graph.Edge;
import cliquesv.locus.Locus;
import cliquesv.variant.Allele;
import cliquesv.variant.Filter;
import cliquesv.variant.Indel;
import cliquesv.variant.Variant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each allele of a neighbourhood to its window or to the graph. That is settled by the edges that were proposed,
 * before any is weighed, so no score of the one is ever held against a score of the other.
 *
 * @param reach that of a fragment
 */
record AlleleOwners(List<WindowCall> windows, List<Edge> edges, int reach) {
    /**
     * A window has the sample's small variants too, so it owns all that needs no walk, and all that only it can size.
     */
    boolean isWindows(Allele allele, WindowCall window) {
        return window.certain().stream().anyMatch(call -> call.allele().equals(allele))
                || (window.copies().isEmpty()
                        && !window.isLost()
                        && (isSizedBy(window, allele) || !hasNeighbour(allele, window)));
    }

    /** A length in a repeat, an estimate, and one of two like alleles. */
    private static boolean isSizedBy(WindowCall window, Allele allele) {
        return window.locus().repeat()
                || (allele instanceof Indel indel
                        && ((!indel.precise() && indel.insertedEnd().isEmpty())
                                || window.variants().stream()
                                                .filter(call -> call.allele().isLike(allele))
                                                .count()
                                        > 1));
    }

    /** Whether a fragment of the window can reach another edge.  */
    private boolean hasNeighbour(Allele allele, WindowCall window) {
        Region own = window.locus().region();
        Region near = new Region(own.contig(), own.start() - reach + Locus.PAD, own.end() + reach - Locus.PAD);
        return edges.stream()
                .filter(edge -> !edge.allele().equals(allele))
                .flatMap(edge -> edge.ends().stream())
                .anyMatch(end -> near.overlaps(end.point()));
    }

    /** Whether the windows own every edge, so that a graph would have nothing to say. */
    boolean leaveNothing() {
        return edges.stream().map(Edge::allele).allMatch(allele -> windows.stream()
                .anyMatch(window -> window.holds(allele) && isWindows(allele, window)));
    }

    /**
     * Each allele's call by its owner. A window's call that the graph does without goes only if the graph has other
     * calls for those reads, so that none is lost in silence.
     */
    List<Variant> calls(ScoredGraph graph) {
        Map<Allele, Variant> calls = new LinkedHashMap<>();
        graph.calls().forEach(call -> calls.put(call.allele(), call));
        for (WindowCall window : windows) {
            for (Variant own : window.variants()) {
                Variant again = calls.get(own.allele());
                boolean confirmed = again != null && again.isSound();
                if (again != null && confirmed && !isWindows(own.allele(), window)) {
                    calls.put(
                            own.allele(),
                            again.from(own.cliques())
                                    .filtered(Filter.POOR_FIT, own.filters().contains(Filter.POOR_FIT)));
                } else if (confirmed || !isToldOtherwise(own, window, graph.sound())) {
                    calls.put(own.allele(), own);
                }
            }
        }
        return List.copyOf(calls.values());
    }

    private boolean isToldOtherwise(Variant own, WindowCall window, List<Variant> sound) {
        boolean owned = isWindows(own.allele(), window);
        List<Variant> others = sound.stream()
                .filter(call -> !(owned && window.holds(call.allele())))
                .toList();
        return !window.certain().contains(own)
                && (own.sharesReadsWith(others)
                        || (window.copies().contains(own.allele())
                                && others.stream().anyMatch(call -> window.holdsDuplication(call.allele()))));
    }
}
