package cliquesv.variant;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Region;
import cliquesv.testing.Genome;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class KnownHaplotypesTest {
    private final Genome genome = new Genome(1);

    KnownHaplotypesTest() {
        genome.contig("c", 5000);
    }

    private KnownAlleles.Entry deletion(int start, int length, long haplotypes) {
        Site site = Site.of(Indels.deletion(genome, 0, start, length));
        return new KnownAlleles.Entry(site.replaced(), site, List.of(site), BitSet.valueOf(new long[] {haplotypes}));
    }

    @Test
    void theCommonestHaplotypesComeFirstAndThenEachAlleleAlone() {
        KnownAlleles known = new KnownAlleles(List.of(
                deletion(1300, 40, 0b0110),
                deletion(1100, 30, 0b0111),
                deletion(1400, 50, 0),
                deletion(1480, 60, 0b1000)));
        assertThat(known.haplotypes(new Region(0, 1000, 1500)))
                .map(sites ->
                        sites.stream().map(site -> site.replaced().length()).toList())
                .containsExactly(List.of(30, 40), List.of(30), List.of(40), List.of(50));
    }

    @Test
    void anAlleleIsKnownAtNearlyItsLength() {
        KnownAlleles known = new KnownAlleles(List.of(deletion(1000, 100, 1)));
        assertThat(known.has(Indels.deletion(genome, 0, 1020, 98))).isTrue();
        assertThat(known.has(Indels.deletion(genome, 0, 1020, 90))).isFalse();
        assertThat(known.has(Indels.deletion(genome, 0, 2000, 100))).isFalse();
    }

    @Test
    void aNestedRecordIsNoFurtherChangeOfTheHaplotypesThatHaveItsBubble() {
        KnownAlleles known = new KnownAlleles(List.of(deletion(1130, 20, 0b111), deletion(1100, 100, 0b011)));
        assertThat(known.haplotypes(new Region(0, 1000, 1500)))
                .map(sites ->
                        sites.stream().map(site -> site.replaced().length()).toList())
                .containsExactly(List.of(100), List.of(20));
    }
}
