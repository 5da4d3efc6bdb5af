package cliquesv.evidence;

import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
import cliquesv.clique.Family;
import cliquesv.clique.Nodes;
import cliquesv.clique.Statistic;
import cliquesv.clique.Tolerance;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.library.FragmentLengths;
import cliquesv.library.Noise;
import cliquesv.reads.Read;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The graphs of split reads, clipped reads and everted pairs in one window. They go through the same sweep as pairs;
 * a clique is tested by its size, against the number that the sample's noise would put at this depth.
 */
final class SignalGraphs implements Signals.Visitor {

    /** How much an aligner varies the length and the place of one gap in a repeat. */
    private static final Tolerance GAPS = new Tolerance(10, 4 * Signals.SLACK);

    /** How far errors and micro-homology move a clip. */
    private static final int CLIP_SLACK = 3;

    /** More agreeing reads than this add nothing to a test. */
    private static final int MAX_DEPTH = 60;

    /** Nodes of the clip graph have their side as their length, and their kind as their score. */
    private static final float DISCORDANT = 1;

    private final SearchWindow window;
    private final PairGeometry geometry;
    private final Noise noise;
    private final int readLength;

    /** How far from the outer end of a read with a discordant mate the breakpoint can be. */
    private final int mateReach;

    private final Depth reads;
    private final Map<Change, Nodes> splits = new EnumMap<>(Change.class);
    private final Nodes clips = new Nodes(0);
    private final Nodes everted = new Nodes(0);
    private final JunctionGraph junctions;
    private final ClippedEnds unaligned;

    SignalGraphs(SearchWindow window, PairGeometry geometry, ClippedEnds unaligned) {
        this.unaligned = unaligned;
        this.window = window;
        this.geometry = geometry;
        noise = geometry.libraries().noise();
        readLength = geometry.libraries().readLength();
        mateReach = (int) geometry.libraries().highest(one -> one.mean() + one.sd());
        reads = new Depth(window.region(), Depth.SIGNAL_BIN_BITS);
        junctions = new JunctionGraph(window, geometry.libraries());
    }

    /** Every aligned read counts towards the depth. */
    void cover(Read read) {
        reads.add(window.local(read.start()), window.local(read.end()));
    }

    @Override
    public void split(Read read, Change change, int position, int length) {
        split(read.fragment(), change, position, length);
    }

    private void split(long fragment, Change change, int position, int length) {
        int at = window.local(position);
        splits.computeIfAbsent(change, key -> new Nodes(0))
                .add(at - Signals.SLACK, at + Signals.SLACK, length, 1, 0, fragment);
    }

    /** A clip whose bases were found is a split read like any other, and so has a part at each end. */
    private void found(long fragment, Breakend own, Breakend other) {
        if (own.keepsLeft() == other.keepsLeft()) {
            junctions.add(fragment, own, other, true);
            junctions.add(fragment, other, own, true);
        } else if (own.distance(other) >= Signals.SHORTEST_GAP) {
            boolean lost = (own.position() < other.position()) == own.keepsLeft();
            split(
                    fragment,
                    lost ? Change.DELETION : Change.DUPLICATION,
                    Math.min(own.position(), other.position()),
                    own.distance(other));
        }
    }

    @Override
    public void clip(Read read, int position, boolean left) {
        // A clip at the very end of a contig has its centre on the last base, so that a shard owns it.
        int at = window.local(Math.min(position, window.contigs().length(read.contig()) - 1));
        clips.add(at - CLIP_SLACK, at + CLIP_SLACK, left ? 1 : 0, 1, 0, read.fragment());
        int length = left ? read.cigar().leftClip() : read.cigar().rightClip();
        byte[] bases = read.bases();
        if (length >= ClippedEnds.SHORTEST && bases.length == read.cigar().readLength() && read.tag("SA") == null) {
            unaligned.add(
                    read.fragment(),
                    new Breakend(read.contig(), position, !left),
                    left
                            ? Bases.reverseComplement(Arrays.copyOf(bases, length))
                            : Arrays.copyOfRange(bases, bases.length - length, bases.length));
        }
    }

    @Override
    public void discordantMate(Read read) {
        int start = window.local(read.start());
        int end = window.local(read.end());
        if (read.isReverse()) {
            clips.add(Math.min(start, end - mateReach), start + CLIP_SLACK, 1, 1, DISCORDANT, read.fragment());
        } else {
            clips.add(end - CLIP_SLACK, Math.max(end, start + mateReach), 0, 1, DISCORDANT, read.fragment());
        }
    }

