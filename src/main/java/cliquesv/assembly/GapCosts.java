package cliquesv.assembly;

import cliquesv.genome.Region;
import cliquesv.genome.TandemRepeats;

/** The lesser of two affine costs for a gap, which favours one long gap over several. A mismatch costs 10. */
record GapCosts(int shortOpen, int shortExtend, int longOpen, int longExtend) {
    static final int MISMATCH = 10;

    /** In unique sequence, a gap stands wherever a dozen bases match beside it. */
    static final GapCosts UNIQUE = new GapCosts(25, 6, 90, 2);

    /**
     * In a repeat almost any gap saves a few mismatches, so a gap is dear. A change is then one gap among diverged
     * units, as alignments of whole assemblies write it, and not several.
     */
    static final GapCosts REPEAT = new GapCosts(100, 20, 300, 10);

    /** A window is a repeat if tandem repeats cover this share of it. */
    private static final double REPETITIVE = 0.15;

    static GapCosts of(byte[] reference) {
        int repeated = TandemRepeats.find(new Region(0, 0, reference.length), reference).stream()
                .mapToInt(Region::length)
                .sum();
        return repeated > REPETITIVE * reference.length ? REPEAT : UNIQUE;
    }

    /** The cost of a change in length of either sign. */
    int of(int change) {
        int length = Math.abs(change);
        return length == 0 ? 0 : Math.min(shortOpen + shortExtend * length, longOpen + longExtend * length);
    }

    /** If one gap leaves no more mismatches than this, a second could save nothing. */
    int fewMismatches() {
        return shortOpen / MISMATCH;
    }
}
