package cliquesv.graph;

import cliquesv.assembly.Sequence;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.library.FragmentLengths;
import cliquesv.library.Libraries;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.Molecule;
import cliquesv.locus.Surroundings;
import cliquesv.weigh.Likelihood;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays the fragments of a neighbourhood on routes through its graph. Each route is fitted once. */
final class RouteFitter {
    /**
     * Mismatches are free up to what this share of the reads has against the reference: at least the next figure, and
     * at most the one after it beyond the median.
     */
    private static final double USUAL_READS = 0.85;

    private static final float LEAST_ALLOWANCE = 7;
    private static final float MOST_ALLOWANCE = 28;

    /** A read fits closely if its bases are this likely. */
    private static final double CLOSE = Math.exp(-3);

    /** A fragment is the reference's, and has no read in new bases, if it fits this share of an ordinary one. */
    private static final double ORDINARY = Math.exp(-6);

    /** A length is usual if it has this share of the density of a typical one. */
    private static final double USUAL_LENGTH = 0.1;

    /** The quality of the reference's bases where they stand for a read's. */
    private static final byte TRUSTED = 30;

    /** The limits on work, in fragments that were laid on a route times its steps. Only a tangle comes near them. */
    private static final int USUAL_WORK = 300_000;

    private static final int MOST_WORK = 2_000_000;

    private final Graph graph;
    private final Reference reference;
    private final Reference masked;
    private final Libraries libraries;
    private final float allowance;
    private final List<Molecule> fragments = new ArrayList<>();

    /** Each fragment's reads as they were sequenced, each followed by its reverse complement. */
    private final List<List<RouteAligner.Query>> queries = new ArrayList<>();

    /** For each place, the fragments with a read aligned near it. */
    private final List<BitSet> near;

    private final BitSet ordinary = new BitSet();
    private final BitSet split = new BitSet();
    private final Map<Integer, byte[]> segments = new HashMap<>();
    private final Map<List<Routes.Step>, RouteFit> fits = new HashMap<>();
    private final List<RouteFit> references;
    private long work;

    RouteFitter(Graph graph, Surroundings reads, Reference reference, Libraries libraries) {
        this.graph = graph;
        this.reference = reference;
        this.libraries = libraries;
        masked = new Substitutions(reference, reads.records(), libraries.longestFragment());
        near = graph.places().stream().map(place -> new BitSet()).toList();
        reads.fragments().stream().filter(this::mayCross).forEach(this::add);
        allowance = allowance();
        references = IntStream.range(0, near.size())
                .mapToObj(place -> fit(Routes.straightThrough(graph, place)))
                .toList();
        for (int i = 0; i < fragments.size(); i++) {
            for (RouteFit fit : references) {
                ordinary.set(i, ordinary.get(i) || asPair(fit, i) > ORDINARY * typical(i));
            }
            split.set(
                    i,
                    !ordinary.get(i)
                            && fragments.get(i).reads().stream()
                                    .map(Molecule.End::record)
                                    .anyMatch(read -> read.leftClip() + read.rightClip() >= Settings.MIN_LENGTH));
        }
    }

    /** A fragment's likelihood on a route, where both its reads lie there. */
    private static double asPair(RouteFit fit, int fragment) {
        RouteFit.Layout layout = fit.layouts()[fragment];
        return fit.within()[fragment] + (layout != null && layout.reads().size() == 2 ? fit.crossing()[fragment] : 0);
    }

    /** An ordinary pair between two cuts says nothing that depth does not. A short one may lie across a duplication. */
    private boolean mayCross(Molecule fragment) {
        FragmentLengths lengths = libraries.get(fragment.library());
        return fragment.span(libraries.longestFragment())
                .filter(span -> lengths.density(span.length()) > USUAL_LENGTH * lengths.typicalDensity())
                .map(span -> {
                    int next = -1 - Collections.binarySearch(graph.cuts(), span);
                    return next >= 0
                            && next < graph.cuts().size()
                            && graph.cuts().get(next).overlaps(span);
                })
                .orElse(true);
    }

