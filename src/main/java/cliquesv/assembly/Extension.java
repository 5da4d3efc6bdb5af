package cliquesv.assembly;

import cliquesv.genome.Bases;
import java.util.Arrays;

/** How far some bases follow the reference from a common start, through substitutions and small indels. */
public final class Extension {
    /** A match gains 1. */
    private static final int MISMATCH = 4;

    private static final int GAP_OPEN = 6;
    private static final int GAP_EXTEND = 1;

    /** Small indels may move the alignment this far off its diagonal: one short of a variant. */
    private static final int BAND = 19;

    /** The alignment ends once its score is this far under its best. */
    private static final int DROP = 60;

    private static final int NEVER = Integer.MIN_VALUE / 2;

    /** For each number of bases, the best score of aligning them all, and the reference that this takes. */
    private final int[] scores;

    private final int[] reached;
    private int bestLength;

    public Extension(byte[] bases, byte[] reference) {
        scores = new int[bases.length + 1];
        reached = new int[bases.length + 1];
        Arrays.fill(scores, 1, scores.length, NEVER);
        int[] row = new int[2 * BAND + 2];
        int[] inserting = new int[row.length];
        Arrays.fill(row, NEVER);
        Arrays.fill(inserting, NEVER);
        row[BAND] = 0;
        for (int i = 1; i <= bases.length && scores[i - 1] > scores[bestLength] - DROP; i++) {
            int deleting = NEVER;
            for (int band = Math.max(0, BAND + 1 - i); band <= 2 * BAND; band++) {
                int j = i + band - BAND;
                inserting[band] = Math.max(inserting[band + 1], row[band + 1] - GAP_OPEN) - GAP_EXTEND;
                int across = j > reference.length ? NEVER : row[band] + score(bases[i - 1], reference[j - 1]);
                row[band] = Math.max(across, Math.max(inserting[band], deleting));
                deleting = Math.max(deleting, row[band] - GAP_OPEN) - GAP_EXTEND;
                if (across > scores[i]) {
                    scores[i] = across;
                    reached[i] = j;
                }
            }
            bestLength = scores[i] > scores[bestLength] ? i : bestLength;
        }
    }

    private static int score(byte base, byte reference) {
        return base == reference ? 1 : reference == Bases.N ? 0 : -MISMATCH;
    }

    /** The number of bases that follow the reference best. */
    public int length() {
        return bestLength;
    }

    /** The score of aligning so many bases. */
    public int score(int length) {
        return scores[length];
    }

    /** The bases of the reference that so many bases align to. */
    public int referenceLength(int length) {
        return reached[length];
    }
}
