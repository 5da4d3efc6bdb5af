package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.evaluate.ListedIndel;
import cliquesv.evaluate.Matching;
import cliquesv.evaluate.Rule;
import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealReadsTest {
    private static final String CHR1 = "real-hg002-chr1/reads.cram";
    private static final String LOCI = "real-hg002-loci/reads.bam";

    @TempDir
    Path folder;

    private static Dataset dataset(String name) {
        Path reads = External.data(name);
        return new Dataset(reads, reads.resolveSibling(name.startsWith("planted") ? "ref.fa" : "ref.fa.gz"));
    }

    private static boolean isCalled(List<VcfLine> calls, int position, int change) {
        return calls.stream()
                .anyMatch(line -> Math.abs(line.position() - position) <= 200
                        && Math.abs(line.number("SVLEN", 0).orElse(0) - change) <= 0.2 * Math.abs(change));
    }

    @Test
    void knownIndelsPassAndChimerasDoNot() {
        List<VcfLine> calls = dataset(CHR1).passing(folder);
        Map<Integer, Integer> known = Map.of(
                884_091, 41, 957_967, 23, 1_229_111, 20, 1_654_004, 21, 2_002_490, 26, 2_324_473, 42, 1_685_921, -22,
                899_922, -70);
        assertThat(known.entrySet())
                .filteredOn(indel -> isCalled(calls, indel.getKey(), indel.getValue()))
                .hasSizeGreaterThanOrEqualTo(7);
        assertThat(calls)
                .as("a repeat of misread and folded fragments is no expansion")
                .noneMatch(line -> Math.abs(line.position() - 2_106_773) < 500);
        assertThat(calls).hasSizeLessThanOrEqualTo(60).allSatisfy(line -> assertThat(
                        line.sampleField(0, "SR").orElseThrow()
                                + line.sampleField(0, "PR").orElseThrow())
                .doesNotMatch(".*,0\\d+,0"));
        assertThat(Dataset.records(folder.resolve("sv.vcf.gz")))
                .filteredOn(line -> line.passes()
                        && !line.id().startsWith("INS")
                        && Math.abs(line.number("SVLEN", 0).orElse(1000)) >= 1000)
                .hasSizeLessThanOrEqualTo(5);
        assertThat(Dataset.records(folder.resolve("sv.vcf.gz")))
                .noneMatch(line -> line.passes() && line.id().startsWith("BND"));
        // Reads fail into runs of G at these places.
        assertThat(calls).map(VcfLine::position).doesNotContain(893_461, 1_159_164, 1_275_245, 2_523_973);
        // They lose their phase after a run of A here, from both sides, and their qualities do not show it.
        assertThat(calls).map(VcfLine::position).doesNotContain(1_324_152);
    }

    @Test
    void hairpinsAreNoInsertionsInAMosaic() {
        assertThat(dataset("real-hg002-chr20/reads.bam").passing(folder, "--mosaic"))
                .map(VcfLine::position)
                .containsExactly(20_156_133, 20_170_089);
    }

    @Test
    void chimerasHaveALowQualityAndOnlyTheTwoDeletionsPass() {
        assertThat(dataset("real-hg002-chr20/reads.bam").passing(folder))
                .map(VcfLine::position)
                .containsExactly(20_156_133, 20_170_089);
        assertThat(List.of("calls.vcf.gz", "sv.vcf.gz"))
                .flatMap(name -> Dataset.records(folder.resolve(name)))
                .filteredOn(line -> line.position() != 20_156_133 && line.position() != 20_170_089)
                .hasSizeBetween(1, 30)
                .allSatisfy(
                        line -> assertThat(Double.parseDouble(line.quality())).isLessThan(20));
    }

    /** Its uneven depth lets a junction of one fragment seem needed, for which no sound neighbour may be given up. */
    @Test
    void bothDeletionsOfAPopulationOfPlasmidsPass() {
        Path reads = External.data("real-plasmid-mixture/reads.bam");

        assertThat(new Dataset(reads, reads.resolveSibling("ref.fa")).passing(folder, "--mosaic"))
                .filteredOn(VcfLine::isDeletion)
                .map(VcfLine::position)
                .containsExactly(1504, 1553);
    }

    @Test
    void aFusionInAPanelHasItsFractionAndTheControlHasNone() {
        assertThat(dataset("real-eml4-alk/tumour.bam").structural(folder.resolve("tumour")))
                .hasSize(2)
                .allSatisfy(line -> {
                    assertThat(line.sampleField(0, "GT")).contains("0/1");
                    assertThat(Double.parseDouble(line.sampleField(0, "AF").orElseThrow()))
                            .isBetween(0.10, 0.20);
                })
                .map(VcfLine::position)
                .containsExactly(29_223_740, 42_299_750);
        assertThat(dataset("real-eml4-alk/control.bam").structural(folder.resolve("control")))
                .isEmpty();
    }

    @Test
    void aDeletionInARepeatPassesAndTheNegativeLocusHasNone() {
        List<VcfLine> calls = dataset(LOCI).call(folder);
        assertThat(isCalled(calls.stream().filter(VcfLine::passes).toList(), 899_922, -70))
                .isTrue();
        assertThat(calls)
                .noneMatch(line ->
                        line.passes() && line.id().startsWith("DEL") && Math.abs(line.position() - 67_808_460) < 2000);
    }

    @Test
    void anInsertionAndADeletionInLongRepeatsPassAtTheirLengths() {
        List<VcfLine> calls = dataset(LOCI).passing(folder);
        // Both lie further into their repeats than the truth set has them.
        assertThat(isCalled(calls, 932_100, 196)).isTrue();
        assertThat(isCalled(calls, 1_866_400, -597)).isTrue();
    }

    @Test
    void aMobileElementIsAnInsertionWithItsDuplicatedTarget() {
        assertThat(dataset("real-mobile-element/reads.bam").passing(folder))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.position()).isEqualTo(37_775_710);
                    assertThat(Dataset.summary(line)).matches("INS .* 0/1");
                    assertThat(line.number("HOMLEN", 0).orElseThrow()).isCloseTo(14, within(1));
                });
    }

    @Test
    void readsOfMapqZeroInsideADeletionAreNotItsDepth() {
        assertThat(dataset("real-deletion-mapq0/reads.bam").passing(folder))
                .map(Dataset::summary)
                .contains("DEL -974 1/1");
    }

    @Test
    void theTranslocationsOfACancerCellLinePass() {
        dataset("real-skbr3/reads.bam").call(folder);
        assertThat(Dataset.records(folder.resolve("sv.vcf.gz")))
                .filteredOn(line -> line.passes() && line.contig().equals("8"))
                .map(line -> line.position() / 100)
                .containsExactly(777_062, 784_546, 791_654, 794_754, 800_867);
    }

    @Test
    void variantsPlantedUnderRealReadsAreFound() {
        long found = 0;
        for (String set : List.of("planted-na12878", "planted-novaseq", "planted-hiseqx")) {
            dataset(set + "/reads.bam").call(folder.resolve(set));
            Matching matching = new Matching(
                    ListedIndel.read(External.data(set + "/truth.vcf")),
                    ListedIndel.read(folder.resolve(set + "/calls.vcf.gz")),
                    Rule.STRICT);
            found += matching.truth().stream().filter(matching::isMatched).count();
        }
        assertThat(found).isGreaterThanOrEqualTo(280);
    }

    @ParameterizedTest
    @CsvSource({CHR1 + ", pairs", LOCI + ", pairs", CHR1 + ", all", LOCI + ", all"})
    void bcftoolsReadsTheResultWithoutAWarning(String name, String evidence) {
        List<VcfLine> calls = dataset(name).call(folder, "--evidence", evidence);
        Cli view = External.run("bcftools", "view", "-H", "-r", "1,11,12", folder.resolve("calls.vcf.gz"));
        assertThat(view.err()).isEmpty();
        assertThat(view.out().lines()).isNotEmpty().hasSameSizeAs(calls);
    }

    @Test
    void aDuplicationThatOnlyOneStrandOfAnAmpliconCoversPassesWithItsFraction() {
        Path reads = External.data("real-flt3-amplicon/reads.bam");
        assertThat(new Dataset(reads, reads.resolveSibling("ref.fa")).passing(folder))
                .singleElement()
                .returns(Optional.of("0/1"), line -> line.sampleField(0, "GT"))
                .satisfies(line -> assertThat(
                                Double.parseDouble(line.sampleField(0, "AF").orElseThrow()))
                        .isBetween(0.57, 0.77));
    }

    @ParameterizedTest
    @CsvSource({"real-hcc1954, normal.bam, 2", "real-eml4-alk, control.bam, 0"})
    void aSliceOrAPanelGetsNoFitAndSaysWhy(String set, String normal, int translocations) throws IOException {
        dataset(set + "/tumour.bam").call(folder, "--normal", External.data(set + "/" + normal));
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
        assertThat(summary.path("tumour_purity").isNull()).isTrue();
        assertThat(summary.at("/tumour_fit/none_because").asText()).contains("panel");
        assertThat(summary.at("/somatic_variants/translocations").asInt()).isEqualTo(translocations);
    }

    /** Two junctions have 108 bp of chromosome 8 between them, and the third is across that. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theJunctionsOfAnAmplifiedPlacePassThoughNoReadIsSplit(boolean paired) {
        dataset("real-hcc1954/tumour.bam")
                .call(
                        folder,
                        paired ? new Object[] {"--normal", External.data("real-hcc1954/normal.bam")} : new Object[0]);
        int tumour = paired ? 1 : 0;
        List<VcfLine> records = Dataset.records(folder.resolve(paired ? "somatic.vcf.gz" : "sv.vcf.gz"));
        assertThat(records)
                .allMatch(
                        line -> line.passes() && line.sampleField(tumour, "GT").equals(Optional.of("0/1")));
        assertThat(records.stream()
                        .map(line ->
                                line.sampleField(tumour, "PR").orElseThrow().replaceFirst(".*,", ""))
                        .mapToDouble(Double::parseDouble)
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {4, 4, 9, 9, 13, 13}, within(3.5));
    }
}
