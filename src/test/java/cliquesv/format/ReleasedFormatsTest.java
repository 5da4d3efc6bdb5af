package cliquesv.format;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.json.InsertJson;
import cliquesv.format.json.Json;
import cliquesv.report.Pictures;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that each released format version wrote, from the start of two of the demo's contigs. They are never remade.
 */
class ReleasedFormatsTest {
    private static final Path FIXTURES = Path.of("src/test/resources/formats");

    @TempDir
    Path folder;

    static IntStream versions() {
        return IntStream.rangeClosed(1, Json.FORMAT_VERSION);
    }

    private static Path fixture(int version, String name) {
        return FIXTURES.resolve(Integer.toString(version)).resolve(name);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void theModelOpensWhole(int version) throws IOException {
        Path again = folder.resolve("insert.json");
        InsertJson.write(again, InsertJson.read(fixture(version, "insert.json")));
        ObjectMapper mapper = new ObjectMapper();
        JsonNode rewritten = mapper.readTree(again.toFile());
        JsonNode original = mapper.readTree(fixture(version, "insert.json").toFile());
        List.of("sample", "depth", "libraries")
                .forEach(field -> assertThat(rewritten.get(field)).isNotNull().isEqualTo(original.get(field)));
        for (String part : List.of("noise", "coverage")) {
            original.path(part).properties().forEach(field -> assertThat(
                            rewritten.get(part).get(field.getKey()))
                    .isEqualTo(field.getValue()));
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void everyTableIsTakenByTheNextStage(int version) {
        Cli.ok(
                "enumerate-cliques",
                Dataset.DEMO.options(),
                "--insert",
                fixture(version, "insert.json"),
                "--alternatives",
                "--placements",
                fixture(version, "placements.parquet"),
                "-o",
                folder.resolve("cliques"));
        Cli.ok("score-cliques", fixture(version, "cliques.parquet"), "-o", folder.resolve("scored"));
        List<Path> significant =
                List.of(folder.resolve("a"), folder.resolve("b"), fixture(version, "significant.parquet"));
        Cli.ok("fdr", folder.resolve("scored"), "-o", significant.get(0));
        Cli.ok("fdr", fixture(version, "scored.parquet"), "-o", significant.get(1));
        for (Path table : significant) {
            Cli.ok("call", table, Dataset.DEMO.options(), "-o", folder.resolve("calls.vcf.gz"));
            assertThat(Dataset.records(folder.resolve("calls.vcf.gz")))
                    .map(line -> line.info("SVLEN").orElseThrow())
                    .containsExactly("-24", "31", "-75", "120");
        }
        assertThat(Pictures.read(fixture(version, "evidence.json")).path("calls"))
                .hasSize(version == 1 ? 4 : 5);
    }

    static IntStream versionsWithDepth() {
        return versions().filter(version -> version >= 3);
    }

    @ParameterizedTest
    @MethodSource("versionsWithDepth")
    void theTablesOfCopyNumberAreTakenByTheNextStage(int version) {
        Path segments = folder.resolve("segments");
        Cli.ok(
                "segment",
                "--depth",
                fixture(version, "depth.parquet"),
                "--alleles",
                fixture(version, "alleles.parquet"),
                "-o",
                segments);
        for (Path table : List.of(segments, fixture(version, "segments.parquet"))) {
            Cli.ok(
                    "call",
                    fixture(version, "significant.parquet"),
                    Dataset.DEMO.options(),
                    "--segments",
                    table,
                    "-o",
                    folder.resolve("calls.vcf.gz"));
            assertThat(Dataset.records(folder.resolve("calls.vcf.gz"))).hasSize(4);
        }
    }
}
