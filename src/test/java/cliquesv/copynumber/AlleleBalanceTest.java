package cliquesv.copynumber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.evidence.AlleleCount;
import cliquesv.genome.Region;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlleleBalanceTest {
    private static AlleleBalance balance(int sites, int reads, double share) {
        Random random = new Random(1);
        HeterozygousSites all = new HeterozygousSites();
        for (int site = 1; site <= sites; site++) {
            int other = (int) random.doubles(reads).filter(draw -> draw < share).count();
            all.add(new AlleleCount(0, 1000 * site, 'A', reads - other, other));
        }
        return all.in(new Region(0, 0, 1_000_000));
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "3, 1", "4, 1", "4, 2", "5, 2", "2.5, 1", "1.5, 0.5", "2, 0", "1, 0"})
    void theRarerHaplotypeGetsItsCopies(double copies, double minor) {
        assertThat(balance(100, (int) (15 * copies), minor / copies).minor(copies, 100))
                .isEqualTo(minor);
    }

    @Test
    void theShareIsNotThatOfTheRarerBase() {
        assertThat(balance(900, 30, 0.5).share()).isGreaterThan(0.47);
        assertThat(balance(900, 45, 1.0 / 3).share()).isCloseTo(1.0 / 3, within(0.02));
    }

    @Test
    void balancedSitesSpeakAgainstALossOrAGain() {
        assertThat(balance(50, 30, 0.5).evidence(1, 50)).isLessThan(-10);
        assertThat(balance(50, 45, 0.5).evidence(3, 50)).isLessThan(-10);
        assertThat(balance(50, 45, 1.0 / 3).evidence(3, 50)).isPositive();
        assertThat(balance(0, 30, 0).evidence(1, 50)).isZero();
    }

    @Test
    void sitesThatShareTheirReadsCountOnce() {
        HeterozygousSites sites = new HeterozygousSites();
        IntStream.of(100, 110, 120, 900).forEach(position -> sites.add(new AlleleCount(0, position, 'A', 15, 15)));
        assertThat(sites.in(new Region(0, 0, 1000)).sites()).isEqualTo(2);
    }

    @Test
    void manyCopiesAreDrawnTowardsWhatTheirSitesSay() {
        CopyEstimate inAWave = new CopyEstimate(5.3, 0.1);
        assertThat(balance(200, 60, 1.0 / 6).refine(inAWave).copies()).isCloseTo(6, within(0.3));
        assertThat(balance(200, 60, 0.5).refine(inAWave)).isEqualTo(inAWave);
        assertThat(balance(0, 60, 0.5).refine(inAWave)).isEqualTo(inAWave);
    }
}
