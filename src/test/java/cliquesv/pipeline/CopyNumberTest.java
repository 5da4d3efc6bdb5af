package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One sample: a loss between repeats, a tandem array of five copies, and a trisomy. */
class CopyNumberTest {
    @TempDir
    static Path folder;

    private static Dataset reads;
    private static List<VcfLine> records;

    @BeforeAll
    static void call() {
        Genome genome = new Genome(1);
        String repeat = genome.dna(3000);
        String one =
                genome.contig("one", genome.dna(60_000) + repeat + genome.dna(27_000) + repeat + genome.dna(127_000));
        String two = genome.mutate(genome.contig("two", 60_000), 0.001);
        String changed = one.substring(0, 60_000)
                + one.substring(90_000, 150_000)
                + one.substring(150_000, 162_000).repeat(4)
                + one.substring(162_000);
        reads = genome.shear(12, one, changed).shear(24, two).shear(12, two).sequence(folder);
        records = reads.structural(folder.resolve("out"));
    }

    private static String summary(VcfLine line) {
        return line.alt() + " " + line.info("SVCLAIM").orElse("-") + " "
                + line.sampleField(0, "GT").orElseThrow() + " "
                + line.sampleField(0, "CN")
                        .map(copies -> Math.round(Double.parseDouble(copies)))
                        .orElse(-1L);
    }

    @Test
    void eachChangeHasOneRecordWithItsCopies() {
        assertThat(records)
                .map(CopyNumberTest::summary)
                .containsExactly("<DEL> D 0/1 1", "<DUP> DJ 0/1 5", "<DUP> D 0/1 3");
        assertThat(records).map(line -> line.number("SVLEN", 0).orElseThrow()).startsWith(-30_000, 12_000);
        assertThat(records).map(line -> line.info("IMPRECISE").isPresent()).containsExactly(true, false, true);
    }

    @Test
    void twoDuplicationsThatOverlapAreEachOnOneHaplotype() {
        Genome genome = new Genome(2);
        String plain = genome.contig("one", 150_000);
        Dataset both = genome.shear(
                        20,
                        plain.substring(0, 74_000) + plain.substring(60_000),
                        plain.substring(0, 75_500) + plain.substring(61_500))
                .sequence(folder.resolve("both"));
        assertThat(both.structural(folder.resolve("both/out")))
                .map(CopyNumberTest::summary)
                .containsExactly("<DUP> DJ 0/1 4", "<DUP> DJ 0/1 4");
    }

