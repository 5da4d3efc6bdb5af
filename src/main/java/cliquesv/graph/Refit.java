package cliquesv.graph;

import cliquesv.library.Coverage;
import cliquesv.weigh.CopyPrior;
import cliquesv.weigh.Scorer;
import java.util.List;

/**
 * Allows for the number of fragments being other than some walks call for. All routes may have a little more or fewer,
 * as depth comes in waves. One alone may have far more or fewer, as an outlier.
 *
 * @param expected the copies that each place was expected to have
 * @param spread the relative spread of depth in the sample
 */
record Refit(Scorer scorer, SegmentDepths depths, double[] expected, double spread) {
    /** The prior against an outlier. Where depth is as uneven as in a panel, there is none. */
    private static final double OUTLIER_COST = 6;

    /** Other copies are tried for a route only if they gain this much, after their prior. */
    private static final double LEAST_GAIN = 1;

    /** The copies of each route, and what is to be taken off their likelihood. */
    record Result(Composition composition, double cost) {}

    /**
     * A composition as it is, and with its outliers if it has any. More fragments of the reference are more copies of
     * its place, and so are fewer if the depth beside it agrees. Else the aligner has lost them, as it may those of any
     * haplotype.
     */
    List<Result> of(Composition plain) {
        double[] found = scorer.improved(plain.columns(), plain.copies());
        Composition changed = plain;
        double lost = 0;
        for (int route = 0; route < found.length; route++) {
            boolean straight = route < expected.length;
            double before = plain.copies()[route];
            double own = Math.max(found[route], CopyPrior.TRACE * before);
            double gain = fragments(plain, route) * (own * Math.log(own / before) - own + before) - LEAST_GAIN;
            if (gain <= outlier(own / before) || !(straight || (own < before && before >= 1))) {
                continue;
            }
            Composition other = changed.with(route, own, straight);
            // The reads of the reference are seldom lost where those of an allele are not.
            double losing = (straight ? 2 : 1) * outlier(own / before);
            if (straight
                    && (own > before
                            || (other.backgrounds()[route] > plain.carrying(route) - 0.5
                                    && depth(other) > depth(changed)))) {
                changed = other;
            } else if (gain > losing) {
                changed = changed.with(route, own, false);
                lost += losing;
            }
        }
        Result usual = new Result(plain, cost(plain, found));
        return changed.equals(plain)
                ? List.of(usual)
                : List.of(usual, new Result(changed, lost + cost(changed, found)));
    }

    /** Those of one copy of a route. */
    private double fragments(Composition composition, int route) {
        return scorer.rate()
                * composition.routes().get(route).fit().effectiveLength().total();
    }

    private double depth(Composition composition) {
        return depths.logLikelihood(composition.gained(), composition.backgrounds());
    }

    /** What it costs that there are so many times the fragments that were expected. */
    private double outlier(double ratio) {
        return spread > Coverage.TARGETED_SPREAD
                ? Math.min(OUTLIER_COST, Math.pow((ratio - 1) / spread, 2) / 2)
                : OUTLIER_COST;
    }

    /** That of the places whose copies are not as expected, less what the likeliest wave gains. */
    private double cost(Composition composition, double[] found) {
        double observed = 0;
        double mean = 0;
        double cost = 0;
        for (int route = 0; route < found.length; route++) {
            observed += fragments(composition, route) * found[route];
            mean += fragments(composition, route) * composition.copies()[route];
            double ratio = route < expected.length ? composition.backgrounds()[route] / expected[route] : 1;
            cost += Math.abs(ratio - 1) > spread / 2 ? outlier(ratio) : 0;
        }
        double weight = 1 / (spread * spread);
        double level = (observed + weight) / (mean + weight);
        return cost - (observed + weight) * Math.log(level) + (mean + weight) * (level - 1);
    }
}
