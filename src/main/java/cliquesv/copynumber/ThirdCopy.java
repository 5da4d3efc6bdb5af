package cliquesv.copynumber;

import cliquesv.evidence.AlleleCount;
import cliquesv.evidence.AlleleCounter;
import cliquesv.stats.LogMath;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells three copies of a stretch on one haplotype from two on each. Their junction is in as many reads, and their
 * depth is the same, so only the sites at which the four copies differ can.
 */
final class ThirdCopy {
    /** The prior against the third copy, which takes one more event. */
    private static final double COST = Math.log(100);

    /**
     * How often one, two and three of the four copies have a site's other base. One copy alone may have mutated since
     * it was made, so that says little.
     */
    private static final double[] TWO_AND_TWO = {0.5, 0.48, 0.02};

    private static final double[] THREE_AND_ONE = {0.6, 0.02, 0.38};

    private ThirdCopy() {}

    /** The natural logarithm of the odds for the third copy. */
    static double logOdds(List<AlleleCount> sites) {
        return sites.stream()
                        .filter(site -> AlleleCounter.isCommon(
                                site.referenceReads(), site.referenceReads() + site.otherReads()))
                        .mapToDouble(site -> logLikelihood(site, THREE_AND_ONE) - logLikelihood(site, TWO_AND_TWO))
                        .sum()
                - COST;
    }

    private static double logLikelihood(AlleleCount site, double[] priors) {
        return IntStream.rangeClosed(1, priors.length)
                .mapToDouble(copies -> Math.log(priors[copies - 1])
                        + site.otherReads() * Math.log(copies / 4.0)
                        + site.referenceReads() * Math.log1p(-copies / 4.0))
                .reduce(LogMath::add)
                .orElseThrow();
    }
}
