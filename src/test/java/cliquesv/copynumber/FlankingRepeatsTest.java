package cliquesv.copynumber;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Region;
import cliquesv.testing.Genome;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FlankingRepeatsTest {
    private final Genome genome = new Genome(1);

    private Optional<FlankingRepeats> find(String first, String second) {
        genome.contig(
                "one", genome.dna(5000) + first + genome.dna(20_000 - first.length()) + second + genome.dna(5000));
        return FlankingRepeats.find(genome, new Region(0, 5500, 6000), new Region(0, 25_500, 26_000));
    }

    @Test
    void twoNearlyEqualCopiesGiveTheLengthOfTheChange() {
        String repeat = genome.dna(1500);
        FlankingRepeats found = find(repeat, genome.mutate(repeat, 0.01)).orElseThrow();
        assertThat(found.apart()).isEqualTo(20_000);
        assertThat(found.first().start()).isBetween(4990, 5100);
        assertThat(found.first().end()).isBetween(6400, 6510);
    }

    @Test
    void shortOrInvertedCopiesAndGapsAreNone() {
        String element = genome.dna(300);
        String repeat = genome.dna(1500);
        assertThat(find(element, genome.mutate(element, 0.05))).isEmpty();
        assertThat(find(repeat, Genome.reverseComplement(repeat))).isEmpty();
        assertThat(find("N".repeat(1500), "N".repeat(1500))).isEmpty();
    }
}