    @Override
    public void junction(Read read, Breakend own, Breakend other, boolean split) {
        junctions.add(read.fragment(), own, other, split);
    }

    /** A pair across the junction of a tandem duplication: its reads lie just inside the two ends of the copy. */
    void everted(long fragment, int library, ReadEnd forward, ReadEnd reverse) {
        int length = (int) geometry.libraries().get(library).mean() - ReadEnd.fragmentLength(forward, reverse);
        everted.add(window.local(reverse.start), window.local(forward.end), length, 1, 0, fragment);
    }

    /** Takes the window again, which may by now leave some regions out. */
    void search(SearchWindow searched) {
        unaligned.resolve(this::found);
        junctions.search(searched, reads.finish());
        splits.forEach((change, nodes) -> search(searched, new Family(Evidence.SPLIT, change), nodes, GAPS));
        search(searched, new Family(Evidence.CLIP, Change.BREAKPOINT), clips, new Tolerance(0, 2 * mateReach));
        search(
                searched,
                new Family(Evidence.EVERTED, Change.DUPLICATION),
                everted,
                new Tolerance(geometry.tolerance().length(), 2 * mateReach));
    }

    private void search(SearchWindow searched, Family family, Nodes nodes, Tolerance tolerance) {
        if (nodes.size() == 0) {
            return;
        }
        Depth depth = Depth.of(nodes, window.region(), Depth.SIGNAL_BIN_BITS);
        long[] tests = {0};
        searched.sweep(nodes, depth, MAX_DEPTH, tolerance, sorted -> (members, size) -> {
            tests[0]++;
            if (size > 1 || window.keepAll()) {
                keep(family, sorted, Arrays.copyOf(members, size));
            }
        });
        window.findings().count(family, tests[0]);
    }

    private void keep(Family family, Nodes nodes, int[] members) {
        long[] fragments = distinct(nodes, members, node -> true);
        if (fragments.length < 2 && !window.keepAll()) {
            return;
        }
        int support = distinct(nodes, members, node -> nodes.score(node) != DISCORDANT).length;
        int start = Arrays.stream(members).map(nodes::start).max().orElseThrow();
        int end = Arrays.stream(members).map(nodes::end).min().orElseThrow();
        int middle = (start + end) >> 1;
        int length = family.change() == Change.BREAKPOINT
                ? 0
                : Arrays.stream(members).map(nodes::length).sorted().toArray()[members.length / 2];
        Region region =
                switch (family.evidence()) {
                    case SPLIT -> window.global(middle, middle + (family.change() == Change.INSERTION ? 0 : length));
                    case EVERTED ->
                        window.global(
                                Arrays.stream(members).map(nodes::start).min().orElseThrow(),
                                Arrays.stream(members).map(nodes::end).max().orElseThrow());
                    default -> support > 0 ? window.global(middle, middle) : window.global(start, end);
                };
        int first = nodes.start(members[0]);
        int depth = Math.max(
                fragments.length,
                Math.max(reads.at(family.evidence() == Evidence.EVERTED ? first : start), reads.at(end)));
        double readsPerBase = (double) depth / readLength;
        double expected = readsPerBase
                * switch (family.evidence()) {
                    case SPLIT -> noise.split() * 4 * Signals.SLACK;
                    case EVERTED -> noise.everted() * mateReach / 2;
                    default -> noise.clip() * (4 * CLIP_SLACK + 1) / 2;
                };
        double expectedStrays =
                family.evidence() == Evidence.CLIP ? readsPerBase * noise.discordantMate() * mateReach / 2 : 0;
        float lengthError = family.evidence() == Evidence.EVERTED
                ? (float) (geometry.libraries().highest(FragmentLengths::sd) / Math.sqrt(support))
                : 0;
        Statistic statistic = Statistic.ofCounts(
                window.keepAll() ? fragments : new long[0], expected, fragments.length - support, expectedStrays);
        window.findings().add(new Clique(family, region, length, lengthError, support, depth, statistic));
    }

    /** The fragments of some members, each once and in order. */
    private static long[] distinct(Nodes nodes, int[] members, IntPredicate wanted) {
        long[] fragments =
                Arrays.stream(members).filter(wanted).mapToLong(nodes::fragment).toArray();
        Arrays.sort(fragments);
        int size = 0;
        for (long fragment : fragments) {
            if (size == 0 || fragments[size - 1] != fragment) {
                fragments[size++] = fragment;
            }
        }
        return Arrays.copyOf(fragments, size);
    }
}
