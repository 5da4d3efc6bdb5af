package cliquesv.graph;

import cliquesv.artefact.Account;
import cliquesv.artefact.FoldBacks;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.library.FragmentLengths;
import cliquesv.library.Libraries;
import cliquesv.locus.ReadCount;
import cliquesv.locus.Surroundings;
import cliquesv.stats.LogProduct;
import cliquesv.stats.Overdispersion;
import cliquesv.variant.Ploidy;
import cliquesv.weigh.Likelihood;
import cliquesv.weigh.LocalDepth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * The probability of a neighbourhood's reads under any hypothesis.
 *
 * <p>Fragments arise along each walk at the sample's rate. Those that cross a step are weighed one by one, and by their
 * number; the rest only as the depth of their segment.
 */
public final class GraphModel {

    /** The copies of the reference that any sample seems to have, from another person's reads or misplaced ones. */
    private static final double REFERENCE_TRACE = 0.04;

    /** The prior against each change of copy number that no edge explains. */
    private static final double JUMP_COST = 2.5;

    /** The further prior against each beyond those that the edges make necessary. */
    private static final double NEEDLESS_JUMP_COST = 4;

    /** Other copy numbers seldom gain a hypothesis this much. */
    private static final double HOPELESS = 40;

    /** So many copies of a route, outside the walks. */
    private record Part(RouteFit route, double copies) {}

    /** A walk, and the sum of its routes' fits. */
    record WalkFit(Walk walk, List<RouteFit> routes, double[] crossing, double[] exposure, int[] copies) {}

    /** A hypothesis with its likeliest walks, and the natural logarithm of its likelihood times its prior. */
    record Weighed(Hypothesis hypothesis, List<WalkFit> walks, int jumps, double score) {}

    private final Graph graph;
    private final RouteFitter fitter;
    private final SegmentDepths depths;
    private final double rate;
    private final double spread;
    private final Fractions fractions;
    private final int reach;
    private final FragmentLengths lengths;
    private final boolean targeted;

    private final int[] ploidies;
    private final int[][] usual;

    /** For each fragment, its likelihood inside a segment or as an artefact. */
    private final double[] elsewhere;

    /** The copies of the reference that no walk stands for. */
    private final List<Part> unwalked = new ArrayList<>();

    private final Map<Walk, Optional<WalkFit>> walks = new HashMap<>();

    /** The counter counts the reads of a long stretch between two places. */
    public GraphModel(
            Graph graph,
            Surroundings reads,
            Reference reference,
            Libraries libraries,
            Ploidy ploidy,
            Function<Region, ReadCount> counter) {
        this.graph = graph;
        double sampleRate = Math.max(LocalDepth.LEAST_RATE, libraries.rate() / ploidy.usual(reference.contigs()));

        reach = libraries.longestFragment();
        fractions = new Fractions(reach, FoldBacks.copies(libraries.model().noise()), ploidy.mosaic());
        lengths = libraries.pooled();
        targeted = libraries.model().coverage().isTargeted();

        spread = libraries.model().coverage().spread();
        ploidies = graph.places().stream()
                .mapToInt(place -> ploidy.at(
                        place.contig(),
                        Math.max(0, Math.min(place.start(), reference.contigs().length(place.contig()) - 1))))
                .toArray();
        usual = new int[][] {
            Arrays.stream(ploidies).map(copies -> 1).toArray(),
            Arrays.stream(ploidies).map(copies -> copies - 1).toArray()
        };
        fitter = new RouteFitter(graph, reads, reference, libraries);
        if (targeted && !graph.edges().isEmpty()) {
            // The typical depth of a panel says nothing about any one of its targets.
            sampleRate *=
                    new SegmentDepths(graph, reads, reference, libraries, sampleRate, ploidies, counter).deepestFlank();
        }
        rate = sampleRate * reads.kept();
        depths = new SegmentDepths(graph, reads, reference, libraries, sampleRate, ploidies, counter);
        double noise = Math.max(
                Math.exp(-Likelihood.MOST_EVIDENCE),
                Likelihood.UNKNOWN_FIT * libraries.model().noise().strayMate());
        elsewhere = IntStream.range(0, fitter.fragments().size())
                .mapToDouble(i -> noise * fitter.typical(i))
                .toArray();
        for (int place = 0; place < ploidies.length; place++) {
            RouteFit plain = fitter.references().get(place);
            add(elsewhere, plain.within(), ploidies[place] + depths.surplus(place));
            unwalked.add(new Part(plain, REFERENCE_TRACE + depths.surplus(place)));
        }
    }

