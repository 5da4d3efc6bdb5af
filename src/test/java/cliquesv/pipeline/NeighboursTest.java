package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.base.Hashing;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.genome.TandemRepeats;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import cliquesv.testing.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Variants that share their reads or their depth with another, in one sample and in a cohort. */
class NeighboursTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(18);
    private final String c = genome.contig("c", 40_000);

    /** The stretches of the contig between these pairs of positions; one that runs backwards is inverted. */
    private String walk(int... ends) {
        return IntStream.range(0, ends.length / 2)
                .mapToObj(i -> ends[2 * i] <= ends[2 * i + 1]
                        ? c.substring(ends[2 * i], ends[2 * i + 1])
                        : Genome.reverseComplement(c.substring(ends[2 * i + 1], ends[2 * i])))
                .collect(Collectors.joining());
    }

    /** Such as "DEL 10000 0/1", with the place to the nearest 50 bases. */
    private static String brief(VcfLine line) {
        return line.info("SVTYPE").orElseThrow() + " " + (line.contig().equals("c") ? "" : line.contig() + ":")
                + Math.round(line.position() / 50.0) * 50 + " "
                + line.sampleField(0, "GT").orElseThrow();
    }

    /** Also holds that {@code genotype}, at the sites that passed, says the same. */
    private List<String> call(String... haplotypes) {
        Dataset dataset = genome.shear(18, haplotypes).sequence(folder);
        List<String> called = dataset.structural(folder.resolve("out")).stream()
                .map(NeighboursTest::brief)
                .toList();
        Cli.ok(
                "merge-sites",
                folder.resolve("out/sv.vcf.gz"),
                "-r",
                dataset.fasta(),
                "-o",
                folder.resolve("sites.vcf.gz"));
        assertThat(genotype(dataset, folder.resolve("sites.vcf.gz"))).containsExactlyInAnyOrderElementsOf(called);
        return called;
    }

    private List<String> genotype(Dataset dataset, Path sites) {
        Cli.ok("genotype", dataset.options(), "--sites", sites, "-o", folder.resolve("genotypes.vcf.gz"));
        return Dataset.records(folder.resolve("genotypes.vcf.gz")).stream()
                .map(NeighboursTest::brief)
                .toList();
    }

    private Path sites(String... records) throws IOException {
        return Files.writeString(
                folder.resolve("given.vcf"),
                "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n"
                        + String.join("\n", records).replace(' ', '\t') + "\n");
    }

    @Test
    void staggeredDeletionsAreEachHeterozygous() {
        assertThat(call(walk(0, 10_000, 14_000, 40_000), walk(0, 12_000, 16_000, 40_000)))
                .containsExactly("DEL 10000 0/1", "DEL 12000 0/1");
    }

    @Test
    void aDeletionInsideADuplicationPasses() {
        assertThat(call(walk(0, 20_000, 10_000, 40_000), walk(0, 13_000, 17_000, 40_000)))
                .containsExactly("DUP 10000 0/1", "DEL 13000 0/1");
    }

    @Test
    void anInversionOppositeADeletion() {
        assertThat(call(walk(0, 10_000, 15_000, 10_000, 15_000, 40_000), walk(0, 9000, 16_000, 40_000)))
                .containsExactly("DEL 9000 0/1", "INV 10000 0/1");
    }

    @Test
    void aHomozygousDeletionBesideAnInversion() {
        String both = walk(0, 10_000, 10_150, 10_350, 13_000, 10_350, 13_000, 40_000);
        assertThat(call(both, both)).containsExactly("DEL 10000 1/1", "INV 10350 1/1");
    }

    @Test
    void twoInsertionsCloseTogetherAreNoReplacement() {
        String both =
                walk(0, 10_000) + genome.dna(1500) + walk(10_000, 10_200) + genome.dna(1200) + walk(10_200, 40_000);
        assertThat(call(both, c)).containsExactly("INS 10000 0/1", "INS 10200 0/1");
    }

    @Test
    void aNewElementBesideADeletedRelativeIsNotAlignedToIt() {
        String both = walk(0, 10_000, 10_850, 11_050) + genome.mutate(walk(10_400, 10_700), 0.1) + walk(11_050, 40_000);
        genome.library(Sample.normal(600, 120));

        assertThat(call(both, c)).containsExactly("DEL 10000 0/1", "INS 11050 0/1");
    }

    @Test
    void aDeletionInTheWindowOfARepeatIsFoundBesideAnotherThatTakesTheRepeat() {
        String unit = genome.dna(45);
        String d = genome.contig(
                "d",
                genome.dna(8000)
                        + Stream.generate(() -> genome.mutate(unit, 0.05))
                                .limit(20)
                                .collect(Collectors.joining())
                        + genome.dna(8000));
        String both = d.substring(0, 7200) + d.substring(7800, 7900) + d.substring(9400);
        genome.library(Sample.normal(600, 120));

        assertThat(call(c, c, both, both)).containsExactly("DEL d:7200 1/1", "DEL d:7900 1/1");
    }

    @Test
    void twoInversionsSideBySideInLongFragments() {
        genome.library(Sample.normal(600, 120));

        assertThat(call(walk(0, 10_000, 10_600, 10_000, 10_600, 10_700, 10_950, 10_700, 10_950, 40_000), c))
                .containsExactly("INV 10000 0/1", "INV 10700 0/1");
    }

    @Test
    void aShortInversionIsHomozygous() {
        String both = walk(0, 10_000, 10_200, 10_000, 10_200, 40_000);
        assertThat(call(both, both)).containsExactly("INV 10000 1/1");
    }

    @Test
    void anInvertedDuplicationHasBothJunctions() {
        assertThat(call(walk(0, 14_000, 13_000, 10_000, 14_000, 40_000), c))
                .containsExactlyInAnyOrder("BND 10000 0/1", "BND 13000 0/1", "BND 14000 0/1", "BND 14000 0/1");
    }

    @Test
    void aDeletionWithAnInvertedRemnantIsOneEvent() {
        assertThat(call(walk(0, 10_000, 12_300, 12_000, 15_000, 40_000), c))
                .isNotEmpty()
                .allMatch(record -> record.matches("(BND|INV) 1(0000|2000|2300|5000) 0/1"));
        assertThat(Dataset.records(folder.resolve("out/sv.vcf.gz")).stream()
                        .map(line -> line.info("EVENT").orElseThrow())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aCopyThatReplacesItsTargetIsNoDeletion() {
        assertThat(call(walk(0, 5000, 25_000, 28_000, 5400, 40_000), c))
                .containsExactly("BND 5000 0/1", "BND 5400 0/1", "BND 25000 0/1", "BND 28000 0/1");
    }

    @Test
    void theIntronsOfARetrocopyAreNotDeleted() {
        assertThat(call(
                        walk(
                                0, 3000, 20_000, 20_250, 20_550, 20_700, 22_000, 22_150, 22_270, 22_450, 30_000, 30_600,
                                3000, 40_000),
                        c))
                .noneMatch(record -> record.startsWith("DEL"));
    }

    @Test
    void aVectorIsNamedAtItsSiteHoweverDeepItLies() {
        String vector = genome.contig("vector", 4000);
        assertThat(call(
                        walk(0, 10_000)
                                + vector.substring(1000)
                                + vector.repeat(9)
                                + vector.substring(0, 2500)
                                + walk(10_000, 40_000),
                        c))
                .containsExactly("BND 10000 0/1", "BND 10000 0/1", "BND vector:1000 0/1", "BND vector:2500 0/1");
    }

    @Test
    void aVirusWithFreeCopiesPassesInItsHost() {
        String virus = genome.contig("virus", 6000);
        genome.shear(250, virus);
        assertThat(call(walk(0, 10_000) + virus.substring(1000, 5000) + walk(12_000, 40_000), c))
                .contains("BND 10000 0/1", "BND 12000 0/1");
    }

    @Test
    void aTranslocationWhoseMatesOverlapIsNoInsertion() {
        String d = genome.contig("d", 20_000);
        genome.library(Sample.normal(230, 40));
        assertThat(call(c, d, walk(0, 10_000) + d.substring(8000), d.substring(0, 8000) + walk(10_000, 40_000)))
                .containsExactly("BND 10000 0/1", "BND 10000 0/1", "BND d:8000 0/1", "BND d:8000 0/1");
    }

    @Test
    void anInversionBetweenInvertedRepeatsIsHomozygous() {
        String repeat = genome.dna(150);
        String inner = genome.dna(3000);
        genome.contig("d", genome.dna(5000) + repeat + inner + Genome.reverseComplement(repeat) + genome.dna(5000));
        String plain = Bases.text(genome.bases(genome.contigs().whole(1)));
        String turned = plain.replace(inner, Genome.reverseComplement(inner));
        assertThat(call(c, c, turned, turned)).singleElement().asString().matches("INV d:5\\d+ 1/1");
    }

    @Test
    void aDeletionBesideOneOfSeveralEqualElementsGoesToTheNearest() {
        String element = genome.dna(1300);
        String d = genome.contig(
                "d",
                IntStream.range(0, 5).mapToObj(i -> genome.dna(6700) + element).collect(Collectors.joining())
                        + genome.dna(5000));
        String deleted = d.substring(0, 16_000) + d.substring(17_500);
        assertThat(call(c, c, deleted, deleted)).containsExactly("DEL d:16000 1/1");
    }

    @Test
    void aSampleHasOnlyItsOwnOfTwoLikeDeletions() throws IOException {
        assertThat(genotype(
                        genome.shear(18, walk(0, 10_000, 14_000, 40_000), c).sequence(folder),
                        sites(
                                "c 10000 . N <DEL> . . SVTYPE=DEL;END=14000",
                                "c 10040 . N <DEL> . . SVTYPE=DEL;END=14040")))
                .containsExactly("DEL 10000 0/1", "DEL 10050 0/0");
    }

    @Test
    void aContigThatIsAbsentHasNoDeletion() throws IOException {
        genome.shear(0.5, genome.contig("d", 10_000));
        assertThat(genotype(genome.shear(18, c, c).sequence(folder), sites("d 3000 . N <DEL> . . SVTYPE=DEL;END=6000")))
                .singleElement()
                .asString()
                .doesNotEndWith("1");
    }

    @Test
    void elementsHeadToTailAreNoTandemRepeat() {
        String element = genome.dna(300);
        Function<Double, List<Region>> repeats = divergence -> TandemRepeats.find(
                new Region(0, 0, 1200),
                Bases.of(Stream.generate(() -> genome.mutate(element, divergence))
                        .limit(4)
                        .collect(Collectors.joining())));
        assertThat(repeats.apply(0.07)).isEmpty();
        assertThat(repeats.apply(0.005)).hasSize(1);
    }

    @Test
    void explainTellsANeighbourhoodAsOneStory() {
        Dataset dataset = genome.shear(18, walk(0, 10_000, 12_000, 12_200, 15_000, 12_200, 15_000, 40_000), c)
                .sequence(folder);
        dataset.call(folder.resolve("out"));
        String story = Cli.ok("explain", dataset.options(), "--at", "c:12100", folder.resolve("out"))
                .out();
        assertThat(story)
                .containsOnlyOnce("Neighbourhood")
                .containsOnlyOnce("Verdict: deletion of 2000 bp")
                .contains("A1+A2+A3 / reference  probability")
                .doesNotContain("Locus ");
        assertThat(story.lines().filter(line -> line.contains("not significant")))
                .noneMatch(line -> line.matches(".*p = 1e-\\d\\d.*"));
    }

    /** Two or three variants of any kind, on either haplotype or both, and up to a fragment apart. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void genotypeSaysWhatRunSaidOfRandomNeighbours(int seed) {
        Random random = new Random(Hashing.mix(seed));
        List<StringBuilder> haplotypes =
                List.of(new StringBuilder(walk(0, 10_000)), new StringBuilder(walk(0, 10_000)));
        int variants = 2 + random.nextInt(2);
        for (int i = 0, start = 10_000; i < variants; i++) {
            int end = start + 200 + random.nextInt(2000);
            int next = i == variants - 1 ? 40_000 : end + 120 + random.nextInt(400);
            String changed = List.of(
                            "",
                            walk(start, end, start, end),
                            walk(end, start),
                            genome.dna(100 + random.nextInt(900)) + walk(start, end))
                    .get(random.nextInt(4));
            int carriers = 1 + random.nextInt(3);
            for (int haplotype = 0; haplotype < 2; haplotype++) {
                haplotypes
                        .get(haplotype)
                        .append((carriers >> haplotype & 1) == 1 ? changed : walk(start, end))
                        .append(walk(end, next));
            }
            start = next;
        }
        assertThat(call(haplotypes.get(0).toString(), haplotypes.get(1).toString()))
                .hasSize(variants);
    }

    @Test
    void shortHomozygousDuplicationsAreSoInTheCohortToo() {
        String both = walk(0, 5130, 5000, 12_220, 12_000, 19_340, 19_000, 26_460, 26_000, 40_000);
        assertThat(call(both, both)).containsExactly("DUP 5000 1/1", "DUP 12000 1/1", "DUP 19000 1/1", "DUP 26000 1/1");
    }

    @Test
    void aRepeatWithTwoLongerAllelesKeepsItsCarrierInTheCohort() {
        String unit = genome.dna(25);
        String before = genome.dna(5000);
        String after = genome.dna(5000);
        IntFunction<String> with = units -> before + unit.repeat(units) + after;
        genome.contig("d", with.apply(6));
        assertThat(call(c, c, with.apply(9), with.apply(10)))
                .isNotEmpty()
                .allMatch(record -> record.matches("(INS|DUP) d:5(000|050|100) [01]/1"));
    }

    @Test
    void aCopyWithASubstitutionIsStillADuplication() {
        String copy = new StringBuilder(walk(10_000, 10_300))
                .replace(150, 151, c.charAt(10_150) == 'A' ? "C" : "A")
                .toString();
        assertThat(call(walk(0, 10_300) + copy + walk(10_300, 40_000), c)).containsExactly("DUP 10000 0/1");
    }

    @Test
    void genotypeCountsBothJunctionsOfAnInversionAsRunDoes() {
        assertThat(call(walk(0, 10_000, 12_000, 10_000, 12_000, 40_000), c)).containsExactly("INV 10000 0/1");
        assertThat(List.of("out/sv.vcf.gz", "genotypes.vcf.gz").stream()
                        .map(name -> Dataset.records(folder.resolve(name)).get(0))
                        .map(line -> line.sampleField(0, "SR").orElseThrow() + " "
                                + line.sampleField(0, "PR").orElseThrow())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void twoInversionsFromOneBaseAreNoInsertionOfTheirDifference() {
        assertThat(genome.shear(
                                18,
                                walk(0, 10_000, 10_414, 10_000, 10_414, 40_000),
                                walk(0, 10_000, 10_612, 10_000, 10_612, 40_000))
                        .sequence(folder)
                        .structural(folder.resolve("out")))
                .map(NeighboursTest::brief)
                .containsExactly("INV 10000 0/1", "INV 10000 0/1");
    }

    @Test
    void twoInsertionsInUniqueBasesAreToldApartThoughARepeatLiesInTheirWindow() {
        String d = genome.contig("d", genome.dna(10_000) + "ACGGTCATTCAGGCA".repeat(8) + genome.dna(10_000));
        assertThat(call(
                        c,
                        c,
                        d.substring(0, 10_200) + genome.dna(1200) + d.substring(10_200),
                        d.substring(0, 10_400) + genome.dna(900) + d.substring(10_400)))
                .containsExactly("INS d:10200 0/1", "INS d:10400 0/1");
    }
}
