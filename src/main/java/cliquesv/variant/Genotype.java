package cliquesv.variant;

import cliquesv.stats.LogMath;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How many copies of an allele a sample has. Both lists are Phred-scaled, for 0 copies up to the ploidy, the best being
 * 0. They are empty if the reads say nothing.
 *
 * @param posteriors with the priors; these give the genotype and its quality
 * @param likelihoods without them, so that a cohort can bring its own
 */
public record Genotype(int ploidy, List<Integer> posteriors, List<Integer> likelihoods, Support support) {
    /** The PL of a genotype that is ruled out. */
    public static final int HIGHEST_LIKELIHOOD = 999;

    /** The share from which an allele is on all copies. */
    public static final double NEARLY_ALL = 0.9;

    public static final int HIGHEST_QUALITY = 99;

    /** An allele that is fixed has so many fragments, and so many times those against it. */
    private static final int OUTNUMBERING = 8;

    public static Genotype unknown(int ploidy, Support support) {
        return new Genotype(ploidy, List.of(), List.of(), support);
    }

    /** That of an allele whose place the sample does not have. */
    public static Genotype absent(int ploidy, Support support) {
        return of(new double[ploidy + 1], support).atMost(0);
    }

    /** From the natural logarithms of the likelihoods, where all genotypes are as likely beforehand. */
    public static Genotype of(double[] logLikelihoods, Support support) {
        return of(logLikelihoods, logLikelihoods, support);
    }

    public static Genotype of(double[] logPosteriors, double[] logLikelihoods, Support support) {
        return new Genotype(logLikelihoods.length - 1, scaled(logPosteriors), scaled(logLikelihoods), support);
    }

    private static List<Integer> scaled(double[] logarithms) {
        double best = Arrays.stream(logarithms).max().orElseThrow();
        return Arrays.stream(logarithms)
                .mapToObj(value -> (int) Math.min(HIGHEST_LIKELIHOOD, Math.ceil(LogMath.phred(best - value) - 1e-9)))
                .toList();
    }

    /** Some Phred-scaled values, less the least of them. */
    public static List<Integer> normalised(IntStream costs) {
        int[] all = costs.toArray();
        int least = Arrays.stream(all).min().orElseThrow();
        return Arrays.stream(all)
                .mapToObj(cost -> Math.min(HIGHEST_LIKELIHOOD, cost - least))
                .toList();
    }

    private List<Integer> each(IntUnaryOperator cost) {
        return normalised(IntStream.rangeClosed(0, ploidy).map(cost));
    }

    /** This genotype, where the place has no more than so many copies. What seemed to be on more is on all of those. */
    public Genotype atMost(int copies) {
        UnaryOperator<List<Integer>> capped = costs -> each(count -> count > copies
                ? 2 * HIGHEST_LIKELIHOOD
                : costs.get(count == copies ? Math.max(count, copies()) : count));
        return new Genotype(ploidy, capped.apply(posteriors), capped.apply(likelihoods), support);
    }

    /** This genotype, for an allele that is written, and so has a copy even if it is likelier absent. */
    public Genotype carried() {
        int least = Collections.min(posteriors.subList(1, ploidy + 1));
        return new Genotype(
                ploidy,
                each(copies -> Math.max(posteriors.get(copies), copies == 0 ? least + 1 : 0)),
                likelihoods,
                support);
    }

    /** This genotype, where a single copy has at least these odds against the best, in natural logarithms. */
    public Genotype orOneCopy(double logOdds) {
        UnaryOperator<List<Integer>> raised = costs -> each(count ->
                count == 1 ? Math.min(costs.get(1), (int) Math.round(-LogMath.phred(logOdds))) : costs.get(count));
        return new Genotype(ploidy, raised.apply(posteriors), raised.apply(likelihoods), support);
    }

    /** This genotype, with the evidence of another that must be the same added. */
    public Genotype and(Genotype other) {
        if (!isKnown() || !other.isKnown() || other.ploidy != ploidy) {
            return isKnown() ? this : other;
        }
        return new Genotype(
                ploidy,
                each(copies -> posteriors.get(copies) + other.posteriors.get(copies)),
                each(copies -> likelihoods.get(copies) + other.likelihoods.get(copies)),
                support);
    }

    public Genotype with(Support other) {
        return new Genotype(ploidy, posteriors, likelihoods, other);
    }

    public boolean isKnown() {
        return !posteriors.isEmpty();
    }

    /** The most probable number of copies, or -1. */
    public int copies() {
        return posteriors.indexOf(0);
    }

    /** Whether every haplotype has the allele, and nearly all copies of its place. */
    public boolean isOnAllCopies() {
        return copies() == ploidy && support.fraction() >= NEARLY_ALL;
    }

    /** The same, where hardly a fragment speaks against it either. */
    public boolean isFixed() {
        return isOnAllCopies() && support.alt() >= OUTNUMBERING * Math.max(1, support.ref());
    }

    /** How much less probable the runner-up is. */
    public int quality() {
        return quality(posteriors);
    }

    /** The same for any Phred-scaled values whose best is 0. */
    public static int quality(List<Integer> posteriors) {
        return Math.min(
                HIGHEST_QUALITY,
                posteriors.stream().sorted().skip(1).findFirst().orElse(0));
    }

    /** All genotypes with alleles up to a number, in the order that VCF gives their likelihoods. */
    public static Stream<int[]> all(int ploidy, int highest) {
        return ploidy == 0
                ? Stream.of(new int[0])
                : IntStream.rangeClosed(0, highest).boxed().flatMap(last -> all(ploidy - 1, last)
                        .map(rest -> IntStream.concat(Arrays.stream(rest), IntStream.of(last))
                                .toArray()));
    }
}
