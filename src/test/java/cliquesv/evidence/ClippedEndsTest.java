package cliquesv.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.testing.Genome;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ClippedEndsTest {
    private final Genome genome = new Genome(1);
    private final String twice = genome.dna(100);
    private final String bases =
            genome.contig("a", genome.dna(20_000) + twice + genome.dna(500) + twice + genome.dna(20_000));

    private List<Breakend> found(int from, byte[] clipped) {
        ClippedEnds ends = new ClippedEnds(genome, 10_000);
        ends.add(1, new Breakend(0, from, true), clipped);
        List<Breakend> found = new ArrayList<>();
        ends.resolve((fragment, own, other) -> found.add(other));
        return found;
    }

    @Test
    void aClipLeadsToItsPlaceOnEitherStrand() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            Breakend other = new Breakend(0, 1000 + random.nextInt(15_000), random.nextBoolean());
            assertThat(found(9000, genome.leaving(other, ClippedEnds.SHORTEST + random.nextInt(90))))
                    .containsExactly(other);
        }
    }

    @Test
    void anErrorInTheFirstWordLeavesTheSecond() {
        assertThat(found(
                        9000,
                        Bases.of(bases.substring(4000, 4010)
                                + Genome.reverseComplement(bases.substring(4010, 4011))
                                + bases.substring(4011, 4060))))
                .containsExactly(new Breakend(0, 4000, false));
    }

    @Test
    void aClipOfTwoPlacesOfAFarOneOrOfNoneLeadsNowhere() {
        assertThat(List.of(twice, bases.substring(1000, 1060), genome.dna(60)))
                .flatMap(clip -> found(19_000, Bases.of(clip)))
                .isEmpty();
    }
}
