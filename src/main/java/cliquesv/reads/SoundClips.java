package cliquesv.reads;

import cliquesv.genome.Contigs;

/** Whether a read is clipped by good bases, at its left and at its right. Adapters and failed tails are none. */
public record SoundClips(boolean left, boolean right) {
    /** Shorter clips mostly come from small indels and errors near the end of a read. */
    public static final int SHORTEST = 10;

    private static final SoundClips NONE = new SoundClips(false, false);

    /** Those of an aligned read. One that hangs over the end of its contig has not left the reference. */
    public static SoundClips of(Read read, boolean facesItsMate, Contigs contigs) {
        Cigar cigar = read.cigar();
        if (Math.max(cigar.leftClip(), cigar.rightClip()) < SHORTEST) {
            return NONE;
        }
        boolean readsThrough = facesItsMate && Math.abs(read.mateStart() - read.start()) <= Read.READ_THROUGH;
        byte[] qualities = read.qualities();
        int failed = FailedTail.length(read.bases(), qualities, read.isReverse());
        int from = read.isReverse() ? failed : 0;
        int to = qualities.length - (read.isReverse() ? 0 : failed);
        int right = qualities.length - cigar.rightClip();
        return new SoundClips(
                !(readsThrough && read.isReverse())
                        && read.start() > 0
                        && isSound(qualities, from, cigar.leftClip() - from),
                !(readsThrough && !read.isReverse())
                        && read.end() < contigs.length(read.contig())
                        && isSound(qualities, right, to - right));
    }

    private static boolean isSound(byte[] qualities, int from, int length) {
        int surplus = 0;
        for (int i = Math.max(0, from); i < Math.min(qualities.length, from + length); i++) {
            surplus += qualities[i] - Read.FAIR_QUALITY;
        }
        return length >= SHORTEST && surplus >= 0;
    }
}
