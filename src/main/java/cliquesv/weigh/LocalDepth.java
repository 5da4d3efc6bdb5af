package cliquesv.weigh;

import cliquesv.library.Libraries;
import cliquesv.locus.Fragment;
import cliquesv.locus.WindowReads;
import cliquesv.stats.Overdispersion;

/**
 * How many fragments a locus should have, and how well a number of them fits that. Counts are overdispersed, so that
 * depth decides only as far as the sample's own spread allows.
 */
public final class LocalDepth {
    /** The share of the fragments of a place that the aligner puts into the stretch beside theirs. */
    public static final double MISPLACED = 0.02;

    /** The fewest fragments that are taken to start at a base. */
    public static final double LEAST_RATE = 1e-4;

    private final double sampleRate;

    private final double rate;

    private final double spread;
    private final int anchored;
    private final int inside;
    private final Overdispersion.Count anchoredCount;
    private final Overdispersion.Count insideCount;

    /**
     * Learns the rate here from the sample and the flanks.
     *
     * @param copies those that the place is expected to have, which its haplotypes share
     * @param usualPloidy the copies that the sample's typical depth stands for
     */
    public LocalDepth(WindowReads windowReads, Libraries libraries, int ploidy, double copies, int usualPloidy) {
        spread = libraries.coverage().spread();
        sampleRate = Math.max(LEAST_RATE, libraries.rate() * windowReads.kept() / usualPloidy);
        rate = localRate(
                sampleRate * copies / ploidy,
                windowReads.flanks().reads() / 2,
                ploidy * windowReads.flanks().bases());
        inside = (int)
                windowReads.fragments().stream().filter(LocalDepth::isInside).count();
        anchored = windowReads.fragments().size() - inside;
        anchoredCount = new Overdispersion.Count(anchored, spread);
        insideCount = new Overdispersion.Count(inside, spread);
    }

    static boolean isInside(Fragment fragment) {
        return fragment.leftAnchor() == 0 && fragment.rightAnchor() == 0;
    }

    /** The flanks and the prior rate together, unless the flanks are plainly another matter: then they alone. */
    private double localRate(double prior, int fragments, double bases) {
        double expected = prior * bases;
        if (expected < 1) {
            return prior;
        }
        double weight = 1 / (spread * spread);
        double pooled = prior * (fragments + weight) / (expected + weight);
        double unlike = new Overdispersion.Count(fragments, spread).outlierProbability(expected);
        return (1 - unlike) * pooled + unlike * (fragments + 1) / (bases + 1 / prior);
    }

    /** How many fragments start at each base of one haplotype. */
    public double rate() {
        return rate;
    }

    /** The depth of the flanks over the sample's usual one. */
    public double relativeDepth() {
        return rate / sampleRate;
    }

    /** The effective length inside the window, with what the aligner adds to it by mistake. */
    static double insideOf(EffectiveLength effectiveLength) {
        return effectiveLength.inside() + MISPLACED * effectiveLength.anchored();
    }

    /** The part of a likelihood that comes from how many fragments there are, and from its being shared among them. */
    double logLikelihood(EffectiveLength effectiveLength) {
        double outer = effectiveLength.anchored();
        double sum = anchoredCount.logProbability(rate * outer) - anchored * Math.log(outer);
        return sum
                + insideCount.logProbability(rate * insideOf(effectiveLength))
                - inside * Math.log(insideOf(effectiveLength));
    }

    Surplus surplus(EffectiveLength effectiveLength) {
        double observed = observedInside();
        return new Surplus(
                observed - insideOf(effectiveLength), Math.sqrt(observed / rate + Math.pow(spread * observed, 2)));
    }

    /** The effective length inside the window that would give as many fragments as lie there. */
    double observedInside() {
        return (inside + 1) / rate;
    }
}
