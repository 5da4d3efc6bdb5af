package cliquesv.evidence;

import cliquesv.reads.Read;

/**
 * Joins each read to its mate by name and position, so that no optional tag about the mate is needed. It is a hash
 * table with linear probing that holds only the reads still waiting, and allocates nothing once it has warmed up.
 */
final class MateTable {
    /** Receives a pair. Both ends are reused afterwards. */
    interface Visitor {
        void pair(long fragment, int library, ReadEnd forward, ReadEnd reverse);
    }

    private final Visitor visitor;
    private final ReadEnd current = new ReadEnd();
    private long[] fragments = new long[64];

    /** For each slot: start, end, head, and MAPQ with the strand. */
    private int[] ends = new int[4 * fragments.length];

    private final ReadEnd waiting = new ReadEnd();
    private int size;

    MateTable(Visitor visitor) {
        this.visitor = visitor;
    }

    void add(long fragment, Read read) {
        current.set(read);
        // Names can repeat in merged files, so the key also holds where the pair begins.
        long key = fragment + 2L * Math.min(read.start(), read.mateStart());
        int slot = find(key);
        if (fragments[slot] == 0) {
            store(slot, key);
            return;
        }
        waiting.start = ends[4 * slot];
        waiting.end = ends[4 * slot + 1];
        waiting.head = ends[4 * slot + 2];
        waiting.mapq = ends[4 * slot + 3] >> 1;
        waiting.reverse = (ends[4 * slot + 3] & 1) != 0;
        remove(slot);
        if (waiting.reverse != current.reverse) {
            visitor.pair(
                    fragment, read.library(), current.reverse ? waiting : current, current.reverse ? current : waiting);
        }
    }

    private void store(int slot, long fragment) {
        fragments[slot] = fragment;
        ends[4 * slot] = current.start;
        ends[4 * slot + 1] = current.end;
        ends[4 * slot + 2] = current.head;
        ends[4 * slot + 3] = current.mapq << 1 | (current.reverse ? 1 : 0);
        if (++size > fragments.length / 8) {
            grow();
        }
    }

    private int home(long fragment) {
        return (int) (fragment >>> Integer.SIZE ^ fragment >>> 1) & (fragments.length - 1);
    }

    private int find(long fragment) {
        int slot = home(fragment);
        while (fragments[slot] != 0 && fragments[slot] != fragment) {
            slot = (slot + 1) & (fragments.length - 1);
        }
        return slot;
    }

    /** Closes the hole by moving back each later entry that probed past it. */
    private void remove(int slot) {
        int mask = fragments.length - 1;
        int hole = slot;
        for (int next = (slot + 1) & mask; fragments[next] != 0; next = (next + 1) & mask) {
            if (((next - home(fragments[next])) & mask) >= ((next - hole) & mask)) {
                fragments[hole] = fragments[next];
                System.arraycopy(ends, 4 * next, ends, 4 * hole, 4);
                hole = next;
            }
        }
        fragments[hole] = 0;
        size--;
    }

    private void grow() {
        long[] oldFragments = fragments;
        int[] oldEnds = ends;
        fragments = new long[2 * oldFragments.length];
        ends = new int[2 * oldEnds.length];
        for (int old = 0; old < oldFragments.length; old++) {
            if (oldFragments[old] != 0) {
                int slot = find(oldFragments[old]);
                fragments[slot] = oldFragments[old];
                System.arraycopy(oldEnds, 4 * old, ends, 4 * slot, 4);
            }
        }
    }
}
