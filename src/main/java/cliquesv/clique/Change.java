package cliquesv.clique;

import cliquesv.genome.Breakend;

/** What a clique says has happened. */
public enum Change {
    DELETION,
    INSERTION,
    /** A tandem duplication, which is an insertion with a known source. */
    DUPLICATION,
    /** The sample leaves the reference here; the clique cannot tell how. */
    BREAKPOINT,
    /** A junction between the two strands of one contig. */
    INVERSION,
    /** A junction between two contigs. */
    TRANSLOCATION;

    /** What a junction between two breakends is, taken by itself. */
    public static Change of(Breakend one, Breakend other) {
        if (one.contig() != other.contig()) {
            return TRANSLOCATION;
        }
        if (one.keepsLeft() == other.keepsLeft()) {
            return INVERSION;
        }
        return (one.compareTo(other) < 0 ? one : other).keepsLeft() ? DELETION : DUPLICATION;
    }
}
