package cliquesv.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;

class LibrariesTest {
    private static Libraries of(double shortRate, double longRate) {
        return new Libraries(new SampleModel(
                "sample",
                30,
                Coverage.EVEN,
                Models.LIBRARIES.model().noise(),
                List.of(
                        new InsertModel("short", 75, Histogram.normal(300, 30), 0, 0, shortRate),
                        new InsertModel("long", 150, Histogram.normal(600, 60), 0, 0, longRate)),
                Karyotype.UNKNOWN,
                List.of()));
    }

    @Test
    void expectationsAreSumsOverTheLibraries() {
        Libraries libraries = of(0.15, 0.05);
        assertThat(libraries.rate()).isCloseTo(0.2, within(1e-9));
        assertThat(libraries.rate() * libraries.pooled().spanning(250))
                .isCloseTo(
                        0.15 * libraries.get(0).spanning(250)
                                + 0.05 * libraries.get(1).spanning(250),
                        within(1e-6));
    }

    @Test
    void librariesWithoutRatesShareTheDepthEqually() {
        assertThat(of(Double.NaN, Double.NaN).rate()).isCloseTo(15.0 / 150 + 15.0 / 300, within(1e-9));
    }
}
