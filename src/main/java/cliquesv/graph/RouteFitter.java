package cliquesv.graph;

import static java.util.Objects.requireNonNull;

import cliquesv.assembly.Sequence;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.library.FragmentLengths;
import cliquesv.library.Libraries;
import cliquesv.library.Noise;
import cliquesv.locus.BreakendReads;
import cliquesv.locus.Fragment;
import cliquesv.locus.Locus;
import cliquesv.locus.Mate;
import cliquesv.weigh.Column;
import cliquesv.weigh.FlankedPath;
import cliquesv.weigh.Likelihood;
import cliquesv.weigh.LikelihoodFloors;
import cliquesv.weigh.MismatchAllowance;
import cliquesv.weigh.PathFitter;
import cliquesv.weigh.ReadFit;
import cliquesv.weigh.ReadLayout;
import cliquesv.weigh.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the fragments of a neighbourhood that may cross a cut, and lays them on its routes. Each route is fitted
 * once.
 */
final class RouteFitter {
    /** Mismatches are free up to what this share of the reads has, but at most the next figure beyond the median. */
    private static final double USUAL_READS = 0.85;

    private static final float MOST_FREE = 28;

    /** A length is usual if it has this share of the density of a typical one. */
    private static final double USUAL_LENGTH = 0.1;

    /** The quality of the reference's bases where they stand for a read's. */
    private static final byte TRUSTED = 30;

    /** The limits on work, in fragments that were laid on a route. Only a tangle comes near them. */
    private static final int USUAL_WORK = 100_000;

    private static final int MOST_WORK = 700_000;

    private final BreakpointGraph graph;
    private final Reference reference;
    private final Libraries libraries;
    private final RouteSpeller speller;
    private final PathFitter fitter;
    private final List<Fragment> fragments = new ArrayList<>();

    /** For each place, the fragments with a read aligned near it. */
    private final List<BitSet> near;

    /** The aligner may have put a clipped fragment at any copy of a repeat. */
    private final BitSet clipped = new BitSet();

    private final Map<List<Routes.Step>, RouteFit> fits = new HashMap<>();
    private final List<RouteFit> references;

    /** How many times the usual depth of a genome the reads have, which must not use up the limits. */
    private final double deeper;

    private double work;

    RouteFitter(BreakpointGraph graph, BreakendReads reads, Reference reference, Libraries libraries) {
        this.graph = graph;
        this.reference = reference;
        this.libraries = libraries;
        speller = new RouteSpeller(
                graph, new Substitutions(reference, reads.records(), libraries.longestFragment()), libraries);
        near = graph.places().stream().map(place -> new BitSet()).toList();
        reads.fragments().stream().filter(this::mayCross).forEach(this::add);
        deeper = Math.max(1, libraries.model().depth() * reads.kept() / Settings.ENOUGH_DEPTH);
        byte[] places = Bases.join(graph.places().stream()
                .map(place -> reference.bases(reference.contigs().pad(place, 0)))
                .toArray(byte[][]::new));
        fitter = new PathFitter(
                fragments.stream().flatMap(one -> Stream.of(one, turned(one))).toList(),
                Bases.join(places, Bases.reverseComplement(places)),
                MismatchAllowance.ofReference(usualCost()),
                libraries);
        references = IntStream.range(0, near.size())
                .mapToObj(place -> fit(Routes.straightThrough(graph, place)))
                .toList();
    }

    /** An ordinary pair between two cuts says nothing that depth does not. A short one may lie across a duplication. */
    private boolean mayCross(Fragment fragment) {
        FragmentLengths lengths = libraries.get(fragment.library());
        return fragment.span()
                .filter(span -> span.length() > lengths.mean()
                        || lengths.density(span.length()) > USUAL_LENGTH * lengths.typicalDensity())
                .or(() -> Optional.of(fragment.records().get(0).unclipped())
                        .filter(read ->
                                fragment.records().size() == 1 && fragment.pairing() == Fragment.Pairing.FACING))
                .map(span -> {
                    int next = -1 - Collections.binarySearch(graph.cuts(), span);
                    return next >= 0
                            && next < graph.cuts().size()
                            && graph.cuts().get(next).overlaps(span);
                })
                .orElse(true);
    }

