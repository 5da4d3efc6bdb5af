package cliquesv.variant;

import cliquesv.stats.LogMath;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How many copies of an allele a sample has.
 *
 * @param likelihoods Phred-scaled, for 0 copies up to the ploidy, the best being 0; empty if the reads say nothing
 */
public record Genotype(int ploidy, List<Integer> likelihoods, Support support) {
    /** The PL of a genotype that is ruled out. */
    public static final int HIGHEST_LIKELIHOOD = 999;

    /** By this much, an allele that is written is put ahead of its absence. */
    public static final double TIE = 0.01;

    private static final int HIGHEST_QUALITY = 99;

    public static Genotype unknown(int ploidy, Support support) {
        return new Genotype(ploidy, List.of(), support);
    }

    /** That of an allele whose place the sample does not have. */
    public static Genotype absent(int ploidy, Support support) {
        return new Genotype(
                ploidy,
                IntStream.rangeClosed(0, ploidy)
                        .mapToObj(copies -> copies == 0 ? 0 : HIGHEST_LIKELIHOOD)
                        .toList(),
                support);
    }

    /** From the natural logarithms of the likelihoods of 0 copies up to the ploidy. */
    public static Genotype of(double[] logLikelihoods, Support support) {
        double best = Arrays.stream(logLikelihoods).max().orElseThrow();
        List<Integer> scaled = Arrays.stream(logLikelihoods)
                .mapToObj(value -> (int) Math.min(HIGHEST_LIKELIHOOD, Math.ceil(LogMath.phred(best - value) - 1e-9)))
                .toList();
        return new Genotype(logLikelihoods.length - 1, scaled, support);
    }

    /** This genotype, where no more than so many copies are possible. */
    public Genotype atMost(int copies) {
        double[] logLikelihoods = IntStream.rangeClosed(0, ploidy)
                .mapToDouble(count -> count > copies
                        ? Double.NEGATIVE_INFINITY
                        : -likelihoods.get(count == copies ? Math.max(count, copies()) : count) * LogMath.LN_10 / 10)
                .toArray();
        return of(logLikelihoods, support);
    }

    /** This genotype, for an allele that is written and so has a copy. */
    public Genotype carried() {
        double[] logLikelihoods = likelihoods.stream()
                .mapToDouble(cost -> -cost * LogMath.LN_10 / 10)
                .toArray();
        logLikelihoods[0] = Math.min(logLikelihoods[0], Math.max(logLikelihoods[1], logLikelihoods[ploidy]) - TIE);
        return of(logLikelihoods, support);
    }

    /** This genotype, with the evidence of another that must be the same added. */
    public Genotype and(Genotype other) {
        if (!isKnown() || !other.isKnown() || other.ploidy != ploidy) {
            return isKnown() ? this : other;
        }
        return of(
                IntStream.rangeClosed(0, ploidy)
                        .mapToDouble(copies ->
                                -(likelihoods.get(copies) + other.likelihoods.get(copies)) * LogMath.LN_10 / 10)
                        .toArray(),
                support);
    }

    public Genotype with(Support other) {
        return new Genotype(ploidy, likelihoods, other);
    }

    public boolean isKnown() {
        return !likelihoods.isEmpty();
    }

    /** The most likely number of copies, or -1. */
    public int copies() {
        return likelihoods.indexOf(0);
    }

    /** How much less likely the runner-up is. */
    public int quality() {
        return quality(likelihoods);
    }

    /** The same for any Phred-scaled likelihoods whose best is 0. */
    public static int quality(List<Integer> likelihoods) {
        return Math.min(
                HIGHEST_QUALITY,
                likelihoods.stream().sorted().skip(1).findFirst().orElse(0));
    }
}
