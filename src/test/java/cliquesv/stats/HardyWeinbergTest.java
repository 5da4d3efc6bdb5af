package cliquesv.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

class HardyWeinbergTest {
    /** The number of ways to deal the alleles so, by the textbook's formula. */
    private static double ways(int without, int mixed, int both) {
        return Math.exp(mixed * Math.log(2)
                - CombinatoricsUtils.factorialLog(without)
                - CombinatoricsUtils.factorialLog(mixed)
                - CombinatoricsUtils.factorialLog(both));
    }

    @Test
    void itAddsUpTheTablesThatAreNoLikelier() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int without = random.nextInt(30);
            int mixed = random.nextInt(30);
            int both = 1 + random.nextInt(30);
            double[] all = IntStream.rangeClosed(-Math.min(without, both), mixed / 2)
                    .mapToDouble(more -> ways(without + more, mixed - 2 * more, both + more))
                    .toArray();
            double expected = Arrays.stream(all)
                            .filter(one -> one <= ways(without, mixed, both) * (1 + 1e-9))
                            .sum()
                    / Arrays.stream(all).sum();
            assertThat(HardyWeinberg.p(without, mixed, both)).isCloseTo(expected, Percentage.withPercentage(1e-4));
        }
    }

    @Test
    void thousandsOfSamplesDoNotOverflow() {
        assertThat(HardyWeinberg.p(2500, 5000, 2500)).isGreaterThan(0.9);
        assertThat(HardyWeinberg.p(0, 10_000, 0)).isBetween(0.0, 1e-100);
    }
}
