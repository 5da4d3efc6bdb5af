package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo sample, with every junction as breakends. */
class BreakendsTest {
    @TempDir
    static Path folder;

    private static List<VcfLine> records;

    @BeforeAll
    static void call() {
        Dataset.DEMO.call(folder.resolve("plain"));
        records = Dataset.DEMO.structural(folder.resolve("out"), "--breakends");
    }

    @Test
    void eachBreakendNamesItsMateOrIsSingle() {
        Map<String, VcfLine> byId = records.stream().collect(Collectors.toMap(VcfLine::id, line -> line));

        assertThat(records).allSatisfy(line -> {
            assertThat(line.info("SVTYPE")).contains("BND");
            assertThat(line.sampleField(0, "VF")).isPresent();
            line.info("MATEID")
                    .map(byId::get)
                    .ifPresentOrElse(
                            mate -> {
                                assertThat(mate.info("MATEID")).contains(line.id());
                                assertThat(line.alt()).contains(mate.contig() + ":" + mate.position());
                            },
                            () -> assertThat(line.alt()).matches("\\.[ACGT]+|[ACGT]+\\."));
        });
    }

    @Test
    void eachKindKeepsItsSides() {
        assertThat(records)
                .map(line -> line.position() + " " + line.alt().replaceAll("(?<!chr)[ACGT]", "N") + " "
                        + line.info("EVENTTYPE").orElse(""))
                .contains(
                        "47219 N[chrA:53220[ DEL",
                        "53220 ]chrA:47219]N DEL",
                        "20260 ]chrB:22259]N DUP",
                        "22259 N[chrB:20260[ DUP")
                .filteredOn(line -> line.endsWith("INV"))
                .hasSize(4);
    }

    @Test
    void theShortListIsAsWithoutTheOption() {
        assertThat(Dataset.records(folder.resolve("out/calls.vcf.gz")))
                .isEqualTo(Dataset.records(folder.resolve("plain/calls.vcf.gz")));
    }

    @Test
    void bcftoolsReadsThemWithoutAWarning() {
        assertThat(External.run(
                                "bcftools",
                                "view",
                                "-Ob",
                                "-o",
                                folder.resolve("sv.bcf"),
                                folder.resolve("out/sv.vcf.gz"))
                        .err())
                .isEmpty();
    }
}
