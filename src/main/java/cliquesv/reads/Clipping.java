package cliquesv.reads;

/** What the sample's aligner does with a read that leaves the reference. */
public enum Clipping {
    /** It aligns the read's other part too, where it can. */
    SPLITS,
    /** It aligns one part, and takes the other for a rival placement of the whole read. */
    CLIPS,
    /** It never clips, but forces the end of the read onto the reference. */
    END_TO_END;

    /** A read with this MAPQ is well placed. */
    public static final int WELL_PLACED = 20;

    /** A clipped part comes near enough to lower the MAPQ once it is this share of the aligned one. */
    private static final double RIVAL = 1.0 / 3;

    /**
     * The MAPQ of a read's aligned part alone. Where its own clipped part may be the rival, only a tie, with a MAPQ of
     * 0 or 1, shows that it fits elsewhere.
     */
    public int mapq(int written, int aligned, int clipped) {
        return this == CLIPS && written > 1 && clipped >= RIVAL * aligned ? Math.max(written, WELL_PLACED) : written;
    }
}
