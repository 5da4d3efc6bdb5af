package cliquesv.graph;

import cliquesv.weigh.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The copies of each route that some walks make, beside the reference. A walk takes the place of as many copies of the
 * reference as it has, and those that are left fill each place up to its background.
 */
final class Composition {
    /** The copies of the reference that any sample seems to have, from another person's reads or misplaced ones. */
    private static final double REFERENCE_TRACE = 0.04;

    /**
     * A walk, with the fits of its routes and its copies at each node.
     *
     * @param usual the copies of each place that it stands in for: 1, or 0 where the place has fewer haplotypes
     * @param brought the further copies of each place that it brings as its far end, if it does not balance
     * @param circling those, or the times that it goes all through the place again, as round a circle
     */
    record Fitted(List<RouteFit> routes, int[] copies, int[] usual, int jumps, int[] brought, int[] circling) {
        static Fitted of(BreakpointGraph graph, List<RouteFit> routes, int[] copies, int[] usual, int jumps) {
            int[] brought = new int[usual.length];
            int[] circling = new int[usual.length];
            for (int place = 0; place < usual.length; place++) {
                int here = place;
                IntSummaryStatistics passes = IntStream.range(
                                0, 2 * graph.cuts().size())
                        .filter(node -> graph.isIn(node, here))
                        .map(node -> copies[node])
                        .summaryStatistics();
                boolean brings = jumps > 0
                        && routes.stream()
                                .flatMap(route -> route.steps().stream())
                                .anyMatch(step -> step.edge() != Routes.Step.STRAIGHT
                                        && graph.edges().get(step.edge()).isFar()
                                        && (graph.isIn(step.from(), here) || graph.isIn(step.to(), here)));
                brought[place] = brings ? Math.max(0, passes.getMax() - 1) : 0;
                circling[place] = Math.max(brought[place], passes.getMin() - 1);
            }
            return new Fitted(routes, copies, usual, jumps, brought, circling);
        }

        boolean has(RouteFit route) {
            return indexOf(route, routes) < routes.size();
        }
    }

    private final BreakpointGraph graph;
    private final List<RouteFit> routes;
    private final List<Fitted> walks;
    private final double[] weights;
    private final double[] copies;
    private final double[] backgrounds;

    /** What the walks add to each node. */
    private final double[] gained;

    private Composition(
            BreakpointGraph graph,
            List<RouteFit> routes,
            List<Fitted> walks,
            double[] weights,
            double[] copies,
            double[] backgrounds,
            double[] gained) {
        this.walks = walks;
        this.weights = weights;
        this.graph = graph;
        this.routes = routes;
        this.copies = copies;
        this.backgrounds = backgrounds;
        this.gained = gained;
    }

    /** That of so many copies of each of some walks. A background that is too small for them grows. */
    static Composition of(
            BreakpointGraph graph, List<RouteFit> references, double[] expected, List<Fitted> walks, double[] weights) {
        List<RouteFit> routes = new ArrayList<>(references);
        double[] copies = Arrays.copyOf(
                expected,
                expected.length
                        + walks.stream().mapToInt(walk -> walk.routes.size()).sum());
        double[] gained = new double[2 * graph.cuts().size()];
        for (int i = 0; i < weights.length; i++) {
            Fitted walk = walks.get(i);
            for (RouteFit route : walk.routes) {
                int index = indexOf(route, routes);
                if (index == routes.size()) {
                    routes.add(route);
                }
                copies[index] += weights[i];
            }
            for (int place = 0; place < expected.length; place++) {
                copies[place] -= weights[i] * walk.usual[place];
            }
            for (int node = 0; node < gained.length; node++) {
                gained[node] += weights[i] * (walk.copies[node] - walk.usual[graph.place(node)]);
            }
        }
        double[] backgrounds = expected.clone();
        for (int place = 0; place < expected.length; place++) {
            backgrounds[place] -= Math.min(0, copies[place]);
            copies[place] = Math.max(0, copies[place]) + REFERENCE_TRACE;
        }
        return new Composition(
                graph, routes, walks, weights, Arrays.copyOf(copies, routes.size()), backgrounds, gained);
    }

