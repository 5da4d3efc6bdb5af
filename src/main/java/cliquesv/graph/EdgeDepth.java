package cliquesv.graph;

import cliquesv.clique.Change;
import cliquesv.variant.Junction;
import cliquesv.weigh.Hypothesis;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** What the depth between the ends of a deletion or a duplication says of it, given the likeliest walks. */
final class EdgeDepth {
    private final WalkSearch search;
    private final GraphModel model;
    private final BreakpointGraph graph;
    private final int edge;

    EdgeDepth(WalkSearch search, int edge) {
        this.search = search;
        this.edge = edge;
        model = search.model();
        graph = model.graph();
    }

    /** The copies that an edge adds between its ends: 1 for a duplication, -1 for a deletion, and else 0. */
    int gain(int of) {
        return graph.edges()
                .get(of)
                .junction()
                .filter(Junction::isCollinear)
                .map(junction -> junction.change() == Change.DELETION ? -1 : 1)
                .orElse(0);
    }

    /** The depth inside a deletion or a duplication over the sample's; NaN if a fragment gets across it. */
    double ratio() {
        List<SegmentDepths.Segment> under =
                gain(edge) == 0 ? List.of() : model.depths().under(edge);
        double expected = under.stream()
                .mapToDouble(one -> one.oneCopy() * model.ploidyAt(one.left()))
                .sum();
        return expected < 1
                        || under.stream().mapToInt(one -> one.region().length()).sum()
                                < model.libraries().longestFragment()
                ? Double.NaN
                : under.stream().mapToDouble(SegmentDepths.Segment::unique).sum() / expected;
    }

    /**
     * How far depth has moved in the direction that it calls for, as a share of that around it, beyond what the other
     * deletions and duplications over it explain. The walks tell where depth cannot: an intron that a spliced copy
     * lacks still has all its copies. NaN if the edge calls for no change.
     */
    double change() {
        if (gain(edge) == 0) {
            return Double.NaN;
        }
        int inside = graph.node(edge, 0) | 1;
        if (Double.isNaN(ratio())) {
            double copies = search.weighed().composition().gained()[inside]
                    + search.weighed().composition().backgrounds()[graph.place(inside)];
            return gain(edge) > 0 ? Double.NaN : (copiesWithout(inside) - copies) / model.backgroundAt(inside);
        }
        List<SegmentDepths.Segment> under = model.depths().under(edge);
        return gain(edge)
                * under.stream()
                        .mapToDouble(one -> one.unique() - one.oneCopy() * copiesWithout(one.left()))
                        .sum()
                / under.stream()
                        .mapToDouble(one -> one.oneCopy() * model.backgroundAt(one.left()))
                        .sum();
    }

    private double copiesWithout(int node) {
        Hypothesis<Long> best = search.weighed().hypothesis();
        IntToDoubleFunction copies = of -> best.copies(edges -> (edges >> of & 1) != 0);
        int[] walked = BreakpointGraph.members(search.best().carried());
        // The two halves of a copy put their gain elsewhere.
        return model.backgroundAt(node)
                + Arrays.stream(walked)
                        .filter(other -> other != edge
                                && Arrays.stream(walked)
                                        .noneMatch(half -> half != edge
                                                && graph.edges()
                                                        .get(other)
                                                        .goesWith(graph.edges().get(half))
                                                && copies.applyAsDouble(half) == copies.applyAsDouble(other)))
                        .filter(other -> (graph.node(other, 0) | 1) <= node && node < (graph.node(other, 1) | 1))
                        .mapToDouble(other -> gain(other) * copies.applyAsDouble(other))
                        .sum();
    }
}
