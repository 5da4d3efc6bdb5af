package cliquesv.overlap;

import cliquesv.base.IntList;
import cliquesv.base.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The string graph of a window's reads (Myers 2005): a read leads to those that overlap it exactly, unless it leads to
 * them through another. It resolves a repeat as far as any two reads do. Only the reads are kept that lie in no other,
 * and from which the right flank can be reached.
 */
final class StringGraph {
    static final int NONE = Integer.MIN_VALUE;

    /** A read leaves or enters a flank if it has this many bases of it, with at most the next figure substituted. */
    private static final int IN_FLANK = 3 * Long.BYTES;

    private static final int MOST_SUBSTITUTED = 2;

    private final List<MaskedRead> reads;
    private final BitSet contained = new BitSet();
    private final int[] entries;
    private final int[] exits;
    private final Overlap[][] successors;

    /** Takes reads without errors, and the reference before and after the window. */
    StringGraph(List<byte[]> bases, byte[] left, byte[] right) {
        reads = bases.stream().map(MaskedRead::exact).toList();
        byte[] before = Arrays.copyOfRange(left, Math.max(0, left.length - IN_FLANK), left.length);
        byte[] after = Arrays.copyOf(right, Math.min(right.length, IN_FLANK));
        entries = bases.stream()
                .mapToInt(read -> find(before, read))
                .map(at -> at == NONE ? NONE : at + IN_FLANK)
                .toArray();
        exits = bases.stream().mapToInt(read -> find(after, read)).toArray();
        List<List<Overlap>> overlaps = Overlaps.of(reads);
        for (int read = 0; read < reads.size(); read++) {
            for (Overlap overlap : overlaps.get(read)) {
                if (overlap.shift() > 0 && end(overlap) <= reads.get(read).length()) {
                    contained.set(overlap.read());
                }
            }
        }
        successors = overlaps.stream().map(this::irreducible).toArray(Overlap[][]::new);
        BitSet alive = leadingOut();
        keep((read, next) -> alive.get(next.read()));
        // In the right flank, a path only has to come to an end.
        keep((read, next) -> exits[read] == NONE || exits[next.read()] == exits[read] - next.shift());
        keep((read, next) -> exits[read] == NONE || next.equals(successors[read][0]));
    }

    private void keep(BiPredicate<Integer, Overlap> wanted) {
        Arrays.setAll(successors, read -> Arrays.stream(successors[read])
                .filter(next -> wanted.test(read, next))
                .toArray(Overlap[]::new));
    }

    /** Where a read has the bases of a flank; {@link #NONE} if nowhere. */
    private static int find(byte[] word, byte[] read) {
        for (int start = 0; word.length == IN_FLANK && start + IN_FLANK <= read.length; start++) {
            int differing = 0;
            for (int at = 0; at < IN_FLANK && differing <= MOST_SUBSTITUTED; at += Long.BYTES) {
                differing += Words.differing(Words.at(word, at), Words.at(read, start + at));
            }
            if (differing <= MOST_SUBSTITUTED) {
                return start;
            }
        }
        return NONE;
    }

    private int end(Overlap overlap) {
        return overlap.shift() + reads.get(overlap.read()).length();
    }

    private Overlap[] irreducible(List<Overlap> overlaps) {
        List<Overlap> kept = new ArrayList<>();
        for (int i = 0; i < overlaps.size(); i++) {
            Overlap overlap = overlaps.get(i);
            boolean reducible = contained.get(overlap.read());
            for (int j = i - 1; j >= 0 && !reducible; j--) {
                Overlap earlier = overlaps.get(j);
                reducible = !contained.get(earlier.read())
                        && end(earlier) <= end(overlap)
                        && reads.get(earlier.read())
                                .agreesWith(reads.get(overlap.read()), overlap.shift() - earlier.shift());
            }
            if (!reducible) {
                kept.add(overlap);
            }
        }
        return kept.toArray(Overlap[]::new);
    }

    private BitSet leadingOut() {
        List<IntList> predecessors = reads.stream().map(read -> new IntList()).toList();
        BitSet reached = new BitSet();
        IntList queue = new IntList();
        for (int read = 0; read < reads.size(); read++) {
            for (Overlap next : successors[read]) {
                predecessors.get(next.read()).add(read);
            }
            if (exits[read] != NONE) {
                reached.set(read);
                queue.add(read);
            }
        }
        for (int i = 0; i < queue.size(); i++) {
            for (int read : predecessors.get(queue.get(i)).toArray()) {
                if (!reached.get(read)) {
                    reached.set(read);
                    queue.add(read);
                }
            }
        }
        return reached;
    }

    /** The reads that leave the left flank, and follow no other such read. */
    int[] sources() {
        BitSet following = (BitSet) contained.clone();
        for (int read = 0; read < reads.size(); read++) {
            for (int i = 0; entries[read] != NONE && !contained.get(read) && i < successors[read].length; i++) {
                following.set(successors[read][i].read());
            }
        }
        return IntStream.range(0, reads.size())
                .filter(read -> entries[read] != NONE
                        && !following.get(read)
                        && (successors[read].length > 0 || exits[read] != NONE))
                .toArray();
    }

    int size() {
        return reads.size();
    }

    Overlap[] successors(int read) {
        return successors[read];
    }

    byte[] bases(int read) {
        return reads.get(read).bases();
    }

    /** Where in a read the window starts, or {@link #NONE}. */
    int entry(int read) {
        return entries[read];
    }

    /** Where in a read the window ends, or {@link #NONE}. */
    int exit(int read) {
        return exits[read];
    }
}
