package cliquesv.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoverageFitTest {
    private final Random random = new Random(1);

    private int count(double mean) {
        return (int) IntStream.range(0, 400)
                .filter(i -> random.nextDouble() < mean / 400)
                .count();
    }

    private Coverage fit(DoubleUnaryOperator depth, double spread) {
        return CoverageFit.of(Stream.generate(() -> {
                    double gc = Math.max(0.15, Math.min(0.85, 0.42 + 0.09 * random.nextGaussian()));
                    IntSupplier fragments =
                            () -> count(25 * depth.applyAsDouble(gc) * (1 + spread * random.nextGaussian()));
                    return new CoverageFit.Bin(fragments.getAsInt(), gc, fragments.getAsInt(), gc);
                })
                .limit(3000)
                .toList());
    }

    @Test
    void noBinsGiveEvenCoverage() {
        assertThat(CoverageFit.of(List.of())).isEqualTo(Coverage.EVEN);
    }

    @Test
    void evenCoverageIsFlatAndHasTheLeastSpread() {
        Coverage coverage = fit(gc -> 1, 0);
        assertThat(coverage.at(0.7)).isCloseTo(1, within(0.12));
        assertThat(coverage.spread()).isLessThan(0.14);
    }

    @Test
    void theNoiseOfASmallSampleGivesNoBiasAtCompositionsThatItLacks() {
        assertThat(Stream.generate(() -> CoverageFit.of(Stream.generate(() ->
                                        new CoverageFit.Bin(count(25), 0.45 + 0.06 * random.nextGaussian(), -1, 0))
                                .limit(400)
                                .toList()))
                        .limit(40)
                        .filter(coverage -> Math.abs(coverage.at(0.1) - 1) > 0.1))
                .hasSizeLessThan(3);
    }

    @Test
    void aLossAtHighGcAndTheSpreadBesideItAreBothLearned() {
        Coverage coverage = fit(gc -> Math.min(1, 1 - 2.3 * (gc - 0.5)), 0.3);
        assertThat(coverage.at(0.7)).isCloseTo(0.54, within(0.12));
        assertThat(coverage.at(0.35)).isCloseTo(1, within(0.1));
        assertThat(coverage.spread()).isCloseTo(0.3, within(0.08));
        assertThat(coverage.isTargeted()).isFalse();
    }

    @Test
    void binsWhoseNeighboursAreEmptyAreTargets() {
        assertThat(CoverageFit.of(Collections.nCopies(50, new CoverageFit.Bin(300, 0.5, 0, 0.5)))
                        .isTargeted())
                .isTrue();
    }

    @Test
    void aTumourOfVeryUnequalCopiesIsNoPanel() {
        assertThat(CoverageFit.of(IntStream.range(0, 2000)
                                .map(i -> new int[] {10, 10, 10, 10, 25, 25, 60}[i % 7])
                                .mapToObj(mean -> new CoverageFit.Bin(count(mean), 0.45, count(mean), 0.45))
                                .toList())
                        .spread())
                .isLessThan(0.15);
    }
}
