package cliquesv.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One haplotype's way through a graph. Its copies of every segment follow from these two.
 *
 * @param edges the set of those that it takes
 * @param entering for each place, its copies of the reference to the left of it
 */
record Walk(long edges, List<Integer> entering) {
    /**
     * The walk with the fewest changes of copy number that no edge explains, going from left to right.
     *
     * @param usual the haplotype's copies of each place in the reference: 1, or 0 for the second at a haploid place
     * @param continuous whether a gain or a loss goes on to the next place; else each starts afresh, and gains nothing
     */
    static Walk of(BreakpointGraph graph, long edges, int[] usual, boolean continuous) {
        int[] ends = ends(graph, edges);
        List<Integer> entering = new ArrayList<>();
        int gained = 0;
        for (int node = 0, place = 0; place < usual.length; place++) {
            int change = 0;
            int least = 0;
            for (; node < ends.length && graph.place(node) == place; node += 2) {
                least = Math.max(least, ends[node] - change);
                change += ends[node + 1] - ends[node];
            }
            entering.add(Math.max(
                    least, usual[place] + (continuous ? (graph.follows(place) ? gained : 0) : -Math.max(0, change))));
            gained = entering.get(place) + change - usual[place];
        }
        return new Walk(edges, entering);
    }

    /** How many of some edges end at each node. */
    private static int[] ends(BreakpointGraph graph, long edges) {
        int[] ends = new int[2 * graph.cuts().size()];
        for (int edge : BreakpointGraph.members(edges)) {
            ends[graph.node(edge, 0)]++;
            if (!graph.isSingle(graph.node(edge, 1))) {
                ends[graph.node(edge, 1)]++;
            }
        }
        return ends;
    }

    /** For each cut, how often the walk goes straight on there; negative if it has too few copies for its edges. */
    int[] straight(BreakpointGraph graph) {
        int[] ends = ends(graph, edges);
        int[] copies = copies(graph);
        return IntStream.range(0, ends.length / 2)
                .map(cut -> copies[2 * cut] - ends[2 * cut])
                .toArray();
    }

    /** For each node, the copies of its segment. */
    int[] copies(BreakpointGraph graph) {
        int[] ends = ends(graph, edges);
        int[] copies = new int[ends.length];
        for (int node = 0; node < ends.length; node += 2) {
            copies[node] =
                    graph.across(node) == BreakpointGraph.NONE ? entering.get(graph.place(node)) : copies[node - 1];
            copies[node + 1] = copies[node] - ends[node] + ends[node + 1];
        }
        return copies;
    }

    /** The changes of copy number between and beside the places, which take a junction that the graph lacks. */
    int jumps(BreakpointGraph graph, int[] usual) {
        int[] copies = copies(graph);
        int jumps = 0;
        int gained = 0;
        for (int node = 0; node < copies.length; node++) {
            int place = graph.place(node);
            if (graph.across(node) == BreakpointGraph.NONE) {
                int own = copies[node] - usual[place];
                if (node % 2 == 0) {
                    jumps += graph.follows(place) ? Math.abs(own - gained) : Math.abs(own) + Math.abs(gained);
                }
                gained = own;
            }
        }
        return jumps + Math.abs(gained);
    }
}
