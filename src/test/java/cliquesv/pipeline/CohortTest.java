package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import cliquesv.testing.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CohortTest {
    private static final String HEADER = """
            ##fileformat=VCFv4.4
            ##INFO=<ID=SVLEN,Number=A,Type=Integer,Description="Length">
            ##INFO=<ID=OWN,Number=1,Type=String,Description="Another tool's field">
            #CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO
            """;

    @TempDir
    Path folder;

    /** Every member has the same genome, with a deletion, an insertion, a long deletion and a long insertion. */
    private Dataset member(String name, String... carriers) {
        return Sample.random(1)
                .named(name)
                .unique(3000)
                .deletion(45, carriers[0])
                .unique(3000)
                .insertion(70, carriers[1])
                .unique(3000)
                .deletion(2000, carriers[2])
                .unique(3000)
                .insertion(2000, carriers[3])
                .unique(3000)
                .sequence(folder.resolve(name), 30);
    }

    private static List<String> genotypes(Path vcf, int sample) {
        return Dataset.records(vcf).stream()
                .map(line -> line.sampleField(sample, "GT").orElseThrow())
                .toList();
    }

    @Test
    void aTrioIsGenotypedAtTheSitesOfAllThree() {
        Map<String, Dataset> trio = Map.of(
                "mother", member("mother", "10", "11", "00", "10"),
                "father", member("father", "10", "00", "01", "00"),
                "child", member("child", "11", "10", "01", "10"));
        trio.forEach((name, reads) -> reads.call(folder.resolve(name)));
        Path sites = folder.resolve("sites.vcf.gz");
        Cli.ok(
                "merge-sites",
                trio.keySet().stream()
                        .map(name -> folder.resolve(name + "/calls.vcf.gz"))
                        .toList(),
                "-r",
                trio.get("child").fasta(),
                "-o",
                sites);
        trio.forEach((name, reads) ->
                Cli.ok("genotype", "--sites", sites, reads.options(), "-o", folder.resolve(name + ".vcf.gz")));
        Path cohort = folder.resolve("cohort.vcf.gz");
        Cli.ok(
                "merge-genotypes",
                trio.keySet().stream()
                        .map(name -> folder.resolve(name + ".vcf.gz"))
                        .toList(),
                "-o",
                cohort);
        assertThat(genotypes(cohort, 0)).containsExactly("1/1", "0/1", "0/1", "0/1");
        assertThat(genotypes(cohort, 1)).containsExactly("0/1", "0/0", "0/1", "0/0");
        assertThat(genotypes(cohort, 2)).containsExactly("0/1", "1/1", "0/0", "0/1");
        assertThat(Cli.refused(
                        "merge-genotypes",
                        folder.resolve("child.vcf.gz"),
                        folder.resolve("father/calls.vcf.gz"),
                        "-o",
                        cohort))
                .contains("same --sites");
        assertThat(External.run("bcftools", "query", "-l", cohort))
                .isEqualTo(new Cli(0, "child\nfather\nmother\n", ""));
    }

    @Test
    void everyRecordOfAnotherToolComesBack() throws IOException {
        Dataset reads = member("one", "10", "11", "11", "00");
        Path sites = Files.writeString(folder.resolve("sites.vcf"), HEADER + """
                chr 9045 long N <DEL> . . SVLEN=2000
                chr 3010 vague N <DEL> 7 . END=3058;IMPRECISE;OWN=x
                chr 6045 unspelled N <INS:ME> . . SVLEN=72
                chr 500 snp N T . . .
                chr 1000 absent N <DUP>,<DEL> . . SVLEN=100,100
                chr 10000 removed N <DEL> . . SVLEN=30
                chr 12000 breakend N N[chr:500[ . . .
                chr 13000 inverted N <INV> . . END=13900
                chr 13500 unpaired N NACGT. . . .
                """.replace(' ', '\t'));
        Path out = folder.resolve("out.vcf.gz");
        Cli.ok("genotype", "--sites", sites, reads.options(), "-o", out);
        assertThat(Dataset.records(out))
                .map(line -> line.id() + " " + line.sampleField(0, "GT").orElseThrow())
                .containsExactly(
                        "snp ./.",
                        "absent 0/0",
                        "vague 0/1",
                        "unspelled 1/1",
                        "long 1/1",
                        "removed 0/0",
                        "breakend 0/0",
                        "inverted 0/0",
                        "unpaired ./.");
        assertThat(External.run("bcftools", "view", out).err()).isEmpty();
    }

    @Test
    void aDeletionAsACopyNumberAndAnInsertionOfLengthMinusOneAreGenotyped() throws IOException {
        List<VcfLine> truth = Dataset.records(Dataset.DEMO_TRUTH);
        ToIntFunction<String> at = id -> truth.stream()
                .filter(line -> line.id().equals(id))
                .findFirst()
                .orElseThrow()
                .position();
        assertThat(genotypeDemo("chrA %d . N <CN0> . . SVTYPE=DEL;SVLEN=-6000\nchrA %d . N <INS> . . SVLEN=-1\n"
                        .formatted(at.applyAsInt("long_deletion"), at.applyAsInt("long_insertion"))))
                .containsExactly("0/1", "1/1");
    }

    @Test
    void whatIsNotMergedIsCounted() throws IOException {
        Path calls = Files.writeString(folder.resolve("calls.vcf"), HEADER + """
                chrA 500 . N <DEL> . LowQual SVLEN=100
                chrA 600 . N <DEL> . . SVLEN=12
                chrA 700 . N <CNV> . . END=900
                chrA 800 . N <DEL> . . SVLEN=60000
                """.replace(' ', '\t'));
        assertThat(Cli.ok("merge-sites", calls, "-r", Dataset.DEMO.fasta(), "-o", folder.resolve("sites.vcf.gz"))
                        .err())
                .contains("1 distinct", "filtered: 1", "shorter than 20 bp: 1", "unknown kind or off their contig: 1");
    }

    @Test
    void duplicationsKeepTheirIdsAndALongOneIsGenotypedByDepthToo() {
        List<VcfLine> called = Dataset.DEMO.structural(folder.resolve("out")).stream()
                .filter(line -> line.alt().equals("<DUP>"))
                .toList();
        Cli.ok(
                "merge-sites",
                folder.resolve("out/sv.vcf.gz"),
                "-r",
                Dataset.DEMO.fasta(),
                "-o",
                folder.resolve("sites.vcf.gz"));
        Cli.ok(
                "genotype",
                "--sites",
                folder.resolve("sites.vcf.gz"),
                Dataset.DEMO.options(),
                "-o",
                folder.resolve("again.vcf.gz"));
        List<VcfLine> again = Dataset.records(folder.resolve("again.vcf.gz")).stream()
                .filter(line -> line.alt().equals("<DUP>"))
                .toList();
        assertThat(again)
                .hasSize(2)
                .map(VcfLine::id)
                .isEqualTo(called.stream().map(VcfLine::id).toList());
        assertThat(again.get(0).sampleField(0, "RDR"))
                .isEqualTo(called.get(0).sampleField(0, "RDR"))
                .isNotEqualTo(Optional.of("."));
    }

    @Test
    void genotypingScattersByRegion() {
        List<Object> genotype = List.of("genotype", "--sites", Dataset.DEMO_TRUTH, Dataset.DEMO.options(), "-o");
        Cli.ok(genotype, folder.resolve("whole.vcf.gz"));
        assertThat(genotypes(folder.resolve("whole.vcf.gz"), 0))
                .isEqualTo(genotypes(Dataset.DEMO_TRUTH, 0).stream()
                        .map(phased -> phased.equals("1|1") ? "1/1" : "0/1")
                        .toList());
        Cli.ok(genotype, folder.resolve("1.vcf.gz"), "--region", "chrA:1-50000");
        Cli.ok(
                genotype,
                folder.resolve("2.vcf.gz"),
                "--region",
                "chrA:50001-999999",
                "--region",
                "chrB",
                "--region",
                "chrC");
        assertThat(Cli.refused("gather", folder.resolve("1.vcf.gz"), "-o", folder.resolve("all.vcf.gz")))
                .contains("cover only");
        Cli.ok("gather", folder.resolve("2.vcf.gz"), folder.resolve("1.vcf.gz"), "-o", folder.resolve("all.vcf.gz"));
        assertThat(folder.resolve("all.vcf.gz")).hasSameBinaryContentAs(folder.resolve("whole.vcf.gz"));
    }

    private List<String> genotypeDemo(String records, Object... more) throws IOException {
        Path sites = Files.writeString(folder.resolve("sites.vcf"), HEADER + records.replace(' ', '\t'));
        Cli.ok("genotype", "--sites", sites, Dataset.DEMO.options(), "-o", folder.resolve("out.vcf.gz"), List.of(more));
        return genotypes(folder.resolve("out.vcf.gz"), 0);
    }

    @Test
    void rivalAndNestedSitesShareTheCopiesThatThereAre() throws IOException {
        assertThat(genotypeDemo("""
                chrA 47219 . N <DEL> . . SVLEN=5600
                chrA 47219 . N <DEL> . . SVLEN=6000
                chrB 38939 . N <DEL>,<DEL> . . SVLEN=760,800
                chrB 39300 . N <DEL> . . SVLEN=100
                """).subList(1, 3)).containsExactly("0/1", "2/2");
        assertThat(genotypes(folder.resolve("out.vcf.gz"), 0).get(3)).isIn("0/0", "./.");
        assertThat(genotypeDemo(
                        "chrA 67247 . N <INS> . . SVLEN=1000\nchrA 67247 . N <INS> . . SVLEN=3000\n",
                        "--haploid",
                        "all"))
                .containsExactlyInAnyOrder("0", "1");
    }

    @Test
    void sitesAtTheEndsOfContigsAreNotInvented() throws IOException {
        assertThat(genotypeDemo("""
                chrA 0 . N <DEL> . . END=100
                chrA 500 . N . . . .
                chrA 74247 . N <DEL> . . SVLEN=100
                chrC 11300 . N <DEL> . . END=16000
                """)).hasSize(4).allMatch(genotype -> genotype.equals("./.") || genotype.equals("0/0"));
    }

    @Test
    void aLongChainOfSitesIsGenotypedOneByOne() throws IOException {
        String chain = IntStream.range(0, 48)
                .mapToObj(i -> "chrA " + (1200 + 300 * i) + " . N <DEL> . . SVLEN=24\n")
                .collect(Collectors.joining());
        assertThat(genotypeDemo(chain))
                .filteredOn(genotype -> !genotype.equals("0/0"))
                .containsExactly("0/1");
    }

    @Test
    void sitesOfAnotherReferenceAreRefused() throws IOException {
        for (String record : List.of("1 5 . A <DEL> . . SVLEN=50", "chrA 5 . " + "A".repeat(30) + " A . . .")) {
            Path sites = Files.writeString(folder.resolve("sites.vcf"), HEADER + record.replace(' ', '\t'));
            assertThat(Cli.refused(
                            "genotype", "--sites", sites, Dataset.DEMO.options(), "-o", folder.resolve("out.vcf.gz")))
                    .contains("sites.vcf", "reference");
        }
        Path longer = Files.writeString(folder.resolve("sites.vcf"), "##contig=<ID=chrA,length=249250621>\n" + HEADER);
        assertThat(Cli.refused("merge-sites", longer, "-r", Dataset.DEMO.fasta(), "-o", folder.resolve("out.vcf.gz")))
                .contains("249250621 bp in");
    }
}