    private void add(Molecule fragment) {
        boolean isNear = false;
        for (int place = 0; place < near.size(); place++) {
            Region around = reference.contigs().pad(graph.places().get(place), libraries.longestFragment());
            if (fragment.reads().stream()
                    .anyMatch(read -> around.overlaps(read.record().aligned()))) {
                near.get(place).set(fragments.size());
                isNear = true;
            }
        }
        if (isNear) {
            fragments.add(fragment);
            queries.add(fragment.reads().stream()
                    .map(this::sequence)
                    .flatMap(read -> Stream.of(
                            RouteAligner.Query.of(read, false), RouteAligner.Query.of(read.reverseComplement(), true)))
                    .toList());
        }
    }

    private Sequence sequence(Molecule.End read) {
        Sequence own = read.sequence();
        if (own != null) {
            return own;
        }
        byte[] bases = aligned(read.record());
        byte[] qualities = new byte[bases.length];
        Arrays.fill(qualities, TRUSTED);
        return new Sequence(bases, qualities);
    }

    private byte[] aligned(AlignedRead read) {
        byte[] bases = reference.bases(reference.contigs().pad(read.aligned(), 0));
        return read.reverse() ? Bases.reverseComplement(bases) : bases;
    }

    private float allowance() {
        double[] costs = fragments.stream()
                .flatMap(fragment -> fragment.reads().stream())
                .mapToDouble(read -> {
                    Sequence own = read.sequence();
                    if (own == null
                            || !read.record().mapped()
                            || own.length() != read.record().aligned().length()) {
                        return Double.NaN;
                    }
                    byte[] bases = aligned(read.record());
                    return own.mismatchCost(0, bases.length, bases, 0, Float.MAX_VALUE);
                })
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return costs.length == 0
                ? LEAST_ALLOWANCE
                : (float) Math.max(
                        LEAST_ALLOWANCE,
                        Math.min(MOST_ALLOWANCE + costs[costs.length / 2], costs[(int) (USUAL_READS * costs.length)]));
    }

    List<Molecule> fragments() {
        return fragments;
    }

    /** The reference's fit at each place. */
    List<RouteFit> references() {
        return references;
    }

    /** The likelihood of a fragment of ordinary length whose bases fit. */
    double typical(int fragment) {
        return libraries.get(fragments.get(fragment).library()).typicalDensity();
    }

    /** Whether it has done so much work that only simple changes are to be tried. */
    boolean isSpent() {
        return work >= USUAL_WORK;
    }

    /** Whether it has done so much that no further event is. */
    boolean isExhausted() {
        return work >= MOST_WORK;
    }

    /** A flank ends with its contig, or at a gap that hides a read. */
    private byte[] segment(int node) {
        if (graph.isLoose(node)) {
            return new byte[0];
        }
        Breakend end = graph.breakend(node);
        if (graph.across(node) != Graph.NONE) {
            return masked.leaving(end, end.distance(graph.breakend(graph.across(node))));
        }
        byte[] flank = masked.leaving(end, libraries.longestFragment());
        for (int at = 0, run = 0; at < flank.length; at++) {
            run = flank[at] == Bases.N ? run + 1 : 0;
            if (2 * run > libraries.readLength()) {
                return Arrays.copyOf(flank, at + 1 - run);
            }
        }
        return flank;
    }

