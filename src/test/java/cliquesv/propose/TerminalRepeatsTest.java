package cliquesv.propose;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.assembly.KmerIndex;
import cliquesv.genome.Bases;
import cliquesv.testing.Genome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalRepeatsTest {
    private final Genome genome = new Genome(4);
    private final String repeat = genome.dna(400);

    @ParameterizedTest
    @CsvSource({"4000, 0.005, true", "4000, 0.1, false", "300, 0, false", "20000, 0, false"})
    void anElementHasTwoLikeRepeatsSomeWayApart(int middle, double divergence, boolean element) {
        String bases =
                genome.dna(500) + repeat + genome.dna(middle) + genome.mutate(repeat, divergence) + genome.dna(500);
        assertThat(TerminalRepeats.hasTwice(
                        Bases.of(bases), KmerIndex.of(KmerIndex.LONG_WORD, Bases.of(repeat)), repeat.length()))
                .isEqualTo(element);
    }
}
