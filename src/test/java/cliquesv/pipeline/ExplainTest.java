package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import cliquesv.testing.Sample;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
    @TempDir
    static Path folder;

    private static Dataset reads;

    @BeforeAll
    static void run() {
        reads = Sample.random(1)
                .unique(5000)
                .deletion(60, Sample.HET)
                .unique(5000)
                .deletion(16, Sample.HOM)
                .unique(10_000)
                .sequence(folder, 30);
        reads.call(folder.resolve("out"), "--region", "chr:1-18000");
    }

    private static String explain(String place) {
        return Cli.ok("explain", folder.resolve("out"), reads.options(), "--at", place)
                .out();
    }

    @Test
    void aCallHasItsReadsCliquesCandidatesAndVerdict() {
        assertThat(explain("chr:5,000"))
                .containsSubsequence(
                        "in well-aligned pairs",
                        "q = 1e-",
                        "from assembly: deletion of 60 bp",
                        "probability",
                        "on 1 of 2 copies",
                        "PASS");
    }

    @Test
    void aLocusWithoutARecordHasItsReasonHereAndInTheSummary() throws IOException {
        assertThat(explain("chr:10060"))
                .contains(
                        "-16 bp in all",
                        "no record, because the best haplotypes have only variants shorter than 20 bp");
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("out/summary.json").toFile())
                        .path("loci_without_record")
                        .toString())
                .isEqualTo("{\"small_variant\":1}");
    }

    @Test
    void straysWhereTheSampleHasNoReadsAreNotAssembledButAShortIslandOfItsOwnIs(@TempDir Path own) {
        Genome genome = new Genome(2);
        String main = genome.contig("main", 40_000);
        String absent = genome.contig("absent", 6000);
        String island = genome.contig("island", 6000);
        Dataset sample = genome.shear(30, main, genome.dna(500) + absent.substring(3000, 3060) + genome.dna(500))
                .shear(30, island.substring(2700, 3000) + island.substring(3040, 3340))
                .sequence(own);
        sample.call(own.resolve("out"));
        Function<String, String> explain =
                place -> Cli.ok("explain", own.resolve("out"), sample.options(), "--at", place)
                        .out();
        assertThat(explain.apply("absent:3030"))
                .contains("no record, because hardly any reads lie beside it")
                .doesNotContain("candidate haplotypes");
        assertThat(explain.apply("island:3000")).contains("deletion of 40 bp");
    }

    @Test
    void aPlaceWithoutALocusSaysWhyThereIsNone() {
        assertThat(explain("chr:14000")).contains("no significant clique", "from the reference");
        assertThat(explain("chr:19000")).contains("was not searched");
        assertThat(Cli.refused("explain", folder.resolve("out"), reads.options(), "--at", "7:100"))
                .contains("contig:position", "chr");
        assertThat(Cli.refused("explain", folder, reads.options(), "--at", "chr:100"))
                .contains("lacks significant.parquet");
    }
}
