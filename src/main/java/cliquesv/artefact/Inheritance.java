package cliquesv.artefact;

import cliquesv.stats.LogMath;
import cliquesv.variant.Support;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Whether a tumour's allele is its own, from the fragments of both samples that favour it or the reference.
 *
 * @param fraction the share of the tumour's copies that have it
 */
public record Inheritance(Support tumour, Support normal, double fraction) {
    /** The shares of tumour in a normal that are allowed for, with their probabilities. The first stands for errors. */
    private static final double[] TAINTS = {0.005, 0.05, 0.1, 0.2};

    private static final double[] TAINT_PRIORS = {0.55, 0.15, 0.2, 0.1};

    /** A person has far more inherited variants than a tumour has new ones, and fewer places where both samples err alike. */
    private static final double INHERITED_COST = -3;

    private static final double SHARED_COST = 4;

    /** The least share of the normal's fragments that would favour an inherited allele, as at a duplication. */
    private static final double LEAST_INHERITED = 0.15;

    private static double share(double alt, double ref) {
        return (alt + 0.5) / (alt + ref + 1);
    }

    private static double logLikelihood(Support support, double share) {
        return support.alt() * Math.log(share) + support.ref() * Math.log1p(-share);
    }

    /** That the normal inherited it, and that both samples have it alike, as they would an artefact of the place. */
    public List<Account> accounts() {
        double own = share(tumour.alt(), tumour.ref());
        double somatic = IntStream.range(0, TAINTS.length)
                .mapToDouble(i -> Math.log(TAINT_PRIORS[i]) + logLikelihood(normal, TAINTS[i] * own))
                .reduce(LogMath::add)
                .orElseThrow();
        // The tumour shows how the share of the fragments goes with that of the copies.
        double inherited = Math.max(LEAST_INHERITED, Math.min(0.5, fraction > 0 ? own * 0.5 / fraction : own));
        double pooled = share(tumour.alt() + normal.alt(), tumour.ref() + normal.ref());
        return List.of(
                new Account(Account.Kind.INHERITED, somatic - logLikelihood(normal, inherited) + INHERITED_COST),
                new Account(
                        Account.Kind.SHARED,
                        somatic
                                + logLikelihood(tumour, own)
                                - logLikelihood(tumour, pooled)
                                - logLikelihood(normal, pooled)
                                + SHARED_COST));
    }
}
