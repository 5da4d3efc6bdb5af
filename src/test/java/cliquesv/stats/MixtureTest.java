package cliquesv.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MixtureTest {
    @Test
    void theSharesAreThoseThatTryingEveryOneFinds() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            double[] first = new double[200];
            double[] second = new double[200];
            double share = 0.1 + 0.04 * seed;
            for (int i = 0; i < first.length; i++) {
                first[i] = random.nextDouble() < share ? 1 : 0.01 * random.nextDouble();
                second[i] = random.nextInt(4) == 0 ? first[i] : 1.01 - first[i];
            }
            double[] exposures = {1 + random.nextDouble(), 1.5};
            double best = IntStream.range(0, 1000)
                    .mapToObj(step -> step / 1000.0)
                    .max(Comparator.comparingDouble(own -> IntStream.range(0, first.length)
                            .mapToDouble(i -> Math.log((own * first[i] + (1 - own) * second[i])
                                    / (own * exposures[0] + (1 - own) * exposures[1])))
                            .sum()))
                    .orElseThrow();
            assertThat(Mixture.shares(List.of(first, second), exposures, new double[] {1, 1})[0])
                    .isCloseTo(best, within(0.01));
        }
    }
}
