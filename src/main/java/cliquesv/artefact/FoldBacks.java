package cliquesv.artefact;

import cliquesv.assembly.KmerIndex;
import cliquesv.genome.Bases;
import cliquesv.library.Noise;
import cliquesv.variant.Support;

/** A fragment that folds back at a chance inverted repeat reads like an insertion of the other strand. */
public final class FoldBacks {

    /** New bases are folded if the other strand has this share of their words. */
    private static final double FOLDED = 0.5;

    /** Fold-backs gather at some places, up to this many times the library's rate and to the next figure in copies. */
    private static final double GATHERING = 10;

    private static final double MOST_COPIES = 0.5;

    /** Of all the ways to join such pieces, the commonest at a place is up to this many times the library's rate. */
    private static final double LOCAL_GATHERING = 2.5;

    /** The prior against fold-backs that make both junctions of an inversion. */
    private static final double PAIRED_COST = 7;

    private FoldBacks() {}

    /**
     * A short inverted junction is in half of the fragments at its place or more, or in a mosaic in any share; fold-
     * backs are in few.
     */
    static Account account(Support support, boolean paired, Noise noise, boolean mosaic) {
        double folding = copies(noise) / (2 + copies(noise));
        double fair = mosaic && support.fraction() < 0.5 ? Math.max(folding, support.fraction()) : 0.5;
        double others = support.fraction() > 0 ? support.alt() * (1 / support.fraction() - 1) : support.ref();
        return new Account(
                Account.Kind.FOLDED_JUNCTION,
                new BinomialTrait(support.alt(), others).logOdds(fair, folding) + (paired ? PAIRED_COST : 0));
    }

    /** Whether some new bases are those of the other strand nearby. */
    public static boolean isFolded(byte[] bases, byte[] nearby) {
        return KmerIndex.of(KmerIndex.SHORT_WORD, Bases.reverseComplement(nearby))
                        .shareOf(bases)
                >= FOLDED;
    }

    /** The fraction of a short allele that fragments can pass for which were joined to a piece of their own place. */
    public static double localChimeras(Noise noise) {
        return LOCAL_GATHERING * (noise.foldBack() + noise.split() + noise.everted());
    }

    /** The copies of an allele that this library's fold-backs can pass for. */
    public static double copies(Noise noise) {
        return Math.min(MOST_COPIES, Account.TRACE + GATHERING * noise.foldBack());
    }
}
