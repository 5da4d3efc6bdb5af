package cliquesv.weigh;

import cliquesv.library.Libraries;

/**
 * What a read may differ by from a path, in natural logarithms of the likelihood of its bases.
 *
 * @param assembled whether the core holds the sample's small variants. Else it is the reference's, and a read may have
 *     a small indel
 * @param free the cost that a read has at no loss
 * @param limit that at which it fits nowhere
 */
public record MismatchAllowance(boolean assembled, double free, double limit) {
    private static final double UNPLACED = 24;
    private static final double UNPLACED_BEYOND_FREE = 16;

    /** What a mismatch at a good base costs. */
    static final double SUBSTITUTION = 7;

    /**
     * The limit grows by what the substitutions cost that few reads exceed, in a sample that is far from its reference.
     */
    public static MismatchAllowance ofAssembly(Libraries libraries) {
        double mismatches = libraries.divergence() * libraries.readLength();
        return new MismatchAllowance(
                true, 0, UNPLACED + SUBSTITUTION * Math.max(0, mismatches + 2 * Math.sqrt(mismatches) - 2));
    }

    /** One substitution is always free, and more if the reads here usually cost more. */
    public static MismatchAllowance ofReference(double usualCost) {
        double free = Math.max(SUBSTITUTION, usualCost);
        return new MismatchAllowance(false, free, free + UNPLACED_BEYOND_FREE);
    }
}
