package cliquesv.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Breaks a walk into routes: the parts of it between two segments that no fragment gets across. */
final class Routes {
    /** The search for an order of the steps gives up after this many tries. */
    private static final int MOST_TRIES = 500;

    /** Another order must have this much more merit, so that chance does not choose among equals. */
    private static final double BETTER = 1;

    /**
     * A step from one node to another.
     *
     * @param edge {@link #STRAIGHT} where it goes straight on
     */
    record Step(int edge, int from, int to) {
        static final int STRAIGHT = -1;
    }

    private final BreakpointGraph graph;
    private final int[] straight;
    private final List<Step> taken = new ArrayList<>();
    private long edges;
    private int tries;

    private final Set<Integer> straightFirst;

    /** The nodes at which there was a choice between an edge and going straight on. */
    private final Set<Integer> forks;

    private Routes(BreakpointGraph graph, Walk walk, Set<Integer> straightFirst, Set<Integer> forks) {
        this.graph = graph;
        this.straightFirst = straightFirst;
        this.forks = forks;
        straight = walk.straight(graph);
        edges = walk.edges();
    }

    /**
     * Where a walk passes a segment twice, its steps can be put in several orders. One fork at a time goes straight on
     * first, for as long as the best such change gains merit. Empty if the walk has too few copies for its edges, or
     * they close a circle that is joined to nothing.
     *
     * @param spent whether there is no work left for trying orders
     */
    static Optional<List<List<Step>>> best(
            BreakpointGraph graph, Walk walk, ToDoubleFunction<List<List<Step>>> merit, BooleanSupplier spent) {
        Set<Integer> forks = new TreeSet<>();
        Set<Integer> chosen = Set.of();
        List<List<Step>> best = of(new Routes(graph, walk, chosen, forks)).orElse(null);
        if (best == null) {
            return Optional.empty();
        }
        double highest = forks.isEmpty() || spent.getAsBoolean() ? 0 : merit.applyAsDouble(best);
        for (Set<Integer> before = null; !chosen.equals(before); ) {
            before = chosen;
            for (int fork : List.copyOf(forks)) {
                if (spent.getAsBoolean()) {
                    break;
                }
                Set<Integer> straightFirst = new HashSet<>(before);
                straightFirst.add(fork);
                List<List<Step>> other =
                        of(new Routes(graph, walk, straightFirst, forks)).orElse(best);
                double own = other.equals(best) ? highest : merit.applyAsDouble(other);
                if (own > highest + BETTER) {
                    best = other;
                    highest = own;
                    chosen = straightFirst;
                }
            }
        }
        return Optional.of(best);
    }

    private static Optional<List<List<Step>>> of(Routes search) {
        if (Arrays.stream(search.straight).anyMatch(count -> count < 0) || !search.goOn(BreakpointGraph.NONE)) {
            return Optional.empty();
        }
        List<List<Step>> routes = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < search.taken.size(); i++) {
            if (search.graph.across(search.taken.get(i).to) == BreakpointGraph.NONE) {
                routes.add(List.copyOf(search.taken.subList(start, i + 1)));
                start = i + 1;
            }
        }
        return Optional.of(routes);
    }

    /** Whether all the steps that are left can be taken, from a node or, given none, on a new route. */
    private boolean goOn(int node) {
        if (node == BreakpointGraph.NONE) {
            for (int start = 0; start < 2 * straight.length + graph.edges().size(); start++) {
                if (graph.across(start) == BreakpointGraph.NONE && !steps(start).isEmpty()) {
                    return goOn(start);
                }
            }
            return edges == 0 && Arrays.stream(straight).allMatch(count -> count == 0);
        }
        for (Step step : steps(node)) {
            use(step, 1);
            taken.add(step);
            if (tries++ < MOST_TRIES && goOn(graph.across(step.to))) {
                return true;
            }
            taken.remove(taken.size() - 1);
            use(step, -1);
        }
        return false;
    }

    private List<Step> steps(int node) {
        List<Step> steps = new ArrayList<>();
        for (int edge : BreakpointGraph.members(edges)) {
            if (graph.node(edge, 0) == node || graph.node(edge, 1) == node) {
                steps.add(new Step(edge, node, graph.node(edge, 0) + graph.node(edge, 1) - node));
            }
        }
        if (!graph.isSingle(node) && straight[node / 2] > 0) {
            if (!steps.isEmpty() && graph.across(node) != BreakpointGraph.NONE) {
                forks.add(node);
            }
            steps.add(straightFirst.contains(node) ? 0 : steps.size(), new Step(Step.STRAIGHT, node, node ^ 1));
        }
        return steps;
    }

    private void use(Step step, int times) {
        if (step.edge == Step.STRAIGHT) {
            straight[step.from / 2] -= times;
        } else {
            edges ^= 1L << step.edge;
        }
    }

    /** The route that takes one edge, and goes straight on at every other cut. */
    static List<Step> through(BreakpointGraph graph, int edge) {
        List<Step> route = new ArrayList<>();
        for (int node = graph.across(graph.node(edge, 0));
                node != BreakpointGraph.NONE;
                node = graph.across(node ^ 1)) {
            route.add(0, new Step(Step.STRAIGHT, node ^ 1, node));
        }
        route.add(new Step(edge, graph.node(edge, 0), graph.node(edge, 1)));
        for (int node = graph.across(graph.node(edge, 1));
                node != BreakpointGraph.NONE;
                node = graph.across(node ^ 1)) {
            route.add(new Step(Step.STRAIGHT, node, node ^ 1));
        }
        return route;
    }

    /** The reference's own route through a place. */
    static List<Step> straightThrough(BreakpointGraph graph, int place) {
        return IntStream.range(0, graph.cuts().size())
                .filter(cut -> graph.place(2 * cut) == place)
                .mapToObj(cut -> new Step(Step.STRAIGHT, 2 * cut, 2 * cut + 1))
                .toList();
    }
}
