package cliquesv.graph;

import cliquesv.artefact.Linkage;
import cliquesv.artefact.Strands;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.library.Noise;
import cliquesv.locus.Locus;
import cliquesv.locus.Molecule;
import cliquesv.variant.Event;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.Support;
import cliquesv.weigh.Misfits;
import cliquesv.weigh.SupportCount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What the reads say of one edge, in the light of the likeliest hypothesis. */
public final class EdgeEvidence {

    private final WalkSearch search;
    private final GraphModel model;
    private final Graph graph;
    private final int edge;
    private final int reach;
    private final EdgeDepth depth;

    /** The routes of the hypothesis, of the reference, and of each of its edges and this one alone. */
    private final Set<RouteFit> routes = new LinkedHashSet<>();

    private final List<Molecule> favouring = new ArrayList<>();
    private final List<Molecule> opposing = new ArrayList<>();
    private final List<Direction> directions = new ArrayList<>();
    private final int[] counts = new int[4];

    /** The edge need not be one of the hypothesis. */
    public EdgeEvidence(WalkSearch search, int edge) {
        this.search = search;
        this.edge = edge;
        model = search.model();
        reach = model.reach();
        graph = model.graph();
        depth = new EdgeDepth(search, edge);
        search.weighed().walks().forEach(walk -> routes.addAll(walk.routes()));
        routes.addAll(model.fitter().references());
        Arrays.stream(Graph.members(search.best().edges() | 1L << edge))
                .mapToObj(model::alone)
                .forEach(routes::add);
        IntStream.range(0, model.fitter().fragments().size()).forEach(this::count);
    }

    private boolean isOwn(Routes.Step step) {
        return step.edge() == edge;
    }

    private boolean isStraightOn(Routes.Step step) {
        return step.edge() == Routes.Step.STRAIGHT
                && (step.from() / 2 == graph.node(edge, 0) / 2 || step.from() / 2 == graph.node(edge, 1) / 2);
    }

    /** A fragment's best fit among those of one kind, and whether one of its reads crosses the step there. */
    private static final class Way {
        private double likelihood;
        private boolean split;
        private Direction direction = Direction.UNKNOWN;

        void offer(double other, boolean otherSplit, Direction otherDirection) {
            if (other > likelihood) {
                likelihood = other;
                split = otherSplit;
                direction = otherDirection;
            }
        }
    }

    private void count(int fragment) {
        Way own = new Way();
        Way straight = new Way();
        double other = model.elsewhere(fragment);
        for (RouteFit route : routes) {
            RouteFit.Layout layout = route.layouts()[fragment];
            if (layout != null) {
                double likelihood = route.crossing()[fragment];
                if (!offer(own, route, layout, likelihood, this::isOwn)
                        && !offer(straight, route, layout, likelihood, this::isStraightOn)) {
                    other = Math.max(other, likelihood);
                }
            }
        }
        if (own.likelihood >= SupportCount.RATIO * Math.max(other, straight.likelihood)) {
            Molecule molecule = model.fitter().fragments().get(fragment);
            favouring.add(molecule);
            directions.add(own.direction == Direction.UNKNOWN ? Direction.ofUnfitted(molecule, reach) : own.direction);
            counts[own.split ? 1 : 3]++;
        } else if (straight.likelihood >= SupportCount.RATIO * Math.max(other, own.likelihood)) {
            opposing.add(model.fitter().fragments().get(fragment));
            counts[straight.split ? 0 : 2]++;
        }
    }

    /** Returns whether the fragment crosses a step of this kind. */
    private boolean offer(
            Way way, RouteFit route, RouteFit.Layout layout, double likelihood, Predicate<Routes.Step> kind) {
        boolean spelled = graph.edges().get(edge).allele().precise();
        boolean crossed = false;
        boolean split = false;
        Direction direction = Direction.UNKNOWN;
        for (SpelledRoute.Mark mark : route.spelled().marks()) {
            if (kind.test(mark.step())
                    && mark.isCrossed(layout.start(), layout.end())
                    && !route.spelled().turnsOffBeside(mark)) {
                crossed = true;
                direction = Direction.of(layout, mark, mark.step().from() != graph.node(edge, 0));
                split |= layout.reads().stream()
                        .anyMatch(read -> read.start() + Direction.OVERLAP < mark.to()
                                && mark.from() < read.end() - Direction.OVERLAP);
            }
        }
        if (crossed) {
            way.offer(likelihood, split && spelled, direction);
        }
        return crossed;
    }

    /** The fragments that take the edge, and those that go straight on at its breakends. */
    public SupportCount tally() {
        return new SupportCount(
                new Support(counts[0], counts[1], counts[2], counts[3], depth.ratio()).withFraction(fraction()),
                names(favouring),
                // The fragments of an amplicon are all read alike.
                model.isTargeted() ? Strands.NONE : Direction.strands(directions),
                linkage());
    }

