package cliquesv.assembly;

import cliquesv.genome.Bases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The dynamic programme of {@link GapAligner}, between two diagonals. Rows are the reference's bases. Only each cell's
 * least cost is kept; the few gaps are found again on the way back.
 */
final class BandedAlignment {
    private static final int INFINITE = Integer.MAX_VALUE / 2;

    private final byte[] reference;
    private final byte[] haplotype;
    private final GapCosts costs;
    private final int lowest;

    /** Each row's cells from its first column on, between two infinite ones. */
    private final int[][] least;

    private final int[] shortDeletion;
    private final int[] longDeletion;

    /** A diagonal is a column less its row. The band must hold both corners. */
    BandedAlignment(byte[] reference, byte[] haplotype, GapCosts costs, int lowest, int highest) {
        this.reference = reference;
        this.haplotype = haplotype;
        this.costs = costs;
        this.lowest = lowest;
        least = new int[reference.length + 1][];
        shortDeletion = new int[haplotype.length + 1];
        Arrays.fill(shortDeletion, INFINITE);
        longDeletion = shortDeletion.clone();
        int[][] mismatches = new int[Byte.MAX_VALUE][];
        for (int row = 0; row <= reference.length; row++) {
            int[] line = new int[Math.min(haplotype.length, row + highest) - firstColumn(row) + 3];
            least[row] = line;
            if (row == 0) {
                Arrays.setAll(line, at -> costs.of(at - 1));
            } else {
                byte base = reference[row - 1];
                mismatches[base] = mismatches[base] == null ? mismatchesWith(base) : mismatches[base];
                fill(row, mismatches[base]);
            }
            line[0] = INFINITE;
            line[line.length - 1] = INFINITE;
        }
    }

    private int firstColumn(int row) {
        return Math.max(0, row + lowest);
    }

    private int[] mismatchesWith(byte base) {
        int[] byColumn = new int[haplotype.length + 1];
        for (int column = 1; column < byColumn.length; column++) {
            byColumn[column] = mismatch(base, column);
        }
        return byColumn;
    }

    private int mismatch(byte base, int column) {
        return base == Bases.N || base == haplotype[column - 1] ? 0 : GapCosts.MISMATCH;
    }

    /** Two insertions side by side cost more than one, so an insertion starts only from the other states. */
    private void fill(int row, int[] mismatches) {
        int[] line = least[row];
        int[] above = least[row - 1];
        int[] shortDown = shortDeletion;
        int[] longDown = longDeletion;
        int toColumn = firstColumn(row) - 1;
        int toAbove = firstColumn(row) - firstColumn(row - 1);
        int shortOpen = costs.shortOpen();
        int shortExtend = costs.shortExtend();
        int longOpen = costs.longOpen();
        int longExtend = costs.longExtend();
        for (int at = 1; at < line.length - 1; at++) {
            int column = at + toColumn;
            int up = above[at + toAbove];
            int first = Math.min(shortDown[column], up + shortOpen) + shortExtend;
            int second = Math.min(longDown[column], up + longOpen) + longExtend;
            shortDown[column] = first;
            longDown[column] = second;
            line[at] = Math.min(above[at + toAbove - 1] + mismatches[column], Math.min(first, second));
        }
        int shortAcross = INFINITE;
        int longAcross = INFINITE;
        for (int at = 1; at < line.length - 1; at++) {
            int own = line[at];
            line[at] = Math.min(own, Math.min(shortAcross, longAcross));
            shortAcross = Math.min(shortAcross, own + shortOpen) + shortExtend;
            longAcross = Math.min(longAcross, own + longOpen) + longExtend;
        }
    }

    private int at(int row, int column) {
        int at = column - firstColumn(row) + 1;
        return row >= 0 && at >= 0 && at < least[row].length ? least[row][at] : INFINITE;
    }

    List<Edit> gaps() {
        List<Edit> gaps = new ArrayList<>();
        int row = reference.length;
        int column = haplotype.length;
        while (row > 0 || column > 0) {
            if (row > 0
                    && column > 0
                    && at(row, column) == at(row - 1, column - 1) + mismatch(reference[row - 1], column)) {
                row--;
                column--;
            } else {
                int change = gapBefore(row, column);
                row -= Math.max(0, -change);
                column -= Math.max(0, change);
                gaps.add(Edit.gap(row, column, change));
            }
        }
        Collections.reverse(gaps);
        return gaps;
    }

    /** The shortest deletion that gives a cell its cost, or else the shortest insertion. */
    private int gapBefore(int row, int column) {
        for (int length = 1; length <= row; length++) {
            if (at(row - length, column) + costs.of(length) == at(row, column)) {
                return -length;
            }
        }
        int length = 1;
        while (length < column && at(row, column - length) + costs.of(length) != at(row, column)) {
            length++;
        }
        return length;
    }
}
