package cliquesv.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverdispersionTest {
    @ParameterizedTest
    @CsvSource({"0.5, 0.1", "30, 0.1", "30, 1.5"})
    void probabilitiesSumToOne(double mean, double spread) {
        assertThat(IntStream.range(0, 20_000)
                        .mapToDouble(count -> Math.exp(Overdispersion.logProbability(count, mean, spread)))
                        .sum())
                .isCloseTo(1, within(1e-4));
    }

    @Test
    void aPlaceWithoutReadsSaysLittleHoweverManyWereExpected() {
        assertThat(Overdispersion.logProbability(0, 500, 0.1)).isGreaterThan(-11);
        assertThat(new Overdispersion.Count(0, 0.1).outlierProbability(500)).isCloseTo(1, within(1e-9));
        assertThat(new Overdispersion.Count(480, 0.1).outlierProbability(500)).isLessThan(0.01);
    }
}
