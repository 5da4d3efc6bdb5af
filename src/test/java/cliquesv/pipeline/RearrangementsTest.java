package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.format.sites.VcfJunction;
import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import cliquesv.testing.Genome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of variant beyond short deletions and insertions, from reads to records. */
class RearrangementsTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(5);
    private final String a = genome.contig("a", 30_000);
    private final String b = genome.contig("b", 20_000);

    private List<VcfLine> structural(Object... more) {
        return genome.sequence(folder).structural(folder.resolve("out"), more);
    }

    private List<VcfLine> indels() {
        return Dataset.records(folder.resolve("out/calls.vcf.gz")).stream()
                .filter(VcfLine::passes)
                .toList();
    }

    private static String inverted(String bases, int start, int end) {
        return bases.substring(0, start) + Genome.reverseComplement(bases.substring(start, end)) + bases.substring(end);
    }

    /** The junctions of some records, to the nearest 100 bp, each as its lower end gives it. */
    private static List<String> junctions(List<VcfLine> lines) {
        return lines.stream()
                .filter(line -> !line.id().endsWith("_2"))
                .flatMap(line -> VcfJunction.of(line, 0).stream()
                        .map(one -> one.contig() + ":"
                                + Math.round(one.position() / 100.0) + (one.keepsLeft() ? "] " : "[ ") + one.farContig()
                                + ":" + Math.round(one.farPosition() / 100.0)
                                + (one.farKeepsLeft() ? "] " : "[ ")
                                + line.sampleField(0, "GT").orElse("")))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"100, 0/1", "100, 1/1", "400, 0/1", "900, 1/1", "9000, 0/1", "9000, 1/1"})
    void anInversionIsOneRecordAndItsEndsAreNoIndels(int length, String genotype) {
        String changed = inverted(a, 10_000, 10_000 + length);
        genome.shear(15, changed, genotype.equals("1/1") ? changed : a, b, b);
        assertThat(structural()).singleElement().satisfies(line -> {
            assertThat(line.alt() + line.sampleField(0, "GT").orElseThrow()).isEqualTo("<INV>" + genotype);
            assertThat(line.position()).isCloseTo(10_000, within(8));
            assertThat(line.number("SVLEN", 0).orElseThrow()).isCloseTo(length, within(16));
        });
        assertThat(indels()).isEmpty();
    }

    @Test
    void anInversionThatLosesBasesIsOneEventOfTwoRecords() {
        genome.shear(
                15,
                a,
                a.substring(0, 10_000) + Genome.reverseComplement(a.substring(10_300, 15_000)) + a.substring(15_000),
                b,
                b);
        List<VcfLine> lines = structural();
        assertThat(junctions(lines)).containsExactly("a:100] a:150] 0/1", "a:103[ a:150[ 0/1");
        assertThat(lines)
                .map(line -> line.info("EVENT").orElseThrow())
                .containsOnly(lines.get(0).info("EVENT").orElseThrow());
        assertThat(lines.get(0).number("FLANKDEL", 0).orElseThrow()).isCloseTo(300, within(8));
    }

    @Test
    void aReciprocalTranslocationIsTwoPairsOfOneEventThatSpellItsJunctions() {
        String untemplated = genome.dna(18);
        String first = a.substring(0, 12_000) + untemplated + b.substring(8000);
        genome.shear(15, a, b, first, b.substring(0, 8000) + a.substring(12_000));
        List<VcfLine> lines = structural();
        assertThat(junctions(lines)).containsExactly("a:120[ b:80] 0/1", "a:120] b:80[ 0/1");
        assertThat(lines)
                .map(line -> line.info("MATEID").orElseThrow())
                .containsExactlyInAnyOrderElementsOf(
                        lines.stream().map(VcfLine::id).toList());
        assertThat(lines.stream().map(line -> line.info("EVENT")).distinct()).hasSize(1);
        VcfJunction spelled = lines.stream()
                .map(line -> VcfJunction.of(line, 0).get(0))
                .filter(one -> one.contig().equals("a") && one.keepsLeft())
                .findFirst()
                .orElseThrow();
        assertThat(a.substring(0, spelled.position()) + spelled.inserted() + b.substring(spelled.farPosition()))
                .isEqualTo(first);
        assertThat(lines.stream().map(line -> VcfJunction.of(line, 0).get(0))).contains(spelled.mirrored());
        assertThat(indels()).isEmpty();
    }

    @Test
    void aJunctionInAFifthOfTheReadsPasses() {
        genome.shear(48, a, b).shear(12, a.substring(0, 12_000) + Genome.reverseComplement(b.substring(0, 8000)));
        assertThat(junctions(structural())).containsExactly("a:120] b:80] 0/1");
    }

    @ParameterizedTest
    @CsvSource({"400, 1/1", "2000, 0/1"})
    void aCopyFromElsewhereIsTwoPairsAndInTheOtherFileAnInsertion(int length, String genotype) {
        String changed = a.substring(0, 12_000) + b.substring(5000, 5000 + length) + a.substring(12_000);
        genome.shear(15, changed, genotype.equals("1/1") ? changed : a, b, b);
        assertThat(junctions(structural()))
                .containsExactly("a:120[ b:" + (50 + length / 100) + "] " + genotype, "a:120] b:50[ " + genotype);
        assertThat(indels()).singleElement().satisfies(line -> assertThat(
                        line.number("SVLEN", 0).orElseThrow())
                .isCloseTo(length, within(15)));
    }

    @Test
    void aMobileElementHasItsSequenceAndItsTargetInBothFiles() {
        String element = genome.mutate(b.substring(5000, 5310), 0.02);
        String changed = a.substring(0, 12_000) + element + a.substring(11_986);
        genome.shear(15, changed, a, b, b);
        List<VcfLine> structural = structural();
        assertThat(structural)
                .map(VcfLine::alt)
                .isEqualTo(indels().stream().map(VcfLine::alt).toList());
        assertThat(structural).singleElement().satisfies(line -> {
            assertThat(Dataset.summary(line)).isEqualTo("INS 324 0/1");
            assertThat(line.alt()).contains(element.substring(0, 60));
            assertThat(line.info("HOMSEQ").orElseThrow()).contains(a.substring(11_986, 12_000));
        });
    }

    @Test
    void deletionsAndDuplicationsOfAnyLengthHaveTheirSpan() {
        genome.shear(15, a.substring(0, 5000) + a.substring(14_000), a, b, b.substring(0, 12_000) + b.substring(8000));
        assertThat(structural("--max-length", 2000))
                .map(line ->
                        Dataset.summary(line) + " " + (line.number("END", 0).orElseThrow() - line.position()))
                .containsExactly("DEL -9000 0/1 9000", "DUP 4000 0/1 4000");
        assertThat(indels()).isEmpty();
    }

    @Test
    void theOriginOfACircularContigIsNoVariant() throws IOException {
        genome.shear(30, a).shear(20, b.repeat(3));
        assertThat(genome.sequence(folder).call(folder.resolve("out"), "--haploid", "all"))
                .isEmpty();
        assertThat(Dataset.records(folder.resolve("out/sv.vcf.gz"))).isEmpty();
        assertThat(Files.readString(folder.resolve("out/summary.json"))).contains("contig_ends");
    }

    @Test
    void aBreakpointWhoseOtherSideIsUnknownIsAFilteredSingleBreakend() {
        String foreign = genome.dna(5000);
        genome.shear(15, a, a.substring(0, 12_000) + foreign, b, b);
        assertThat(structural()).isEmpty();
        assertThat(Dataset.records(folder.resolve("out/sv.vcf.gz")))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.filter()).isEqualTo("SingleBreakend");
                    assertThat(line.alt()).contains(foreign.substring(40, 100)).endsWith(".");
                });
    }

    private Dataset everyKind(String name) {
        Genome own = new Genome(5);
        own.contig("a", a);
        own.contig("b", b);
        String changed = inverted(a, 4000, 9000);
        String copied = a.substring(0, 25_000) + b.substring(2000, 3500) + a.substring(25_000);
        return (name.equals("plain")
                        ? own.shear(30, a, b)
                        : own.shear(
                                15,
                                changed.substring(0, 20_000) + b.substring(12_000),
                                b.substring(0, 12_000) + changed.substring(20_000),
                                copied,
                                b))
                .sequence(folder.resolve(name));
    }

    @Test
    void theRecordsAreTheSameWhicheverShardsHoldTheEnds() {
        Dataset reads = everyKind("carrier");
        assertThat(junctions(reads.structural(folder.resolve("out"), "--max-length", 500)))
                .hasSize(6);
        List<Path> parts = new ArrayList<>();
        for (String region : List.of("b:12001-20000", "a:1-6000", "a:6001-30000", "b:1-12000")) {
            parts.add(folder.resolve(parts.size() + ".sv.vcf.gz"));
            Cli.ok(
                    "call",
                    folder.resolve("out/significant.parquet"),
                    reads.options(),
                    "--region",
                    region,
                    "--segments",
                    folder.resolve("out/segments.parquet"),
                    "-o",
                    folder.resolve("part.vcf.gz"),
                    "--sv-output",
                    parts.get(parts.size() - 1));
        }
        Cli.ok("gather", parts, "-o", folder.resolve("sv.vcf.gz"));
        assertThat(folder.resolve("sv.vcf.gz")).hasSameBinaryContentAs(folder.resolve("out/sv.vcf.gz"));
        assertThat(reads.structural(folder.resolve("one"), "--region", "a"))
                .map(VcfLine::alt)
                .doesNotContain("")
                .allMatch(alt -> alt.startsWith("<"));
    }

    @Test
    void everyKindIsMergedGenotypedAndEvaluated() throws IOException {
        Dataset carrier = everyKind("carrier");
        List<VcfLine> called = carrier.structural(folder.resolve("out"));
        Path calls = folder.resolve("out/sv.vcf.gz");
        Path sites = folder.resolve("sites.vcf.gz");
        Cli.ok(
                "merge-sites",
                calls,
                Files.copy(calls, folder.resolve("again.vcf.gz")),
                "-r",
                carrier.fasta(),
                "-o",
                sites);
        assertThat(Dataset.records(sites))
                .map(VcfLine::id)
                .isEqualTo(called.stream().map(VcfLine::id).toList());
        for (Dataset sample : List.of(everyKind("plain"), carrier)) {
            Cli.ok("genotype", "--sites", sites, sample.options(), "-o", folder.resolve("genotypes.vcf.gz"));
            assertThat(Dataset.records(folder.resolve("genotypes.vcf.gz")))
                    .map(line -> line.sampleField(0, "GT").orElseThrow())
                    .containsOnly(sample == carrier ? "0/1" : "0/0");
        }
        assertThat(Cli.ok("evaluate", "--truth", calls, folder.resolve("genotypes.vcf.gz"))
                        .out())
                .containsPattern("junctions +6 +6 +100.0 +100.0");
    }

    @Test
    void htsjdkAndBcftoolsReadEveryKindWithoutComplaint() {
        List<VcfLine> called = everyKind("carrier").structural(folder.resolve("out"));
        Path calls = folder.resolve("out/sv.vcf.gz");
        try (htsjdk.variant.vcf.VCFFileReader reader = new htsjdk.variant.vcf.VCFFileReader(calls)) {
            assertThat(reader.iterator().stream().map(record -> record.fullyDecode(reader.getHeader(), false)
                            .getID()))
                    .containsAll(called.stream().map(VcfLine::id).toList());
        }
        assertThat(External.run("bcftools", "view", "-H", "-r", "a:6000-6001", calls))
                .satisfies(view -> {
                    assertThat(view.err()).isEmpty();
                    assertThat(view.out()).contains("<INV>");
                });
    }

    @Test
    void pairsAcrossTheGapBetweenTwoScaffoldsAreNoVariant() {
        genome.shear(30, a + genome.dna(150) + b).sequence(folder).call(folder.resolve("out"));
        assertThat(Dataset.records(folder.resolve("out/sv.vcf.gz"))).isEmpty();
        assertThat(folder.resolve("out/summary.json")).content().contains("contig_ends");
    }
}
