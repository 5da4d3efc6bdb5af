package cliquesv.graph;

import cliquesv.locus.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
    private final Map<Hypothesis, Optional<GraphModel.Weighed>> tried = new LinkedHashMap<>();
    private final long ownTraces;
    private final int[] wanted;
    private GraphModel.Weighed best;

    public WalkSearch(GraphModel model) {
        this.model = model;
        edges = model.graph().edges();
        best = model.weigh(Hypothesis.REFERENCE).orElseThrow();
        tried.put(Hypothesis.REFERENCE, Optional.of(best));
        ownTraces = IntStream.range(0, edges.size())
                .filter(edge -> model.fractions().ownsTrace(edges.get(edge)))
                .mapToLong(edge -> 1L << edge)
                .sum();
        int[] supported = IntStream.range(0, edges.size())
                .filter(edge -> isGiven(edge) || new EdgeEvidence(this, edge).support() >= Seeds.FEWEST_FRAGMENTS)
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
                    .filter(other -> other < edge && edges.get(other).goesWith(edges.get(edge)))
                    .forEach(other -> events.add(1L << edge | 1L << other));
        }
        Arrays.stream(wanted).forEach(edge -> events.add(1L << edge));
        sortByMerit();
        do {
            climb(0);
            escape();
        } while (dropNeedless());
    }

    private boolean isGiven(int edge) {
        return edges.get(edge).basis() == Edge.Basis.GIVEN;
    }

    /**
     * A wrong edge may stand for several right ones: one that is not spelled or shares an end, or any where the walks
     * do not balance. Each is given up in turn.
     */
    private void escape() {
        for (int edge : Graph.members(wanted.length > MOST_TO_ESCAPE ? 0 : best().first() | best().second())) {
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
                                .anyMatch(end -> edges.get(other).endsAt(end, JunctionFinder.SAME)));
    }

    private void climb(long forbidden) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Hypothesis before = best();
            events.stream().filter(event -> (event & forbidden) == 0).forEach(this::change);
            if (before.equals(best())) {
                break;
            }
        }
    }

    /**
     * Where an edge was taken only to fit depth, as its fragments have other ways, gives up it or a neighbour:
     * whichever is missed less.
     */
    private boolean dropNeedless() {
        long carried = best().first() | best().second() | best().minor();
        long suspects = 0;
        for (int edge : Graph.members(carried)) {
            suspects |= !isGiven(edge) && new EdgeEvidence(this, edge).support() < Seeds.FEWEST_FRAGMENTS
                    ? model.graph().sharingPlaces(1L << edge) & carried
                    : 0;
        }
        Optional<Integer> needless = Arrays.stream(Graph.members(suspects))
                .filter(edge -> !isGiven(edge))
                .boxed()
                .max(Comparator.comparingDouble(edge -> bestWithout(edge).score()));
        needless.ifPresent(edge -> {
            best = bestWithout(edge);
            events.removeIf(event -> (event >> edge & 1) != 0);
            tried.keySet().removeIf(hypothesis -> (hypothesis.edges() >> edge & 1) != 0);
        });
        return needless.isPresent();
    }

    /** The events that explain most by themselves come first, so that lesser ones must add to them. */
    private void sortByMerit() {
        events.sort(Comparator.comparingDouble(event -> -weigh(new Hypothesis(event, 0, 0, 0))
                .map(GraphModel.Weighed::score)
                .orElse(Double.NEGATIVE_INFINITY)));
    }

    private GraphModel.Weighed bestWithout(int edge) {
        return tried.values().stream()
                .flatMap(Optional::stream)
                .filter(one -> (one.hypothesis().edges() >> edge & 1) == 0)
                .max(Comparator.comparingDouble(GraphModel.Weighed::score))
                .orElseThrow();
    }

    private Optional<GraphModel.Weighed> weigh(Hypothesis hypothesis) {
        return tried.computeIfAbsent(hypothesis, key -> model.weigh(key, best.score()));
    }

    private void offer(Hypothesis hypothesis) {
        weigh(hypothesis).filter(one -> one.score() > best.score() + TIE).ifPresent(one -> best = one);
    }

    private void change(long event) {
        if (model.fitter().isExhausted() && (event & best().edges()) == 0) {
            return;
        }
        Hypothesis rest = best().without(event);
        long near = model.graph().sharingPlaces(event);
        offer(rest);
        for (Hypothesis state : states(event)) {
            offer(rest.plus(state));
            for (long rival : events) {
                if ((rival & rest.edges()) == rival
                        && (rival & near) != 0
                        && state.copies(event) > 0
                        && state.minor() == 0
                        && !wasLimited()) {
                    offer(rest.without(rival).plus(state));
                    // The rival may keep, or move to, the haplotype that the event leaves free.
                    offer(rest.without(rival)
                            .plus(state)
                            .plus(new Hypothesis(
                                    state.first() == 0 ? rival : 0,
                                    state.second() == 0 && isDiploid(rival) ? rival : 0,
                                    0,
                                    0)));
                }
            }
        }
        // Neighbours that each need the other join a haplotype together, or become homozygous together.
        long lesser = (best().minor() | best().trace()) & near;
        if (Long.bitCount(lesser) > 1) {
            offer(best().without(lesser).plus(new Hypothesis(lesser, 0, 0, 0)));
        }

        for (long own : new long[] {best().first() & near, best().second() & near}) {
            if (isDiploid(own)) {
                offer(best().without(near & (best().first() | best().second())).plus(new Hypothesis(own, own, 0, 0)));
            }
        }
    }

    private boolean isDiploid(long event) {
        return Arrays.stream(Graph.members(event)).allMatch(edge -> model.ploidy(edge) > 1);
    }

    /** An unknown part could explain almost anything, if it might be in any share of the cells. */
    private List<Hypothesis> states(long event) {
        List<Hypothesis> states = new ArrayList<>(List.of(new Hypothesis(event, 0, 0, 0)));
        if (isDiploid(event)) {
            states.add(new Hypothesis(0, event, 0, 0));
            states.add(new Hypothesis(event, event, 0, 0));
        }
        if (Arrays.stream(Graph.members(event))
                .noneMatch(edge -> edges.get(edge).isOpen())) {
            states.add(new Hypothesis(0, 0, event, 0));
        }
        states.add(new Hypothesis(0, 0, 0, event));
        return states;
    }

    public GraphModel model() {
        return model;
    }

    public Hypothesis best() {
        return best.hypothesis();
    }

    GraphModel.Weighed weighed() {
        return best;
    }

    /** Whether the search met its limit on work. */
    public boolean wasLimited() {
        return tried.size() >= MOST_HYPOTHESES || model.fitter().isSpent();
    }

    /** The score of each hypothesis that was tried and is possible. */
    public Map<Hypothesis, Double> scores() {
        Map<Hypothesis, Double> scores = new LinkedHashMap<>();
        tried.values().forEach(weighed -> weighed.ifPresent(one -> scores.put(one.hypothesis(), one.score())));
        return scores;
    }

    /**
     * How many haplotypes take any of some edges. An edge that only some of the sample's own cells have counts once.
     */
    public int copies(Hypothesis hypothesis, long among) {
        return Math.max(hypothesis.copies(among), Long.signum(hypothesis.trace() & among & ownTraces));
    }

    /** For each number of haplotypes that take any of some edges, from none up, the score of the best hypothesis. */
    public double[] scores(long among, int ploidy) {
        double[] scores = new double[ploidy + 1];
        Arrays.fill(scores, Double.NEGATIVE_INFINITY);
        tried.values()
                .forEach(weighed -> weighed.ifPresent(one -> {
                    int copies = Math.min(ploidy, copies(one.hypothesis(), among));
                    scores[copies] = Math.max(scores[copies], one.score());
                }));
        return scores;
    }
}
