package cliquesv.format.records;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CohortRecordTest {
    private static VcfLine cohort(String alt, String quality, String filter, String... samples) {
        return CohortRecord.of(new VcfLine(
                "c",
                5,
                ".",
                "A",
                List.of(alt.split(",")),
                quality,
                filter,
                "SVTYPE=DEL;AC=99",
                Stream.concat(Stream.of("GT:GQ:PL:SR:PR"), Stream.of(samples)).toList()));
    }

    @Test
    void aSiteGetsItsCountsAndEachSampleItsFilter() {
        VcfLine line = cohort(
                "<DEL>",
                ".",
                ".",
                "0/1:60:60,0,90:9,7:0,0",
                "1:9:9,0:0,3:0,0",
                "0/1:20:20,0,90:9,1:0,1",
                "./.:.:.:0,0:0,0",
                "0/0:50:0,50,99:9,0:0,0");
        assertThat(List.of(line.quality(), line.filter(), line.info()))
                .containsExactly("89", "PASS", "SVTYPE=DEL;AC=3;AF=0.4286;AN=7;CR=0.6;HWE=1");
        assertThat(IntStream.range(0, 5)
                        .mapToObj(sample -> line.sampleField(sample, "FT").orElseThrow()))
                .containsExactly("PASS", "LowGQ", "PASS", "LowGQ", "PASS");
    }

    @Test
    void aSiteThatNobodyHasDoesNotPass() {
        assertThat(cohort("<DEL>", ".", "PASS", "0/0:50:0,50,99:9,0:0,0").filter())
                .isEqualTo("NoCarrier");
        assertThat(cohort("<DEL>", ".", "PASS", "0/1:30:30,0,90:9,1:0,1"))
                .returns("NoCarrier", VcfLine::filter)
                .matches(line -> line.sampleField(0, "FT").orElseThrow().equals("LowSupport"));
    }

    @Test
    void anotherToolsQualityAndFilterAreKeptAndEachAlleleIsCounted() {
        VcfLine line = cohort(
                "<DEL>,<DUP>",
                "7",
                "Theirs",
                "1/2:60:99,60,99,60,0,99:0,7,8:0,0,0",
                "2/2:60:99,99,99,60,60,0:0,0,9:0,0,0");
        assertThat(List.of(line.quality(), line.filter(), line.info()))
                .containsExactly("7", "Theirs", "SVTYPE=DEL;AC=1,3;AF=0.25,0.75;AN=4;SITEQUAL;CR=1;HWE=1,1");
    }

    private static final String WITHOUT = "0/0:60:0,60,300:20,0";

    private static VcfLine site(String... columns) {
        return new VcfLine(
                "c",
                5,
                "x",
                "A",
                List.of("<DUP>"),
                ".",
                ".",
                "SVCLAIM=J",
                Stream.concat(Stream.of("GT:GQ:PL:SR"), Stream.of(columns)).toList());
    }

    private static VcfLine among(String column) {
        return site(Stream.concat(Stream.of(column, "0/1:99:200,0,200:9,9"), Collections.nCopies(38, WITHOUT).stream())
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "1/1:3:90,3,0:2,6 0/1:17:90,3,0:2,6:PASS:1/1:3",
                "0/1:40:45,0,90:9,2 0/1:30:45,0,90:9,2:PASS:0/1:40",
                "0/1:5:5,0,90:9,0 0/0:10:5,0,90:9,0:LowGQ:0/1:5",
                "0/1:25:5,0,90:9,1 0/1:25:5,0,90:9,1:LowGQ:0/1:25",
                "0/1:5:5,0,90:9,8 0/1:5:5,0,90:9,8:LowGQ:0/1:5",
                "./.:.:.:0,0 ./.:.:.:0,0:LowGQ:./.:."
            })
    void aRareAlleleRefinesAGenotypeButNotItsLikelihoodsOrItsFragments(String own, String refined) {
        assertThat(CohortRecord.of(among(own)).rest().get(1)).isEqualTo(refined);
    }

    @Test
    void aSiteHasItsCallRateAndItsDepartureFromEquilibrium() {
        String mixed = "0/1:99:200,0,200:9,9";
        assertThat(CohortRecord.of(site(mixed, mixed, mixed, "./.:.:.:0,0")).info())
                .isEqualTo("SVCLAIM=J;AC=3;AF=0.5;AN=6;CR=0.75;HWE=0.4");
    }

    @Test
    void aCohortsRecordGivesBackWhatItWasMadeFrom() {
        VcfLine own = among("1/1:3:90,3,0:2,6");
        VcfLine restored = CohortRecord.restored(CohortRecord.of(own));
        assertThat(restored.rest()).isEqualTo(own.rest());
        assertThat(CohortRecord.of(restored)).isEqualTo(CohortRecord.of(own));
        assertThat(CohortRecord.identity(restored)).isEqualTo(CohortRecord.identity(own));
    }

    @Test
    void anEarlierCohortsVerdictAndAnotherToolsFieldsDoNotStick() {
        VcfLine earlier = CohortRecord.of(site(WITHOUT)).withInfo("NS=1");
        VcfLine again = CohortRecord.of(earlier.withSamples(List.of("GT:PL:SR", "0/1:200,0,200:9,9", "./.")));
        assertThat(List.of(earlier.filter(), again.filter(), again.quality()))
                .containsExactly("NoCarrier", "PASS", "200");
        assertThat(CohortRecord.identity(earlier)).isEqualTo(CohortRecord.identity(site(WITHOUT)));
    }
}
