package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.json.InsertJson;
import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import cliquesv.testing.Genome;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tandem repeats that have grown beyond a read, or beyond a fragment. */
class LongRepeatsTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(20);
    private final String c = genome.contig("c", 40_000);
    private final String before = genome.dna(5000);
    private final String after = genome.dna(5000);

    /** So many units, each with substitutions of its own. */
    private String units(String unit, int count, double divergence) {
        return Stream.generate(() -> genome.mutate(unit, divergence))
                .limit(count)
                .collect(Collectors.joining());
    }

    private Dataset sample(String reference, String first, String second) {
        genome.contig("d", before + reference + after);
        return genome.shear(15, c, c, before + first + after, before + second + after)
                .sequence(folder);
    }

    private static int length(VcfLine line) {
        return line.number("SVLEN", 0).orElseThrow();
    }

    @Test
    void theDepthOfAnExpansionIsNotTakenForABiasOfItsComposition() {
        String unit = "TATATATACTGTTATATATA";
        Dataset dataset = sample(unit.repeat(50), unit.repeat(120), unit.repeat(120));
        assertThat(InsertJson.read(estimate(dataset)).coverage().at(0.1)).isBetween(0.9, 1.1);
    }

    private Path estimate(Dataset dataset) {
        Path model = folder.resolve("insert.json");
        Cli.ok("estimate-insert", dataset.options(), "-o", model);
        return model;
    }

    @ParameterizedTest
    @ValueSource(strings = {"bam", "cram"})
    void aRepeatThatTheReferenceLacksIsSizedByItsUnplacedPairs(String format) {
        String repeat = units(genome.dna(25), 60, 0.03) + units(genome.dna(30), 50, 0.03);
        Dataset dataset = sample("", repeat, repeat);
        Path reads = folder.resolve("converted." + format);
        External.run("samtools", "view", "-T", dataset.fasta(), "--write-index", "-o", reads, dataset.reads());
        assertThat(dataset.withReads(reads).passing(folder.resolve("out")))
                .singleElement()
                .satisfies(line -> {
                    assertThat(Dataset.summary(line)).matches("INS \\d+~ 1/1");
                    assertThat(length(line)).isBetween(2400, 3600);
                    assertThat(3000 - length(line))
                            .isBetween(
                                    line.number("CILEN", 0).orElseThrow(),
                                    line.number("CILEN", 1).orElseThrow());
                    assertThat(line.info("LEFT_SVINSSEQ").orElseThrow()).contains(repeat.substring(30, 60));
                });
    }

    @Test
    void anInsertionThatIsMostlyOneBaseIsNoFailedTail() {
        String repeat = units("CCCTCCCCTCCCCCTCCCGCC", 70, 0.04);
        assertThat(sample("", repeat, repeat).passing(folder.resolve("out")))
                .singleElement()
                .satisfies(line -> assertThat(Dataset.summary(line)).matches("INS .* 1/1"));
    }

    @Test
    void anEndIsNotAssembledRoundAndRoundAnExactRepeat() {
        String repeat = genome.dna(100) + genome.dna(40).repeat(25) + genome.dna(1500);
        assertThat(sample("", repeat, repeat).passing(folder.resolve("out")))
                .singleElement()
                .satisfies(line ->
                        assertThat(line.number("MINLEN", 0).orElseThrow()).isBetween(300, repeat.length()));
    }

    private static String substituted(String bases, int... places) {
        StringBuilder changed = new StringBuilder(bases);
        for (int place : places) {
            changed.setCharAt(place, bases.charAt(place) == 'A' ? 'C' : 'A');
        }
        return changed.toString();
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 40})
    void anOpenEndKeepsItsOwnBasesWhereTheOtherHaplotypeHasSubstitutions(int depth) {
        String place = units(genome.dna(35), 8, 0.05) + genome.dna(400);
        genome.contig("d", before + place + after);
        String plain = substituted(place, 87, 245, 387, 408, 498, 522, 564);
        String own = substituted(place, 46, 193, 200, 216, 289);
        String inserted = own.substring(0, 508) + genome.dna(1300) + own.substring(508);
        assertThat(genome.shear(depth, c, c, before + plain + after, before + inserted + after)
                        .sequence(folder)
                        .passing(folder.resolve("out")))
                .singleElement()
                .satisfies(line -> assertThat(Dataset.summary(line)).matches("INS .* 0/1"));
    }

    @Test
    void bothHaplotypesOfAMinisatelliteHaveTheirLengths() {
        String unit = genome.dna(40);
        String reference = units(unit, 10, 0.05);
        assertThat(sample(reference, reference + units(unit, 25, 0.05), reference + units(unit, 50, 0.05))
                        .passing(folder.resolve("out")))
                .map(LongRepeatsTest::length)
                .containsExactlyInAnyOrder(1000, 2000);
    }

    @ParameterizedTest
    @ValueSource(ints = {36, 41, 45})
    void aTripletRepeatJustShorterThanAReadHasItsUnits(int units) {
        assertThat(sample("CAG".repeat(19), "CAG".repeat(17), "CAG".repeat(units))
                        .passing(folder.resolve("out")))
                .singleElement()
                .satisfies(line -> assertThat(3 * (units - 19) - length(line))
                        .as("in its interval, if no read gets across")
                        .isBetween(
                                line.number("CILEN", 0).orElse(0),
                                line.number("CILEN", 1).orElse(0)));
    }

    @Test
    void anExactExpansionOfForeignUnitsIsSizedByItsUnplacedPairs() {
        String own = genome.dna(22).repeat(4);
        String grown = own + genome.dna(31).repeat(50) + own;
        assertThat(sample(own, grown, grown).call(folder.resolve("out")))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.passes()).isTrue();
                    assertThat(grown.length() - own.length() - length(line))
                            .isBetween(
                                    line.number("CILEN", 0).orElseThrow(),
                                    line.number("CILEN", 1).orElseThrow());
                });
        assertThat(Dataset.records(folder.resolve("out/sv.vcf.gz"))).hasSize(1);
    }

    @Test
    void theEndsOfAnExpansionThatPassEachOtherAreOneInsertion() {
        String own = genome.dna(20).repeat(4);
        String grown = own + units(genome.dna(31), 80, 0.04) + own;
        assertThat(sample(own, grown, grown).call(folder.resolve("out")))
                .singleElement()
                .matches(line -> line.passes() && !line.isDeletion());
        assertThat(Dataset.records(folder.resolve("out/sv.vcf.gz"))).hasSize(1);
    }

    @Test
    void aRepeatWhoseMiddleFitsNothingHasAFilteredRecord() {
        String unit = genome.dna(60);
        String reference = units(unit, 25, 0.02);
        String grown = reference.substring(0, 1400) + units(unit, 120, 0.08) + reference.substring(1400);
        assertThat(sample(reference, reference, grown).call(folder.resolve("out")))
                .anyMatch(line -> !line.isDeletion());
    }

    /** Here no two reads agree on what follows the first units. */
    @Test
    void aRepeatWhoseReadsFitNothingHasAFilteredRecord() {
        String unit = genome.dna(30);
        genome.contig("d", before + unit.repeat(8) + after);
        genome.damage(pair -> pair.stream()
                .map(read -> Stream.of(unit, Genome.reverseComplement(unit))
                        .reduce(
                                read,
                                (bases, own) -> bases.contains(own + own)
                                        ? bases.substring(0, bases.indexOf(own) + 30) + genome.dna(150)
                                        : bases)
                        .substring(0, read.length()))
                .toList());
        Dataset dataset = genome.shear(30, c, before + unit.repeat(8) + after).sequence(folder);
        assertThat(dataset.call(folder.resolve("out")))
                .noneMatch(VcfLine::passes)
                .filteredOn(line -> !line.isDeletion())
                .singleElement()
                .satisfies(line -> {
                    assertThat(Dataset.summary(line) + " " + line.filter()).isEqualTo("INS ?~ ./. LowQual;PoorFit");
                    assertThat(line.position()).isBetween(5000, 5240);
                });
        assertThat(Dataset.records(folder.resolve("out/sv.vcf.gz"))).hasSize(1);
    }
}