    /**
     * Each count is divided by the number of places from which a fragment can tell its way. A carrier goes straight on
     * too at both ends of a duplication, and at the source of a copy.
     */
    private double fraction() {
        Edge own = graph.edges().get(edge);
        Optional<Region> target = Arrays.stream(Graph.members(search.best().edges()))
                .mapToObj(graph.edges()::get)
                .flatMap(half -> own.pairWith(half).stream())
                .min(Comparator.comparingLong(JunctionPair::gaps))
                .filter(pair -> pair.kind() == Event.Kind.COPY)
                .map(JunctionPair::target);
        List<Breakend> ends = target.map(place -> List.of(Collections.min(
                        own.ends(),
                        Comparator.comparingInt(new Breakend(place.contig(), place.start(), true)::distance))))
                .orElse(own.ends());
        Exposures exposures = new Exposures(model.lengths(), reach);
        double taking = favouring.size() / exposures.across(own);
        double straight = opposing.stream()
                        .filter(fragment -> ends.size() > 1
                                || fragment.reads().stream()
                                        .anyMatch(read -> isNear(read.record().aligned(), ends.get(0), reach)))
                        .count()
                / exposures.straightOn(own, ends);
        if (target.isEmpty() && depth.gain(edge) > 0) {
            return Math.max(
                    0,
                    Math.min(
                            1,
                            Double.isNaN(depth.ratio())
                                    ? taking / straight
                                    : (taking / straight + depth.change()) / 2));
        }
        if (model.isMosaic()) {
            return taking / (taking + straight + around(exposures));
        }
        double counted = taking / (taking + straight);
        // Depth is a second measure of a deletion, unless its bases have only moved. Each counts by its precision.
        double weight = (favouring.size() + opposing.size() / 2.0) * Math.pow(model.spread(), 2);
        return target.isEmpty() && !Double.isNaN(depth.ratio()) && 2 * depth.change() > counted
                ? Math.min(1, (weight * counted + depth.change()) / (weight + 1))
                : counted;
    }

    /** The like figure for the fragments of the deletions around it: those cells have neither it nor the reference. */
    private double around(Exposures exposures) {
        return Arrays.stream(Graph.members(search.best().edges()))
                .filter(other -> depth.gain(other) < 0
                        && graph.node(other, 0) / 2 < graph.node(edge, 0) / 2
                        && graph.node(edge, 1) / 2 < graph.node(other, 1) / 2)
                .mapToDouble(other -> new EdgeEvidence(search, other).favouring.size()
                        / exposures.across(graph.edges().get(other)))
                .sum();
    }

    private Linkage linkage() {
        long walked = model.isMosaic()
                ? search.best().edges()
                : search.best().first() | search.best().second();
        return new Linkage(
                linking(),
                depth.change(),
                Arrays.stream(Graph.members(walked))
                        .mapToObj(graph.edges()::get)
                        .anyMatch(half -> half.allele().precise()
                                && half.goesWith(graph.edges().get(edge))));
    }

    private int linking() {
        return graph.edges().get(edge).ends().stream()
                .mapToInt(end -> (int) favouring.stream()
                        .filter(fragment -> fragment.reads().stream()
                                .map(Molecule.End::record)
                                .anyMatch(read ->
                                        read.mapq() >= Linkage.WELL_PLACED && isNear(read.aligned(), end, reach)))
                        .count())
                .min()
                .orElseThrow();
    }

    /** How many fragments take the edge, without the copies of one that PCR has made and nobody has marked. */
    public int support() {
        return model.isTargeted()
                ? favouring.size()
                : (int) favouring.stream().map(Molecule::outerEnds).distinct().count();
    }

    /** The hashed names of the fragments that go straight on, sorted. */
    public long[] opposing() {
        return names(opposing);
    }

    private static long[] names(List<Molecule> fragments) {
        return fragments.stream().mapToLong(Molecule::name).sorted().toArray();
    }

    private static boolean isNear(Region read, Breakend end, int distance) {
        return read.overlaps(new Region(end.contig(), end.position() - distance, end.position() + distance));
    }

    /** The reads at its breakends that fit nothing. */
    public Misfits misfits(Noise noise) {
        int count = 0;
        int reads = 0;
        for (int fragment = 0; fragment < model.fitter().fragments().size(); fragment++) {
            int placed = 0;
            for (RouteFit route : routes) {
                placed |= route.placed()[fragment];
            }
            for (Molecule.End read : model.fitter().fragments().get(fragment).reads()) {
                if (graph.edges().get(edge).ends().stream()
                        .anyMatch(end -> isNear(read.record().unclipped(), end, Locus.PAD))) {
                    count += 1 - (placed & 1);
                    reads++;
                }
                placed >>= 1;
            }
        }
        return Misfits.of(count, reads, noise);
    }

    /**
     * The share of the reads beside it that align as well elsewhere. One ordinary end and a spelled junction are enough
     * to say that something joins there, since a virus or a mobile element is repeated by nature.
     */
    public double ambiguity() {
        return ofEnds(node -> model.depths().beside(node).ambiguity());
    }

    /** The depth beside it over the sample's, likewise. */
    public double relativeDepth() {
        return ofEnds(node -> {
            SegmentDepths.Segment kept = model.depths().beside(node);
            return kept.all() / Math.max(1, kept.oneCopy() * model.ploidyAt(node));
        });
    }

    private double ofEnds(IntToDoubleFunction figure) {
        DoubleStream figures = IntStream.of(graph.node(edge, 0), graph.node(edge, 1))
                .filter(node -> !graph.isLoose(node))
                .mapToDouble(figure);
        return (graph.edges().get(edge).allele().precise() ? figures.min() : figures.max()).orElseThrow();
    }
}
