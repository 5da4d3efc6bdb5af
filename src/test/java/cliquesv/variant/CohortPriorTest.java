package cliquesv.variant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class CohortPriorTest {
    /** The posterior of a sample that is sure to carry an allele, once or twice, beside so many with each genotype. */
    private static double[] beside(int without, int mixed, int both) {
        List<CohortPrior.Likelihoods> samples =
                new ArrayList<>(List.of(new CohortPrior.Likelihoods(2, new int[] {200, 0, 0})));
        samples.addAll(Collections.nCopies(without, new CohortPrior.Likelihoods(2, new int[] {0, 200, 200})));
        samples.addAll(Collections.nCopies(mixed, new CohortPrior.Likelihoods(2, new int[] {200, 0, 200})));
        samples.addAll(Collections.nCopies(both, new CohortPrior.Likelihoods(2, new int[] {200, 200, 0})));
        return new CohortPrior(1).posteriors(samples).get(0);
    }

    @Test
    void aRareAlleleIsOnOneHaplotypeAndACommonOneOnBoth() {
        assertThat(beside(95, 5, 0)[1]).isGreaterThan(0.98);
        assertThat(beside(0, 5, 95)[2]).isGreaterThan(0.9);
    }

    @Test
    void amongInbredLinesARareAlleleIsOnBoth() {
        assertThat(beside(480, 0, 20)[2]).isGreaterThan(0.9);
    }

    @Test
    void aSampleAloneKeepsItsLikelihoodsAtAnyPloidy() {
        for (int ploidy = 1; ploidy <= 4; ploidy++) {
            for (int alts = 1; alts <= 3; alts++) {
                CohortPrior prior = new CohortPrior(alts);
                int count = prior.genotypes(ploidy).size();
                assertThat(prior.posteriors(List.of(new CohortPrior.Likelihoods(ploidy, new int[count])))
                                .get(0))
                        .containsOnly(new double[] {1.0 / count}, Offset.offset(1e-9));
            }
        }
    }
}
