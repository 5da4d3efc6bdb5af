package cliquesv.weigh;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CopyPriorTest {
    @ParameterizedTest
    @CsvSource({
        "2, false, 0, 0",
        "2, false, 0.03, 1",
        "2, false, 0.7, 1",
        "2, false, 0.8, 2",
        "2, true, 0.8, 1",
        "2, true, 0.95, 2",
        "1, true, 0.2, 1",
        "4, false, 0.45, 2",
        "4, false, 0.8, 3"
    })
    void aShareHasItsDosage(int ploidy, boolean mosaic, double share, int dosage) {
        assertThat(CopyPrior.of(ploidy, mosaic, Models.LIBRARIES).dosage(share)).isEqualTo(dosage);
    }

    private static List<Double> ownShares(boolean mosaic, CopyPrior.Sort sort, double estimate) {
        return CopyPrior.of(2, mosaic, Models.LIBRARIES).states(sort, estimate).stream()
                .filter(state -> state.role() == Hypothesis.Role.MINOR)
                .map(CopyPrior.State::share)
                .toList();
    }

    @Test
    void aSmallShareIsTheSamplesOwnOnlyInAMosaicOrAtADistantJunction() {
        assertThat(ownShares(true, CopyPrior.Sort.SHORT, 0.05)).containsExactly(0.05);
        assertThat(ownShares(false, CopyPrior.Sort.FAR, 0.05)).containsExactly(0.05);
        assertThat(ownShares(false, CopyPrior.Sort.PLAIN, 0.05)).allMatch(share -> share > 0.15);
        assertThat(ownShares(false, CopyPrior.Sort.SHORT, 0.2)).isEmpty();
        assertThat(ownShares(true, CopyPrior.Sort.INCIDENTAL, 0.1)).isEmpty();
    }
}