    private void add(Fragment fragment) {
        boolean isNear = false;
        for (int place = 0; place < near.size(); place++) {
            Region around = reference.contigs().pad(graph.places().get(place), libraries.longestFragment());
            if (fragment.records().stream().anyMatch(read -> around.overlaps(read.aligned()))) {
                near.get(place).set(fragments.size());
                isNear = true;
            }
        }
        if (isNear) {
            clipped.set(
                    fragments.size(),
                    fragment.records().stream().anyMatch(read -> read.leftClip() + read.rightClip() > 0));
            fragments.add(new Fragment(
                    fragment.name(),
                    fragment.library(),
                    fragment.pairing(),
                    withBases(fragment.forward(), true),
                    withBases(fragment.reverse(), false)));
        }
    }

    /** A read whose alignment is trusted has the reference's bases. */
    private @Nullable Mate withBases(@Nullable Mate mate, boolean forward) {
        if (mate == null) {
            return null;
        }
        Sequence own = mate.sequence();
        if (own != null) {
            return mate.with(own);
        }
        byte[] bases = reference.bases(reference.contigs().pad(mate.record().aligned(), 0));
        byte[] qualities = new byte[bases.length];
        Arrays.fill(qualities, TRUSTED);
        return mate.with(
                new Sequence(mate.record().reverse() == forward ? Bases.reverseComplement(bases) : bases, qualities));
    }

    private static Fragment turned(Fragment fragment) {
        return new Fragment(
                fragment.name(),
                fragment.library(),
                fragment.pairing(),
                turned(fragment.reverse()),
                turned(fragment.forward()));
    }

    private static @Nullable Mate turned(@Nullable Mate mate) {
        return mate == null ? null : mate.with(requireNonNull(mate.sequence()).reverseComplement());
    }

    private double usualCost() {
        double[] costs = fragments.stream()
                .flatMap(fragment -> fragment.records().stream())
                .filter(read -> read.isGapless() && read.leftClip() + read.rightClip() == 0)
                .mapToDouble(read -> {
                    byte[] bases = reference.bases(reference.contigs().pad(read.aligned(), 0));
                    return requireNonNull(read.sequence()).mismatchCost(bases);
                })
                .sorted()
                .toArray();
        return costs.length == 0
                ? 0
                : Math.min(MOST_FREE + costs[costs.length / 2], costs[(int) (USUAL_READS * costs.length)]);
    }

    List<Fragment> fragments() {
        return fragments;
    }

    /** The reference's fit at each place. */
    List<RouteFit> references() {
        return references;
    }

    /** That of the route that takes one edge, and goes straight on at every other cut. */
    RouteFit alone(int edge) {
        return fit(Routes.through(graph, edge));
    }

    /** Whether it has done so much work that only simple changes are to be tried. */
    boolean isSpent() {
        return work >= USUAL_WORK;
    }

    /** Whether it has done so much that a further event is tried only beside the others as they are. */
    boolean isExhausted() {
        return work >= MOST_WORK;
    }

    RouteFit fit(List<Routes.Step> route) {
        return fits.computeIfAbsent(route, key -> fit(route, step -> true));
    }

    /**
     * That of only the fragments at the ends of some edges. Those at other cuts say nothing of them, and may be many.
     */
    Column atEndsOf(long edges, RouteFit route) {
        Predicate<Routes.Step> wanted = step -> step.edge() != Routes.Step.STRAIGHT
                || Arrays.stream(BreakpointGraph.members(edges))
                        .anyMatch(edge -> step.from() / 2 == graph.node(edge, 0) / 2
                                || step.from() / 2 == graph.node(edge, 1) / 2);
        return (route.steps().stream().allMatch(wanted)
                                || route.steps().stream().noneMatch(wanted)
                        ? route
                        : fit(route.steps(), wanted))
                .column();
    }

