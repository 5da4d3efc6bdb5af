package cliquesv.evidence;

import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
import cliquesv.clique.Family;
import cliquesv.clique.Link;
import cliquesv.clique.Nodes;
import cliquesv.clique.Statistic;
import cliquesv.clique.Tolerance;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.library.Noise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The graph of the pairs and split reads in one window that join it to another strand, contig or distant place. Two
 * nodes are joined if both their ends could be the same. Each end of a junction is searched by itself, in its own
 * shard.
 */
final class JunctionGraph {

    /** A molecule that folds back on itself joins its two strands within this distance. */
    private static final int FOLD_BACK_REACH = 1000;

    /**
     * The chance that two chimeras which leave one place also land together. That is far more than the size of any
     * genome makes it, since chimeras and misplaced reads favour the same repeats.
     */
    private static final double SAME_TARGET = 1e-3;

    /** More agreeing reads than this add nothing to a test. */
    private static final int MAX_DEPTH = 40;

    /** A read or a pair, with the stretches in which it puts the two breakends. */
    private record Node(long fragment, Breakend own, Breakend other, boolean split, Region here, Region there) {
        /** Equal for nodes whose sides and far contig agree. */
        long kind() {
            return 4L * other.contig() + (own.keepsLeft() ? 2 : 0) + (other.keepsLeft() ? 1 : 0);
        }

        int farCentre() {
            return (there.start() + there.end()) >>> 1;
        }
    }

    private final SearchWindow window;
    private final Libraries libraries;
    private final int reach;
    private final List<Node> nodes = new ArrayList<>();

    JunctionGraph(SearchWindow window, Libraries libraries) {
        this.window = window;
        this.libraries = libraries;
        reach = (int)
                libraries.highest(one -> Math.max(2 * Signals.SLACK, one.mean() + 2 * one.sd() - one.readLength()));
    }

    static boolean isFoldBack(Breakend own, Breakend other) {
        return own.keepsLeft() == other.keepsLeft() && own.distance(other) <= FOLD_BACK_REACH;
    }

    void add(long fragment, Breakend own, Breakend other, boolean split) {
        nodes.add(new Node(fragment, own, other, split, stretch(own, split), stretch(other, split)));
    }

    private Region stretch(Breakend end, boolean split) {
        long ahead = split ? Signals.SLACK : reach;
        return window.contigs()
                .clip(
                        end.contig(),
                        end.position() - (end.keepsLeft() ? Signals.SLACK : ahead),
                        end.position() + (end.keepsLeft() ? ahead : Signals.SLACK));
    }

    /** Sorting cuts the graph into groups that share no edge, and nearly all of those are single chimeras. */
    void search(SearchWindow searched, Depth reads) {
        nodes.sort((a, b) -> a.kind() != b.kind()
                ? Long.compare(a.kind(), b.kind())
                : Integer.compare(a.farCentre(), b.farCentre()));
        forEachRun(nodes, (a, b) -> a.kind() == b.kind() && b.farCentre() - a.farCentre() <= reach, alike -> {
            alike.sort(Comparator.comparing(Node::here));
            forEachRun(
                    alike,
                    (a, b) -> b.here.start() - a.here.start() <= reach + Signals.SLACK,
                    group -> search(searched, group, reads));
        });
    }

    private static void forEachRun(List<Node> sorted, BiPredicate<Node, Node> goesOn, Consumer<List<Node>> visitor) {
        for (int first = 0, end = 1; end <= sorted.size(); end++) {
            if (end == sorted.size() || !goesOn.test(sorted.get(end - 1), sorted.get(end))) {
                visitor.accept(sorted.subList(first, end));
                first = end;
            }
        }
    }

    private void search(SearchWindow searched, List<Node> group, Depth reads) {
        Node first = group.get(0);
        if (group.size() == 1) {
            if (searched.owns((window.local(first.here.start()) + window.local(first.here.end())) >> 1)) {
                test(group, reads);
            }
            return;
        }
        SearchWindow around = searched.part(
                group.stream().map(Node::here).reduce(Region::hull).orElseThrow());
        Nodes graph = new Nodes(group.size());
        for (int i = 0; i < group.size(); i++) {
            Node node = group.get(i);
            // The score carries the node's index through the sort.
            graph.add(
                    around.local(node.here.start()),
                    around.local(node.here.end()),
                    node.farCentre(),
                    1,
                    i,
                    node.fragment);
        }
        around.sweep(
                graph,
                Depth.of(graph, around.region(), Depth.SIGNAL_BIN_BITS),
                MAX_DEPTH,
                new Tolerance(reach, 2 * (reach + Signals.SLACK)),
                sorted -> (members, size) -> test(
                        Arrays.stream(members, 0, size)
                                .mapToObj(node -> group.get((int) sorted.score(node)))
                                .toList(),
                        reads));
    }

    private void test(List<Node> members, Depth reads) {
        Node first = members.get(0);
        Family family = new Family(Evidence.JUNCTION, Change.of(first.own, first.other));
        window.findings().count(family, 1);
        if (members.size() < 2 && !window.keepAll()) {
            return;
        }
        long[] fragments =
                members.stream().mapToLong(Node::fragment).sorted().distinct().toArray();
        if (fragments.length < 2 && !window.keepAll()) {
            return;
        }
        List<Node> splits = members.stream()
                .filter(Node::split)
                .sorted(Comparator.comparing(Node::own).thenComparing(Node::other))
                .toList();
        Node middle = splits.isEmpty() ? first : splits.get(splits.size() / 2);
        Region here = middle.split ? window.contigs().pad(middle.own.point(), 0) : shared(members, Node::here);
        Region there = middle.split ? middle.other.point() : shared(members, Node::there);
        int depth = Math.max(
                fragments.length, Math.max(reads.at(window.local(here.start())), reads.at(window.local(here.end()))));
        Noise noise = libraries.noise();
        // Half the reads within reach face the breakend; split reads alone all end at it.
        double facing = (double) depth
                / libraries.readLength()
                * (splits.size() == members.size() ? 2 * Signals.SLACK : reach / 2.0);
        double rate = isFoldBack(middle.own, middle.other) ? noise.foldBack() : noise.chimera() * SAME_TARGET;
        window.findings()
                .add(new Clique(
                        family,
                        here,
                        0,
                        0,
                        fragments.length,
                        depth,
                        Statistic.ofCounts(window.keepAll() ? fragments : new long[0], facing * rate, 0, 0),
                        new Link(first.own.keepsLeft(), there, first.other.keepsLeft())));
    }

    /** What all these stretches share or, if nothing, the gap between the farthest. */
    private static Region shared(List<Node> members, Function<Node, Region> stretch) {
        int start = members.stream().map(stretch).mapToInt(Region::start).max().orElseThrow();
        int end = members.stream().map(stretch).mapToInt(Region::end).min().orElseThrow();
        return new Region(stretch.apply(members.get(0)).contig(), Math.min(start, end), Math.max(start, end));
    }
}
