package cliquesv.copynumber;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the depth and the alleles of a tumour and its normal come to.
 *
 * @param best null if they tell no purity
 * @param runnerUp the best fit that is not like that one, if there is one
 * @param probability that of the best fit, among all
 * @param whyNone why there is none; else empty
 * @param normalPloidy the copies of most of the normal
 */
public record PairFit(
        @Nullable TumourFit best,
        @Nullable TumourFit runnerUp,
        double probability,
        String whyNone,
        List<String> warnings,
        int normalPloidy) {

    static PairFit none(String why, int normalPloidy) {
        return new PairFit(null, null, 0, why, List.of(), normalPloidy);
    }

    public PairFit with(List<String> others) {
        return new PairFit(best, runnerUp, probability, whyNone, others, normalPloidy);
    }
}
