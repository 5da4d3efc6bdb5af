package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cliquesv.cli.Main;
import cliquesv.format.json.Json;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files of stages that do not belong together, and runs that are stopped or repeated. */
class IntermediatesTest {
    private static final Dataset DEMO = Dataset.DEMO;

    @TempDir
    Path folder;

    private Path file(String name) {
        return folder.resolve(name);
    }

    private Path scored(String name, Dataset dataset, Object region, Object... options) {
        Cli.ok("estimate-insert", dataset.options(), "-o", file(name + ".json"));
        Cli.ok(
                "enumerate-cliques",
                dataset.options(),
                "--insert",
                file(name + ".json"),
                "--region",
                region,
                "-o",
                file(name + ".cliques"),
                List.of(options));
        Cli.ok("score-cliques", file(name + ".cliques"), "-o", file(name));
        return file(name);
    }

    private String fdr(Path... files) {
        String message = Cli.refused("fdr", List.of(files), "-o", file("significant"));
        assertThat(file("significant")).doesNotExist();
        return message;
    }

    @Test
    void fdrRefusesShardsThatDoNotBelongTogether() {
        Path a = scored("a", DEMO, "chrA");
        Dataset other = DEMO.rewrite(
                file("other.bam"), header -> header.getReadGroups().get(0).setSample("other"), List::of);
        assertThat(fdr(a, file("a.cliques"))).contains("a.cliques holds 'cliques'", "score-cliques");
        assertThat(fdr(a, file("a.json"))).contains("a.json is not a Parquet file");
        assertThat(fdr(a, a)).contains("given twice");
        assertThat(fdr(a, scored("b", DEMO, "chrA:500-600"))).contains("overlap at chrA:500");
        assertThat(fdr(a, scored("c", DEMO, "chrB", "--max-depth", 9))).contains("differ in their settings", "9");
        assertThat(fdr(a, scored("d", other, "chrB"))).contains("differ in their sample (other and demo)");
        assertThat(Cli.refused("enumerate-cliques", DEMO.options(), "--insert", file("d.json"), "-o", file("e")))
                .contains("d.json is of sample other");
    }

    @Test
    void fdrAndGatherRefuseAPlanWithAShardMissing() {
        Cli.ok("plan-shards", DEMO.options(), "-n", 2, "-o", folder);
        Path first = scored("1", DEMO, file("shard-00001.bed"));
        assertThat(fdr(first)).contains("1 of the 2", "shard-00002");
        Cli.ok("fdr", first, scored("2", DEMO, file("shard-00002.bed")), "-o", file("all"));
        Cli.ok("call", file("all"), DEMO.options(), "--region", file("shard-00001.bed"), "-o", file("1.vcf.gz"));
        Cli.ok(
                "call",
                file("all"),
                DEMO.options(),
                "--region",
                file("shard-00002.bed"),
                "--haploid",
                "chrB",
                "-o",
                file("2.vcf.gz"));
        Cli.ok("call", file("all"), DEMO.options(), "-o", file("whole.vcf.gz"));
        assertThat(Cli.refused("gather", file("1.vcf.gz"), "-o", file("out.vcf.gz")))
                .contains("cover only", "--partial");
        assertThat(Cli.refused("gather", file("1.vcf.gz"), file("whole.vcf.gz"), "-o", file("out.vcf.gz")))
                .contains("overlap");
        assertThat(Cli.refused("gather", file("1.vcf.gz"), file("2.vcf.gz"), "-o", file("out.vcf.gz")))
                .contains("differ in their headers");
        assertThat(file("out.vcf.gz")).doesNotExist();
        Cli.ok("gather", file("1.vcf.gz"), "--partial", "-o", file("out.vcf.gz"));
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        Cli.ok("estimate-insert", DEMO.options(), "-o", file("insert.json"));
        Files.writeString(
                file("insert.json"),
                Files.readString(file("insert.json"))
                        .replace("\"format_version\" : " + Json.FORMAT_VERSION, "\"format_version\" : 99"));
        assertThat(Cli.refused("run", DEMO.options(), "--insert", file("insert.json"), "-o", file("out")))
                .contains("format version 99", "newer");
    }

