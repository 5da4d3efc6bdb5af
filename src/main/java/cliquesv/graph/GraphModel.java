package cliquesv.graph;

import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.locus.BreakendReads;
import cliquesv.locus.ReadCount;
import cliquesv.variant.Ploidy;
import cliquesv.weigh.Column;
import cliquesv.weigh.Contrast;
import cliquesv.weigh.CopyPrior;
import cliquesv.weigh.Hypothesis;
import cliquesv.weigh.LikelihoodFloors;
import cliquesv.weigh.LocalDepth;
import cliquesv.weigh.Scorer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weighs the reads of a neighbourhood under any phasing of its edges. The fragments that cross a cut are weighed one by
 * one, and the rest only as the depth of their segment.
 */
public final class GraphModel {
    /** The prior against each change of copy number along a haplotype that no edge explains. */
    private static final double JUMP_COST = 2.5;

    /** Copies that are free are rounded to a power of this, so that a search comes back to the same hypotheses. */
    private static final double STEP = 1.1;

    /** A place that is off by less than this share has the copies that were expected, in a wave of depth. */
    private static final double WAVE = 0.4;

    /** A phasing with its walks, and the copies of each route that those make. */
    record Weighed(Phasing phasing, Hypothesis<Long> hypothesis, Composition composition, int jumps) {
        double score() {
            return hypothesis.score();
        }
    }

    private final BreakpointGraph graph;
    private final Libraries libraries;
    private final boolean mosaic;
    private final RouteFitter fitter;
    private final SegmentDepths depths;
    private final Scorer scorer;
    private final double sampleRate;
    private final int[] ploidies;
    private final double[] backgrounds;
    private final Map<List<Object>, Optional<Composition.Fitted>> walks = new HashMap<>();

    /** The counter counts the reads of a long stretch. */
    public GraphModel(
            BreakpointGraph graph,
            BreakendReads reads,
            Reference reference,
            Libraries libraries,
            Ploidy ploidy,
            Function<Region, ReadCount> counter) {
        this.graph = graph;
        this.libraries = libraries;
        mosaic = ploidy.mosaic();
        Contigs contigs = reference.contigs();
        double usualRate = Math.max(LocalDepth.LEAST_RATE, libraries.rate() / ploidy.usual(contigs));
        ploidies = graph.places().stream()
                .mapToInt(place -> ploidy.at(
                        place.contig(), Math.max(0, Math.min(place.start(), contigs.length(place.contig()) - 1))))
                .toArray();
        boolean targeted = libraries.coverage().isTargeted();
        // The typical depth of a panel says nothing about any one of its targets.
        sampleRate = usualRate
                * (targeted
                        ? new SegmentDepths(graph, reads, reference, libraries, usualRate, counter)
                                .deepestFlank(ploidies)
                        : 1);
        depths = new SegmentDepths(graph, reads, reference, libraries, sampleRate, counter);
        backgrounds = new Backgrounds(
                        graph,
                        contigs,
                        flank -> targeted
                                ? Double.NaN
                                : ploidy.copiesIn(flank)
                                        .orElseGet(() -> counter.apply(flank).copies(sampleRate)),
                        spread())
                .of(ploidies);
        fitter = new RouteFitter(graph, reads, reference, libraries);
        LikelihoodFloors floors = new LikelihoodFloors(fitter.fragments(), libraries, true);
        IntStream.range(0, graph.edges().size())
                .forEach(edge -> floors.consider(
                        fitter.alone(edge).fit(), graph.edges().get(edge).isOpen()));
        double rate = sampleRate * reads.kept();
        double[] noise = fitter.uncut();
        Arrays.setAll(noise, i -> floors.values()[i] + ploidy() * noise[i]);
        scorer = new Scorer(noise, rate, effectiveLength -> -rate * effectiveLength.total());
    }

    public BreakpointGraph graph() {
        return graph;
    }

    Libraries libraries() {
        return libraries;
    }

    RouteFitter fitter() {
        return fitter;
    }

    SegmentDepths depths() {
        return depths;
    }

    public Scorer scorer() {
        return scorer;
    }

    /** The relative spread of depth in the sample. */
    double spread() {
        return libraries.coverage().spread();
    }

    /** The haplotypes of the place that has most. */
    int ploidy() {
        return Arrays.stream(ploidies).max().orElse(1);
    }

    int ploidyAt(int node) {
        return ploidies[graph.place(node)];
    }

    /** The copies that a node's place is expected to have. */
    double backgroundAt(int node) {
        return backgrounds[graph.place(node)];
    }

    /** A junction from a haploid contig to a diploid one can only be heterozygous, which two copies allow for. */
    public CopyPrior prior(int edge) {
        return CopyPrior.of(
                Arrays.stream(graph.placesOf(edge))
                        .map(place -> ploidies[place])
                        .max()
                        .orElseThrow(),
                mosaic,
                libraries);
    }

    /** That of the first edge beside the reference, with each place at the copies that its own fragments suggest. */
    public Contrast contrast() {

        Composition both = withTraceOf(
                        1, Composition.of(graph, fitter.references(), backgrounds, List.of(), new double[0]))
                .orElseThrow();
        double[] fitted = scorer.likeliest(both.columns(), both.copies());
        double[] own = IntStream.range(0, backgrounds.length)
                .mapToDouble(place -> both.copiesOf(place, fitted))
                .toArray();
        double copies = Fraction.of(this, both, fitted, 0).copies();
        double all = Math.max(copies, Math.max(Arrays.stream(own).average().orElseThrow(), CopyPrior.TRACE));
        return new Contrast(
                new EdgeEvidence(new WalkSearch(this), 0).tally(),
                copies / all,
                copies * sampleRate,
                share -> {
                    Composition mixed =
                            Composition.of(graph, fitter.references(), own, both.walks(), new double[] {share * all});
                    return scorer.logLikelihood(mixed.columns(), mixed.copies());
                },
                () -> fitter.tracks(0));
    }

