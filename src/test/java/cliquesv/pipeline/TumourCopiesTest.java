package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One tumour at a purity of 0.6: a deletion, a tandem array of four copies, a lost chromosome and a gained one. */
class TumourCopiesTest {
    private static final Genome PERSON = new Genome(1);
    private static final List<String> CONTIGS = List.of(PERSON.dna(200_000), PERSON.dna(50_000), PERSON.dna(50_000));
    private static final List<String> FIRST = haplotypes();
    private static final List<String> SECOND = haplotypes();

    @TempDir
    static Path folder;

    private static Dataset tumour;
    private static Dataset normal;
    private static Path out;

    private static List<String> haplotypes() {
        return CONTIGS.stream().map(contig -> PERSON.mutate(contig, 0.001)).toList();
    }

    /** Each haplotype of a cell gives 15x. */
    private static Dataset sample(String name, double purity) {
        Genome genome = new Genome(name.hashCode());
        IntStream.range(0, CONTIGS.size()).forEach(i -> genome.contig("c" + i, CONTIGS.get(i)));
        String own = FIRST.get(0);
        String changed = own.substring(0, 40_000)
                + own.substring(70_000, 130_000)
                + own.substring(130_000, 150_000).repeat(4)
                + own.substring(150_000);
        return genome.shearAsTheyAre(
                        15 * (1 - purity),
                        Stream.concat(FIRST.stream(), SECOND.stream()).toArray(String[]::new))
                .shearAsTheyAre(
                        15 * purity, changed, SECOND.get(0), SECOND.get(1), FIRST.get(2), FIRST.get(2), SECOND.get(2))
                .sequence(folder.resolve(name));
    }

    @BeforeAll
    static void call() {
        tumour = sample("tumour", 0.6);
        normal = sample("normal", 0);
        out = folder.resolve("out");
        tumour.call(out, "--normal", normal.reads());
    }

    private static JsonNode summary(Path results) throws IOException {
        return new ObjectMapper().readTree(results.resolve("summary.json").toFile());
    }

    private static List<String> copies(Path results) throws IOException {
        return Files.readAllLines(results.resolve("somatic.copies.bed")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.replace('\t', ' ').replace(".00", ""))
                .toList();
    }

    @Test
    void thePurityAndThePloidyAreFitted() throws IOException {
        JsonNode summary = summary(out);

        assertThat(summary.path("tumour_purity").asDouble()).isCloseTo(0.6, within(0.03));
        assertThat(summary.path("tumour_ploidy").asDouble()).isCloseTo(2.1, within(0.1));
        assertThat(summary.at("/tumour_fit/probability").asDouble()).isGreaterThan(0.5);
        assertThat(summary.at("/tumour_fit/runner_up/purity").asDouble()).isPositive();
        assertThat(summary.path("warnings")).isEmpty();
    }

    @Test
    void theRatiosOfAHaploidPairAreOverOneCopy() throws IOException {
        Path haploid = folder.resolve("haploid");
        sample("unchanged", 0).call(haploid, "--normal", normal.reads(), "--haploid", "all", "--purity", "0.6");

        assertThat(Files.readAllLines(haploid.resolve("somatic.copies.seg")).stream()
                        .skip(1))
                .hasSize(3)
                .allMatch(row -> row.endsWith("\t0.00"));
    }

    @Test
    void theSegmentsHaveATumourCellsCopiesAndTheJunctionsEnds() throws IOException {
        assertThat(CONTIGS.get(0).charAt(129_999))
                .as("so the array starts a base earlier")
                .isEqualTo(CONTIGS.get(0).charAt(149_999));
        assertThat(copies(out))
                .containsExactly(
                        "c0 0 40000 2 1",
                        "c0 40000 70000 1 0",
                        "c0 70000 129999 2 1",
                        "c0 129999 149999 5 1",
                        "c0 149999 200000 2 1",
                        "c1 0 50000 1 0",
                        "c2 0 50000 3 1");
    }

    @Test
    void eachChangeHasOneRecordAndEachJunctionItsCopies() {
        assertThat(Dataset.records(out.resolve("somatic.vcf.gz")))
                .allMatch(VcfLine::passes)
                .map(line -> String.join(
                        " ",
                        line.alt(),
                        line.info("SVCLAIM").orElseThrow(),
                        line.sampleField(1, "CN").orElseThrow(),
                        line.info("JCN")
                                .map(copies -> "" + Math.round(Double.parseDouble(copies)))
                                .orElse("-")))
                .containsExactly("<DEL> DJ 1.00 1", "<DUP> DJ 5.00 3", "<DEL> D 1.00 -", "<DUP> D 3.00 -");
    }

