package cliquesv.copynumber;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.variant.Genotype;
import cliquesv.variant.Support;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CopyEstimateTest {
    @ParameterizedTest
    @CsvSource({"2.8, 0.05, 3", "2.6, 0.01, 2.6", "0.05, 0.01, 0", "7.3, 0.2, 7.3"})
    void copiesAreWholeUnlessTheDepthSaysOtherwise(double copies, double error, double told) {
        assertThat(new CopyEstimate(copies, error).likeliest()).isEqualTo(told);
    }

    @ParameterizedTest
    @CsvSource({
        "true, 2, 2, NaN, 0",
        "true, 1, 2, NaN, 1",
        "true, 0, 2, NaN, 2",
        "true, 1.5, 2, NaN, 1",
        "true, 0, 1, NaN, 1",
        "false, 3, 2, NaN, 1",
        "false, 4, 2, 2, 2",
        "false, 4, 2, 1, 1",
        "false, 1, 2, NaN, 0"
    })
    void theGenotypeCountsTheHaplotypesThatChanged(
            boolean loss, double copies, int ploidy, double minor, int carriers) {
        assertThat(new CopyEstimate(copies, 0.02)
                        .genotype(loss, ploidy, ploidy, minor, Support.NONE)
                        .copies())
                .isEqualTo(carriers);
    }

    @ParameterizedTest
    @CsvSource({"3.55, 0.06, 3", "4.0, 0.03, 4", "2.5, 0.01, 2.5"})
    void aHeterozygousDuplicationHasThreeCopiesUnlessDepthIsSureOfOthers(double copies, double error, double told) {
        assertThat(new CopyEstimate(copies, error)
                        .likeliest(false, 2, new Genotype(2, List.of(80, 0, 50), List.of(80, 0, 50), Support.NONE)))
                .isEqualTo(told);
    }
}
