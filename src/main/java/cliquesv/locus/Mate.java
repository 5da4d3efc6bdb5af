package cliquesv.locus;

import cliquesv.assembly.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * One read of a fragment, on the strand of its locus and without its failed tail.
 *
 * @param offset where the aligner put its first base, as an offset in the window; or {@link #ELSEWHERE}
 * @param anchor how far its outer end reaches out of the window into unique sequence; 0 if it does not
 * @param leftClip the bases that the aligner clipped at its start, and likewise at its end
 * @param sequence its bases, if it must be aligned again; null if it lies in a flank, where the aligner is trusted
 */
public record Mate(
        AlignedRead record,
        int offset,
        int length,
        int anchor,
        int leftClip,
        int rightClip,
        @Nullable Sequence sequence) {
    /** The read is unaligned, or aligned far from the window or on its other strand. */
    public static final int ELSEWHERE = Integer.MIN_VALUE;

    /** So much of each end of a window is taken to be unique, and anchors a read. */
    public static final int UNIQUE_MARGIN = Locus.PAD / 2;

    public boolean isLocal() {
        return offset != ELSEWHERE;
    }

    public int mapq() {
        return record.mapq();
    }

    /** The same read with these bases, for a path that is no window.  */
    public Mate with(Sequence bases) {
        return new Mate(record, ELSEWHERE, bases.length(), 0, 0, 0, bases);
    }
}
