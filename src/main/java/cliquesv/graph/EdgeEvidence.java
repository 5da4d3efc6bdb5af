package cliquesv.graph;

import cliquesv.genome.Region;
import cliquesv.locus.Locus;
import cliquesv.variant.Indel;
import cliquesv.variant.Support;
import cliquesv.weigh.Column;
import cliquesv.weigh.ReadFit;
import cliquesv.weigh.SupportCount;
import cliquesv.weigh.UnexplainedReads;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the reads say of one edge, in the light of the likeliest hypothesis. */
public final class EdgeEvidence {
    /** A read fits closely if it costs less than this beyond what is free. */
    private static final double CLOSE = 4;

    /**
     * Depth is a second measure of a fraction, unless it is this many standard errors off: then something else has
     * changed it.
     */
    private static final double DEVIATIONS = 2.5;

    private final WalkSearch search;
    private final GraphModel model;
    private final BreakpointGraph graph;
    private final int edge;
    private final Edge own;
    private final EdgeDepth depth;

    /** The routes of the hypothesis, of the reference, and of each of its edges and this one alone. */
    private final List<RouteFit> routes;

    private final SupportCount.Side carriers;
    private final SupportCount count;
    private @Nullable SupportCount tally;

    /** The edge need not be one of the hypothesis. */
    public EdgeEvidence(WalkSearch search, int edge) {
        this.search = search;
        this.edge = edge;
        model = search.model();
        graph = model.graph();
        own = graph.edges().get(edge);
        depth = new EdgeDepth(search, edge);
        List<Long> haplotypes = search.best().haplotypes();
        routes = Stream.of(
                        search.weighed().composition().routes().stream(),
                        Arrays.stream(BreakpointGraph.members(search.best().edges() | 1L << edge))
                                .mapToObj(model.fitter()::alone),
                        IntStream.range(0, haplotypes.size())
                                .boxed()
                                .flatMap(i -> model.fit(haplotypes.get(i) & ~(1L << edge), i, true).stream())
                                .flatMap(walk -> walk.routes().stream()))
                .flatMap(Function.identity())
                .toList();
        // What the unknown middle of another edge explains is no evidence for this one.
        carriers = side(routes.stream()
                .filter(route -> route.takes(edge)
                        && route.steps().stream()
                                .noneMatch(step -> step.edge() != edge
                                        && step.edge() != Routes.Step.STRAIGHT
                                        && graph.edges().get(step.edge()).isOpen())));
        SupportCount.Side others = side(routes.stream().filter(route -> !route.takes(edge)));

        // A read across the edge tells of it even where an unknown middle would explain its mate.
        ReadFit alone = model.fitter().alone(edge).fit();
        IntStream.range(0, alone.readCosts().length)
                .filter(read -> own.isSpelled()
                        && others.readCosts()[read] >= CLOSE
                        && model.fitter().isNew(alone, read))
                .forEach(read -> carriers.likelihoods()[read / 2] = Math.max(
                        carriers.likelihoods()[read / 2], SupportCount.RATIO * others.likelihoods()[read / 2]));
        count = count(others);
    }

    private SupportCount.Side side(Stream<RouteFit> among) {
        List<ReadFit> fits = among.map(RouteFit::fit).toList();
        return SupportCount.Side.bestOf(
                Stream.concat(Stream.of(model.scorer().noise()), fits.stream().map(ReadFit::likelihoods))
                        .toList(),
                fits,
                model.fitter().alone(edge).turned());
    }

    private SupportCount count(SupportCount.Side others) {
        return SupportCount.of(
                model.fitter().fragments(),
                own.allele(),
                carriers,
                others,
                false,
                model.prior(edge).even());
    }

    /**
     * The fragments that take the edge, and those of the reference or of another haplotype that go straight on at its
     * breakends.
     */
    public SupportCount tally() {
        if (tally == null) {
            tally = count.withReferenceOf(count(side(Stream.concat(
                    model.fitter().references().stream(),
                    search.weighed().composition().walks().stream()
                            .filter(walk -> !takes(walk))
                            .flatMap(walk -> walk.routes().stream())))));
        }
        return tally;
    }

    private boolean takes(Composition.Fitted walk) {
        return walk.routes().stream().anyMatch(route -> route.takes(edge));
    }

    /** The counts of its tally, with the depth inside it and its fraction. */
    public Support support() {
        return tally().support().withDepthRatio(depth.ratio()).withFraction(fraction());
    }

    /** Each measure counts by its precision. */
    private double fraction() {
        if (count.support().alt() == 0 && (search.best().edges() >> edge & 1) == 0) {
            return 0;
        }

        // Some cells may have a neighbour without this edge, or this edge without a neighbour.
        Composition all = search.weighed().composition();
        long near = (search.best().carried() & graph.endingWith(1L << edge)) | 1L << edge;
        for (int other : BreakpointGraph.members(near)) {
            boolean half = Arrays.stream(BreakpointGraph.members(near))
                    .anyMatch(
                            one -> graph.edges().get(one).goesWith(graph.edges().get(other)));
            all = half && (search.best().carried() >> other & 1) != 0
                    ? all
                    : model.withTraceOf(1L << other, all).orElse(all);
        }
        List<Column> columns = all.routes().stream()
                .map(route -> model.fitter().atEndsOf(near, route))
                .toList();
        Fraction counted = Fraction.of(model, all, model.scorer().likeliest(columns, all.copies()), edge);
        double weight = Math.pow(model.spread() / counted.error(), 2);
        return !Double.isNaN(depth.ratio()) && Math.abs(depth.change() - counted.share()) < DEVIATIONS * counted.error()
                ? Math.max(0, Math.min(1, (weight * counted.share() + depth.change()) / (weight + 1)))
                : counted.share();
    }

    /** How far depth has moved as the edge calls for; NaN if it calls for no change.  */
    public double depthChange() {
        return depth.change();
    }

    /** The change in depth that one copy would make. */
    public double oneCopy() {
        return 1 / model.backgroundAt(graph.node(edge, 0));
    }

    /** Whether the sample has the other half of an event too, spelled to the base. */
    public boolean isPaired() {
        return Arrays.stream(BreakpointGraph.members(search.best().carried()))
                .mapToObj(graph.edges()::get)
                .anyMatch(half -> half.allele().precise() && half.goesWith(own));
    }

    /** How many distinct fragments take the edge. */
    int distinct() {
        return count.distinct(model.libraries());
    }

    /** The reads at its breakends that fit nothing. */
    public UnexplainedReads misfits() {
        return UnexplainedReads.of(
                model.fitter().fragments(),
                side(routes.stream()).readCosts(),
                CLOSE,
                model.libraries().noise(),
                read -> own.ends().stream().anyMatch(end -> read.unclipped()
                        .overlaps(new Region(end.contig(), end.position() - Locus.PAD, end.position() + Locus.PAD))));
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
                .filter(node -> !graph.isSingle(node))
                .mapToDouble(figure);
        return (own.allele() instanceof Indel
                        ? figures.average()
                        : own.allele().precise() ? figures.min() : figures.max())
                .orElseThrow();
    }
}
