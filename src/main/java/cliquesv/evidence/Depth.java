package cliquesv.evidence;

import cliquesv.clique.Nodes;
import cliquesv.genome.Region;

/** How many intervals lie over each position of a window: add them all, then {@link #finish}. */
final class Depth {
    /** The depth of reads and of their signals is counted in bins of 16 bases. */
    static final int SIGNAL_BIN_BITS = 4;

    private final int[] counts;
    private final int shift;
    private final int phase;

    /** Counts in bins of {@code 2^shift} bases, which are fixed to the contig and not to the window. */
    Depth(Region window, int shift) {
        this.shift = shift;
        phase = window.start() & ((1 << shift) - 1);
        counts = new int[(window.length() >> shift) + 3];
    }

    /** The depth of nodes' segments, both ends included. */
    static Depth of(Nodes nodes, Region window, int shift) {
        Depth depth = new Depth(window, shift);
        for (int node = 0; node < nodes.size(); node++) {
            depth.add(nodes.start(node), nodes.end(node));
        }
        return depth.finish();
    }

    void add(int first, int last) {
        counts[bin(first)]++;
        counts[bin(last) + 1]--;
    }

    Depth finish() {
        int sum = 0;
        for (int i = 0; i < counts.length; i++) {
            sum += counts[i];
            counts[i] = sum;
        }
        return this;
    }

    int at(int position) {
        return counts[bin(position)];
    }

    private int bin(int position) {
        return Math.min(Math.max(position + phase, 0) >> shift, counts.length - 2);
    }
}
