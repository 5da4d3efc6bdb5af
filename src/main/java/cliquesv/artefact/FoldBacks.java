package cliquesv.artefact;

import cliquesv.assembly.KmerIndex;
import cliquesv.genome.Bases;
import cliquesv.library.Noise;

/** A fragment that folds back at a chance inverted repeat reads like an insertion of the other strand. */
public final class FoldBacks {
    private static final int WORD = 14;

    /** New bases are folded if the other strand has this share of their words. */
    private static final double FOLDED = 0.5;

    /** Fold-backs gather at some places, up to this many times the library's rate and to the next figure in copies. */
    private static final double GATHERING = 10;

    private static final double MOST_COPIES = 0.5;

    private FoldBacks() {}

    /** Whether some new bases are those of the other strand nearby. */
    public static boolean isFolded(byte[] bases, byte[] nearby) {
        return KmerIndex.of(WORD, Bases.reverseComplement(nearby)).shareOf(bases) >= FOLDED;
    }

    /** The copies of an allele that this library's fold-backs can pass for. */
    public static double copies(Noise noise) {
        return Math.min(MOST_COPIES, Account.TRACE + GATHERING * noise.foldBack());
    }
}