    /** Each route is fitted once, so its fit is one object. */
    @SuppressWarnings("ReferenceEquality")
    private static int indexOf(RouteFit route, List<RouteFit> routes) {
        int index = 0;
        while (index < routes.size() && routes.get(index) != route) {
            index++;
        }
        return index;
    }

    List<Fitted> walks() {
        return walks;
    }

    private boolean isNew(RouteFit route) {
        return indexOf(route, routes) >= backgrounds.length;
    }

    private boolean touches(RouteFit route, int place) {
        return route.steps().stream().anyMatch(step -> graph.isIn(step.from(), place) || graph.isIn(step.to(), place));
    }

    /** The copies of the walks that have an edge at a place, which are the fewest that it can have. */
    double carrying(int place) {
        return IntStream.range(0, weights.length)
                .filter(i -> walks.get(i).routes.stream().anyMatch(route -> isNew(route) && touches(route, place)))
                .mapToDouble(i -> weights[i])
                .sum();
    }

    /** With so many copies of one more walk. */
    Composition plus(Fitted walk, double weight) {
        return of(
                graph,
                routes.subList(0, backgrounds.length),
                backgrounds,
                Stream.concat(walks.stream(), Stream.of(walk)).toList(),
                DoubleStream.concat(Arrays.stream(weights), DoubleStream.of(weight))
                        .toArray());
    }

    /**
     * The copies of a place, if the routes have these: the reference's, and those of each walk that does not go
     * straight through. One that does is counted already, as at both ends of a duplication and at the source of a copy.
     */
    double copiesOf(int place, double[] fitted) {
        double sum = Math.max(0, fitted[place] - REFERENCE_TRACE);
        for (int i = 0; i < weights.length; i++) {
            Fitted walk = walks.get(i);
            if (walk.usual[place] > 0 && !walk.has(routes.get(place))) {
                boolean here = walk.routes.stream().anyMatch(route -> isNew(route) && touches(route, place));
                sum += weights[i]
                        * walk.routes.stream()
                                .filter(route -> isNew(route) && (!here || touches(route, place)))
                                .mapToDouble(route -> fitted[indexOf(route, routes)]
                                        / IntStream.range(0, weights.length)
                                                .filter(other ->
                                                        walks.get(other).has(route))
                                                .mapToDouble(other -> weights[other])
                                                .sum())
                                .average()
                                .orElse(0);
            }
        }
        return sum;
    }

    /** The reference's route through each place, and then the others. */
    List<RouteFit> routes() {
        return routes;
    }

    List<Column> columns() {
        List<Column> columns = new ArrayList<>(routes.size());
        routes.forEach(route -> columns.add(route.column()));
        return columns;
    }

    double[] copies() {
        return copies;
    }

    double[] backgrounds() {
        return backgrounds;
    }

    /**
     * The backgrounds, with the copies that walks bring of their own. Those from a number on are of some cells, and may
     * circle.
     */
    double[] backgroundsWith(int first) {
        double[] all = backgrounds.clone();
        for (int i = 0; i < weights.length; i++) {
            int[] own = i < first ? walks.get(i).brought : walks.get(i).circling;
            for (int place = 0; place < all.length; place++) {
                all[place] += weights[i] * own[place];
            }
        }
        return all;
    }

    double[] gained() {
        return gained;
    }

    /** With other copies of one route; if it is the reference's, its place may have gained or lost as many. */
    Composition with(int route, double other, boolean ofPlace) {
        Composition changed =
                new Composition(graph, routes, walks, weights, copies.clone(), backgrounds.clone(), gained);
        changed.copies[route] = other;
        if (ofPlace) {
            changed.backgrounds[route] = Math.max(REFERENCE_TRACE, backgrounds[route] + other - copies[route]);
        }
        return changed;
    }
}
