package cliquesv.weigh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScorerTest {
    private static final double RATE = 0.5;

    private static Scorer scorer(int fragments) {
        double[] noise = new double[fragments];
        Arrays.fill(noise, 1e-4);
        return new Scorer(noise, RATE, effectiveLength -> -RATE * effectiveLength.total());
    }

    private static List<Column> columns(Random random, double share) {
        double[] first = new double[200];
        double[] second = new double[200];
        for (int i = 0; i < first.length; i++) {
            first[i] = random.nextDouble() < share ? 1 : 0.01 * random.nextDouble();
            second[i] = random.nextInt(4) == 0 ? first[i] : 1.01 - first[i];
        }
        return List.of(
                new Column(first, new EffectiveLength(150 + random.nextInt(100), 0)),
                new Column(second, new EffectiveLength(150, 50)));
    }

    @Test
    void theLikelihoodIsThatOfAPoissonProcess() {
        List<Column> columns = columns(new Random(1), 0.3);
        double slow = IntStream.range(0, 200)
                        .mapToDouble(i -> Math.log(1e-4
                                + 3 * columns.get(0).likelihoods()[i]
                                + 0.5 * columns.get(1).likelihoods()[i]))
                        .sum()
                - RATE * (3 * columns.get(0).effectiveLength().total() + 0.5 * 200);
        assertThat(scorer(200).logLikelihood(columns, new double[] {3, 0.5})).isCloseTo(slow, within(1e-9));
    }

    @Test
    void theLikeliestCopiesAreThoseThatTryingEveryPairFinds() {
        Scorer scorer = scorer(200);
        for (int seed = 0; seed < 8; seed++) {
            List<Column> columns = columns(new Random(seed), 0.1 + 0.1 * seed);
            double[] best = IntStream.range(0, 60 * 60)
                    .mapToObj(step -> new double[] {0.05 * (step / 60), 0.05 * (step % 60)})
                    .max(Comparator.comparingDouble(copies -> scorer.logLikelihood(columns, copies)))
                    .orElseThrow();
            assertThat(scorer.likeliest(columns, new double[] {1, 1})).containsExactly(best, within(0.05));
        }
    }
}
