package cliquesv.assembly;

import cliquesv.genome.Bases;
import cliquesv.reads.AlignerScores;
import java.util.Arrays;

/** How far some bases follow the reference from a common start, through substitutions and small indels. */
public final class Extension {

    /** For each base of a gap. */
    private static final int GAP_EXTEND = 1;

    /** Small indels may move the alignment this far off its diagonal: one short of a variant. */
    private static final int BAND = 19;

    private static final int BAND_BITS = 6;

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
        // Bases that are equal from the start need no search, save the last few, among which a gap may begin.
        int shared = Arrays.mismatch(bases, reference);
        int origin = Math.max(0, (shared < 0 ? bases.length : shared) - BAND - 1);
        for (int i = 1; i <= origin; i++) {
            scores[i] = i;
            reached[i] = i;
        }
        bestLength = origin;
        Arrays.fill(scores, origin + 1, scores.length, NEVER);
        int[] row = new int[2 * BAND + 2];
        int[] inserting = new int[row.length];
        Arrays.fill(row, NEVER);
        Arrays.fill(inserting, NEVER);
        row[BAND] = origin;
        for (int i = origin + 1; i <= bases.length && scores[i - 1] > scores[bestLength] - DROP; i++) {
            fill(i, bases[i - 1], reference, Math.max(0, BAND + 1 + origin - i), row, inserting);
            bestLength = scores[i] > scores[bestLength] ? i : bestLength;
        }
    }

    private void fill(int i, byte base, byte[] reference, int firstBand, int[] row, int[] inserting) {
        int deleting = NEVER;
        // The band rides in the low bits of the score, so that choosing the best needs no branch.
        int best = NEVER;
        for (int band = firstBand; band <= Math.min(2 * BAND, reference.length + BAND - i); band++) {
            int inserted = Math.max(inserting[band + 1], row[band + 1] - AlignerScores.GAP_OPEN) - GAP_EXTEND;
            int across = row[band] + score(base, reference[i + band - BAND - 1]);
            int own = Math.max(across, inserted);
            inserting[band] = inserted;
            row[band] = Math.max(own, deleting);
            deleting = Math.max(deleting, own - AlignerScores.GAP_OPEN) - GAP_EXTEND;
            best = Math.max(best, Math.max(across, NEVER >> BAND_BITS) << BAND_BITS | (2 * BAND - band));
        }
        if (best >> BAND_BITS > NEVER >> BAND_BITS) {
            scores[i] = best >> BAND_BITS;
            reached[i] = i + BAND - (best & ((1 << BAND_BITS) - 1));
        }
    }

    private static int score(byte base, byte reference) {
        int equal = ((base ^ reference) - 1) >>> (Integer.SIZE - 1);
        return Math.max(
                equal * (1 + AlignerScores.MISMATCH) - AlignerScores.MISMATCH,
                reference == Bases.N ? 0 : -AlignerScores.MISMATCH);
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
