package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.testing.Genome;
import cliquesv.variant.Indels;
import cliquesv.weigh.CopyPrior;
import org.junit.jupiter.api.Test;

class EdgeTest {
    @Test
    void aJunctionThatWasMetByTheWayMayBeChimerasButAnInsertionWithBothEndsMayNot() {
        Genome genome = new Genome(1);
        genome.contig("c", 5000);
        assertThat(Edge.found(Indels.deletion(genome, 0, 1000, 2000)).unasked().sort(500))
                .isEqualTo(CopyPrior.Sort.INCIDENTAL);
        assertThat(Edge.found(Indels.insertion(genome, 0, 1000, Bases.of(genome.dna(300))))
                        .unasked()
                        .sort(500))
                .isEqualTo(CopyPrior.Sort.SHORT);
    }
}
