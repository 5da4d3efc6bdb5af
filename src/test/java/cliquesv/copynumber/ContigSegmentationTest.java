package cliquesv.copynumber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Region;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContigSegmentationTest {

    private static DepthSeries series(double... runs) {
        return Depths.series(new Random(1), Depths.copies(runs));
    }

    private static ChangePoints steps(DepthSeries series) {
        return new ChangePoints(series, Depths.QUIET, Imbalance.NONE);
    }

    @Test
    void cutsWithoutAStepAreTakenOutAndTheOthersAreMovedToTheirs() {
        ChangePoints steps = steps(series(200, 2, 100, 1, 200, 2));
        assertThat(steps.significant(new int[] {0, 50, 205, 296, 420, 500}, ChangePoints.COST, piece -> false))
                .containsExactly(0, 200, 300, 500);
    }

    @Test
    void aWeakStepStaysOnlyBetweenRepeats() {
        double[] copies = Depths.copies(200, 2, 4, 2.6, 200, 2);
        ChangePoints steps = steps(new DepthSeries(
                new Region(0, 0, 202_000),
                IntStream.range(0, copies.length).toArray(),
                bin -> 25 * copies[bin],
                bin -> 50));
        int[] proposed = {0, 200, 204, 404};
        assertThat(steps.significant(proposed, ChangePoints.COST, piece -> false))
                .containsExactly(0, 404);
        assertThat(steps.significant(proposed, ChangePoints.COST, steps.series().piece(200, 204)::equals))
                .isEqualTo(proposed);
    }

    @Test
    void theIntervalOfAStepHoldsIt() {
        Random random = new Random(2);
        assertThat(IntStream.range(0, 200)
                        .mapToObj(trial -> steps(Depths.series(random, Depths.copies(100, 2, 100, 2.5)))
                                .places(0, 100, 200))
                        .filter(places -> places[0] <= 100 && places[2] >= 100 && places[2] - places[0] < 30))
                .hasSizeGreaterThan(185);
    }

    @Test
    void aSpotCutsNoPiece() {
        ContigSegmentation segmentation =
                ContigSegmentation.of(steps(series(200, 2, 4, 8, 200, 2, 100, 0)), ChangePoints.COST, null);
        assertThat(segmentation.spots()).containsExactly(segmentation.all().piece(200, 204));
        assertThat(segmentation.pieces())
                .isEqualTo(segmentation.steps().series().pieces(new int[] {0, 400, 500}));
    }

    @Test
    void wavesAreLearnedAndThenGiveNoSteps() {
        Random random = new Random(3);
        double[] copies = random.doubles(500)
                .flatMap(unused -> {
                    double wave = 2 + 0.2 * random.nextGaussian();
                    return DoubleStream.generate(() -> wave).limit(8);
                })
                .toArray();
        DepthSeries wavy = Depths.series(random, copies);
        DepthNoise noise = DepthNoise.learn(List.of(wavy.whole()), DepthNoise.ALL_SCALES, DepthNoise.WAVE);
        assertThat(Math.sqrt(noise.ownOver(8))).isCloseTo(0.1, within(0.02));
        assertThat(DepthNoise.learn(List.of(series(4000, 2).whole()), DepthNoise.ALL_SCALES, DepthNoise.WAVE)
                        .ownOver(8))
                .isLessThan(0.03 * 0.03);
        assertThat(ContigSegmentation.of(steps(wavy), ChangePoints.COST, null).spots())
                .isNotEmpty();
        assertThat(ContigSegmentation.of(new ChangePoints(wavy, noise, Imbalance.NONE), ChangePoints.COST, null)
                        .pieces())
                .hasSize(1);
    }
}
