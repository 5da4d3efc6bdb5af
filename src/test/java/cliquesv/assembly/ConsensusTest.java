package cliquesv.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.testing.Genome;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConsensusTest {
    private final Genome genome = new Genome(2);
    private final String bases = genome.dna(400);

    private static Sequence read(String text) {
        return new Sequence(Bases.of(text), new byte[text.length()]);
    }

    @Test
    void readsMendADraftThoughEachHasErrorsOfItsOwn() {
        String padded = genome.dna(80) + bases + genome.dna(80);
        List<Sequence> reads = IntStream.rangeClosed(0, 92)
                .mapToObj(i -> read(genome.mutate(padded.substring(5 * i, 5 * i + 100), 0.01)))
                .toList();
        assertThat(Bases.text(Consensus.of(Bases.of(genome.mutate(bases, 0.015)), reads)))
                .isEqualTo(bases);
    }

    @Test
    void neitherOneReadNorThoseOfARelativeChangeIt() {
        String relative = bases.substring(0, 30) + genome.mutate(bases.substring(30, 130), 0.2);
        assertThat(Bases.text(Consensus.of(
                        Bases.of(bases),
                        List.of(read(relative), read(relative), read(genome.mutate(bases.substring(200, 300), 0.03))))))
                .isEqualTo(bases);
    }
}
