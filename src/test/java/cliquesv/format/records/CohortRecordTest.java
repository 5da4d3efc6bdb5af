package cliquesv.format.records;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
                .containsExactly("89", "PASS", "SVTYPE=DEL;AC=3;AF=0.4286;AN=7");
        assertThat(IntStream.range(0, 5)
                        .mapToObj(sample -> line.sampleField(sample, "FT").orElseThrow()))
                .containsExactly("PASS", "LowGQ", "LowSupport", "LowGQ", "PASS");
    }

    @Test
    void aSiteThatNobodyHasDoesNotPass() {
        assertThat(cohort("<DEL>", ".", "PASS", "0/0:50:0,50,99:9,0:0,0").filter())
                .isEqualTo("NoCarrier");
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
                .containsExactly("7", "Theirs", "SVTYPE=DEL;AC=1,3;AF=0.25,0.75;AN=4");
    }
}
