package cliquesv.weigh;

import cliquesv.propose.Candidate;
import cliquesv.stats.LogMath;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The genotypes of a locus, the most probable first. */
public record Posterior(int ploidy, List<Pair> genotypes) {
    /** A genotype that is this far behind the best of its kind, in natural logarithms, adds nothing to their sum. */
    private static final double NEGLIGIBLE = 7;

    /**
     * A genotype.
     *
     * @param second the same as the first in a haploid region
     * @param score the natural logarithm of its likelihood times its prior
     */
    public record Pair(Candidate first, Candidate second, double score) {
        /** Its one or two distinct haplotypes. */
        public List<Candidate> haplotypes() {
            return first.equals(second) ? List.of(first) : List.of(first, second);
        }
    }

    public Pair best() {
        return genotypes.get(0);
    }

    public int copies(Pair genotype, Predicate<Candidate> carries) {
        return (carries.test(genotype.first) ? 1 : 0) + (ploidy > 1 && carries.test(genotype.second) ? 1 : 0);
    }

    /**
     * For each number of carriers, from none up, the logarithm of the summed probability of the genotypes that have it.
     */
    public double[] scores(Predicate<Candidate> carries) {
        Map<Candidate, Boolean> known = new HashMap<>();
        Predicate<Candidate> remembered = one -> known.computeIfAbsent(one, carries::test);
        double[] scores = new double[ploidy + 1];
        Arrays.fill(scores, Double.NEGATIVE_INFINITY);
        for (Pair genotype : genotypes) {
            if (genotype.score < Math.min(scores[0], Math.min(scores[1], scores[ploidy])) - NEGLIGIBLE) {
                break;
            }
            int copies = copies(genotype, remembered);
            scores[copies] = genotype.score < scores[copies] - NEGLIGIBLE
                    ? scores[copies]
                    : LogMath.add(scores[copies], genotype.score);
        }
        return scores;
    }

    /** The genotypes that are at most so far behind the best. */
    public List<Pair> within(double margin) {
        return genotypes.stream()
                .takeWhile(genotype -> genotype.score >= best().score - margin)
                .toList();
    }
}
