package cliquesv.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

class StatsTest {
    @Test
    void normalTailIsContinuousWhereItsSeriesTakesOver() {
        assertThat(Tails.logNormal(1.959964)).isCloseTo(Math.log(0.025), within(1e-6));
        assertThat(Tails.logNormal(25)).isCloseTo(Tails.logNormal(25 - 1e-9), within(1e-6));
    }

    @Test
    void poissonBinomialIsTheSumOverAllOutcomes() {
        Random random = new Random(5);
        for (int round = 0; round < 50; round++) {
            double[] chances = random.doubles(random.nextInt(9))
                    .map(chance -> chance < 0.1 ? 0 : chance > 0.8 ? 1 : chance)
                    .toArray();
            double[] masses = new double[chances.length + 1];
            for (int outcome = 0; outcome < 1 << chances.length; outcome++) {
                double mass = 1;
                for (int trial = 0; trial < chances.length; trial++) {
                    mass *= (outcome >> trial & 1) == 1 ? chances[trial] : 1 - chances[trial];
                }
                masses[Integer.bitCount(outcome)] += mass;
            }
            assertThat(Arrays.stream(PoissonBinomial.logMasses(chances))
                            .map(Math::exp)
                            .toArray())
                    .containsExactly(masses, within(1e-12));
        }
    }

    @Test
    void poissonBinomialKeepsMassesThatNoDoubleHolds() {
        double[] chances = new double[200];
        Arrays.fill(chances, 1 - 1e-6);
        assertThat(PoissonBinomial.logMasses(chances)[1]).isCloseTo(Math.log(200) + 199 * Math.log(1e-6), within(1e-4));
    }

    @Test
    void poissonTailIsTheSumOfItsTerms() {
        for (double mean : new double[] {0.001, 0.5, 7}) {
            PoissonDistribution poisson = new PoissonDistribution(mean);
            for (int k = 0; k < 20; k++) {
                double sum = IntStream.range(k, 100)
                        .mapToDouble(poisson::probability)
                        .sum();
                assertThat(Tails.logPoisson(k, mean)).isCloseTo(Math.log(sum), within(1e-9));
            }
        }
    }

    @Test
    void qValuesFollowTheirDefinitionThoughTestsAtOneAreOnlyCounted() {
        double[] p = new Random(3)
                .doubles(200)
                .map(value -> Math.ceil(Math.pow(value, 5) * 1e4) / 1e4)
                .toArray();
        int tests = 1000;
        BenjaminiHochberg procedure =
                new BenjaminiHochberg(Arrays.stream(p).map(Math::log10).toArray(), tests);
        for (double own : p) {
            double q = Arrays.stream(p)
                    .filter(threshold -> threshold >= own)
                    .map(threshold -> threshold
                            * tests
                            / Arrays.stream(p)
                                    .filter(other -> other <= threshold)
                                    .count())
                    .min()
                    .orElseThrow();
            assertThat(procedure.log10Q(Math.log10(own))).isCloseTo(Math.log10(Math.min(1, q)), within(1e-9));
        }
    }

    @Test
    void aLongProductIsTheSumOfItsLogarithmsInEitherDirection() {
        for (double scale : new double[] {1e-9, 1, 40}) {
            double[] factors =
                    new Random(1).doubles(5000, 0.1 * scale, 3 * scale).toArray();
            LogProduct product = new LogProduct();
            Arrays.stream(factors).forEach(product::times);
            assertThat(product.log())
                    .isCloseTo(Arrays.stream(factors).map(Math::log).sum(), within(1e-6));
        }
    }
}
