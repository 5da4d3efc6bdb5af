package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.testing.Genome;
import cliquesv.variant.Junction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatedInsertionTest {
    private final Genome genome = new Genome(1);
    private final String bases = genome.contig("a", 200_000);

    @Test
    void theJunctionAcrossHasTheShardBetweenItsEnds() {
        assertThat(TemplatedInsertion.between(Graphs.edge("1000] 100100]"), Graphs.edge("100000[ 190000["))
                        .orElseThrow()
                        .across(genome))
                .isEqualTo(Junction.of(
                        genome,
                        new Breakend(0, 1000, true),
                        new Breakend(0, 190_000, false),
                        Bases.of(Genome.reverseComplement(bases.substring(100_000, 100_100)))));
    }

    @ParameterizedTest
    @CsvSource({
        "1000] 100900], 100000[ 190000[",
        "1000] 100000], 100100[ 190000[",
        "1000] 3000[, 3100] 5000[",
        "1000] 100000[, 1000[ 100100]"
    })
    void aLongPieceALostOneANearOneAndACopyAreNone(String first, String second) {
        assertThat(TemplatedInsertion.between(Graphs.edge(first), Graphs.edge(second)))
                .isEmpty();
    }
}