    RouteFit fit(List<Routes.Step> route) {
        return fits.computeIfAbsent(route, key -> {
            SpelledRoute spelled = SpelledRoute.of(
                    graph, route, node -> segments.computeIfAbsent(node, this::segment), libraries.longestFragment());
            int size = fragments.size();
            RouteFit fit = new RouteFit(
                    spelled,
                    new double[size],
                    new double[size],
                    new RouteFit.Layout[size],
                    new byte[size],
                    spelled.exposure(graph, libraries),
                    new ArrayList<>());
            // The aligner may have put a clipped fragment at any copy of a repeat.
            BitSet here = (BitSet) split.clone();
            route.stream()
                    .flatMap(step -> Stream.of(step.from(), step.to()))
                    .filter(node -> !graph.isLoose(node))
                    .forEach(node -> here.or(near.get(graph.place(node))));
            work += (long) here.cardinality() * route.size();
            RouteAligner aligner = new RouteAligner(spelled, allowance);
            here.stream().forEach(fragment -> new Laying(fit, fragment).lay(aligner));
            return fit;
        });
    }

    /** All the ways in which one fragment lies on one route. */
    private final class Laying {
        private final RouteFit fit;
        private final int fragment;
        private final FragmentLengths lengths;
        private double best;

        Laying(RouteFit fit, int fragment) {
            this.fit = fit;
            this.fragment = fragment;
            lengths = libraries.get(fragments.get(fragment).library());
        }

        void lay(RouteAligner aligner) {
            List<List<RouteAligner.Placement>> found = new ArrayList<>(4);
            queries.get(fragment).forEach(query -> found.add(aligner.place(query)));
            boolean paired = found.size() > 2;
            for (int query = 0; query < found.size(); query++) {
                for (RouteAligner.Placement read : found.get(query)) {
                    fit.placed()[fragment] |= (byte) (read.likelihood() > CLOSE ? 1 << (query / 2) : 0);
                    if (paired && query % 2 == 0) {
                        for (RouteAligner.Placement mate : found.get(found.size() - 1 - query)) {
                            add(
                                    read.start(),
                                    mate.end(),
                                    List.of(read, mate),
                                    read.likelihood() * mate.likelihood() * lengths.density(mate.end() - read.start()));
                        }
                    }
                    if (fit.spelled().isCrossed(read.start(), read.end())) {
                        add(
                                read.start(),
                                read.end(),
                                List.of(read),
                                Likelihood.MISPLACED * read.likelihood() * lengths.typicalDensity());
                    }
                    if (!ordinary.get(fragment)) {
                        layAlone(read, paired);
                    }
                }
            }
            RouteFit.Layout layout = fit.layouts()[fragment];
            if (layout != null) {
                BitSet places = fit.spelled().places(graph, layout.start(), layout.end());
                places.stream().forEach(place -> fit.shares()
                        .add(new RouteFit.Share(fragment, place, fit.crossing()[fragment] / places.cardinality())));
            }
        }

        /** A mate may lie in unknown bases; one that was not fetched, in any new ones. */
        private void layAlone(RouteAligner.Placement read, boolean mateKnown) {
            boolean forward = !read.reverse();
            double own = read.likelihood() * lengths.typicalDensity();
            for (SpelledRoute.Mark mark : fit.spelled().marks()) {
                int from = mateKnown ? mark.openFrom() : mark.from();
                int to = mateKnown ? mark.openTo() : mark.to();
                int nearest = (forward ? from - read.start() : read.end() - to) + lengths.readLength() / 2;
                if (to - from > lengths.readLength()
                        && (forward ? read.start() < mark.from() : read.end() > mark.to())) {
                    add(
                            forward ? read.start() : to - 1,
                            forward ? from + 1 : read.end(),
                            List.of(read),
                            own
                                    * Likelihood.UNKNOWN_FIT
                                    * (lengths.shareBelow(nearest + to - from) - lengths.shareBelow(nearest)));
                }
            }
        }

        private void add(int start, int end, List<RouteAligner.Placement> reads, double likelihood) {
            if (fit.spelled().isCrossed(start, end)) {
                fit.crossing()[fragment] += likelihood;
                if (likelihood > best) {
                    best = likelihood;
                    fit.layouts()[fragment] = new RouteFit.Layout(start, end, reads);
                }
            } else if (start < end) {
                fit.within()[fragment] += likelihood;
            }
        }
    }
}