    private RouteFit fit(List<Routes.Step> route, Predicate<Routes.Step> wanted) {
        BitSet here = (BitSet) clipped.clone();
        route.stream()
                .flatMap(step -> Stream.of(step.from(), step.to()))
                .filter(node -> !graph.isSingle(node))
                .forEach(node -> here.or(near.get(graph.place(node))));
        work += here.cardinality() / deeper;
        List<FlankedPath> paths = speller.paths(route, wanted);
        ReadFit twice = paths.stream()
                .map(path -> fitter.fit(path, i -> here.get(i / 2)))
                .reduce(ReadFit::plus)
                .orElseThrow();
        BitSet turned = new BitSet();
        here.stream().filter(twice::fitsBetterTurned).forEach(turned::set);
        ReadFit fit = twice.onEitherStrand();
        if (route.stream().anyMatch(step -> step.edge() != Routes.Step.STRAIGHT)) {
            addLoneReads(fit);
        }
        return new RouteFit(route, paths, fit, turned);
    }

    /**
     * A read that only an edge explains counts by itself too, as its mate may lie in a repeat, or beyond another
     * junction.
     */
    private void addLoneReads(ReadFit fit) {
        for (int read = 0; read < fit.readCosts().length; read++) {
            if (isNew(fit, read)) {
                fit.likelihoods()[read / 2] += Likelihood.MISPLACED
                        * libraries.get(fragments.get(read / 2).library()).typicalDensity();
            }
        }
    }

    /** Whether a read fits a route, and not the reference. Reads are numbered first and second by turns. */
    boolean isNew(ReadFit fit, int read) {
        return fit.readCosts()[read] == 0
                && references.stream()
                        .allMatch(plain -> plain.fit().readCosts()[read] > LikelihoodFloors.MOST_EVIDENCE);
    }

    /**
     * Each fragment's likelihood where it crosses no cut: inside a segment of one copy of the reference, or as a
     * chimera.
     */
    double[] uncut() {
        Noise noise = libraries.noise();
        double[] sums = fragments.stream()
                .mapToDouble(one -> libraries.get(one.library()).typicalDensity()
                        * switch (one.pairing()) {
                            case FACING -> 0;
                            case OUTWARD -> noise.everted();
                            case DISCORDANT -> Likelihood.UNKNOWN_FIT * noise.discordantMate();
                        })
                .toArray();
        // A read that spells an edge is no chance neighbour of its mate.
        IntStream.range(0, graph.edges().size())
                .filter(edge -> graph.edges().get(edge).isSpelled())
                .mapToObj(this::alone)
                .forEach(route -> IntStream.range(0, 2 * sums.length)
                        .filter(read -> isNew(route.fit(), read))
                        .forEach(read -> sums[read / 2] = 0));
        for (int place = 0; place < near.size(); place++) {
            BitSet here = near.get(place);
            RouteFit plain = references.get(place);
            FlankedPath path = plain.paths().get(0);
            double[] anywhere = fitter.fit(
                            new FlankedPath(
                                    path.flanks(),
                                    path.path(),
                                    List.of(new FlankedPath.Step(Integer.MIN_VALUE, Integer.MAX_VALUE, true))),
                            i -> here.get(i / 2))
                    .onEitherStrand()
                    .likelihoods();
            here.stream().forEach(i -> sums[i] += anywhere[i] - plain.fit().likelihoods()[i]);
        }
        return sums;
    }

    /** The pictures of an edge: one, or one for each side of an unknown middle. */
    List<Track> tracks(int edge) {
        return alone(edge).paths().stream()
                .flatMap(path -> path.steps().stream()
                        .filter(step -> !step.straight())
                        .map(step -> new ReadLayout(fitter, libraries).track(path, step, Locus.PAD)))
                .toList();
    }
}
