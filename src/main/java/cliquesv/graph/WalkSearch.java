package cliquesv.graph;

import cliquesv.locus.Seeds;
import cliquesv.variant.Similarity;
import cliquesv.weigh.Hypothesis;
import cliquesv.weigh.Posterior;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the likeliest hypothesis by changing one event at a time: an edge, or two that go together. An event that
 * joins a haplotype may also push another off it. All that was tried is kept, and tells how sure each genotype is.
 */
public final class WalkSearch {
    /** Events are pushed off only while fewer hypotheses than this were weighed, and the fitter has work left. */
    private static final int MOST_HYPOTHESES = 3000;

    private static final int MOST_ROUNDS = 6;

    /** The search starts again only among this many edges; more are a pile of misplaced reads. */
    private static final int MOST_TO_ESCAPE = 8;

    /** Scores closer than this are equal, and the hypothesis that came first stays. */
    private static final double TIE = 1e-6;

    private final GraphModel model;
    private final List<Edge> edges;
    private final List<Long> events = new ArrayList<>();
    private final Map<Phasing, List<GraphModel.Weighed>> tried = new LinkedHashMap<>();

    private final Map<List<Object>, List<Hypothesis.Part<Long>>> others = new HashMap<>();

    /** The edges that fragments take beside the reference alone. */
    private final int[] supported;

    /** The supported edges, and their other halves. */
    private final int[] wanted;

    private GraphModel.Weighed best;

    public WalkSearch(GraphModel model) {
        this.model = model;
        edges = model.graph().edges();
        best = weigh(Phasing.reference(model.ploidy())).orElseThrow();
        supported = IntStream.range(0, edges.size())
                .filter(edge -> new EdgeEvidence(this, edge).distinct() >= (isGiven(edge) ? 1 : Seeds.FEWEST_FRAGMENTS))
                .toArray();
        // The mates of a junction's reads may lie beyond its other half, so that few fit it alone.
        wanted = IntStream.range(0, edges.size())
                .filter(edge -> Arrays.stream(supported)
                        .anyMatch(other -> other == edge
                                || (edges.get(edge).isSpelled()
                                        && edges.get(other).isSpelled()
                                        && edges.get(edge).goesWith(edges.get(other)))))
                .toArray();
        for (int edge : wanted) {
            Arrays.stream(wanted)
                    .filter(other -> other < edge
                            && (edges.get(other).goesWith(edges.get(edge))
                                    || TemplatedInsertion.between(edges.get(other), edges.get(edge))
                                            .isPresent()))
                    .forEach(other -> events.add(1L << edge | 1L << other));
        }
        Arrays.stream(wanted).forEach(edge -> events.add(1L << edge));
        sortByMerit();
        do {
            climb(0);
            escape();
        } while (dropNeedless());
        // A given edge that no fragment takes is tried once, so that the cost is linear in such edges.
        IntStream.range(0, edges.size())
                .filter(edge -> isGiven(edge) && Arrays.binarySearch(wanted, edge) < 0)
                .forEach(edge -> trySimply(1L << edge));
    }

    private boolean isGiven(int edge) {
        return edges.get(edge).basis() == Edge.Basis.GIVEN;
    }

    /**
     * A wrong edge may stand for several right ones: one that is not spelled or shares an end, or any where the walks
     * do not balance. Each is given up in turn.
     */
    private void escape() {
        for (int edge : BreakpointGraph.members(wanted.length > MOST_TO_ESCAPE ? 0 : best().inherited())) {
            GraphModel.Weighed before = best;
            if ((best.jumps() > 0 || !edges.get(edge).isSpelled() || sharesAnEnd(edge))
                    && !wasLimited()
                    && model.graph().sharingPlaces(1L << edge) != 1L << edge) {
                weigh(best().without(1L << edge)).ifPresent(start -> best = start);
                climb(1L << edge);
                climb(0);
                best = best.score() > before.score() + TIE ? best : before;
            }
        }
    }

    private boolean sharesAnEnd(int edge) {
        return Arrays.stream(wanted)
                .anyMatch(other -> other != edge
                        && edges.get(edge).ends().stream()
                                .anyMatch(end -> edges.get(other).endsAt(end, Similarity.SAME)));
    }

