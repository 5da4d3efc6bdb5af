package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.format.json.InsertJson;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Bases;
import cliquesv.library.Libraries;
import cliquesv.library.SampleModel;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import cliquesv.testing.Sample;
import com.fasterxml.jackson.databind.ObjectMapper;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples and references on which a caller is easily wrong, or silent. */
class HardCasesTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(7);

    private List<VcfLine> passing(Object... more) {
        return genome.sequence(folder).passing(folder.resolve("out"), more);
    }

    private String warnings() throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("out/summary.json").toFile())
                .path("warnings")
                .toString();
    }

    /** A sequence with so many bases replaced at each of some places, 8 kb apart. */
    private static String edit(String bases, int count, IntUnaryOperator lost, IntFunction<String> gained) {
        StringBuilder edited = new StringBuilder(bases);
        for (int i = count - 1; i >= 0; i--) {
            edited.replace(place(i), place(i) + lost.applyAsInt(i), gained.apply(i));
        }
        return edited.toString();
    }

    private static int place(int index) {
        return 4000 + 8000 * index;
    }

    @Test
    void runsOfNAreNoVariants() {
        String bases = genome.dna(34_000);
        genome.contig("c", edit(bases, 4, i -> 50 + 80 * i, i -> "N".repeat(50 + 80 * i)));
        genome.shear(15, bases, bases);
        assertThat(passing()).isEmpty();
    }

    @Test
    void ampliconsAreCalledWithNoOption() throws IOException {
        String bases = genome.contig("c", 40_000);
        for (int i = 0; i < 20; i++) {
            String amplicon = bases.substring(1000 + 1800 * i, 1210 + 1803 * i);
            String changed = i % 10 == 0
                    ? amplicon.substring(0, 80) + amplicon.substring(120)
                    : i == 5 ? amplicon.substring(0, 80) + genome.dna(24) + amplicon.substring(80) : amplicon;
            genome.amplify(changed, 100 + 10 * i).amplify(i == 10 ? changed : amplicon, 100 + 10 * i);
        }
        assertThat(passing()).map(Dataset::summary).containsExactly("DEL -40 0/1", "INS 24 0/1", "DEL -40 1/1");
        assertThat(warnings()).contains("panel");
    }

    @Test
    void aHomozygousAlleleThatOnlyOneReadOfItsAmpliconReachesPasses() {
        String bases = genome.contig("c", 40_000);
        for (int i = 0; i < 20; i++) {
            String amplicon = bases.substring(1000 + 1800 * i, 1250 + 1800 * i);
            genome.amplify(i == 5 ? amplicon.substring(0, 60) + amplicon.substring(85) : amplicon, 200 + 10 * i);
        }
        assertThat(passing()).map(Dataset::summary).containsExactly("DEL -25 1/1");
    }

    @Test
    void deletionsNearTheEndsOfAScaffoldAreFoundAndTheEndsAreNone() {
        String main = genome.contig("main", 20_000);
        String whole = genome.dna(4200);
        genome.contig("scaffold", whole.substring(600, 3600));
        genome.shear(30, main, whole.substring(0, 690) + whole.substring(730, 3450) + whole.substring(3490));
        assertThat(passing()).map(Dataset::summary).containsExactly("DEL -40 1/1", "DEL -40 1/1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void anInsertionBesideARepeatThatNoAssemblyGetsThroughIsHomozygous(int seed) {
        Random random = new Random(seed);
        List<String> units = List.of(genome.dna(20), genome.dna(24), genome.dna(12));
        String repeat = random.ints(140, 0, units.size()).mapToObj(units::get).collect(Collectors.joining());
        String before = genome.dna(8000) + repeat + genome.dna(100);
        String after = genome.dna(8000);
        genome.contig("c", before + after);
        genome.shear(36, before + genome.dna(650) + after);

        assertThat(passing()).map(Dataset::summary).containsExactly("INS 650 1/1");
    }

    /** With units like the reference's every read fits, and with others hardly any does. */
    @ParameterizedTest
    @CsvSource({"0, 20", "0.06, 100"})
    void aRepeatThatHasGrownIsSizedByTheNumberOfItsReads(double divergence, int units) {
        Random random = new Random(4);
        String unit = genome.dna(40);
        List<String> own =
                Stream.generate(() -> genome.mutate(unit, divergence)).limit(6).toList();
        String before = genome.dna(8000);
        String after = genome.dna(8000);
        genome.contig("c", before + unit.repeat(8) + after);
        genome.shear(
                30,
                before
                        + random.ints(8 + units, 0, own.size())
                                .mapToObj(own::get)
                                .collect(Collectors.joining())
                        + after);

        assertThat(passing()).singleElement().satisfies(line -> {
            int length = line.number("SVLEN", 0).orElseThrow();
            assertThat(40 * units)
                    .isBetween(
                            length + line.number("CILEN", 0).orElseThrow(),
                            length + line.number("CILEN", 1).orElseThrow());
            assertThat(length).isBetween(28 * units, 57 * units);
        });
    }

    @Test
    void twoEventsOnOneHaplotypeAreTwoRecords() {
        String bases = genome.contig("c", 20_000);
        genome.shear(
                15,
                bases,
                bases.substring(0, 9000) + genome.dna(120) + bases.substring(9000, 9200) + bases.substring(9295));
        assertThat(passing()).map(Dataset::summary).containsExactly("INS 120 0/1", "DEL -95 0/1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void duplicationsAboutAFragmentLongAreOneRecordEachAtTheirLength(int copies) {
        int[] lengths = {300, 375, 450, 600, 800, 1200, 2000};
        String bases = genome.contig("c", 60_000);
        String changed = edit(bases, lengths.length, i -> 0, i -> bases.substring(place(i), place(i) + lengths[i]));
        genome.shear(25, changed, copies == 2 ? changed : bases);
        assertThat(genome.sequence(folder).call(folder.resolve("out")))
                .map(Dataset::summary)
                .isEqualTo(Arrays.stream(lengths)
                        .mapToObj(length -> "INS " + length + (copies == 2 ? " 1/1" : " 0/1"))
                        .toList());
    }

    @Test
    void twoDeletionsFromOneBreakpointAreTwoHeterozygousRecords() {
        String bases = genome.contig("c", 30_000);
        genome.shear(
                15, edit(bases, 3, i -> 2000, i -> ""), edit(bases, 3, i -> new int[] {2100, 2400, 5000}[i], i -> ""));
        assertThat(passing())
                .map(Dataset::summary)
                .containsExactlyInAnyOrder(
                        "DEL -2000 0/1",
                        "DEL -2100 0/1",
                        "DEL -2000 0/1",
                        "DEL -2400 0/1",
                        "DEL -2000 0/1",
                        "DEL -5000 0/1");
    }

    @Test
    void aReplacementNamesTheBasesLostAndThoseGained() {
        String bases = genome.contig("c", 20_000);
        List<String> gained = List.of(genome.dna(60), genome.dna(150));
        genome.shear(30, edit(bases, 2, i -> 200 + 2800 * i, gained::get));
        assertThat(passing())
                .satisfiesExactly(
                        spelled -> {
                            assertThat(spelled.ref().length()).isCloseTo(201, within(6));
                            assertThat(spelled.alt()).contains(gained.get(0).substring(5, 55));
                        },
                        symbolic -> {
                            assertThat(symbolic.number("SVLEN", 0).orElseThrow())
                                    .isCloseTo(-3000, within(6));
                            assertThat(symbolic.info("SVINSSEQ").orElseThrow())
                                    .contains(gained.get(1).substring(5, 145));
                        });
    }

    @Test
    void aGeneThatACassetteReplacesIsADeletion() {
        genome.shear(40, edit(genome.contig("c", 20_000), 2, i -> 1500 + 2000 * i, i -> genome.dna(1200)));
        assertThat(passing("--haploid", "all")).hasSize(2).allSatisfy(line -> {
            assertThat(Math.abs(line.number("SVLEN", 0).orElseThrow() + 2500)).isCloseTo(1000, within(8));
            assertThat(line.number("MINLEN", 0).orElseThrow()).isBetween(400, 1200);
        });
    }

    @ParameterizedTest
    @CsvSource({"420, 90", "200, 30"})
    void heterozygousForeignInsertionsAreAllFoundInAnyLibrary(int mean, int sd) {
        String bases = genome.contig("c", 48_000);
        genome.library(Sample.normal(mean, sd)).shear(15, bases, edit(bases, 6, i -> 0, i -> genome.dna(1500)));
        assertThat(passing()).map(Dataset::summary).containsExactlyElementsOf(Collections.nCopies(6, "INS ? 0/1"));
    }

    @Test
    void givenLongInsertionsAreHomozygousWhereverTheirBasesAreFrom() throws IOException {
        String bases = genome.contig("c", 48_000);
        String far = genome.contig("far", 20_000);
        List<String> inserted = IntStream.range(0, 6)
                .mapToObj(i -> List.of(
                                genome.dna(3000),
                                far.substring(3000 * i),
                                genome.dna(300) + bases.substring(place(i) + 500))
                        .get(i % 3)
                        .substring(0, i < 3 ? 600 : 2500))
                .toList();
        Dataset reads =
                genome.shear(30, edit(bases, 6, i -> 0, inserted::get), far).sequence(folder);
        Path sites = Files.writeString(
                folder.resolve("sites.vcf"),
                "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n"
                        + IntStream.range(0, 6)
                                .mapToObj(i -> "c\t" + place(i) + "\t.\tN\tN" + inserted.get(i) + "\t.\t.\t.\n")
                                .collect(Collectors.joining()));
        Cli.ok("genotype", "--sites", sites, reads.options(), "-o", folder.resolve("out.vcf.gz"));
        assertThat(Dataset.records(folder.resolve("out.vcf.gz")))
                .map(line -> line.sampleField(0, "GT").orElseThrow())
                .containsOnly("1/1");
    }

    @Test
    void aStrainFarFromItsReferenceHasItsVariantsAndNoOthers() {
        int[] lost = {25, 300, 3000, 0, 0};
        genome.shear(
                30,
                edit(
                        genome.mutate(genome.contig("c", 42_000), 0.03),
                        5,
                        i -> lost[i],
                        i -> genome.dna(lost[i] > 0 ? 0 : 50 * i - 110)));
        assertThat(passing("--haploid", "all"))
                .map(line -> line.number("SVLEN", 0).orElse(0))
                .containsExactly(-25, -300, -3000, 40, 90);
    }

    @Test
    void pairsThatFaceOutwardsAreNamedAndAreNoDuplications() throws IOException {
        Random random = new Random(1);
        String bases = genome.contig("c", 40_000);
        genome.damage(pair -> random.nextDouble() < 0.3
                        ? pair.stream().map(Genome::reverseComplement).toList()
                        : pair)
                .shear(15, bases, edit(bases, 3, i -> 40 + 400 * i, i -> ""));
        assertThat(passing()).map(Dataset::summary).containsExactly("DEL -40 0/1", "DEL -440 0/1", "DEL -840 0/1");
        assertThat(warnings()).contains("face outwards");
    }

    @ParameterizedTest
    @ValueSource(strings = {"poly-G", "flank"})
    void readsThatFailAtOnePlaceAreNoInsertion(String tail) {
        String bases = genome.contig("c", 20_000);
        List<String> marks =
                List.of(bases.substring(9980, 10_000), Genome.reverseComplement(bases.substring(10_000, 10_020)));
        Random random = new Random(1);
        genome.damage(pair -> pair.stream()
                        .map(read -> marks.stream()
                                .filter(mark -> read.contains(mark) && random.nextInt(3) == 0)
                                .findFirst()
                                .map(mark -> {
                                    String kept = read.substring(0, read.indexOf(mark) + 20);
                                    return (kept
                                                    + (tail.equals("flank") ? Genome.reverseComplement(kept) : "")
                                                    + "G".repeat(150))
                                            .substring(0, read.length());
                                })
                                .orElse(read))
                        .toList())
                .shear(15, bases, bases);
        assertThat(passing()).isEmpty();
    }

    @Test
    void aDeepSatelliteDoesNotSpeakForTheSample() {
        String bases = genome.contig("c", 20_000);
        String satellite = genome.contig("satellite", genome.dna(3000).repeat(4));
        Dataset reads = genome.shear(15, bases, bases).shear(200, satellite).sequence(folder);
        Cli.ok("estimate-insert", reads.options(), "-o", folder.resolve("insert.json"));
        SampleModel model = InsertJson.read(folder.resolve("insert.json"));
        assertThat(model.depth()).isCloseTo(30, within(3.0));
        assertThat(model.coverage().isTargeted()).isFalse();
    }

    @Test
    void readsThatAllAlignTwiceAreRefusedForThat() {
        genome.contig("copy", genome.contig("c", 8000));
        Dataset reads = genome.shear(
                        20, Bases.text(genome.bases(genome.contigs().whole(0))))
                .sequence(folder);
        assertThat(Cli.refused("run", reads.options(), "-o", folder.resolve("out")))
                .contains("align equally well")
                .doesNotContain("share a name");
    }

    @Test
    void anAlignerThatNeverClipsIsNamedAndItsDeletionsAreFound() throws IOException {
        String bases = genome.contig("c", 50_000);
        Dataset reads = genome.shear(15, bases, edit(bases, 6, i -> 40 + 30 * i, i -> ""))
                .sequence(folder);
        Dataset forced = reads.rewrite(folder.resolve("forced.bam"), record -> {
            if (!record.getReadUnmappedFlag()) {
                record.setAlignmentStart(Math.max(1, record.getUnclippedStart()));
                record.setCigarString(record.getReadLength() + "M");
                record.setAttribute("SA", null);
            }
        });
        assertThat(forced.passing(folder.resolve("out")))
                .map(line -> line.number("SVLEN", 0).orElse(0))
                .containsExactly(-40, -70, -100, -130, -160, -190);
        assertThat(warnings()).contains("No read is clipped");
    }

    @Test
    void anInversionThatIsOnlyClippedAtOneEndHasCliquesAtBoth() {
        String bases = genome.contig("c", 30_000);
        String inverted = bases.substring(0, 10_000)
                + Genome.reverseComplement(bases.substring(10_000, 13_000))
                + bases.substring(13_000);
        Dataset reads = genome.library(random -> 150).shear(20, bases, inverted).sequence(folder);
        // Each read that crosses is left only where it is aligned at the far end, and its mate overlaps it whole.
        Dataset clipped = reads.rewrite(folder.resolve("clipped.bam"), header -> {}, record -> {
            boolean near = record.hasAttribute("SA")
                    && Math.min(record.getAlignmentStart(), record.getMateAlignmentStart()) < 11_000;
            record.setAttribute("SA", null);
            return near || record.isSecondaryOrSupplementary() ? List.of() : List.of(record);
        });
        clipped.call(folder.resolve("out"));
        assertThat(Cli.ok("explain", clipped.options(), "--at", "c:10000", folder.resolve("out"))
                        .out())
                .contains("junction/inversion     c:10000 to c:13000")
                .doesNotContain("no well-placed reads point back");
    }

    @Test
    void readsOfASatelliteThatAreClippedLeaveTheRateOfFragmentsAlone() {
        String bases = genome.contig("c", 20_000);
        String unit = genome.dna(90);
        genome.contig("satellite", (unit + genome.dna(410)).repeat(24));
        genome.shear(15, bases, bases)
                .shear(
                        200,
                        Stream.generate(() -> unit + genome.dna(70)).limit(40).collect(Collectors.joining()));
        Cli.ok("estimate-insert", genome.sequence(folder).options(), "-o", folder.resolve("insert.json"));
        SampleModel model = InsertJson.read(folder.resolve("insert.json"));
        assertThat(new Libraries(model).rate()).isCloseTo(model.depth() / 300, within(0.001));
    }

    @Test
    void duplicatesThatNobodyHasMarkedCountOnce() {
        String bases = genome.contig("c", 20_000);
        genome.shear(15, bases, bases.substring(0, 9000) + bases.substring(9060));
        Dataset reads = genome.sequence(folder);
        Dataset doubled = reads.rewrite(folder.resolve("doubled.bam"), header -> {}, record -> IntStream.range(0, 2)
                .mapToObj(copy -> {
                    SAMRecord again = record.deepCopy();
                    again.setReadName(record.getReadName() + "." + copy);
                    return again;
                })
                .toList());
        Function<Dataset, List<String>> counts =
                one -> one.passing(folder.resolve(one.reads().getFileName() + ".out")).stream()
                        .map(line -> Dataset.summary(line) + line.sampleField(0, "SR"))
                        .toList();
        assertThat(counts.apply(doubled)).hasSize(1).isEqualTo(counts.apply(reads));
    }
}
