package cliquesv.locus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Region;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LociTest {
    private final Genome genome = new Genome(1);

    private List<Region> windows(int... places) {
        return new Loci(genome, Models.LIBRARIES)
                        .of(new Targets(
                                Arrays.stream(places)
                                        .mapToObj(at ->
                                                new Locus(new Region(0, at, at), false, List.of(), LocusSources.NONE))
                                        .toList(),
                                List.of()))
                        .windows()
                        .stream()
                        .map(locus -> locus.region())
                        .toList();
    }

    @Test
    void seedsThatShareReadsAreOneLocus() {
        genome.contig("a", 5000);
        assertThat(windows(3000, 1000, 1200)).containsExactly(new Region(0, 940, 1260), new Region(0, 2940, 3060));
    }

    @Test
    void aWindowTakesInARepeatAndAShortGap() {
        genome.contig(
                "a",
                genome.dna(1000) + genome.dna(20).repeat(20) + genome.dna(1600) + "N".repeat(200) + genome.dna(1000));
        assertThat(windows(1010, 3000))
                .satisfiesExactly(repeat -> assertThat(repeat.end()).isCloseTo(1460, within(5)), gap -> assertThat(gap)
                        .isEqualTo(new Region(0, 2940, 3200)));
    }

    @Test
    void aChainOfRepeatsThatIsTooLongFallsApartIntoItsSeeds() {
        genome.contig(
                "a",
                genome.dna(1000) + genome.dna(20).repeat(350) + genome.dna(35).repeat(200) + genome.dna(1000));
        assertThat(windows(3000, 12_000)).containsExactly(new Region(0, 2940, 3060), new Region(0, 11_940, 12_060));
    }
}
