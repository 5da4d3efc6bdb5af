package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import cliquesv.testing.Genome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TumourTest {
    @TempDir
    Path folder;

    private final String c = new Genome(21).dna(60_000);
    private final String inserted = new Genome(22).dna(90);

    /** The person has a deletion at 50,000. The tumour adds a short and a long one, an insertion and an inversion. */
    private final String inherited = c.substring(0, 50_000) + c.substring(50_300);

    private final String changed = c.substring(0, 5000)
            + c.substring(5030, 10_000)
            + c.substring(14_000, 20_000)
            + inserted
            + c.substring(20_000, 30_000)
            + Genome.reverseComplement(c.substring(30_000, 33_000))
            + c.substring(33_000);

    private Dataset sample(String name, double depth, double ofChanged) {
        Genome genome = new Genome(name.hashCode());
        genome.contig("c", c);
        return genome.shear(depth, inherited)
                .shear(depth - ofChanged, c)
                .shear(ofChanged, changed)
                .sequence(folder.resolve(name));
    }

    private static List<String> kinds(List<VcfLine> lines) {
        return lines.stream()
                .filter(VcfLine::passes)
                .map(line -> line.info("SVTYPE").orElseThrow() + " " + Math.round(line.position() / 1000.0))
                .toList();
    }

    private static double fraction(VcfLine line, int sample) {
        return Double.parseDouble(line.sampleField(sample, "AF").orElseThrow());
    }

    @Test
    void aMosaicHasAllelesAtASmallFraction() {
        List<VcfLine> calls = sample("mosaic", 100, 16).passing(folder.resolve("out"), "--mosaic");
        assertThat(kinds(calls)).containsExactly("DEL 5", "DEL 10", "INS 20", "DEL 50");
        assertThat(calls.subList(0, 3))
                .allSatisfy(line -> assertThat(fraction(line, 0)).isCloseTo(0.08, within(0.05)));
    }

    @Test
    void onlyTheTumoursOwnVariantsAreSomaticThoughTheNormalHasSomeOfIt() {
        Dataset tumour = sample("tumour", 40, 24);
        Dataset normal = sample("normal", 20, 1);
        Path out = folder.resolve("out");
        assertThat(kinds(tumour.call(out, "--normal", normal.reads())))
                .as("the normal's own")
                .containsExactly("DEL 50");
        Path somatic = out.resolve("somatic.vcf.gz");
        assertThat(kinds(Dataset.records(somatic))).containsExactly("DEL 5", "DEL 10", "INS 20", "INV 30");
        assertThat(Dataset.records(somatic)).allSatisfy(line -> {
            assertThat(line.sampleField(0, "GT")).contains("0/0");
            assertThat(fraction(line, 1)).isCloseTo(0.3, within(0.14));
        });
        assertThat(Cli.ok("explain", tumour.options(), "--normal", normal.reads(), "--at", "c:50000", out)
                        .out())
                .contains("Somatic verdict: no record, because the normal");
        assertThat(Cli.ok("evaluate", "--truth", somatic, somatic).out()).containsPattern("all +3 +3 +100");
        assertThat(out.resolve("report.html")).content().contains("\"somatic\":{");

        List<Path> shards = List.of(folder.resolve("1.vcf.gz"), folder.resolve("2.vcf.gz"));
        List<String> regions = List.of("c:1-31000", "c:31001-60000");
        for (int i = 0; i < 2; i++) {
            Cli.ok(
                    "call",
                    out.resolve("tumour.significant.parquet"),
                    tumour.options(),
                    "--normal",
                    normal.reads(),
                    "--normal-insert",
                    out.resolve("insert.json"),
                    "--segments",
                    out.resolve("tumour.segments.parquet"),
                    "--region",
                    regions.get(i),
                    "-o",
                    shards.get(i));
        }
        Cli.ok("gather", shards, "-o", folder.resolve("all.vcf.gz"));
        assertThat(Dataset.records(folder.resolve("all.vcf.gz"))).isEqualTo(Dataset.records(somatic));
    }

    @Test
    void theDemoTellsTheTumoursVariantsFromTheInheritedOnes() {
        String out = Cli.ok("demo", "--tumour", "-o", folder).out();
        assertThat(out.lines().filter(line -> line.endsWith(", inherited"))).hasSize(4);
        assertThat(out.lines().filter(line -> line.endsWith(", somatic"))).hasSizeGreaterThanOrEqualTo(12);
        assertThat(out)
                .containsPattern("Purity +0.(6[7-9]|7[0-3]) at a ploidy of 2.5")
                .contains("4 of 4 junctions of rearrangements, with 0 false calls", "normal (the normal");
        assertThat(Dataset.records(folder.resolve("somatic.vcf.gz")))
                .as("an expansion of which the normal's reads tell little")
                .filteredOn(line -> line.position() == 29_259)
                .singleElement()
                .satisfies(line -> assertThat(line.filter()).contains("InNormal"));
        assertThat(Cli.refused("explain", Dataset.DEMO.options(), "--at", "chrB:29259", folder))
                .contains("add --normal");
    }

    @Test
    void theSameReadsTwiceOrAnotherGenomeAreRefused() throws IOException {
        Dataset tumour = sample("tumour", 10, 5);
        Path copy = Files.copy(tumour.reads(), folder.resolve("copy.bam"));
        assertThat(Cli.refused("run", tumour.options(), "--normal", copy, "-o", folder.resolve("out")))
                .contains("copy.bam", "the same reads");
        assertThat(Cli.refused("run", tumour.options(), "--normal", Dataset.DEMO.reads(), "-o", folder.resolve("out")))
                .contains("reads.bam", "pass the FASTA");
    }

    @Test
    void cliquesOfPairsAloneAreRefused() {
        Dataset tumour = sample("tumour", 10, 5);
        tumour.call(folder.resolve("out"), "--evidence", "pairs");
        assertThat(Cli.refused(
                        "call",
                        folder.resolve("out/significant.parquet"),
                        tumour.options(),
                        "--mosaic",
                        "-o",
                        folder.resolve("mosaic.vcf.gz")))
                .contains("significant.parquet", "--evidence pairs");
        assertThat(folder.resolve("mosaic.vcf.gz")).doesNotExist();
    }

    @Test
    void aPairKeepsItsNamesTheTumoursWarningsAndItsSingleBreakend() throws IOException {
        Genome genome = new Genome(4);
        genome.contig("c", c);
        Dataset tumour =
                genome.shear(7, c, c.substring(0, 25_000) + genome.dna(3000)).sequence(folder.resolve("tumour"));
        Path out = folder.resolve("out");
        tumour.call(out, "--normal", sample("normal", 20, 0).reads(), "--name", "lump", "--normal-name", "blood");

        assertThat(VcfReader.read(out.resolve("somatic.vcf.gz"), line -> {}).samples())
                .containsExactly("blood", "lump");
        assertThat(Dataset.records(out.resolve("somatic.vcf.gz")))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.position()).isCloseTo(25_000, within(10));
                    assertThat(line.filter()).contains("SingleBreakend");
                    assertThat(line.info("SOMATIC")).isPresent();
                });
        assertThat(out.resolve("summary.json")).content().contains("Tumour: The depth is only");
        assertThat(out.resolve("cliquesv_mqc.json")).content().contains("\"blood\"", "\"lump\"");
    }

    @Test
    void aNormalOfAnotherPersonIsRefusedUnlessThatIsOverruled() {
        List<Dataset> people = Stream.of("one", "other")
                .map(name -> {
                    Genome genome = new Genome(name.hashCode());
                    genome.contig("c", c);
                    String own = genome.mutate(c, 0.001);
                    return genome.shear(15, own, own).sequence(folder.resolve(name));
                })
                .toList();
        List<Object> run = List.of(
                "run", people.get(0).options(), "--normal", people.get(1).reads(), "-o", folder.resolve("out"));

        assertThat(Cli.refused(run)).contains("not of one person", "--unmatched-normal");
        assertThat(folder.resolve("out/somatic.vcf.gz")).doesNotExist();
        Cli.ok(run, "--unmatched-normal");
        assertThat(folder.resolve("out/summary.json")).content().contains("inherited variants pass as somatic");
    }

    @Test
    void tumourInTheNormalIsWarnedOfWithItsShare() {
        sample("tumour", 60, 50)
                .call(folder.resolve("out"), "--normal", sample("normal", 60, 5).reads());

        assertThat(folder.resolve("out/summary.json"))
                .content()
                .containsPattern("The normal holds tumour: .* about ([6-9]|1[0-4]) %");
    }

    /**
     * The recipe of the manual. Two other people have the tumour's deletion at 5,000 in a few reads, and one has its
     * insertion.
     */
    @Test
    void aPanelOfNormalsFiltersWhatTwoOfThemShow() throws IOException {
        Path somatic = folder.resolve("out/somatic.vcf.gz");
        sample("tumour", 40, 24)
                .call(folder.resolve("out"), "--normal", sample("normal", 20, 0).reads());
        List<Path> columns = new ArrayList<>();
        for (String name : List.of("first", "second")) {
            Genome genome = new Genome(name.hashCode());
            genome.contig("c", c);
            Dataset other = genome.shear(40, c)
                    .shear(
                            10,
                            c.substring(0, 5000)
                                    + c.substring(5030, 20_000)
                                    + (columns.isEmpty() ? inserted : "")
                                    + c.substring(20_000))
                    .sequence(folder.resolve(name));
            columns.add(folder.resolve(name + ".vcf.gz"));
            Cli.ok(
                    "genotype",
                    "--mosaic",
                    "--sites",
                    somatic,
                    other.options(),
                    "--name",
                    name,
                    "-o",
                    folder.resolve(name + ".vcf.gz"));
        }
        Cli.ok("merge-genotypes", columns, "-o", folder.resolve("panel.vcf.gz"));
        Path seen = Files.writeString(
                folder.resolve("seen.txt"),
                External.run(
                                "bcftools",
                                "query",
                                "-i",
                                "N_PASS(GT=\"alt\") >= 2",
                                "-f",
                                "%ID\\n",
                                folder.resolve("panel.vcf.gz"))
                        .out());
        External.run(
                "bcftools",
                "filter",
                "-e",
                "ID=@" + seen,
                "-s",
                "PanelOfNormals",
                "-m",
                "+",
                "-Oz",
                "-o",
                folder.resolve("filtered.vcf.gz"),
                somatic);

        assertThat(kinds(Dataset.records(folder.resolve("filtered.vcf.gz"))))
                .containsExactly("DEL 10", "INS 20", "INV 30");
        assertThat(Dataset.records(folder.resolve("filtered.vcf.gz")).get(0).filter())
                .isEqualTo("PanelOfNormals");
    }
}
