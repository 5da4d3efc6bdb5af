package cliquesv.locus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LociTest {
    private final Genome genome = new Genome(1);

    private List<Region> windows(int... places) {
        return new Loci(genome, Models.LIBRARIES)
                        .of(Arrays.stream(places)
                                .mapToObj(at -> Locus.ofWindow(new Region(0, at, at), false, List.of(), List.of(at)))
                                .toList())
                        .stream()
                        .map(locus -> locus.left().region())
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
    void theTwoEndsOfAJunctionGiveOneSeed() {
        genome.contig("a", 9000);
        Seeds seeds = new Seeds(genome.contigs(), Models.LIBRARIES);
        Breakend low = new Breakend(0, 1000, true);
        Breakend high = new Breakend(0, 7000, true);
        assertThat(new JunctionSeeds(genome.contigs(), Models.LIBRARIES)
                        .merge(List.of(
                                seeds.of("low", Junction.estimated(low, Range.EXACT, high, Range.EXACT)),
                                seeds.of(
                                        "high",
                                        Junction.estimated(
                                                high.extended(-30), Range.around(90), low, Range.around(90))),
                                seeds.of(
                                        "other side",
                                        Junction.estimated(
                                                low, Range.EXACT, new Breakend(0, 7000, false), Range.EXACT)))))
                .extracting(Locus::sources)
                .containsExactly(List.of("low", "high"), List.of("other side"));
    }
}
