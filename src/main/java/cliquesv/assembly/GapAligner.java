package cliquesv.assembly;

import cliquesv.base.IntList;
import cliquesv.genome.Bases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Aligns a haplotype to the reference from end to end, with the costs of {@link GapCosts} (Gotoh 1990). An N matches
 * anything. Ties put gaps to the left.
 */
public final class GapAligner {

    /** How far the alignment may stray beyond the diagonals of its ends and of the exact matches between them. */
    private static final int BAND = 40;

    /** A larger problem is cut in two at its longest exact match, or failing that taken as one gap. */
    private static final long MOST_CELLS = 2_000_000;

    private final byte[] reference;
    private final GapCosts costs;

    public GapAligner(byte[] reference) {
        this.reference = reference;
        costs = GapCosts.of(reference);
    }

    boolean isRepeat() {
        return costs.equals(GapCosts.REPEAT);
    }

    byte[] reference() {
        return reference;
    }

    static boolean differ(byte a, byte b) {
        return a != b && a != Bases.N && b != Bases.N;
    }

    /** The gaps of the best alignment, from left to right. */
    public List<Edit> align(byte[] haplotype) {
        List<Edit> gaps = new ArrayList<>();
        addGaps(haplotype, new Edit(0, 0, reference.length, haplotype.length), gaps);
        List<Edit> placed = new ArrayList<>();
        int floor = 0;
        for (Edit gap : gaps) {
            byte[] own = gap.lost() > 0 ? reference : haplotype;
            int from = gap.lost() > 0 ? gap.inReference() : gap.inHaplotype();
            int back = 0;
            while (gap.inReference() - back > floor && own[from - back - 1] == own[from - back - 1 + gap.length()]) {
                back++;
            }
            placed.add(Edit.gap(gap.inReference() - back, gap.inHaplotype() - back, gap.change()));
            floor = gap.referenceEnd() - back;
        }
        return placed;
    }

    private void addGaps(byte[] haplotype, Edit part, List<Edit> gaps) {
        int shorter = Math.min(part.lost(), part.gained());
        int suffix = 0;
        while (suffix < shorter
                && reference[part.referenceEnd() - 1 - suffix] == haplotype[part.haplotypeEnd() - 1 - suffix]) {
            suffix++;
        }
        int prefix = 0;
        while (prefix < shorter - suffix
                && reference[part.inReference() + prefix] == haplotype[part.inHaplotype() + prefix]) {
            prefix++;
        }
        int row = part.inReference() + prefix;
        int column = part.inHaplotype() + prefix;
        byte[] a = Arrays.copyOfRange(reference, row, part.referenceEnd() - suffix);
        byte[] b = Arrays.copyOfRange(haplotype, column, part.haplotypeEnd() - suffix);
        int[] single = singleGap(a, b);
        List<Edit> found = part.change() == 0 ? List.of() : List.of(Edit.gap(single[0], single[0], part.change()));
        if (single[1] > costs.fewMismatches()) {
            List<Anchors.Anchor> chain = Anchors.chain(a, b, costs);
            IntSummaryStatistics diagonals = IntStream.concat(
                            IntStream.of(0, part.change()), chain.stream().mapToInt(Anchors.Anchor::diagonal))
                    .summaryStatistics();
            int low = diagonals.getMin() - BAND;
            int high = diagonals.getMax() + BAND;
            if ((long) Math.min(a.length, b.length) * (high - low) <= MOST_CELLS) {
                found = new BandedAlignment(a, b, costs, low, high).gaps();
            } else if (!chain.isEmpty()) {
                Anchors.Anchor longest = Collections.max(chain, Comparator.comparingInt(Anchors.Anchor::length));
                int down = longest.inReference() + longest.length() / 2;
                int across = longest.inHaplotype() + longest.length() / 2;
                addGaps(haplotype, new Edit(row, column, down, across), gaps);
                addGaps(haplotype, new Edit(row + down, column + across, a.length - down, b.length - across), gaps);
                return;
            }
        }
        found.forEach(gap -> gaps.add(Edit.gap(row + gap.inReference(), column + gap.inHaplotype(), gap.change())));
    }

    /** The cost of the alignment that {@link #align} gives. */
    public int cost(byte[] haplotype) {
        List<Edit> gaps = align(haplotype);
        return GapCosts.MISMATCH * mismatches(haplotype, gaps).length
                + gaps.stream().mapToInt(gap -> costs.of(gap.change())).sum();
    }

    /** The offsets of the reference at which that alignment has another base. */
    public int[] mismatches(byte[] haplotype) {
        return mismatches(haplotype, align(haplotype));
    }

    /** The same, given the gaps of that alignment. */
    public int[] mismatches(byte[] haplotype, List<Edit> gaps) {
        IntList mismatches = new IntList();
        int at = 0;
        for (int i = 0; i <= gaps.size(); i++) {
            Edit gap = i < gaps.size() ? gaps.get(i) : Edit.gap(reference.length, haplotype.length, 0);
            for (int shift = gap.inHaplotype() - gap.inReference(); at < gap.inReference(); at++) {
                if (differ(reference[at], haplotype[at + shift])) {
                    mismatches.add(at);
                }
            }
            at = gap.referenceEnd();
        }
        return mismatches.toArray();
    }

    /** The best alignment that has only one gap: where that gap is, and how many mismatches are left. */
    static int[] singleGap(byte[] a, byte[] b) {
        int shorter = Math.min(a.length, b.length);
        int mismatches = 0;
        for (int i = 1; i <= shorter; i++) {
            mismatches += differ(a[a.length - i], b[b.length - i]) ? 1 : 0;
        }
        int[] best = {0, mismatches};
        for (int i = 0; i < shorter; i++) {
            mismatches += (differ(a[i], b[i]) ? 1 : 0)
                    - (differ(a[a.length - shorter + i], b[b.length - shorter + i]) ? 1 : 0);
            if (mismatches < best[1]) {
                best[0] = i + 1;
                best[1] = mismatches;
            }
        }
        return best;
    }
}
