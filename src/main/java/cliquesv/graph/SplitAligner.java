package cliquesv.graph;

import static java.util.Objects.requireNonNull;

import cliquesv.assembly.KmerIndex;
import cliquesv.assembly.Sequence;
import cliquesv.base.IntList;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.AlignerScores;
import cliquesv.variant.Junction;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Aligns a read in several parts, each to either strand of any of some stretches, and gives the junctions between them.
 */
public final class SplitAligner {
    private static final int SEED_STEP = 3;
    private static final int MOST_DIAGONALS = 6;

    /** A word that occurs more often than this is in a repeat, and points nowhere. */
    private static final int MOST_OCCURRENCES = 8;

    private static final double JUMP = 16;

    /** A few bases between two parts are rather a substitution beside the junction, if that costs no more than this. */
    private static final double UNTEMPLATED = 5;

    /** A shorter part between two others is untemplated bases, whatever it matches. */
    private static final int SHORTEST_INNER = 40;

    /** A part that scores less than this for each base is from a relative of the place. */
    private static final double LEAST_SCORE = 0.7;

    /** Both strands of all stretches, with an N after each. */
    private final byte[] bases;

    private final KmerIndex index;
    private final NavigableMap<Integer, Stretch> windows = new TreeMap<>();
    private final Reference reference;
    private final Map<List<Object>, Junction> spelled = new HashMap<>();

    /** The bases of a read from one offset to another lie so far into the stretches. */
    private record Part(int from, int to, int diagonal) {}

    public SplitAligner(RegionSet stretches, Reference reference) {
        this.reference = reference;
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (Region stretch : stretches.regions()) {
            byte[] own = reference.bases(stretch);
            for (boolean reverse : new boolean[] {false, true}) {
                windows.put(all.size(), new Stretch(stretch, reverse));
                all.writeBytes(reverse ? Bases.reverseComplement(own) : own);
                all.write(Bases.N);
            }
        }
        bases = all.toByteArray();
        index = KmerIndex.of(KmerIndex.SHORT_WORD, bases);
    }

    /** The junctions of a read, but for deletions and duplications that are small variants. */
    public List<Junction> junctions(Sequence read) {
        int[] diagonals = diagonals(read);
        List<Part> parts = diagonals.length < 2 ? List.of() : parts(read, diagonals);
        List<Junction> junctions = new ArrayList<>();
        for (int last = 0, next = 1; next < parts.size(); next++) {
            Part before = parts.get(last);
            Part after = parts.get(next);
            boolean small = Math.abs(before.diagonal - after.diagonal) < Settings.MIN_LENGTH;
            if (small
                    || next == parts.size() - 1
                    || after.to - after.from >= SHORTEST_INNER
                    || Math.abs(after.diagonal - parts.get(next + 1).diagonal) < Settings.MIN_LENGTH) {
                if (!small && isSound(read, before) && isSound(read, after)) {
                    junctions.add(junction(read, before, after));
                }
                last = next;
            }
        }
        return junctions;
    }

    private boolean isSound(Sequence read, Part part) {
        double sum = 0;
        for (int at = part.from; at < part.to; at++) {
            sum += score(read, at, part.diagonal, mismatch(read, at));
        }
        return sum >= LEAST_SCORE * (part.to - part.from);
    }

    private Junction junction(Sequence read, Part before, Part after) {
        Map.Entry<Integer, Stretch> left = requireNonNull(windows.floorEntry(before.diagonal + before.to - 1));
        Map.Entry<Integer, Stretch> entered = requireNonNull(windows.floorEntry(after.diagonal + after.from));
        Breakend one = left.getValue().leftAt(before.diagonal + before.to - left.getKey());
        Breakend other = entered.getValue().enteredAt(after.diagonal + after.from - entered.getKey());
        String between = Bases.text(read.bases(), before.to, after.from);
        return spelled.computeIfAbsent(
                List.of(one, other, between), key -> Junction.of(reference, one, other, Bases.of(between)));
    }

    /** Those to which most words point; of equals, the lowest. */
    private int[] diagonals(Sequence read) {
        IntList hits = new IntList();
        for (int end = KmerIndex.SHORT_WORD; end <= read.length(); end += SEED_STEP) {
            int first = index.first(index.wordBefore(read.bases(), end));
            for (int at = first;
                    at != KmerIndex.NONE && index.countUpTo(first) <= MOST_OCCURRENCES;
                    at = index.next(at)) {
                hits.add(at + 1 - end);
            }
        }
        int[] sorted = hits.toArray();
        Arrays.sort(sorted);
        long[] ranked = new long[sorted.length];
        int count = 0;
        for (int first = 0, end = 1; end <= sorted.length; end++) {
            if (end == sorted.length || sorted[end] != sorted[first]) {
                ranked[count++] = (long) (first - end) << Integer.SIZE | first;
                first = end;
            }
        }
        Arrays.sort(ranked, 0, count);
        int[] diagonals = new int[Math.min(count, MOST_DIAGONALS)];
        Arrays.setAll(diagonals, i -> sorted[(int) ranked[i]]);
        return diagonals;
    }

    private static double mismatch(Sequence read, int at) {
        return -AlignerScores.MISMATCH * Math.min(1, read.mismatchCost(at) / Sequence.GOOD_BASE);
    }

    private double score(Sequence read, int at, int diagonal, double mismatch) {
        int offset = diagonal + at;
        if (offset < 0 || offset >= bases.length || bases[offset] == Bases.N) {
            return -read.length();
        }
        return bases[offset] == read.bases()[at] ? 1 : mismatch;
    }

    /** The best local alignment, by Viterbi's algorithm. Its states are the diagonals, and then untemplated bases. */
    private List<Part> parts(Sequence read, int[] diagonals) {
        int between = diagonals.length;
        int start = between + 1;
        double[] scores = new double[start];
        Arrays.fill(scores, Double.NEGATIVE_INFINITY);
        byte[] before = new byte[read.length() * start];
        int leader = 0;
        double top = 0;
        int end = -1;
        int state = start;
        for (int at = 0; at < read.length(); at++) {
            double leading = scores[leader];
            int previous = leader;
            double jumped = (leading >= scores[between] ? leading : scores[between]) - JUMP;
            int from = jumped <= 0 ? start : leading >= scores[between] ? previous : between;
            double entering = jumped <= 0 ? 0 : jumped;
            double mismatch = mismatch(read, at);
            for (int i = 0; i < between; i++) {
                boolean stays = scores[i] >= entering;
                before[at * start + i] = (byte) (stays ? i : from);
                scores[i] = (stays ? scores[i] : entering) + score(read, at, diagonals[i], mismatch);
                leader = i == 0 || scores[i] > scores[leader] ? i : leader;
            }
            before[at * start + between] = (byte) (scores[between] >= leading - UNTEMPLATED ? between : previous);
            scores[between] = Math.max(scores[between], leading - UNTEMPLATED);
            if (scores[leader] > top) {
                top = scores[leader];
                end = at;
                state = leader;
            }
        }
        List<Part> parts = new ArrayList<>();
        for (int at = end, to = end + 1; state != start; at--) {
            if (before[at * start + state] != state) {
                if (state != between) {
                    parts.add(0, new Part(at, to, diagonals[state]));
                }
                to = at;
                state = before[at * start + state];
            }
        }
        return parts;
    }
}