    @Test
    void aDamagedTableIsRefusedOrReadAsItWas() throws IOException {
        scored("a", DEMO, "chrA");
        byte[] bytes = Files.readAllBytes(file("a.cliques"));
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            byte[] changed =
                    Arrays.copyOf(bytes, trial % 10 == 0 ? 1 + random.nextInt(bytes.length - 1) : bytes.length);
            changed[random.nextInt(changed.length)] ^= (byte) (1 << random.nextInt(8));
            Cli result = Cli.run("score-cliques", Files.write(file("damaged"), changed), "-o", file("out" + trial));
            if (result.exit() == 0) {
                assertThat(file("out" + trial)).as("trial %d", trial).hasSameBinaryContentAs(file("a"));
            } else {
                assertThat(result.error(3)).contains("damaged");
                assertThat(file("out" + trial)).doesNotExist();
            }
        }
    }

    @Test
    void aRunReusesShardsOnlyIfInputsAndSettingsAreUnchanged() throws IOException {
        Dataset copy = DEMO.rewrite(file("x.bam"), record -> {});
        List<Object> run = List.of("run", copy.options(), "-o", file("out"), "--shards", 3);
        Cli.ok(run);
        byte[] calls = Files.readAllBytes(file("out/calls.vcf.gz"));
        try (Stream<Path> files = Files.walk(file("out"))) {
            Path shard = files.filter(path -> path.endsWith("shard-00002.scored.parquet"))
                    .findFirst()
                    .orElseThrow();
            // As a run that was killed while it wrote this shard leaves it.
            Files.move(shard, shard.resolveSibling("." + shard.getFileName() + ".1.partial"));
        }
        assertThat(Cli.ok(run).err()).contains("Reusing 2 of 3");
        assertThat(file("out/calls.vcf.gz")).hasBinaryContent(calls);
        assertThat(Cli.ok(run, "--max-depth", 20).err()).doesNotContain("Reusing");
        DEMO.rewrite(
                file("x.bam"),
                header -> {},
                record -> record.getReferenceName().equals("chrB") ? List.of() : List.of(record));
        assertThat(Cli.ok(run, "--max-depth", 20).err()).doesNotContain("Reusing");
        assertThat(Dataset.records(file("out/calls.vcf.gz"))).isNotEmpty().noneMatch(line -> line.contig()
                .equals("chrB"));
    }

    @Test
    void aRunThatIsKilledLeavesNothingThatLooksFinished() throws IOException, InterruptedException {
        List<String> command = Cli.flatten(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        DEMO.options(),
                        "-o",
                        file("out"),
                        "--shards",
                        60)
                .toList();
        Process process = new ProcessBuilder(command).start();
        assertThat(process.errorReader().lines().anyMatch(line -> line.startsWith("Calling")))
                .isTrue();
        process.destroyForcibly().waitFor();
        assertThat(file("out").toFile().list()).containsExactly("stages");
        assertThat(Cli.ok("run", DEMO.options(), "-o", file("out"), "--shards", 60)
                        .err())
                .contains("Reusing");
        assertThat(Dataset.records(file("out/calls.vcf.gz"))).isEqualTo(DEMO.call(file("fresh")));
    }

    @Test
    void aFullDiskLeavesTheEarlierOutputIntact() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        DEMO.call(folder);
        byte[] calls = Files.readAllBytes(file("calls.vcf.gz"));
        Files.createSymbolicLink(
                file(".calls.vcf.gz." + ProcessHandle.current().pid() + ".partial"), Path.of("/dev/full"));
        assertThat(Cli.run("call", file("significant.parquet"), DEMO.options(), "-o", file("calls.vcf.gz"))
                        .error(4))
                .contains("calls.vcf.gz", "space");
        assertThat(file("calls.vcf.gz")).hasBinaryContent(calls);
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".partial"));
    }
}