    @Test
    void theSegmentsTileTheGenome() throws IOException {
        List<String[]> rows = Files.readAllLines(folder.resolve("out/copies.bed")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .toList();
        assertThat(rows).map(row -> Math.round(Double.parseDouble(row[3]))).containsExactly(2L, 1L, 2L, 5L, 2L, 3L);
        assertThat(rows.stream()
                        .mapToInt(row -> Integer.parseInt(row[2]) - Integer.parseInt(row[1]))
                        .sum())
                .isEqualTo(280_000);
        assertThat(Files.readAllLines(folder.resolve("out/copies.seg")))
                .hasSize(7)
                .last()
                .isEqualTo("sample\ttwo\t1\t60000\t120\t0.58");
    }

    @Test
    void theStagesByHandGiveTheSameWhereShardsEndInsideChanges() {
        List<String> shards = List.of("one:1-75123", "one:75124-155001", "one:155002-220000", "two");
        Function<String, List<Path>> files = kind -> IntStream.range(0, shards.size())
                .mapToObj(i -> folder.resolve(i + "." + kind))
                .toList();
        for (int i = 0; i < shards.size(); i++) {
            Cli.ok(
                    "enumerate-cliques",
                    reads.options(),
                    "--insert",
                    folder.resolve("out/insert.json"),
                    "--region",
                    shards.get(i),
                    "-o",
                    files.apply("cliques").get(i),
                    "--depth",
                    files.apply("depth").get(i),
                    "--alleles",
                    files.apply("alleles").get(i));
            Cli.ok(
                    "score-cliques",
                    files.apply("cliques").get(i),
                    "-o",
                    files.apply("scored").get(i));
        }
        Cli.ok("fdr", files.apply("scored"), "-o", folder.resolve("significant"));
        List<Object> segment = List.of(
                "segment",
                "--depth",
                files.apply("depth"),
                "-r",
                reads.fasta(),
                "-o",
                folder.resolve("segments"),
                "--bed",
                folder.resolve("copies.bed"),
                "--alleles");
        assertThat(Cli.refused(segment, files.apply("alleles").subList(0, 2))).contains("both tables of every shard");
        Cli.ok(segment, files.apply("alleles"));
        for (int i = 0; i < shards.size(); i++) {
            Cli.ok(
                    "call",
                    folder.resolve("significant"),
                    reads.options(),
                    "--segments",
                    folder.resolve("segments"),
                    "--region",
                    shards.get(i),
                    "-o",
                    files.apply("vcf.gz").get(i),
                    "--sv-output",
                    files.apply("sv.vcf.gz").get(i));
        }
        Cli.ok("gather", files.apply("sv.vcf.gz"), "-o", folder.resolve("sv.vcf.gz"));
        assertThat(Dataset.records(folder.resolve("sv.vcf.gz")))
                .isEqualTo(Dataset.records(folder.resolve("out/sv.vcf.gz")));
        assertThat(folder.resolve("copies.bed")).hasSameTextualContentAs(folder.resolve("out/copies.bed"));
    }

    @Test
    void theRecordsGoThroughACohort() {
        Path sites = folder.resolve("sites.vcf.gz");
        Cli.ok("merge-sites", folder.resolve("out/sv.vcf.gz"), "-r", reads.fasta(), "-o", sites);
        Cli.ok("genotype", "--sites", sites, reads.options(), "-o", folder.resolve("genotypes.vcf.gz"));
        Cli.ok("merge-genotypes", folder.resolve("genotypes.vcf.gz"), "-o", folder.resolve("cohort.vcf.gz"));
        assertThat(Dataset.records(folder.resolve("cohort.vcf.gz")))
                .map(line -> summary(line).replaceFirst(" \\S+", ""))
                .containsExactly("<DEL> 0/1 1", "<DUP> 0/1 5", "<DUP> 0/1 3");
    }

    @Test
    void anotherCallersSitesAreGenotypedByDepth() throws IOException {
        Path sites = Files.writeString(folder.resolve("other.vcf"), """
##fileformat=VCFv4.2
#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO
one\t10000\ta\tN\t<DEL>\t.\t.\tSVTYPE=DEL;END=40000;IMPRECISE
one\t62000\tb\tN\t<CNV>\t.\t.\tSVTYPE=CNV;END=91000
""");
        Cli.ok("genotype", "--sites", sites, reads.options(), "-o", folder.resolve("other.out.vcf.gz"));
        assertThat(Dataset.records(folder.resolve("other.out.vcf.gz")))
                .map(line -> summary(line).replaceFirst("\\S+ \\S+ ", ""))
                .containsExactly("0/0 2", "0/1 1");
    }

    @Test
    void explainTellsOfAChangeFromItsMiddle() {
        assertThat(Cli.ok("explain", folder.resolve("out"), reads.options(), "--at", "one:76000")
                        .out())
                .contains("Losses and gains over this place", "Verdict: ");
    }

    @Test
    void aSliceHasNoCallByDepthAloneAndSaysWhy() {
        Dataset slice = reads.rewrite(
                folder.resolve("slice.bam"),
                header -> {},
                record -> record.getAlignmentStart() / 5000 % 4 == 0 ? List.of(record) : List.of());
        assertThat(slice.structural(folder.resolve("slice")))
                .noneMatch(line -> line.info("SVCLAIM").equals(Optional.of("D")));
        assertThat(folder.resolve("slice/summary.json"))
                .content()
                .containsPattern("no_calls_by_depth_because\" ?: \"\\w");
    }

    @Test
    void heterozygousSitesTellAThirdCopyFromASecondOnEachHaplotype(@TempDir Path own) {
        Genome person = new Genome(3);
        String bases = person.contig("c", 40_000);
        String one = person.mutate(bases, 0.007);
        String other = person.mutate(bases, 0.007);
        person.shearAsTheyAre(
                15,
                one.substring(0, 10_900)
                        + one.substring(10_000, 10_900)
                        + one.substring(10_000, 25_900)
                        + one.substring(25_000),
                other.substring(0, 25_900) + other.substring(25_000));
        assertThat(person.sequence(own).structural(own.resolve("out")))
                .map(Dataset::summary)
                .containsExactly("DUP 900 0/1", "DUP 900 1/1");
    }
}