    @Test
    void theNormalsGenotypeAtAChangeInDepthRestsOnItsDepth() {
        assertThat(Dataset.records(out.resolve("somatic.vc" + "f.gz")))
                .filteredOn(line -> line.info("SVCLAIM").orElseThrow().equals("D"))
                .map(line -> Stream.of("GT", "SR", "PR", "CN")
                        .map(key -> line.sampleField(0, key).orElse("."))
                        .toList()
                        .toString())
                .containsExactly("[0/0, ., ., 2.00]", "[0/0, ., ., 2.00]");
    }

    /** Returns the options of {@code segment} that name a sample's two tables. */
    private static List<Object> counted(Dataset sample, String prefix) {
        Path insert = folder.resolve(prefix + "insert.json");
        Path depth = folder.resolve(prefix + "depth");
        Path alleles = folder.resolve(prefix + "alleles");
        Cli.ok("estimate-insert", sample.options(), "-o", insert);
        Cli.ok(
                "enumerate-cliques",
                sample.options(),
                "--insert",
                insert,
                "--depth",
                depth,
                "--alleles",
                alleles,
                "-o",
                folder.resolve("cliques"));
        return List.of("--" + prefix + "depth", depth, "--" + prefix + "alleles", alleles);
    }

    @Test
    void theStagesByHandGiveTheSameWhereShardsEndInsideChanges() {
        Path segments = folder.resolve("segments");
        Cli.ok("segment", counted(tumour, ""), counted(normal, "normal-"), "-o", segments);
        List<Path> shards = new ArrayList<>();
        for (String region : List.of("c0:1-55123", "c0:55124-140001", "c0:140002-200000", "c1", "c2")) {
            Path shard = folder.resolve(shards.size() + ".vcf.gz");
            Cli.ok(
                    "call",
                    out.resolve("tumour.significant.parquet"),
                    tumour.options(),
                    "--normal",
                    normal.reads(),
                    "--normal-insert",
                    out.resolve("insert.json"),
                    "--segments",
                    segments,
                    "--region",
                    region,
                    "-o",
                    shard);
            shards.add(shard);
        }
        Cli.ok("gather", shards, "-o", folder.resolve("all.vcf.gz"));

        assertThat(Dataset.records(folder.resolve("all.vcf.gz")))
                .isEqualTo(Dataset.records(out.resolve("somatic.vcf.gz")));
    }

    @Test
    void theOptionsOverruleTheFit() throws IOException {
        Path given = folder.resolve("given");
        tumour.call(given, "--normal", normal.reads(), "--purity", 0.43, "--tumour-ploidy", 4.2);

        assertThat(summary(given).path("tumour_purity").asDouble()).isEqualTo(0.43);
        assertThat(copies(given)).contains("c1 0 50000 2 0", "c2 0 50000 6 2");
        assertThat(Cli.run("run", tumour.options(), "--purity", 0.5, "-o", given)
                        .error(2))
                .contains("add --normal");
        assertThat(Cli.run("run", tumour.options(), "--normal", normal.reads(), "--purity", 43, "-o", given)
                        .error(2))
                .contains("from 0.01 to 1");
    }

    @Test
    void aSwappedPairIsWarnedOf() throws IOException {
        Path swapped = folder.resolve("swapped");
        normal.call(swapped, "--normal", tumour.reads());

        assertThat(summary(swapped).path("warnings").toString()).containsPattern("in [45]\\d % of the genome.*swapped");
    }

    @Test
    void aSampleAgainstItselfHasNoPurityAndNoChange() throws IOException {
        Path same = folder.resolve("same");
        sample("again", 0).call(same, "--normal", normal.reads());

        assertThat(summary(same).path("tumour_purity").isNull()).isTrue();
        assertThat(summary(same).at("/tumour_fit/none_because").asText()).contains("no change of copy number");
        assertThat(copies(same)).containsExactly("c0 0 200000 2 1", "c1 0 50000 2 1", "c2 0 50000 2 1");
        assertThat(Dataset.records(same.resolve("somatic.vcf.gz"))).isEmpty();
    }

    @Test
    void aSliceGetsNoFitAndSaysWhy() throws IOException {
        Path slice = folder.resolve("slice");
        tumour.call(slice, "--normal", normal.reads(), "--region", "c0:20000-90000");

        assertThat(summary(slice).at("/tumour_fit/none_because").asText()).contains("as in a slice");
        assertThat(Dataset.records(slice.resolve("somatic.vcf.gz")))
                .singleElement()
                .satisfies(line -> assertThat(line.info("JCN")).isEmpty());
    }
}
