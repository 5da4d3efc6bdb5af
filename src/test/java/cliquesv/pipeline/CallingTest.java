package cliquesv.pipeline;

import static cliquesv.testing.Sample.HET;
import static cliquesv.testing.Sample.HOM;
import static cliquesv.testing.Sample.OTHER_HET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.format.json.InsertJson;
import cliquesv.format.json.Json;
import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import cliquesv.testing.Sample;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default mode, on one planted event at a time. */
class CallingTest {
    private static final int FLANK = 5000;

    @TempDir
    Path folder;

    private static Sample start() {
        return Sample.random(7).unique(FLANK);
    }

    private List<VcfLine> call(Sample sample, Object... more) {
        return sample.unique(FLANK).sequence(folder, 30).passing(folder.resolve("out"), more);
    }

    private static String summary(VcfLine line) {
        return line.info("SVLEN").orElse("?") + " " + line.sampleField(0, "GT").orElseThrow()
                + (line.info("IMPRECISE").isPresent() ? " imprecise" : "");
    }

    @Test
    void smallVariantsAloneGiveAValidEmptyFile() {
        Sample sample = start();
        IntStream.rangeClosed(1, 12).forEach(length -> sample.deletion(length, HET)
                .unique(700)
                .insertion(length, HOM)
                .unique(700));
        assertThat(call(sample)).isEmpty();
        assertThat(External.run("bcftools", "view", "-H", "-r", Sample.CONTIG, folder.resolve("out/calls.vcf.gz")))
                .isEqualTo(new Cli(0, "", ""));
    }

    @ParameterizedTest
    @CsvSource({"20, 10, 0/1", "60, 11, 1/1", "400, 10, 0/1", "900, 11, 1/1", "3000, 10, 0/1", "50000, 11, 1/1"})
    void aDeletionIsCalledOnceToTheBase(int length, String carriers, String genotype) {
        assertThat(call(start().deletion(length, carriers))).singleElement().satisfies(line -> {
            assertThat(summary(line)).isEqualTo(-length + " " + genotype);
            assertThat(FLANK - line.position())
                    .isBetween(0, line.number("HOMLEN", 0).orElse(0));
            assertThat(line.alt().equals("<DEL>")).isEqualTo(length > 1000);
        });
    }

    @ParameterizedTest
    @CsvSource({"20, 10, 0/1", "90, 11, 1/1", "250, 10, 0/1"})
    void anInsertionIsSpelledOut(int length, String carriers, String genotype) {
        Sample sample = start();
        String inserted = sample.dna(length);
        String haplotype = sample.reference() + inserted;
        assertThat(call(sample.insertion(inserted, carriers))).singleElement().satisfies(line -> {
            assertThat(summary(line)).isEqualTo(length + " " + genotype);
            assertThat(haplotype).startsWith(haplotype.substring(0, line.position() - 1) + line.alt());
        });
    }

    @ParameterizedTest
    @CsvSource({"10, 0/1", "11, 1/1"})
    void aLongInsertionHasBothItsEndsAndNoLength(String carriers, String genotype) {
        Sample sample = start();
        String inserted = sample.dna(3000);
        assertThat(call(sample.insertion(inserted, carriers))).singleElement().satisfies(line -> {
            assertThat(summary(line)).isEqualTo("? " + genotype);
            assertThat(line.position()).isCloseTo(FLANK, within(5));
            assertThat(line.info("LEFT_SVINSSEQ").orElseThrow()).contains(inserted.substring(0, 80));
            assertThat(line.info("RIGHT_SVINSSEQ").orElseThrow()).contains(inserted.substring(2920, 2995));
        });
    }

    @ParameterizedTest
    @CsvSource({"60, 10, 0/1", "2000, 10, 0/1", "4000, 11, 1/1"})
    void aTandemDuplicationIsAMarkedInsertion(int length, String carriers, String genotype) {
        assertThat(call(start().unique(length).duplication(length, carriers)))
                .singleElement()
                .satisfies(line -> {
                    assertThat(summary(line)).isEqualTo(length + " " + genotype);
                    assertThat(line.position()).isCloseTo(FLANK, within(5));
                    assertThat(line.info("TANDEMDUP")).isPresent();
                });
    }

