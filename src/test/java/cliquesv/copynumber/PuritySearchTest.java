package cliquesv.copynumber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PuritySearchTest {
    private static final String PLAIN = "11 11 11 11 11 11 11 11 10 10 10 21 21 20 31";
    private static final String DOUBLED = "22 22 22 22 22 22 21 21 21 20 20 32 32 42 11";

    /** Stretches of one length, each given by the copies of its two haplotypes. */
    private static List<TumourPiece> pieces(double purity, String copies) {
        Random random = new Random(1);
        TumourFit fit = new TumourFit(purity, 2, 0.4);
        return Stream.of(copies.split(" "))
                .map(both -> {
                    int major = both.charAt(0) - '0';
                    int minor = both.charAt(1) - '0';
                    return new TumourPiece(
                            1000,
                            fit.ratio(major + minor, 2) + 0.005 * random.nextGaussian(),
                            1e-4,
                            new Imbalance.Estimate(Math.pow(fit.imbalance(major, minor), 2), 4e-6),
                            2);
                })
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0.25, false", "0.6, false", "1, false", "0.3, true", "0.55, true", "0.9, true"})
    void thePurityAndThePloidyAreFound(double purity, boolean doubled) {
        PuritySearch search = new PuritySearch(pieces(purity, doubled ? DOUBLED : PLAIN), GivenFit.NONE);
        List<PuritySearch.Scored> peaks = search.peaks(1);
        PairFit fit = PuritySearch.result(peaks, 2);

        assertThat(search.isTumour(peaks.get(0))).isTrue();
        assertThat(fit.best().purity()).isCloseTo(purity, within(0.02));
        assertThat(fit.best().ploidy()).isCloseTo(doubled ? 54 / 15.0 : 31 / 15.0, within(0.1));
        assertThat(fit.probability()).isBetween(0.5, 1.0);
        assertThat(fit.runnerUp()).isNotNull();
    }

    @Test
    void aSampleWithoutChangesIsNoTumour() {
        PuritySearch search = new PuritySearch(pieces(0.5, "11 11 11 11 11 11 11 11"), GivenFit.NONE);

        assertThat(search.isTumour(search.peaks(1).get(0))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"10", "21"})
    void oneChangedChromosomeAmongManyIsATumour(String changed) {
        PuritySearch search = new PuritySearch(pieces(0.7, "11 ".repeat(22) + changed), GivenFit.NONE);
        PuritySearch.Scored best = search.peaks(1).get(0);
        assertThat(search.isTumour(best)).isTrue();
        assertThat(best.fit().purity()).isCloseTo(0.7, within(0.04));
    }

    @Test
    void aGivenPloidyLeavesThePurityThatGoesWithIt() {
        TumourFit fit = new PuritySearch(pieces(0.6, PLAIN), new GivenFit(null, 62 / 15.0, false))
                .peaks(1)
                .get(0)
                .fit();

        assertThat(fit.ploidy()).isEqualTo(62 / 15.0);
        assertThat(fit.purity()).as("with every number doubled").isCloseTo(0.6 / (2 - 0.6), within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 0", "3, 1", "1.4, 1", "1, 0.5", "0, 0"})
    void aStretchGetsItsCopiesAndASubclonesFraction(double major, double minor) {
        TumourFit fit = new TumourFit(0.8, 2, 0.5);
        TumourPiece piece = new TumourPiece(
                1000,
                fit.ratio(major + minor, 2),
                1e-4,
                new Imbalance.Estimate(Math.pow(fit.imbalance(major, minor), 2), 1e-6),
                2);

        assertThat(new CopyStates(CopyStates.History.PLAIN, 10)
                        .likeliest(piece, fit)
                        .orElseThrow())
                .extracting(CopyStates.State::major, CopyStates.State::minor)
                .containsExactly(major, minor);
    }
}
