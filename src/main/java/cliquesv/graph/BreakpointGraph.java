package cliquesv.graph;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The reference, cut at the breakends of some edges.
 *
 * <p>Cuts that one fragment can span make a place. Cut {@code c} has the node {@code 2c} on its left side and
 * {@code 2c + 1} on its right, which the reference itself joins. A single breakend leads to a node of its own after
 * those.
 */
public final class BreakpointGraph {
    /** No node. */
    static final int NONE = -1;

    private final List<Edge> edges;
    private final List<Region> cuts;
    private final int[] placeOfCut;
    private final List<Region> places = new ArrayList<>();
    private final int[][] nodes;

    /** Takes no more edges than a long has bits, since a set of them is one. */
    public BreakpointGraph(List<Edge> edges, int longestFragment) {
        this.edges = edges;
        cuts = edges.stream()
                .flatMap(edge -> edge.ends().stream())
                .map(Breakend::point)
                .distinct()
                .sorted()
                .toList();
        placeOfCut = new int[cuts.size()];
        for (int cut = 0; cut < cuts.size(); cut++) {
            Region own = cuts.get(cut);
            Region last = cuts.get(Math.max(0, cut - 1));
            boolean joins = cut > 0 && last.contig() == own.contig() && own.start() - last.start() < longestFragment;
            places.add(joins ? places.remove(places.size() - 1).hull(own) : own);
            placeOfCut[cut] = places.size() - 1;
        }
        nodes = new int[edges.size()][];
        for (int edge = 0; edge < nodes.length; edge++) {
            Breakend second = edges.get(edge).second();
            nodes[edge] =
                    new int[] {node(edges.get(edge).first()), second == null ? 2 * cuts.size() + edge : node(second)};
        }
    }

    private int node(Breakend end) {
        return 2 * Collections.binarySearch(cuts, end.point()) + (end.keepsLeft() ? 0 : 1);
    }

    public List<Edge> edges() {
        return edges;
    }

    /** The numbers of the edges in a set. */
    public static int[] members(long edges) {
        int[] members = new int[Long.bitCount(edges)];
        long left = edges;
        for (int i = 0; left != 0; left &= left - 1) {
            members[i++] = Long.numberOfTrailingZeros(left);
        }
        return members;
    }

    /** Each from its first cut to its last, in order. */
    public List<Region> places() {
        return places;
    }

    /** The edges that end in a place that one of these ends in, or spans. */
    long sharingPlaces(long these) {
        long sharing = 0;
        for (int own : members(these)) {
            for (int other = 0; other < nodes.length; other++) {
                sharing |= reaches(own, other) || reaches(other, own) ? 1L << other : 0;
            }
        }
        return sharing;
    }

    /** The edges that end in a place that one of these ends in. */
    long endingWith(long these) {
        return IntStream.range(0, nodes.length)
                .filter(other -> Arrays.stream(members(these))
                        .flatMap(own -> Arrays.stream(placesOf(own)))
                        .anyMatch(place -> isIn(nodes[other][0], place) || isIn(nodes[other][1], place)))
                .mapToLong(other -> 1L << other)
                .sum();
    }

    private boolean reaches(int edge, int other) {
        int first = placesOf(edge)[0];
        int last = placesOf(edge)[1];
        boolean spans = places.get(first).contig() == places.get(last).contig();
        return Arrays.stream(nodes[other])
                .filter(node -> !isSingle(node))
                .map(this::place)
                .anyMatch(place -> place == first || place == last || (spans && first < place && place < last));
    }

    List<Region> cuts() {
        return cuts;
    }

    /** The node at which an edge starts, for 0, or ends, for 1. */
    int node(int edge, int end) {
        return nodes[edge][end];
    }

    boolean isSingle(int node) {
        return node >= 2 * cuts.size();
    }

    int place(int node) {
        return placeOfCut[node / 2];
    }

    Breakend breakend(int node) {
        Region cut = cuts.get(node / 2);
        return new Breakend(cut.contig(), cut.start(), node % 2 == 0);
    }

    /** The node at the other end of a node's segment; none if that leads out of its place. */
    int across(int node) {
        int other = node % 2 == 0 ? node - 1 : node + 1;
        return !isSingle(node) && other >= 0 && !isSingle(other) && place(other) == place(node) ? other : NONE;
    }

    /** Whether an edge within one contig has an end at or before a node, and its other end after it. */
    boolean isSpanned(int node) {
        return Arrays.stream(nodes)
                .anyMatch(ends -> ends[0] <= node
                        && ends[1] > node
                        && !isSingle(ends[1])
                        && breakend(ends[0]).contig() == breakend(ends[1]).contig());
    }

    boolean isIn(int node, int place) {
        return !isSingle(node) && place(node) == place;
    }

    /** The places of an edge's ends; the same twice if it has one. */
    public int[] placesOf(int edge) {
        return new int[] {place(nodes[edge][0]), place(nodes[edge][isSingle(nodes[edge][1]) ? 0 : 1])};
    }

    /** Whether a place follows another on its contig. */
    boolean follows(int place) {
        return place > 0
                && place < places.size()
                && places.get(place - 1).contig() == places.get(place).contig();
    }
}