    @Test
    void twoAllelesOfOneRepeatStayApart() {
        Sample sample =
                start().shared("CA".repeat(15)).insertion("CA".repeat(12), HET).insertion("CA".repeat(14), OTHER_HET);
        assertThat(call(sample)).map(CallingTest::summary).containsExactlyInAnyOrder("24 0/1", "28 0/1");
    }

    @Test
    void aRepeatThatNoReadSpansIsSizedFromItsPairs() {
        Sample sample = start();
        String unit = sample.dna(20);
        assertThat(call(sample.shared(unit.repeat(10)).deletion(unit.repeat(15), HOM)))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.number("SVLEN", 0).orElseThrow()).isCloseTo(-300, within(60));
                    assertThat(line.info("IMPRECISE")).isPresent();
                    assertThat(line.info("CILEN")).isPresent();
                });
    }

    @Test
    void aSmallSliceIsNotMisledByItsOwnDeletion() {
        Dataset slice =
                Sample.random(4).unique(2500).deletion(1500, HOM).unique(2500).sequence(folder, 30);
        assertThat(slice.passing(folder.resolve("out")))
                .map(CallingTest::summary)
                .containsExactly("-1500 1/1");
        assertThat(InsertJson.read(folder.resolve("out/insert.json"))
                        .libraries()
                        .get(0)
                        .fragments()
                        .sd())
                .isCloseTo(70, within(10.0));
    }

    @Test
    void aPileUpIsListedAndDoesNotSpeakForTheSample() throws IOException {
        Random random = new Random(1);
        Dataset plain = start().deletion(60, HET).unique(60_000).sequence(folder, 30);
        Dataset piled = plain.rewrite(folder.resolve("piled.bam"), header -> {}, record -> {
            int first = Math.min(record.getAlignmentStart(), record.getMateAlignmentStart());
            return IntStream.range(0, first / 500 == 60 ? 400 : 1)
                    .mapToObj(copy -> {
                        SAMRecord moved = record.deepCopy();
                        moved.setReadName(record.getReadName() + "." + copy);
                        moved.setAlignmentStart(record.getAlignmentStart()
                                + (copy > 0 && record.getReadNegativeStrandFlag() ? random.nextInt(500) : 0));
                        return moved;
                    })
                    .toList();
        });
        assertThat(piled.passing(folder.resolve("out")))
                .map(CallingTest::summary)
                .containsExactly("-60 0/1");
        assertThat(InsertJson.read(folder.resolve("out/insert.json")).depth()).isCloseTo(30, within(3.0));
        assertThat(Files.readString(folder.resolve("out/capped.bed"))).contains("chr\t30000\t", "pairs_subsampled");
    }

    @Test
    void aHaploidRegionHasOneCopy() {
        assertThat(call(start().deletion(60, HOM).unique(3000).deletion(2000, HOM), "--haploid", "all"))
                .map(CallingTest::summary)
                .containsExactly("-60 1", "-2000 1");
    }

    @Test
    void aCallOppositeALongDeletionHasOneCopy() {
        Sample sample = start().deletion(2500, HET).deletion(40, HOM).deletion(2500, HET);
        assertThat(call(sample)).map(CallingTest::summary).containsExactly("-5040 0/1", "-40 0/1");
    }

    @Test
    void callsNearTheEndsOfAContigStayOnIt() {
        Sample sample = Sample.random(3)
                .unique(70)
                .deletion(30, HOM)
                .unique(3000)
                .insertion(40, HOM)
                .unique(70);
        List<VcfLine> calls = sample.sequence(folder, 200).passing(folder.resolve("out"));
        assertThat(calls).map(CallingTest::summary).containsExactly("-30 1/1", "40 1/1");
    }

    @Test
    void aSatelliteIsListedAndAddsNoTest() throws IOException {
        Dataset plain =
                Sample.random(3).unique(30_000).deletion(80, HET).unique(50_000).sequence(folder, 20);
        Dataset piled = plain.rewrite(folder.resolve("piled.bam"), header -> {}, record -> {
            List<SAMRecord> records = new ArrayList<>(List.of(record));
            for (int copy = 0;
                    copy < 15 && record.getAlignmentStart() > 50_000 && record.getAlignmentStart() <= 65_000;
                    copy++) {
                SAMRecord extra = record.deepCopy();
                extra.setReadName(record.getReadName() + "." + copy);
                extra.setMappingQuality(6);
                extra.setCigarString("120M30S");
                records.add(extra);
            }
            return records;
        });
        Path out = folder.resolve("out");
        assertThat(piled.call(out)).map(CallingTest::summary).containsExactly("-80 0/1");
        assertThat(Files.readString(out.resolve("capped.bed"))).contains("chr\t50000\t65000\tsatellite");
        assertThat(Json.read(out.resolve("summary.json"), "summary", "run")
                        .at("/cliques_tested/clip~1breakpoint")
                        .asInt())
                .isBetween(1, 20);
        assertThat(Cli.ok("explain", piled.options(), "--at", "chr:57000", out).out())
                .contains("long pile-up");
    }

    @Test
    void aHomozygousDeletionStaysSoAt2000x() throws IOException {
        Dataset deep =
                Sample.random(2).unique(1500).deletion(80, HOM).unique(1500).sequence(folder, 2000);
        assertThat(deep.passing(folder.resolve("out")))
                .map(CallingTest::summary)
                .containsExactly("-80 1/1");
        assertThat(Files.readString(folder.resolve("out/capped.bed"))).contains("pairs_subsampled", "reads_subsampled");
    }

    @ParameterizedTest
    @ValueSource(strings = {"read-through", "skewed", "two humps", "trimmed"})
    void oddLibrariesGiveTheCallAndNoOther(String kind) {
        ToIntFunction<Random> lengths =
                switch (kind) {
                    case "read-through" -> Sample.normal(160, 50);
                    case "skewed" -> random -> (int) (330 * Math.exp(0.4 * random.nextGaussian()));
                    case "two humps" ->
                        random -> Sample.normal(random.nextInt(4) == 0 ? 700 : 300, 30)
                                .applyAsInt(random);
                    default -> Sample.normal(400, 40);
                };
        Dataset dataset =
                start().library(150, lengths).deletion(70, HET).unique(60_000).sequence(folder, 30);
        Random random = new Random(1);
        Dataset used = !kind.equals("trimmed")
                ? dataset
                : dataset.rewrite(folder.resolve("trimmed.bam"), record -> {
                    if (record.getCigarString().equals("150M")) {
                        int kept = 60 + random.nextInt(91);
                        int from = record.getReadNegativeStrandFlag() ? 150 - kept : 0;
                        record.setReadBases(Arrays.copyOfRange(record.getReadBases(), from, from + kept));
                        record.setBaseQualityString("F".repeat(kept));
                        record.setCigarString(kept + "M");
                        record.setAlignmentStart(record.getAlignmentStart() + from);
                    }
                });
        assertThat(used.passing(folder.resolve("out")))
                .map(CallingTest::summary)
                .containsExactly("-70 0/1");
    }

    @Test
    void anExomeHasNoCallAtTheEdgesOfItsTargets() {
        Sample sample = Sample.random(5)
                .library(100, Sample.normal(250, 40))
                .unique(4100)
                .deletion(35, HET)
                .unique(3000);
        IntStream.range(0, 8)
                .forEach(i -> sample.shared(sample.dna(30).repeat(12)).unique(1700));
        Dataset exome = sample.sequence(folder, 100).rewrite(folder.resolve("exome.bam"), header -> {}, record -> {
            int middle = (record.getAlignmentStart() + record.getMateAlignmentStart()) / 2 + 50;
            return middle % 1000 < 300 ? List.of(record) : List.of();
        });
        assertThat(exome.passing(folder.resolve("out")))
                .map(CallingTest::summary)
                .containsExactly("-35 0/1");
    }

    @Test
    void theDemoFindsItsVariantsAndNormalisationMovesNone() {
        assertThat(Cli.ok("demo", "-o", folder).out())
                .contains(
                        "Found 13 of 13 planted variants and 4 of 4 junctions of rearrangements, with 0 false calls.");
        Path calls = folder.resolve("calls.vcf.gz");
        Cli norm = External.run("bcftools", "norm", "--check-ref", "e", "-f", Dataset.DEMO.fasta(), calls);
        assertThat(norm.err().lines()).singleElement().asString().endsWith("/0/0/0");
        assertThat(External.run("bcftools", "merge", "--force-samples", calls, calls)
                        .err())
                .isEmpty();
        assertThat(External.run("bcftools", "sort", "-T", folder.resolve("sort"), calls)
                        .err())
                .doesNotContain("[W::", "[E::");
    }
}
