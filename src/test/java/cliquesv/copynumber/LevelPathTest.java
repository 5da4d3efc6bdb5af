package cliquesv.copynumber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LevelPathTest {
    private static final double[] LEVELS = {0, 1, 2, 3};

    private static double cost(int[] cuts, double[] values, double[] weights) {
        return IntStream.range(1, cuts.length)
                .mapToDouble(piece -> LevelPath.STEP_COST
                        + Arrays.stream(LEVELS)
                                .map(level -> IntStream.range(cuts[piece - 1], cuts[piece])
                                        .mapToDouble(i -> weights[i] * Math.pow(values[i] - level, 2))
                                        .sum())
                                .min()
                                .orElseThrow())
                .sum();
    }

    @Test
    void noOtherCutsCostLess() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            int size = 1 + random.nextInt(9);
            double[] values = random.doubles(size, 0, 3).toArray();
            double[] weights = random.doubles(size, 0.5, 6).toArray();
            double least = IntStream.range(0, 1 << size - 1)
                    .mapToObj(set -> IntStream.rangeClosed(0, size)
                            .filter(cut -> cut == 0 || cut == size || (set >> cut - 1 & 1) == 1)
                            .toArray())
                    .mapToDouble(cuts -> cost(cuts, values, weights))
                    .min()
                    .orElseThrow();
            assertThat(cost(LevelPath.cuts(values, weights, LEVELS), values, weights))
                    .isCloseTo(least, within(1e-9));
        }
    }
}