    private static void add(double[] sum, double[] more, double weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * more[i];
        }
    }

    /** That of a fragment. */
    int reach() {
        return reach;
    }

    FragmentLengths lengths() {
        return lengths;
    }

    /** Whether the sample is a panel, where the fragments of an amplicon all have the same ends. */
    boolean isTargeted() {
        return targeted;
    }

    public boolean isMosaic() {
        return fractions.mosaic();
    }

    Fractions fractions() {
        return fractions;
    }

    public Graph graph() {
        return graph;
    }

    RouteFitter fitter() {
        return fitter;
    }

    SegmentDepths depths() {
        return depths;
    }

    /** How many of the fragments that were kept start at each base of one haplotype. */
    public double rate() {
        return rate;
    }

    /** The relative spread of depth in the sample. */
    double spread() {
        return spread;
    }

    /** A junction from a haploid contig to a diploid one can only be heterozygous, which two copies allow for. */
    public int ploidy(int edge) {
        int first = graph.node(edge, 0);
        return Math.max(ploidyAt(first), ploidies[graph.placeOf(graph.node(edge, 1), first)]);
    }

    int ploidyAt(int node) {
        return ploidies[graph.place(node)];
    }

    /** A fragment's likelihood where it crosses no step: inside a segment, or as an artefact. */
    double elsewhere(int fragment) {
        return elsewhere[fragment];
    }

    RouteFit alone(int edge) {
        return fitter.fit(Routes.through(graph, edge));
    }

    /** Empty if no haplotype can take its edges together. Where edges do not balance, depth chooses the walks. */
    Optional<Weighed> weigh(Hypothesis hypothesis) {
        return weigh(hypothesis, Double.NEGATIVE_INFINITY);
    }

    /** The same, but a hypothesis that is hopelessly far below a score is not improved. */
    Optional<Weighed> weigh(Hypothesis hypothesis, double toBeat) {
        Optional<Weighed> clean = weigh(hypothesis, toBeat, false);
        // Another person's reads show only where neither haplotype is the reference.
        return hypothesis.first() == 0
                        || hypothesis.second() == 0
                        || clean.filter(one -> one.score > toBeat - HOPELESS).isEmpty()
                ? clean
                : Stream.concat(clean.stream(), weigh(hypothesis, toBeat, true).stream())
                        .max(Comparator.comparingDouble(Weighed::score));
    }

    private Optional<Weighed> weigh(Hypothesis hypothesis, double toBeat, boolean contaminated) {
        List<Part> others = new ArrayList<>(unwalked);
        double cost = 0;
        if (contaminated) {
            fitter.references().forEach(plain -> others.add(new Part(plain, Account.CONTAMINATION)));
            cost += Account.CONTAMINATION_COST;
        }
        for (int edge : Graph.members(hypothesis.edges())) {
            Edge own = graph.edges().get(edge);
            boolean minor = (hypothesis.minor() >> edge & 1) != 0;
            if (minor || (hypothesis.trace() >> edge & 1) != 0) {
                cost += fractions.cost(own, minor);
                others.add(new Part(alone(edge), fractions.copies(own, minor)));
            }
            cost += own.cost();
        }
        Scorer scorer = new Scorer(hypothesis, others, cost);
        for (boolean continuous : new boolean[] {true, false}) {
            scorer.offer(
                    Walk.of(graph, hypothesis.first(), usual[0], continuous),
                    Walk.of(graph, hypothesis.second(), usual[1], continuous));
        }
        for (boolean better = true; better; ) {
            better = scorer.shift(toBeat - HOPELESS);
        }
        return Optional.ofNullable(scorer.best);
    }

    /** How well some routes explain the fragments, beside a haplotype of the reference. */
    private double merit(List<List<Routes.Step>> routes) {
        double[] all = elsewhere.clone();
        routes.forEach(route -> add(all, fitter.fit(route).crossing(), 1));
        fitter.references().forEach(plain -> add(all, plain.crossing(), 1));
        return Arrays.stream(all).map(Math::log).sum()
                - rate
                        * routes.stream()
                                .flatMapToDouble(
                                        route -> Arrays.stream(fitter.fit(route).exposure()))
                                .sum();
    }

    private Optional<WalkFit> fit(Walk walk) {
        return walks.computeIfAbsent(walk, key -> Routes.best(graph, walk, this::merit, fitter::isSpent)
                .map(routes -> {
                    List<RouteFit> fits = routes.stream().map(fitter::fit).toList();
                    double[] crossing = new double[elsewhere.length];
                    double[] exposure = new double[ploidies.length];
                    for (RouteFit fit : fits) {
                        add(crossing, fit.crossing(), 1);
                        add(exposure, fit.exposure(), 1);
                    }
                    return new WalkFit(walk, fits, crossing, exposure, walk.copies(graph));
                }));
    }

    /** Adds to each place the fragments that are expected to come from some copies of a route. */
    private static void count(RouteFit route, double copies, double[] totals, double[] counts) {
        for (RouteFit.Share share : route.shares()) {
            counts[share.place()] += copies * share.likelihood() / totals[share.fragment()];
        }
    }

    /** Keeps the best pair of walks of one hypothesis. */
    private final class Scorer {
        private final Hypothesis hypothesis;
        private final List<Part> others;
        private final double[] rest = elsewhere.clone();
        private final double[] restExposure = new double[ploidies.length];
        private final double cost;
        private final int fewestJumps;
        private final Set<List<Walk>> tried = new HashSet<>();
        private @Nullable Weighed best;

        Scorer(Hypothesis hypothesis, List<Part> others, double cost) {
            this.hypothesis = hypothesis;
            this.others = others;
            for (Part part : others) {
                part.route.shares().forEach(share -> rest[share.fragment()] += part.copies * share.likelihood());
                add(restExposure, part.route.exposure(), part.copies);
            }
            this.cost = cost;
            fewestJumps = fewestJumps(hypothesis.first(), usual[0]) + fewestJumps(hypothesis.second(), usual[1]);
        }

        private int fewestJumps(long edges, int[] copies) {
            return Math.min(
                    Walk.of(graph, edges, copies, true).jumps(graph, copies),
                    Walk.of(graph, edges, copies, false).jumps(graph, copies));
        }

        /**
         * Tries a copy more and less of each place where an unbalanced walk has an edge. Returns whether one was
         * better.
         */
        boolean shift(double least) {
            Weighed before = best;
            if (before == null || before.jumps == 0 || before.score < least) {
                return false;
            }
            Walk first = before.walks.get(0).walk;
            Walk second = before.walks.get(1).walk;
            for (int by : new int[] {1, -1}) {
                shifts(first, usual[0], by).forEach(walk -> offer(walk, second));
                shifts(second, usual[1], by).forEach(walk -> offer(first, walk));
            }
            return best != null && best.score > before.score;
        }

        private Stream<Walk> shifts(Walk walk, int[] copies, int by) {
            return walk.jumps(graph, copies) == 0
                    ? Stream.empty()
                    : Arrays.stream(Graph.members(walk.edges()))
                            .flatMap(edge -> IntStream.of(
                                    graph.place(graph.node(edge, 0)),
                                    graph.placeOf(graph.node(edge, 1), graph.node(edge, 0))))
                            .distinct()
                            .filter(place -> walk.entering().get(place) + by <= copies[place] + 2)
                            .mapToObj(place -> walk.shifted(place, by));
        }

        void offer(Walk one, Walk other) {
            WalkFit first = tried.add(List.of(one, other)) ? fit(one).orElse(null) : null;
            WalkFit second = fit(other).orElse(null);
            if (first == null || second == null) {
                return;
            }
            int jumps = one.jumps(graph, usual[0]) + other.jumps(graph, usual[1]);
            int[] copies = first.copies.clone();
            Arrays.setAll(copies, node -> copies[node] + second.copies[node]);
            double score = fragments(first, second)
                    + depths.logLikelihood(copies)
                    - cost
                    - JUMP_COST * jumps
                    - NEEDLESS_JUMP_COST * Math.max(0, jumps - fewestJumps);
            if (best == null || score > best.score) {
                best = new Weighed(hypothesis, List.of(first, second), jumps, score);
            }
        }

        /**
         * That of a Poisson process, whose count of crossing fragments at each place is then given the sample's own
         * spread.
         */
        private double fragments(WalkFit first, WalkFit second) {
            double sum = 0;
            LogProduct product = new LogProduct();
            double[] totals = new double[rest.length];
            for (int i = 0; i < rest.length; i++) {
                totals[i] = first.crossing[i] + second.crossing[i] + rest[i];
                product.times(totals[i]);
            }
            double[] counts = new double[ploidies.length];
            first.routes.forEach(route -> count(route, 1, totals, counts));
            second.routes.forEach(route -> count(route, 1, totals, counts));
            others.forEach(part -> count(part.route, part.copies, totals, counts));
            for (int place = 0; place < counts.length; place++) {
                double count = counts[place];
                double expected =
                        rate * Math.max(1, first.exposure[place] + second.exposure[place] + restExposure[place]);
                sum += Overdispersion.logProbability(count, expected, spread)
                        - count * Math.log(expected)
                        + Gamma.logGamma(count + 1);
            }
            return sum + product.log();
        }
    }
}
