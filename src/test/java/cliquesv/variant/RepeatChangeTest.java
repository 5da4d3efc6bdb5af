package cliquesv.variant;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.testing.Genome;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RepeatChangeTest {
    private final Genome genome = new Genome(1);
    private final String unit = genome.dna(40);

    RepeatChangeTest() {
        genome.contig(
                "a",
                genome.dna(998) + "TT" + "CAG".repeat(19) + "CCG".repeat(10) + genome.dna(913) + unit.repeat(6)
                        + genome.dna(1000));
    }

    private String told(Indel allele) {
        return RepeatChange.of(allele, genome)
                .map(change -> change.unit().length() + " x " + Math.round(change.unitsBefore()) + " to "
                        + Math.round(change.unitsAfter()) + " " + change.interval())
                .orElse("none");
    }

    @Test
    void aShortUnitsTractEndsWhereAnotherUnitBegins() {
        Indel gain = Indels.insertion(genome, 0, 1030, Bases.of("CAG".repeat(25)));
        assertThat(RepeatChange.of(gain, genome).orElseThrow().unit()).isEqualTo("CAG");
        assertThat(told(gain)).isEqualTo("3 x 19 to 44 [0.0, 0.0]");
        assertThat(told(Indels.insertion(genome, 0, 1030, Bases.of("CAG".repeat(8)))))
                .isEqualTo("3 x 19 to 27 [0.0, 0.0]");
        assertThat(told(Indels.deletion(genome, 0, 1009, 24))).isEqualTo("3 x 19 to 11 [0.0, 0.0]");
    }

    @Test
    void anEstimateTakesTheUnitOfItsPlaceAndHasAnInterval() {
        assertThat(told(Indel.estimated(Change.INSERTION, 0, 1000, 600, new Range(0, 57), new Range(-30, 90))))
                .isEqualTo("3 x 19 to 219 [-10.0, 30.0]");
        assertThat(told(Indel.estimated(Change.DELETION, 0, 2000, 80, Range.EXACT, new Range(-20, 40))))
                .isEqualTo("40 x 6 to 4 [-1.0, 0.5]");
    }

    @Test
    void oneLongUnitIsCountedToo() {
        assertThat(told(Indels.insertion(genome, 0, 2080, Bases.of(unit)))).isEqualTo("40 x 6 to 7 [0.0, 0.0]");
    }

    @Test
    void otherBasesAndAFirstDuplicationAreNoRepeat() {
        assertThat(Stream.of(
                                Indels.insertion(genome, 0, 1030, Bases.of(genome.dna(60))),
                                Indels.duplication(genome, 0, 400, 60),
                                Indels.deletion(genome, 0, 400, 60))
                        .map(this::told))
                .containsOnly("none");
    }
}
