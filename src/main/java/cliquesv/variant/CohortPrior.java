package cliquesv.variant;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Weighs each sample's genotype at one site by those of the others. Its prior is their share of each genotype, drawn
 * towards the Hardy-Weinberg proportions of their alleles. So it suits a few samples, and also many that are inbred.
 */
public final class CohortPrior {
    /** The proportions count as much as so many samples. */
    private static final double PROPORTIONS = 20;

    private static final int ROUNDS = 4;

    private static final double[] OF_PHRED = IntStream.rangeClosed(0, Genotype.HIGHEST_LIKELIHOOD)
            .mapToDouble(phred -> Math.pow(10, -phred / 10.0))
            .toArray();

    /** A sample's Phred-scaled likelihoods, in the order of {@link #genotypes}. */
    public record Likelihoods(int ploidy, int[] phred) {}

    private final int alleles;
    private final Map<Integer, List<int[]>> genotypes = new HashMap<>();

    /** For a site with so many ALT alleles. */
    public CohortPrior(int alts) {
        alleles = alts + 1;
    }

    /** Those of a ploidy, each as its alleles, in the order that VCF gives their likelihoods. */
    public List<int[]> genotypes(int ploidy) {
        return genotypes.computeIfAbsent(
                ploidy, key -> Genotype.all(ploidy, alleles - 1).toList());
    }

    /** The probability of each genotype, for each sample. */
    public List<double[]> posteriors(List<Likelihoods> samples) {
        List<double[]> posteriors =
                samples.stream().map(sample -> weighed(sample, genotype -> 1)).toList();
        for (int round = 0; round < ROUNDS; round++) {
            posteriors = improved(samples, posteriors);
        }
        return posteriors;
    }

    private List<double[]> improved(List<Likelihoods> samples, List<double[]> posteriors) {
        Map<Integer, double[]> people = new HashMap<>();
        double[] copies = new double[alleles];
        for (int i = 0; i < samples.size(); i++) {
            double[] own = posteriors.get(i);
            double[] counts = people.computeIfAbsent(samples.get(i).ploidy, ploidy -> new double[own.length]);
            Arrays.setAll(counts, genotype -> counts[genotype] + own[genotype]);
            addCopies(copies, samples.get(i).ploidy, own, 1);
        }
        return IntStream.range(0, samples.size())
                .mapToObj(i -> {
                    int ploidy = samples.get(i).ploidy;
                    double[] own = posteriors.get(i);
                    double[] counts = requireNonNull(people.get(ploidy));
                    double[] others = copies.clone();
                    addCopies(others, ploidy, own, -1);
                    List<int[]> all = genotypes(ploidy);
                    return weighed(
                            samples.get(i),
                            genotype -> Math.max(0, counts[genotype] - own[genotype])
                                    + PROPORTIONS * proportion(all.get(genotype), others));
                })
                .toList();
    }

    private void addCopies(double[] copies, int ploidy, double[] posterior, int sign) {
        List<int[]> all = genotypes(ploidy);
        for (int genotype = 0; genotype < posterior.length; genotype++) {
            for (int allele : all.get(genotype)) {
                copies[allele] += sign * posterior[genotype];
            }
        }
    }

    /** The chance of drawing some sorted alleles, where each has been seen so often and once more. */
    private double proportion(int[] genotype, double[] copies) {
        double total = alleles;
        for (double count : copies) {
            total += count;
        }
        double chance = 1;
        for (int i = 0, equal = 0; i < genotype.length; i++) {
            equal = i > 0 && genotype[i] == genotype[i - 1] ? equal + 1 : 0;
            chance *= (copies[genotype[i]] + 1 + equal) / (total + i) * (i + 1) / (equal + 1);
        }
        return chance;
    }

    private static double[] weighed(Likelihoods sample, IntToDoubleFunction prior) {
        double[] weights = new double[sample.phred.length];
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = prior.applyAsDouble(i) * OF_PHRED[Math.min(sample.phred[i], Genotype.HIGHEST_LIKELIHOOD)];
            sum += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= sum;
        }
        return weights;
    }
}
