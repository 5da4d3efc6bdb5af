package cliquesv.overlap;

import cliquesv.base.IntList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A string graph with each run of reads that has no fork as one node. A path is the nodes that it goes through, from
 * {@link #SOURCE} to {@link #SINK}, which stand for the flanks and hold no read.
 */
final class Unitigs {
    static final int SOURCE = 0;
    static final int SINK = 1;

    /**
     * One node.
     *
     * @param starts where each read starts in it
     * @param steps for each next node, how far after this one it starts
     */
    private record Unitig(int[] reads, int[] starts, int[] next, int[] steps) {}

    private final StringGraph graph;
    private final Unitig[] unitigs;

    Unitigs(StringGraph graph) {
        this.graph = graph;
        int[] sources = graph.sources();
        int[] arriving = new int[graph.size()];
        IntList heads = new IntList();
        for (int source : sources) {
            arriving[source] = 2;
            heads.add(source);
        }
        IntList reached = new IntList();
        Arrays.stream(sources).forEach(reached::add);
        for (int i = 0; i < reached.size(); i++) {
            Overlap[] next = graph.successors(reached.get(i));
            for (Overlap overlap : next) {
                int before = arriving[overlap.read()];
                arriving[overlap.read()] += next.length;
                if (before == 0) {
                    reached.add(overlap.read());
                }
                if (before < 2 && arriving[overlap.read()] >= 2) {
                    heads.add(overlap.read());
                }
            }
        }
        int[] nodes = new int[graph.size()];
        IntStream.range(0, heads.size()).forEach(i -> nodes[heads.get(i)] = SINK + 1 + i);
        unitigs = new Unitig[SINK + 1 + heads.size()];
        unitigs[SOURCE] = new Unitig(
                new int[0],
                new int[0],
                Arrays.stream(sources).map(read -> nodes[read]).toArray(),
                Arrays.stream(sources).map(read -> -graph.entry(read)).toArray());
        unitigs[SINK] = new Unitig(new int[0], new int[0], new int[0], new int[0]);
        Arrays.stream(heads.toArray()).forEach(head -> unitigs[nodes[head]] = from(head, nodes));
    }

    /** The run that starts with a read, given the node that each first read of a run starts. */
    private Unitig from(int head, int[] nodes) {
        IntList reads = new IntList();
        IntList starts = new IntList();
        int read = head;
        int start = 0;
        while (true) {
            reads.add(read);
            starts.add(start);
            Overlap[] next = graph.successors(read);
            if (next.length == 0) {
                return new Unitig(
                        reads.toArray(), starts.toArray(), new int[] {SINK}, new int[] {start + graph.exit(read)});
            }
            if (nodes[next[0].read()] != SOURCE) {
                int last = start;
                return new Unitig(
                        reads.toArray(),
                        starts.toArray(),
                        Arrays.stream(next).mapToInt(one -> nodes[one.read()]).toArray(),
                        Arrays.stream(next).mapToInt(one -> last + one.shift()).toArray());
            }
            read = next[0].read();
            start += next[0].shift();
        }
    }

    int size() {
        return unitigs.length;
    }

    int[] next(int node) {
        return unitigs[node].next;
    }

    int[] reads(int node) {
        return unitigs[node].reads;
    }

    /** Where each read of a node starts in it. */
    int[] starts(int node) {
        return unitigs[node].starts;
    }

    /** How far after a node one of the next starts. The window runs from the source's start to the sink's. */
    int step(int node, int next) {
        Unitig unitig = unitigs[node];
        int way = 0;
        while (unitig.next[way] != next) {
            way++;
        }
        return unitig.steps[way];
    }

    /** How far after a node's last read one of the next nodes starts. */
    int shift(int node, int next) {
        int[] starts = starts(node);
        return starts.length == 0 ? 0 : step(node, next) - starts[starts.length - 1];
    }

    /** The bases of a path between the flanks. */
    byte[] spell(int[] path) {
        byte[] bases = new byte
                [Math.max(
                        0,
                        IntStream.range(1, path.length)
                                .map(i -> step(path[i - 1], path[i]))
                                .sum())];
        int offset = 0;
        for (int i = 0; i + 1 < path.length; i++) {
            for (int j = 0; j < reads(path[i]).length; j++) {
                byte[] read = graph.bases(reads(path[i])[j]);
                int start = offset + starts(path[i])[j];
                int from = Math.max(0, start);
                int to = Math.min(bases.length, start + read.length);
                if (from < to) {
                    System.arraycopy(read, from - start, bases, from, to - from);
                }
            }
            offset += step(path[i], path[i + 1]);
        }
        return bases;
    }

    /** A path through the fewest nodes; empty if there is none. */
    Optional<int[]> shortestPath() {
        int[] before = new int[size()];
        Arrays.fill(before, -1);
        IntList queue = new IntList();
        queue.add(SOURCE);
        for (int i = 0; i < queue.size(); i++) {
            for (int next : next(queue.get(i))) {
                if (before[next] < 0) {
                    before[next] = queue.get(i);
                    queue.add(next);
                }
            }
        }
        int[] back =
                IntStream.iterate(SINK, node -> node >= 0, node -> before[node]).toArray();
        return back.length == 1
                ? Optional.empty()
                : Optional.of(IntStream.range(0, back.length)
                        .map(i -> back[back.length - 1 - i])
                        .toArray());
    }
}
