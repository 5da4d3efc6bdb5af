package cliquesv.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.Sample;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTest {
    @TempDir
    Path folder;

    /** Each record is "position ALT INFO GT", and perhaps a filter. */
    private Path vcf(String name, String... records) throws IOException {
        Stream<String> lines = Arrays.stream(records).map(record -> {
            String[] cells = (record + " PASS").split(" ");
            return String.join("\t", "chr", cells[0], ".", "N", cells[1], ".", cells[4], cells[2], "GT", cells[3]);
        });
        return Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ts"), lines)
                        .toList());
    }

    private List<JsonNode> totals(Object... arguments) throws IOException {
        assertThat(Cli.ok("evaluate", List.of(arguments), "-o", folder.resolve("scores.json"))
                        .out())
                .contains("DEL 20-49", "precision");
        return new ObjectMapper()
                .readTree(folder.resolve("scores.json").toFile())
                .findValues("all");
    }

    @Test
    void noCallsScoreNothing() throws IOException {
        JsonNode all = totals("--truth", vcf("truth", "1000 <DEL> SVLEN=-100 0/1"), vcf("calls"))
                .get(0);
        assertThat(all.path("f1").asDouble(-1)).isZero();
        assertThat(all.path("precision").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "1010 <DEL> END=1100, 100 100 100 100",
        "1060 <DEL> SVLEN=-100, 100 100 0 100",
        "1400 <DEL> SVLEN=-100, 100 0 0 0",
        "1000 <DEL> SVLEN=-40, 0 100 0 100",
        "1000 <DUP> END=1100, 0 0 0 0"
    })
    void eachRuleHasItsOwnReach(String call, String recalls) throws IOException {
        List<JsonNode> totals = totals(
                "--truth",
                vcf("truth", "1000 <DEL> SVLEN=-100 0/1"),
                vcf("calls", call + " 0/1"),
                "--rule",
                "strict,overlap,distance-20,distance-100");
        assertThat(totals.stream()
                        .map(all -> String.valueOf(all.path("recall").asInt()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(recalls);
    }

    @Test
    void recordsThatMakeTheSameHaplotypeMatchByThatRuleAlone() throws IOException {
        Random random = new Random(1);
        Path fasta = Files.writeString(
                folder.resolve("ref.fa"),
                ">chr\n" + Sample.dna(random, 1000) + Sample.dna(random, 30).repeat(30) + Sample.dna(random, 3000)
                        + "\n");
        Path truth = vcf("truth", "1000 <DEL> SVLEN=-60 1|0", "1600 <DEL> SVLEN=-60 1|0", "3500 <DEL> SVLEN=-100 0|1");
        Path calls = vcf("calls", "1300 <DEL> SVLEN=-120 0/1", "4200 <DEL> SVLEN=-100 0/1");
        assertThat(totals("--truth", truth, calls, "-r", fasta, "--rule", "strict,haplotype"))
                .map(all -> all.path("precision") + " " + all.path("recall"))
                .containsExactly("0.0 0.0", "50.0 66.7");
        assertThat(Cli.run("evaluate", "--truth", truth, calls, "--rule", "haplotype")
                        .error(2))
                .contains("-r");
    }

    @Test
    void junctionsMatchByTheirEndsAndSidesHoweverTheyAreWritten() throws IOException {
        Path truth = vcf("truth", "1000 <INV> END=9000 0/1", "20000 <DEL> END=90000 1/1");
        Path calls = vcf("calls", "9010 N]chr:1005] . 0/1", "1000 N[chr:69000[ . 0/1", "20000 N[chr:90001[ . 0/1");
        Cli.ok("evaluate", "--truth", truth, calls, "-o", folder.resolve("scores.json"));
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("scores.json").toFile())
                        .findValue("junctions")
                        .toString())
                .contains("\"truth\":3,\"calls\":3,\"precision\":66.7,\"recall\":66.7", "\"genotype\":50.0");
    }

    @Test
    void copiesFiltersExclusivesAndConfidentRegions() throws IOException {
        Path truth = vcf("truth", "1000 <DEL> SVLEN=-100 1/1", "5000 <INS> SVLEN=300 0/1", "9000 <INS> SVLEN=30 0/1");
        Path first = vcf(
                "first",
                "1000 <DEL> SVLEN=-100 0/1",
                "1010 <DEL> SVLEN=-90 0/1",
                "1020 <DEL> SVLEN=-80 0/1",
                "5020 <INS> . 1/1",
                "9000 <INS> SVLEN=30 0/0");
        Path second = vcf("second", "1004 <DEL> SVLEN=-104 1/1", "9000 <INS> SVLEN=30 0/1 LowQual");
        List<JsonNode> totals = totals("--truth", truth, first, second);
        assertThat(totals.get(0).toString())
                .contains(
                        "\"calls\":4,\"precision\":75.0,\"recall\":66.7,\"f1\":70.6",
                        "\"exclusive\":33.3,\"genotype\":50.0");
        assertThat(totals.get(1).toString())
                .contains("\"calls\":1", "\"exclusive\":0.0", "\"distance\":6.0,\"length_diff\":4.0");
        Path bed = Files.writeString(folder.resolve("confident.bed"), "chr\t0\t2000\n");
        assertThat(totals("--truth", truth, second, "--confident", bed)
                        .get(0)
                        .path("f1")
                        .asDouble())
                .isEqualTo(100);
        assertThat(Cli.refused("evaluate", "--truth", truth, Dataset.DEMO_TRUTH))
                .contains("chrA", "same names");
    }
}
