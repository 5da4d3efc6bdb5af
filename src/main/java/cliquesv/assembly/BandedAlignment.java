package cliquesv.assembly;

import cliquesv.genome.Bases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The dynamic programme of {@link GapAligner}, between two diagonals. Rows are the reference's bases. */
final class BandedAlignment {
    private static final int INFINITE = Integer.MAX_VALUE / 2;

    /** A cell's low three bits say which state is best there; bit {@code 2 + state} says that its gap goes on. */
    private static final int SHORT_DELETION = 1;

    private static final int LONG_DELETION = 2;
    private static final int SHORT_INSERTION = 3;
    private static final int LONG_INSERTION = 4;

    private final byte[] haplotype;
    private final GapCosts costs;
    private final int lowest;
    private final byte[][] moves;
    private final int[] best;
    private final int[] shortDeletion;
    private final int[] longDeletion;

    /** A diagonal is a column less its row. The band must hold both corners. */
    BandedAlignment(byte[] reference, byte[] haplotype, GapCosts costs, int lowest, int highest) {
        this.costs = costs;
        this.haplotype = haplotype;
        this.lowest = lowest;
        moves = new byte[reference.length + 1][];
        best = new int[haplotype.length + 1];
        Arrays.fill(best, INFINITE);
        shortDeletion = best.clone();
        longDeletion = best.clone();
        for (int row = 0; row <= reference.length; row++) {
            int first = firstColumn(row);
            moves[row] = fill(
                    first,
                    Math.min(haplotype.length, row + highest),
                    row == 0 ? 0 : reference[row - 1],
                    first > 0 ? best[first - 1] : row == 0 ? 0 : INFINITE);
        }
    }

    private int firstColumn(int row) {
        return Math.max(0, row + lowest);
    }

    private byte[] fill(int first, int last, byte base, int corner) {
        byte[] line = new byte[last - first + 1];
        int mismatch = base == Bases.N ? 0 : GapCosts.MISMATCH;
        int shortOpen = costs.shortOpen();
        int shortExtend = costs.shortExtend();
        int longOpen = costs.longOpen();
        int longExtend = costs.longExtend();
        int diagonal = corner;
        int before = INFINITE;
        int shortInsertion = INFINITE;
        int longInsertion = INFINITE;
        for (int column = first; column <= last; column++) {
            int above = best[column];
            int move = (shortDeletion[column] - above - shortOpen) >>> 31 << (2 + SHORT_DELETION)
                    | (longDeletion[column] - above - longOpen) >>> 31 << (2 + LONG_DELETION)
                    | (shortInsertion - before - shortOpen) >>> 31 << (2 + SHORT_INSERTION)
                    | (longInsertion - before - longOpen) >>> 31 << (2 + LONG_INSERTION);
            int shortDown = Math.min(shortDeletion[column], above + shortOpen) + shortExtend;
            int longDown = Math.min(longDeletion[column], above + longOpen) + longExtend;
            shortInsertion = Math.min(shortInsertion, before + shortOpen) + shortExtend;
            longInsertion = Math.min(longInsertion, before + longOpen) + longExtend;
            int across = diagonal + (column == 0 || haplotype[column - 1] == base ? 0 : mismatch);
            // The state rides in the low bits of the cost, so that choosing it needs no branch.
            long least = Math.min(
                    Math.min(
                            (long) across << 3,
                            Math.min((long) shortDown << 3 | SHORT_DELETION, (long) longDown << 3 | LONG_DELETION)),
                    Math.min((long) shortInsertion << 3 | SHORT_INSERTION, (long) longInsertion << 3 | LONG_INSERTION));
            before = (int) (least >> 3);
            line[column - first] = (byte) (move | ((int) least & 7));
            shortDeletion[column] = shortDown;
            longDeletion[column] = longDown;
            best[column] = before;
            diagonal = above;
        }
        return line;
    }

    List<Edit> gaps() {
        List<Edit> gaps = new ArrayList<>();
        int row = moves.length - 1;
        int column = haplotype.length;
        while (row > 0 || column > 0) {
            int state = moves[row][column - firstColumn(row)] & 7;
            if (state == 0) {
                row--;
                column--;
                continue;
            }
            int change = 0;
            for (boolean goesOn = true; goesOn; ) {
                goesOn = (moves[row][column - firstColumn(row)] >> (2 + state) & 1) == 1;
                row -= state <= LONG_DELETION ? 1 : 0;
                column -= state <= LONG_DELETION ? 0 : 1;
                change += state <= LONG_DELETION ? -1 : 1;
            }
            gaps.add(Edit.gap(row, column, change));
        }
        Collections.reverse(gaps);
        return gaps;
    }
}
