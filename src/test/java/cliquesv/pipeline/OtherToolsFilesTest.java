package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import cliquesv.testing.Pipes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that other tools write, and other tools on our files. */
class OtherToolsFilesTest {
    private static final Dataset DEMO = Dataset.DEMO;

    @TempDir
    static Path clean;

    @TempDir
    Path folder;

    @BeforeAll
    static void callTheCleanFile() {
        DEMO.call(clean);
    }

    private void assertCallsAsClean(Dataset dataset, Object... more) {
        assertThat(dataset.call(folder.resolve("out"), more)).isEqualTo(Dataset.records(clean.resolve("calls.vcf.gz")));
    }

    private Path shell(String output, String command) {
        External.program("samtools");
        External.run(
                "bash",
                "-euo",
                "pipefail",
                "-c",
                command.replace("READS", DEMO.reads().toString())
                        .replace("REF", DEMO.fasta().toString())
                        .replace("OUT", folder.resolve(output).toString()));
        return folder.resolve(output);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bam", "cram", "sam.gz"})
    void aPipeIsReadWholeAndRefusedIfItIsCutBetweenBlocks(String format) throws IOException {
        byte[] whole = Files.readAllBytes(shell("x", "samtools view -h -T REF -O " + format + " -o OUT READS"));
        assertCallsAsClean(DEMO.withReads(Pipes.of(folder.resolve("whole"), whole)));
        Path cut =
                Pipes.of(folder.resolve("cut"), Arrays.copyOf(whole, whole.length - (format.equals("cram") ? 38 : 28)));
        assertThat(Cli.refused("run", DEMO.withReads(cut).options(), "-o", folder.resolve("no")))
                .contains("cut is truncated", "end-of-file marker");
        assertThat(folder.resolve("no/calls.vcf.gz")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bam", "sam", "cram"})
    void basesWrittenAsEqualSignsAreTheReferences(String format) {
        assertCallsAsClean(DEMO.withReads(shell(
                "x." + format, "samtools calmd -e READS REF | samtools view -h -T REF -O " + format + " -o OUT")));
    }

    @Test
    void equalSignsWithoutAReferenceAreRefused() {
        Path reads = shell("x.bam", "samtools calmd -be READS REF >OUT; samtools index OUT");
        assertThat(Cli.refused("estimate-insert", "-i", reads, "-o", folder.resolve("x.json")))
                .contains("'='", "-r");
    }

    @ParameterizedTest
    @CsvSource({"sam, view -h", "cram, view --write-index", "cram, sort -n", "bam, sort -n"})
    void oddHeadersAreTakenInEveryFormat(String format, String command) {
        Path fasta = shell("odd.fa", "sed 's/chrC/chrC(1)/' REF >OUT");
        Path reads = shell(
                "x." + format,
                "samtools view -h --no-PG READS | sed 's/chrC/chrC(1)/g; /^@PG/p' | samtools " + command
                        + " --no-PG --reference " + fasta + " -O " + format + " -o OUT");
        assertThat(new Dataset(reads, fasta).structural(folder.resolve("out")))
                .filteredOn(line -> line.contig().equals("chrC(1)"))
                .hasSize(3);
    }

    @Test
    void aStaleIndexGivesWayToOneThatFits() throws IOException {
        Path reads = shell(
                "x.bam", "samtools view -b -s 1.5 READS >OUT; samtools index OUT; cp READS OUT; samtools index -c OUT");
        Files.setLastModifiedTime(folder.resolve("x.bam.csi"), java.nio.file.attribute.FileTime.fromMillis(0));
        assertCallsAsClean(DEMO.withReads(reads));
    }

    @Test
    void aFastaMayBeginWithABlankLine() throws IOException {
        assertCallsAsClean(new Dataset(
                DEMO.reads(), Files.writeString(folder.resolve("x.fa"), "\n" + Files.readString(DEMO.fasta()))));
    }

    @Test
    void aUrlAndALaterCramAreNamedAsWhatTheyAre() throws IOException {
        assertThat(Cli.refused("run", "-i", "s3://bucket/x.bam", "-r", DEMO.fasta(), "-o", folder.resolve("out")))
                .contains("s3://bucket/x.bam is a URL");
        Path cram = Files.writeString(folder.resolve("x.cram"), "CRAM\4\0" + " ".repeat(60));
        assertThat(Cli.refused("run", DEMO.withReads(cram).options(), "-o", folder.resolve("out")))
                .contains("is CRAM 4.0", "samtools view");
    }

    @Test
    void textInputsMayBePipes() throws IOException {
        assertCallsAsClean(
                DEMO,
                "--insert",
                Pipes.of(folder.resolve("model"), Files.readAllBytes(clean.resolve("insert.json"))),
                "--region",
                Pipes.of(folder.resolve("bed"), "chrA\t0\t999999\nchrB\nchrC\n".getBytes(StandardCharsets.UTF_8)));
        // The pause falls between the block of records and the end marker.
        byte[] vcf = Files.readAllBytes(clean.resolve("calls.vcf.gz"));
        assertThat(Dataset.records(Pipes.of(
                        folder.resolve("vcf"),
                        Arrays.copyOf(vcf, vcf.length - 28),
                        Arrays.copyOfRange(vcf, vcf.length - 28, vcf.length))))
                .hasSize(13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Ob", "-Ou"})
    void bcfHoldsTheRecordsThatBcftoolsPrints(String form) throws IOException {
        Path odd = Files.writeString(
                folder.resolve("odd.vcf"),
                Files.readString(Dataset.DEMO_TRUTH)
                        .replaceFirst("0\\|1", "./.")
                        .replaceFirst("1\\|1", "1"));
        for (Path vcf : List.of(clean.resolve("sv.vcf.gz"), clean.resolve("calls.vcf.gz"), odd)) {
            Path bcf = folder.resolve("x.bcf");
            External.run("bcftools", "view", form, "-o", bcf, vcf);
            assertThat(Dataset.records(bcf))
                    .map(VcfLine::text)
                    .isEqualTo(External.run("bcftools", "view", "-H", bcf)
                            .out()
                            .lines()
                            .toList());
        }
    }

    @Test
    void ourIndexesHoldTheirCounts() throws IOException {
        assertThat(External.run("bcftools", "index", "-n", clean.resolve("calls.vcf.gz"))
                        .out())
                .isEqualTo("13\n");
        Path reads = Files.copy(DEMO.reads(), folder.resolve("x.bam"));
        Cli.ok("index", reads, "-o", folder);
        assertThat(External.run("samtools", "idxstats", reads).out())
                .isEqualTo(External.run("samtools", "idxstats", DEMO.reads()).out());
    }
}