    private void climb(long forbidden) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Phasing before = best();
            events.stream().filter(event -> (event & forbidden) == 0).forEach(this::change);
            if (before.equals(best())) {
                break;
            }
        }
    }

    /**
     * Where an edge was taken only to fit depth, as its fragments have other ways, gives up it or a neighbour:
     * whichever is missed less. A bare one has lost its fragments to no neighbour, and goes itself.
     */
    private boolean dropNeedless() {
        long carried = best().carried();
        long suspects = 0;
        for (int edge : BreakpointGraph.members(carried)) {
            suspects |= !isGiven(edge) && new EdgeEvidence(this, edge).distinct() < Seeds.FEWEST_FRAGMENTS
                    ? (isBare(edge, carried) ? 1L << edge : model.graph().sharingPlaces(1L << edge) & carried)
                    : 0;
        }
        Optional<Integer> needless = Arrays.stream(BreakpointGraph.members(suspects))
                .filter(edge -> !isGiven(edge))
                .boxed()
                .max(Comparator.comparingDouble(edge -> bestWithout(edge).score()));
        needless.ifPresent(edge -> {
            best = bestWithout(edge);
            events.removeIf(event -> (event >> edge & 1) != 0);
            tried.keySet().removeIf(phasing -> (phasing.edges() >> edge & 1) != 0);
        });
        return needless.isPresent();
    }

    /** Whether an edge was wanted only as the other half of one that is not carried. */
    private boolean isBare(int edge, long carried) {
        return Arrays.binarySearch(supported, edge) < 0
                && Arrays.stream(BreakpointGraph.members(carried))
                        .noneMatch(other -> edges.get(other).goesWith(edges.get(edge)));
    }

    /** The events that explain most by themselves come first, so that lesser ones must add to them. */
    private void sortByMerit() {
        events.sort(Comparator.comparingDouble(
                event -> -weigh(Phasing.reference(model.ploidy()).on(0, 1, event))
                        .map(GraphModel.Weighed::score)
                        .orElse(Double.NEGATIVE_INFINITY)));
    }

    private GraphModel.Weighed bestWithout(int edge) {
        return tried.values().stream()
                .flatMap(List::stream)
                .filter(one -> (one.phasing().edges() >> edge & 1) == 0)
                .max(Comparator.comparingDouble(GraphModel.Weighed::score))
                .orElseThrow();
    }

    private Optional<GraphModel.Weighed> weigh(Phasing phasing) {
        return tried.computeIfAbsent(phasing, model::weigh).stream()
                .max(Comparator.comparingDouble(GraphModel.Weighed::score));
    }

    private void offer(Phasing phasing) {
        weigh(phasing).filter(one -> one.score() > best.score() + TIE).ifPresent(one -> best = one);
    }

    /** An event still gets its verdict by the two simplest ways to have it. */
    private void trySimply(long event) {
        Phasing known = best();
        offer(known.on(0, 1, event));
        offer(known.on(0, ploidy(event), event));
    }

    private void change(long event) {
        if (model.fitter().isExhausted() && (event & best().edges()) == 0) {
            trySimply(event);
            return;
        }
        Phasing rest = best().without(event);
        long near = model.graph().sharingPlaces(event);
        offer(rest);
        int ploidy = ploidy(event);
        for (int copies = 1; copies <= ploidy; copies++) {
            place(event, rest, 0, copies, near);
            if (copies < ploidy) {
                place(event, rest, ploidy - copies, ploidy, near);
            }
        }
        offerElsewhere(event, rest);
        // Neighbours that each need the other join a haplotype together, or change their copies together.
        long lesser = best().edges() & ~best().inherited() & near;
        if (Long.bitCount(lesser) > 1) {
            offer(best().without(lesser).on(0, 1, lesser));
        }
        long linked = best().edges() & ~best().inherited() & model.graph().endingWith(event);
        if (Long.bitCount(linked) > 1) {
            offerElsewhere(linked, best().without(linked));
        }
        for (long own : best().haplotypes()) {
            for (int copies = 1; copies <= ploidy(own & near); copies++) {
                offer(best().without(near & best().inherited()).on(0, copies, own & near));
            }
        }
    }

    /** Tries some edges in some cells, and as a trace. */
    private void offerElsewhere(long event, Phasing rest) {
        others.computeIfAbsent(List.of(event, rest), key -> weigh(rest)
                        .map(beside -> model.states(event, beside.composition()))
                        .orElse(List.of()))
                .forEach(state -> offer(rest.with(state)));
    }

    /** Puts an event on some haplotypes. A rival near it may go, or keep or move to those that it leaves free. */
    private void place(long event, Phasing rest, int from, int to, long near) {
        offer(rest.on(from, to, event));
        long there = rest.edges();
        for (long rival : events) {
            if ((rival & there) == rival && (rival & near) != 0 && !wasLimited()) {
                Phasing instead = rest.without(rival).on(from, to, event);
                offer(instead);
                offer(instead.on(from == 0 ? to : 0, from == 0 ? ploidy(rival) : from, rival));
            }
        }
    }

    /** How many haplotypes can take all of some edges. */
    private int ploidy(long event) {
        return Arrays.stream(BreakpointGraph.members(event))
                .map(edge -> model.prior(edge).ploidy())
                .min()
                .orElse(0);
    }

    public GraphModel model() {
        return model;
    }

    public Phasing best() {
        return best.phasing();
    }

    GraphModel.Weighed weighed() {
        return best;
    }

    /** Whether the search met its limit on work. */
    public boolean wasLimited() {
        return tried.size() >= MOST_HYPOTHESES || model.fitter().isSpent();
    }

    /** All hypotheses that were tried and are possible. A haplotype is the set of its edges. */
    public Posterior<Long> posterior() {
        return Posterior.of(tried.values().stream()
                .flatMap(List::stream)
                .map(GraphModel.Weighed::hypothesis)
                .toList());
    }
}
