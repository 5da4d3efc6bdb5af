package cliquesv.evidence;

import cliquesv.clique.Change;
import cliquesv.clique.CliqueSweep;
import cliquesv.clique.Nodes;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.reads.Read;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * The reads around one call, reduced to what a picture of it shows. However deep they lie, it keeps a bounded sample.
 */
public final class Snapshot implements Signals.Visitor {
    private static final int DEPTH_BINS = 120;
    private static final int MOST_PAIRS = 300;
    private static final int MOST_READS = 60;

    /**
     * A pair, from outer end to outer end.
     *
     * @param length its fragment's length on the reference; negative if it is everted
     */
    public record Pair(long fragment, int start, int end, int length, boolean inClique) {}

    /** A read with a gap or a clip, and where those are. A deletion's ends differ; the others' are equal. */
    public record SplitRead(long fragment, int start, int end, List<Break> breaks) {}

    /** One gap or clip. */
    public record Break(Change change, int start, int end) {}

    private final Region call;
    private final Region view;
    private final boolean deletion;
    private final PairGeometry geometry;
    private final Signals signals;
    private final MateTable mates = new MateTable(this::pair);
    private final double[] depth = new double[DEPTH_BINS];
    private final NavigableMap<Long, Pair> pairs = new TreeMap<>();
    private final Map<Long, Nodes> nodes = new HashMap<>();
    private final NavigableMap<Long, SplitRead> reads = new TreeMap<>();
    private final List<Break> breaks = new ArrayList<>();

    /** Takes the stretch in which the call may lie. */
    public Snapshot(Region call, boolean deletion, Contigs contigs, PairGeometry geometry) {
        this.call = call;
        this.deletion = deletion;
        this.geometry = geometry;
        view = contigs.pad(call, Math.max(geometry.libraries().longestFragment(), call.length() / 4));
        signals = new Signals(
                contigs, geometry.farthestMate(), geometry.libraries().noise().clipping(), this);
    }

    public Region view() {
        return view;
    }

    /** Takes a read that overlaps the view. */
    public void add(Read read) {
        RecordClass recordClass = RecordClass.of(read, geometry.farthestMate());
        if (!recordClass.isAligned()) {
            return;
        }
        double width = (double) view.length() / DEPTH_BINS;
        double from = Math.max(0, (read.start() - view.start()) / width);
        double to = Math.min(DEPTH_BINS, (read.end() - view.start()) / width);
        for (int bin = (int) from; bin < to; bin++) {
            depth[bin] += Math.min(to, bin + 1) - Math.max(from, bin);
        }
        breaks.clear();
        signals.inspect(read, recordClass);
        if (!breaks.isEmpty()) {
            reads.put(
                    read.localName() + (read.isReverse() ? 1 : 0),
                    new SplitRead(read.localName(), read.start(), read.end(), List.copyOf(breaks)));
            if (reads.size() > MOST_READS) {
                reads.pollLastEntry();
            }
        }
        if (recordClass.isPair()) {
            mates.add(read.localName(), read);
        }
    }

    /** Keeps the pairs that lie over either end of the call. */
    private void pair(long fragment, int library, ReadEnd forward, ReadEnd reverse) {
        int start = Math.min(forward.start, reverse.start);
        int end = Math.max(forward.end, reverse.end);
        if (!((start <= call.start() && call.start() <= end) || (start <= call.end() && call.end() <= end))) {
            return;
        }
        pairs.put(fragment, new Pair(fragment, start, end, reverse.end - forward.start, false));
        int from = forward.end - view.start() - geometry.reach();
        int to = reverse.start - view.start() + geometry.reach();
        if (ReadEnd.face(forward, reverse) && from <= to) {
            int length = ReadEnd.fragmentLength(forward, reverse);
            Nodes node = new Nodes(1);
            node.add(
                    from,
                    to,
                    geometry.excess(library, length),
                    1,
                    geometry.score(library, length, to - from),
                    fragment);
            nodes.put(fragment, node);
        }
        if (pairs.size() > MOST_PAIRS) {
            nodes.remove(pairs.pollLastEntry().getKey());
        }
    }

    @Override
    public void split(Read read, Change change, int position, int length) {
        breaks.add(new Break(change, position, position + (change == Change.INSERTION ? 0 : length)));
    }

    @Override
    public void clip(Read read, int position, boolean left) {
        breaks.add(new Break(Change.BREAKPOINT, position, position));
    }

    @Override
    public void discordantMate(Read read) {
        // The picture shows only what aligns here.
    }

    @Override
    public void junction(Read read, Breakend own, Breakend other, boolean split) {
        // Its clip is shown already.
    }

    /** The mean depth in each of the equal bins of the view. */
    public double[] depth() {
        return depth.clone();
    }

    public List<SplitRead> splitReads() {
        return reads.values().stream()
                .sorted(Comparator.comparingInt(SplitRead::start))
                .toList();
    }

    /** The pairs, with the members of the maximal clique that is shifted farthest in the direction of the call. */
    public List<Pair> pairs() {
        Nodes all = new Nodes(nodes.size());
        nodes.values()
                .forEach(one -> all.add(one.start(0), one.end(0), one.length(0), 1, one.score(0), one.fragment(0)));
        Nodes sorted = all.sorted(node -> true);
        Set<Long> best = new HashSet<>();
        double[] highest = {0};
        CliqueSweep.Visitor visitor = (members, size) -> {
            double score = (deletion ? 1 : -1)
                    * Arrays.stream(members, 0, size).mapToDouble(sorted::score).sum()
                    / Math.sqrt(size);
            if (score > highest[0]) {
                highest[0] = score;
                best.clear();
                Arrays.stream(members, 0, size).forEach(node -> best.add(sorted.fragment(node)));
            }
        };
        new CliqueSweep(sorted, geometry.tolerance()).enumerate(0, sorted.size(), visitor, node -> {});
        return pairs.values().stream()
                .map(pair -> new Pair(pair.fragment, pair.start, pair.end, pair.length, best.contains(pair.fragment)))
                .toList();
    }
}
