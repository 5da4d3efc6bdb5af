package cliquesv.call;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ElementInteriorsTest {
    private final Genome genome = new Genome(5);
    private final String plain = genome.contig("c", 4000);
    private final String middle = genome.dna(3000);

    /** What comes of a repeat at 2000, given reads that tile some bases on both strands. */
    private Optional<Indel> element(String repeat, String sequenced) {
        Indel solo = Indels.insertion(genome, 0, 2000, Bases.of(repeat));
        ElementInteriors middles = new ElementInteriors(Stream.of(solo), genome, Models.LIBRARIES, 0.075);
        for (int at = 0; at + 100 <= sequenced.length(); at += 7) {
            String read = sequenced.substring(at, at + 100);
            middles.add(Bases.of(at % 2 == 0 ? read : Bases.reverseComplement(read)));
        }
        return middles.elementOf(solo);
    }

    @Test
    void readsThatGoOnFromBothEndsMakeAnElement() {
        String repeat = genome.dna(400);
        Indel element = element(repeat, repeat + middle + repeat).orElseThrow();
        assertThat(element.length()).isZero();
        assertThat(element.inserted()).contains(repeat.substring(350) + middle.substring(0, 40));
        assertThat(element.insertedEnd()).contains(middle.substring(2960) + repeat.substring(0, 50));
    }

    @Test
    void readsIntoTheFlanksOrFromOneEndAloneDoNot() {
        String repeat = genome.dna(400);
        assertThat(element(repeat, plain.substring(0, 2000) + repeat + plain.substring(2000)))
                .isEmpty();
        assertThat(element(repeat, repeat + middle)).isEmpty();
    }

    @Test
    void aRepeatThatFragmentsGetAcrossStaysThoughAWholeElementLiesElsewhere() {
        String repeat = genome.dna(101);
        assertThat(element(repeat, repeat + middle + repeat)).isEmpty();
    }
}
