package cliquesv.evidence;

import cliquesv.genome.Bases;
import cliquesv.reads.AlignerScores;
import cliquesv.reads.Cigar;
import cliquesv.reads.Read;

/** Where an aligner that never clips has forced the end of a read onto bases that it does not come from. */
final class ForcedEnds {

    /** An end is forced if clipping it would gain this much: more than two errors or one small indel would. */
    private static final int LEAST_GAIN = 12;

    private ForcedEnds() {}

    /**
     * The reference bases at the left and at the right end of an alignment that a local aligner would have clipped.
     *
     * @param offset where the alignment begins in the reference given
     */
    static int[] of(Cigar cigar, byte[] bases, byte[] qualities, byte[] reference, int offset) {
        int[] penalties = new int[cigar.referenceLength() + 1];
        cigar.forEachMismatch(
                bases,
                reference,
                offset,
                (inRead, inReference) -> penalties[inReference - offset] +=
                        qualities[inRead] >= Read.FAIR_QUALITY && reference[inReference] != Bases.N
                                ? 1 + AlignerScores.MISMATCH
                                : 1);
        for (int i = 0, at = 0; i < cigar.size(); i++) {
            int kind = cigar.kind(i);
            penalties[Math.min(at, penalties.length - 2)] +=
                    kind == Cigar.INSERTION || kind == Cigar.DELETION ? AlignerScores.GAP_OPEN + 1 : 0;
            at += kind == Cigar.MATCH || kind == Cigar.DELETION || kind == Cigar.SKIP ? cigar.length(i) : 0;
        }
        return new int[] {forced(penalties, true), forced(penalties, false)};
    }

    private static int forced(int[] penalties, boolean left) {
        int length = penalties.length - 1;
        int clipped = 0;
        for (int i = 0, gain = 0, best = LEAST_GAIN - 1; i < length; i++) {
            gain += penalties[left ? i : length - 1 - i] - 1;
            clipped = gain > best ? i + 1 : clipped;
            best = Math.max(best, gain);
        }
        return clipped;
    }
}
