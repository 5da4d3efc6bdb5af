package cliquesv.filter;

import cliquesv.library.Noise;
import cliquesv.variant.Support;
import cliquesv.weigh.CopyPrior;

/** A fragment that folds back at a chance inverted repeat reads like an insertion of the other strand. */
final class FoldBacks {

    /** Of all the ways to join such pieces, the commonest at a place is up to this many times the library's rate. */
    private static final double LOCAL_GATHERING = 2.5;

    /** The prior against fold-backs that make both junctions of an inversion. */
    private static final double PAIRED_COST = 7;

    private FoldBacks() {}

    /** A short inverted junction is in at least some share of the fragments at its place; fold-backs are in few. */
    static Artefact artefact(Support support, boolean paired, Noise noise, double leastShare) {
        double folding = CopyPrior.foldBacks(noise) / (1 + CopyPrior.foldBacks(noise));
        double fair =
                Math.min(0.5, Math.max(Math.max(leastShare, folding), support.fraction() > 0 ? support.fraction() : 0));
        double others = support.fraction() > 0 ? support.alt() * (1 / support.fraction() - 1) : support.ref();
        return new Artefact(
                Artefact.Kind.FOLDED_JUNCTION,
                new BinomialTrait(support.alt(), others).logOdds(fair, folding) + (paired ? PAIRED_COST : 0));
    }

    /** The fraction of a short allele that fragments can pass for which were joined to a piece of their own place. */
    static double localChimeras(Noise noise) {
        return LOCAL_GATHERING * (noise.foldBack() + noise.split() + noise.everted());
    }
}
