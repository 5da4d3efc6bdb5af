package cliquesv.artefact;

import cliquesv.stats.LogMath;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Whether a tumour's allele is its own, from the share of each sample's fragments at its place that favour it.
 *
 * @param fraction the share of the tumour's copies that have it
 */
public record Inheritance(Count tumour, Count normal, double fraction) {
    /** The fragments that favour the allele, of all at its place. */
    public record Count(int favouring, int all) {
        public Count plus(Count other) {
            return new Count(favouring + other.favouring, all + other.all);
        }

        private double share() {
            return (favouring + 0.5) / (all + 1);
        }

        private double logLikelihood(double share) {
            return favouring * Math.log(share) + (all - favouring) * Math.log1p(-share);
        }
    }
    /** The shares of tumour in a normal that are allowed for, with their probabilities. The first stands for errors. */
    private static final double[] TAINTS = {0.005, 0.05, 0.1, 0.2};

    private static final double[] TAINT_PRIORS = {0.55, 0.15, 0.2, 0.1};

    /**
     * A person has far more inherited variants than a tumour has new ones, and fewer places where both samples err
     * alike.
     */
    private static final double INHERITED_COST = -3;

    private static final double SHARED_COST = 4;

    /** That the normal inherited it, and that both samples have it alike, as they would an artefact of the place. */
    public List<Account> accounts() {
        double own = tumour.share();
        double somatic = IntStream.range(0, TAINTS.length)
                .mapToDouble(i -> Math.log(TAINT_PRIORS[i]) + normal.logLikelihood(TAINTS[i] * own))
                .reduce(LogMath::add)
                .orElseThrow();
        // The tumour shows how the share of the fragments goes with that of the copies.
        double inherited = Math.min(0.5, fraction > 0 ? own * 0.5 / fraction : own);
        Count both = tumour.plus(normal);
        return List.of(
                new Account(Account.Kind.INHERITED, somatic - normal.logLikelihood(inherited) + INHERITED_COST),
                new Account(
                        Account.Kind.SHARED,
                        somatic + tumour.logLikelihood(own) - both.logLikelihood(both.share()) + SHARED_COST));
    }
}