    /** The copies that an event may have if it is on no haplotype, beside some others, as the fragments suggest. */
    List<Hypothesis.Part<Long>> states(long event, Composition beside) {
        int edge = Long.numberOfTrailingZeros(event);
        CopyPrior.Sort sort = Arrays.stream(BreakpointGraph.members(event))
                .mapToObj(one -> graph.edges().get(one).sort(libraries.longestFragment()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return withTraceOf(event, beside)
                .map(both -> {
                    Fraction fraction = Fraction.of(this, both, scorer.likeliest(both.columns(), both.copies()), edge);
                    double expected = Arrays.stream(graph.placesOf(edge))
                            .mapToDouble(place -> backgrounds[place])
                            .max()
                            .orElseThrow();
                    double all = Math.abs(fraction.background() / expected - 1) < WAVE
                            ? expected
                            : Math.max(fraction.copies(), Math.max(fraction.background(), 1));
                    return prior(edge).states(sort, fraction.share()).stream()
                            .map(state -> new Hypothesis.Part<>(
                                    event,
                                    Math.pow(STEP, Math.rint(Math.log(state.share() * all) / Math.log(STEP))),
                                    state.role(),
                                    state.cost()))
                            .toList();
                })
                .orElse(List.of());
    }

    /** A composition with a few copies of one more walk, if its edges make one. */
    Optional<Composition> withTraceOf(long event, Composition beside) {
        return fit(event, 0, true).or(() -> fit(event, 0, false)).map(walk -> beside.plus(walk, 2 * CopyPrior.TRACE));
    }

    /** The ways to have a phasing; none if a haplotype cannot take its edges together. */
    List<Weighed> weigh(Phasing phasing) {
        List<Hypothesis.Part<Long>> parts = new ArrayList<>();
        phasing.haplotypes().forEach(edges -> parts.add(new Hypothesis.Part<>(edges, 1)));
        parts.addAll(phasing.others());
        List<Weighed> ways = new ArrayList<>();
        for (boolean continuous : new boolean[] {true, false}) {
            List<Composition.Fitted> fitted = IntStream.range(0, parts.size())
                    .mapToObj(i -> fit(parts.get(i).haplotype(), i < ploidy() ? i : 0, continuous))
                    .flatMap(Optional::stream)
                    .toList();
            if (fitted.size() == ploidy() + phasing.others().size()) {
                Composition plain = Composition.of(
                        graph,
                        fitter.references(),
                        backgrounds,
                        fitted,
                        parts.stream().mapToDouble(Hypothesis.Part::copies).toArray());
                ways.addAll(new Refit(scorer, depths, backgrounds, spread())
                        .of(plain).stream()
                                .map(fit -> weigh(phasing, parts, fit))
                                .toList());
                if (fitted.stream().allMatch(walk -> walk.jumps() == 0)) {
                    break;
                }
            }
        }
        return ways;
    }

    private Weighed weigh(Phasing phasing, List<Hypothesis.Part<Long>> parts, Refit.Result fit) {
        Composition composition = fit.composition();
        int jumps = composition.walks().stream()
                .limit(ploidy())
                .mapToInt(Composition.Fitted::jumps)
                .sum();
        double cost = JUMP_COST * jumps
                + parts.stream().mapToDouble(Hypothesis.Part::cost).sum()
                + Arrays.stream(BreakpointGraph.members(phasing.edges()))
                        .mapToDouble(edge -> graph.edges().get(edge).cost())
                        .sum();
        double logLikelihood = scorer.logLikelihood(composition.columns(), composition.copies())
                + depths.logLikelihood(composition.gained(), composition.backgrounds())
                - fit.cost();
        return new Weighed(
                phasing,
                new Hypothesis<>(parts, composition.backgroundsWith(ploidy()), logLikelihood, cost),
                composition,
                jumps);
    }

    /** How well some routes explain the fragments, beside a haplotype of the reference. */
    private double merit(List<List<Routes.Step>> routes) {
        List<Column> columns = Stream.concat(
                        fitter.references().stream(), routes.stream().map(fitter::fit))
                .map(RouteFit::column)
                .toList();
        return scorer.logLikelihood(
                columns, columns.stream().mapToDouble(one -> 1).toArray());
    }

    /** The walk of some edges on the haplotype of this number. */
    Optional<Composition.Fitted> fit(long edges, int haplotype, boolean continuous) {
        List<Integer> present = Arrays.stream(ploidies)
                .mapToObj(ploidy -> ploidy > haplotype ? 1 : 0)
                .toList();
        return walks.computeIfAbsent(List.of(edges, present, continuous), key -> {
            int[] usual = present.stream().mapToInt(Integer::intValue).toArray();
            Walk walk = Walk.of(graph, edges, usual, continuous);
            return Routes.best(graph, walk, this::merit, fitter::isSpent)
                    .map(routes -> Composition.Fitted.of(
                            graph,
                            routes.stream().map(fitter::fit).toList(),
                            walk.copies(graph),
                            usual,
                            walk.jumps(graph, usual)));
        });
    }
}
