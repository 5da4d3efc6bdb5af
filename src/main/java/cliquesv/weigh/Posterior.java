package cliquesv.weigh;

import cliquesv.stats.LogMath;
import cliquesv.variant.Genotype;
import cliquesv.variant.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The hypotheses that a search has weighed, the most probable first. */
public record Posterior<H>(List<Hypothesis<H>> hypotheses) {
    /** One that is this far behind the best of its kind, in natural logarithms, adds nothing to their sum. */
    private static final double NEGLIGIBLE = 7;

    /**
     * For each number of haplotypes with an allele, from none up, in natural logarithms.
     *
     * @param scores the summed probability of the hypotheses that have it
     * @param likelihoods the same without the prior against the allele. That against a trace or a share of the cells
     * stays, since no cohort can bring it
     */
    public record Dosages(double[] scores, double[] likelihoods) {
        /** Those of any carrier against none. */
        public double logOdds() {
            return Arrays.stream(scores, 1, scores.length).reduce(LogMath::add).orElseThrow() - scores[0];
        }

        public Genotype genotype(Support support) {
            return Genotype.of(scores, likelihoods, support);
        }
    }

    /** Of equals, the first stays ahead. */
    public static <H> Posterior<H> of(Collection<Hypothesis<H>> hypotheses) {
        List<Hypothesis<H>> sorted = new ArrayList<>(hypotheses);
        sorted.sort((a, b) -> Double.compare(b.score(), a.score()));
        return new Posterior<>(sorted);
    }

    public Hypothesis<H> best() {
        return hypotheses.get(0);
    }

    /** Those of the allele that some haplotypes carry, at some places. The test may be dear, and is made sparingly. */
    public Dosages dosages(Predicate<H> carries, CopyPrior prior, int... places) {
        Map<H, Boolean> known = new HashMap<>();
        Predicate<H> remembered = one -> known.computeIfAbsent(one, carries::test);
        double[] scores = new double[prior.ploidy() + 1];
        Arrays.fill(scores, Double.NEGATIVE_INFINITY);
        // The prior of the alleles in the most probable hypothesis without this one, and in that with it.
        double[] priors = {Double.NaN, Double.NaN};
        double lowest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < hypotheses.size() && hypotheses.get(i).score() >= lowest - NEGLIGIBLE; i++) {
            Hypothesis<H> one = hypotheses.get(i);
            int dosage = prior.dosage(one.share(remembered, places));
            if (one.score() >= scores[dosage] - NEGLIGIBLE) {
                int side = Math.min(1, dosage);
                priors[side] = Double.isNaN(priors[side])
                        ? one.cost()
                                - one.parts().stream()
                                        .mapToDouble(Hypothesis.Part::cost)
                                        .sum()
                        : priors[side];
                scores[dosage] = LogMath.add(scores[dosage], one.score());
                lowest = Arrays.stream(scores).min().orElseThrow();
            }
        }
        return new Dosages(
                scores,
                IntStream.range(0, scores.length)
                        .mapToDouble(dosage ->
                                scores[dosage] + (Double.isFinite(scores[dosage]) ? priors[Math.min(1, dosage)] : 0))
                        .toArray());
    }

    /** The hypotheses whose haplotypes are each wanted, or in one that is at most so far behind the best. */
    public Posterior<H> ofContenders(double margin, Predicate<H> wanted) {
        Set<H> contenders = within(margin).stream()
                .flatMap(one -> one.haplotypes().stream())
                .collect(Collectors.toSet());
        return new Posterior<>(hypotheses.stream()
                .filter(one -> one.haplotypes().stream().allMatch(wanted.or(contenders::contains)))
                .toList());
    }

    /** Those that are at most so far behind the best. */
    public List<Hypothesis<H>> within(double margin) {
        return hypotheses.stream()
                .takeWhile(one -> one.score() >= best().score() - margin)
                .toList();
    }
}
