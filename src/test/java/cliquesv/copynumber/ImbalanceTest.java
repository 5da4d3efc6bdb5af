package cliquesv.copynumber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Region;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImbalanceTest {
    private static final int APART = 1000;
    private static final int READS = 40;

    /** Takes the number of sites and the share of one haplotype at them, in turn. */
    private static Imbalance sites(long seed, double... runs) {
        Random random = new Random(seed);
        double[] shares = Depths.copies(runs);
        return new Imbalance(
                IntStream.range(0, shares.length).map(i -> i * APART).toArray(),
                Arrays.stream(shares)
                        .mapToInt(share -> (int) random.doubles(READS)
                                .filter(draw -> draw < share)
                                .count())
                        .map(own -> Math.min(own, READS - own))
                        .toArray(),
                IntStream.range(0, shares.length).map(i -> READS).toArray());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.45, 0.33, 0.1, 0})
    void chanceAddsNothingToTheImbalance(double share) {
        Imbalance.Estimate estimate = sites(1, 2000, share).in(new Region(0, 0, 2000 * APART));

        assertThat(estimate.squared()).isCloseTo(Math.pow(0.5 - share, 2), within(0.002));
    }

    @Test
    void aStretchWithoutSitesTellsNothing() {
        assertThat(sites(1, 10, 0.5).in(new Region(0, 100, 900)).share()).isNaN();
    }

    @Test
    void theSitesOfAParalogAreLeftOut() {
        assertThat(sites(2, 90, 0.5, 10, 0.05).in(new Region(0, 0, 100 * APART)).share())
                .isGreaterThan(0.45);
    }

    @Test
    void aLossOfOneHaplotypeIsAStepThoughTheDepthStays() {
        Imbalance balance = sites(3, 100, 0.5, 100, 0.2);
        ContigSegmentation segmentation = ContigSegmentation.of(
                new ChangePoints(Depths.series(new Random(3), Depths.copies(400, 2)), Depths.QUIET, balance),
                ChangePoints.COST,
                null);

        assertThat(balance.evidence(0, 50 * APART, 100 * APART)).isLessThan(3);
        assertThat(segmentation.pieces()).hasSize(2);
        assertThat(segmentation.pieces().get(0).to()).isCloseTo(200, within(5));
    }
}
