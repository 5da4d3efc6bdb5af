package cliquesv.variant;

/** Why a call is not to be trusted. */
public enum Filter {
    LOW_QUALITY("LowQual", "The reads are explained almost as well without this allele"),
    LOW_SUPPORT("LowSupport", "Too few fragments favour this allele"),
    POOR_FIT("PoorFit", "The haplotype was assembled through a place that no read lies across"),
    HIGH_DEPTH("HighDepth", "Far more reads lie here than elsewhere, so they come from several copies of the sequence"),
    LOW_MAPQ("LowMapQ", "Most reads beside this allele align as well elsewhere"),
    NO_DEPTH_CHANGE("NoDepthChange", "The depth inside this long deletion or duplication is like the sample's"),
    PLOIDY("Ploidy", "Better calls already account for every copy of this place"),
    REFERENCE_GAP(
            "ReferenceGap",
            "A breakpoint lies at a run of N or at the end of a contig, where the reference is unknown"),
    UNCONFIRMED(
            "Unconfirmed",
            "Its fragments may as well be misplaced, chimeric or folded back, and no second junction bears it out"),
    IN_NORMAL("InNormal", "The reads of the normal do not rule out that it has this allele too"),
    DOUBTFUL("Doubtful", "The call is likelier wrong than right, in its place or its length"),
    WORK_LIMIT("WorkLimit", "Work here met a limit, and significant reads are left unexplained. The allele is a guess"),
    SINGLE_BREAKEND("SingleBreakend", "The sample leaves the reference here, and the other side is unknown");

    private final String id;
    private final String description;

    Filter(String id, String description) {
        this.id = id;
        this.description = description;
    }

    public String id() {
        return id;
    }

    public String description() {
        return description;
    }
}
