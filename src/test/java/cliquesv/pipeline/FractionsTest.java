package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.format.sites.VcfCopyNumber;
import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Alleles that are not in just half of the reads or in all, and reads that only look like an allele. */
class FractionsTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(19);
    private final String c = genome.contig("c", 60_000);

    /** A short and a long deletion, a short and a long insertion, a duplication and an inversion. */
    private final String changed = c.substring(0, 5000)
            + c.substring(5060, 10_000)
            + c.substring(13_000, 20_000)
            + genome.dna(60)
            + c.substring(20_000, 25_000)
            + genome.dna(1500)
            + c.substring(25_000, 35_000)
            + c.substring(30_000, 40_000)
            + Genome.reverseComplement(c.substring(40_000, 43_000))
            + c.substring(43_000);

    private static double fraction(VcfLine line) {
        return Double.parseDouble(line.sampleField(0, "AF").orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"30, 30, 0.5", "60, 0, 1", "20, 40, 0.33"})
    void eachKindHasItsFraction(int with, int without, double expected) {
        assertThat(genome.shear(with, changed)
                        .shear(without, c)
                        .sequence(folder)
                        .structural(folder.resolve("out")))
                .hasSize(6)
                .allSatisfy(line -> assertThat(fraction(line)).as(line.id()).isCloseTo(expected, within(0.14)));
    }

    /** A dozen fragments cross each junction, which alone would leave a fraction in doubt by 0.1. */
    @Test
    void theDepthOfALongDeletionHelpsToTellItsFraction() {
        String d = genome.contig("d", 170_000);
        String lost = IntStream.range(0, 11)
                .mapToObj(i -> d.substring(16_000 * i, 16_000 * i + 8000))
                .collect(Collectors.joining());
        List<VcfLine> deletions =
                genome.shear(10, c, c, d, lost).sequence(folder).structural(folder.resolve("out"));
        assertThat(deletions).hasSize(10);
        double squares = deletions.stream()
                .mapToDouble(line -> Math.pow(fraction(line) - 0.5, 2))
                .sum();
        assertThat(Math.sqrt(squares / deletions.size())).isLessThan(0.08);
    }

    @Test
    void everyRecordHasAnErrorRateAndTheSummaryAddsThemUp() {
        List<VcfLine> structural = genome.shear(15, changed, c).sequence(folder).structural(folder.resolve("out"));
        Map<String, Double> rates = structural.stream()
                .collect(Collectors.toMap(
                        VcfLine::id,
                        line -> Double.parseDouble(line.info("LFDR").orElseThrow())));
        assertThat(rates.values()).hasSize(6).allSatisfy(rate -> assertThat(rate)
                .isBetween(0.001, 0.05));
        assertThat(Dataset.records(folder.resolve("out/calls.vcf.gz")))
                .hasSize(5)
                .allSatisfy(line ->
                        assertThat(line.info("LFDR").map(Double::parseDouble)).contains(rates.get(line.id())));
        assertThat(folder.resolve("out/summary.json"))
                .content()
                .containsPattern("\"expected_false_structural_variants\" ?: "
                        + Math.round(10
                                        * rates.values().stream()
                                                .mapToDouble(Double::doubleValue)
                                                .sum())
                                / 10.0 + "\\b");
    }

    @Test
    void genotypesWithOtherFieldsAreNotMergedAndTheRemedyIsNamed() throws IOException {
        Dataset dataset = genome.shear(15, changed, c).sequence(folder);
        dataset.call(folder.resolve("out"));
        Path own = folder.resolve("new.vcf.gz");
        Cli.ok("genotype", dataset.options(), "--sites", folder.resolve("out/sv.vcf.gz"), "-o", own);
        String text;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(own))) {
            text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        Path old = Files.writeString(
                folder.resolve("old.vcf"),
                text.replaceAll("(?m)^##FORMAT=<ID=CN,.*\\n", "")
                        .replaceAll("(?m):CN(\\t.*):[^:\\n]*$", "$1")
                        .replace("FORMAT\tsample", "FORMAT\told"));
        assertThat(Cli.refused("merge-genotypes", old, own, "-o", folder.resolve("cohort.vcf.gz")))
                .contains("FORMAT", "of one release");
        assertThat(folder.resolve("cohort.vcf.gz")).doesNotExist();
    }

    @Test
    void aTenthOfAnotherPersonsReadsLeavesHomozygousCallsSo() {
        assertThat(genome.shear(20, changed, changed)
                        .shear(4.5, c)
                        .sequence(folder)
                        .structural(folder.resolve("out")))
                .hasSize(6)
                .allSatisfy(line ->
                        assertThat(line.sampleField(0, "GT")).as(line.id()).contains("1/1"));
    }

    @Test
    void aTraceOfAnotherPersonsAllelesDoesNotPass() {
        assertThat(genome.shear(30, c, c).shear(2, changed).sequence(folder).passing(folder.resolve("out")))
                .isEmpty();
    }

    /** The rest of such a junction's chromosome has any number of copies, and no other junction is in sight. */
    @ParameterizedTest
    @CsvSource({"15, 0, false", "15, 0, true", "0, 200, false", "15, 200, true"})
    void aLoneJunctionPassesWhateverTheCopiesAroundIt(int plain, int amplified, boolean collinear) {
        String d = genome.contig("d", 200_000);
        String left = d.substring(60_000, 70_000);
        String right = d.substring(140_000, 150_000);
        genome.shear(15, c, c, d).shear(plain, d).shear(amplified, left, right);
        genome.shear(
                24, left.substring(0, 5000) + (collinear ? right : Genome.reverseComplement(right)).substring(5000));
        assertThat(genome.sequence(folder).structural(folder.resolve("out")))
                .filteredOn(line -> line.contig().equals("d") && !VcfCopyNumber.isByDepth(line))
                .map(line -> line.info("SVTYPE").orElseThrow() + " " + Math.round(line.position() / 100.0))
                .containsExactly("BND 650", "BND 1450");
    }

    @Test
    void fragmentsThatFoldBackAreNoVariantAndHideNoInversion() {
        String inverted =
                c.substring(0, 20_000) + Genome.reverseComplement(c.substring(20_000, 20_300)) + c.substring(20_300);
        Random random = new Random(3);
        for (int turn = 1000; turn < 59_000; turn += 200) {
            // Some places fold far more often than others.
            for (int i = random.nextInt(10) == 0 ? 7 : 1; i > 0; i--) {
                genome.amplify(
                        c.substring(turn - 60 - random.nextInt(200), turn)
                                + Genome.reverseComplement(c.substring(turn - 100 - random.nextInt(150), turn - 40)),
                        1);
            }
        }
        Dataset dataset = genome.shear(15, c, inverted).sequence(folder);
        assertThat(dataset.structural(folder.resolve("out"))).map(VcfLine::alt).containsExactly("<INV>");
        assertThat(Dataset.records(folder.resolve("out/calls.vcf.gz"))).noneMatch(VcfLine::passes);
    }

    /** Such reads align to the other place, and so seem to join the two. */
    @Test
    void readsThatGoOnInOneDirectionOnlyAreNoJunction() {
        String run = "T".repeat(22);
        String d = genome.contig("d", genome.dna(5000) + run + genome.dna(5000));
        genome.damage(pair -> pair.stream()
                .map(read ->
                        read.replace(run, run + c.substring(30_000, 30_150)).substring(0, read.length()))
                .toList());
        assertThat(genome.shear(30, c, c, d, d).sequence(folder).structural(folder.resolve("out")))
                .isEmpty();
    }

    /** Here every read that crosses the run forwards has more of it, in good bases. */
    @Test
    void readsThatLoseTheirPhaseAfterARunAreNoInsertion() {
        String run = "T".repeat(22);
        String d = genome.contig("d", genome.dna(5000) + run + genome.dna(5000));
        genome.damage(pair -> pair.stream()
                .map(read -> read.replace(run, run + "T".repeat(25)).substring(0, read.length()))
                .toList());
        Dataset dataset = genome.shear(20, c, c, d, d).sequence(folder);
        assertThat(dataset.call(folder.resolve("out"))).isNotEmpty().allSatisfy(line -> assertThat(line.filter())
                .contains("LowQual"));
        assertThat(Cli.ok("explain", dataset.options(), "--at", "d:5010", folder.resolve("out"))
                        .out())
                .containsPattern("is only a misreading of one strand: odds 1e\\d");
    }
}
