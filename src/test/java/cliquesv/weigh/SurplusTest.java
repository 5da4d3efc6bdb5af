package cliquesv.weigh;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.variant.Indel;
import cliquesv.variant.Range;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurplusTest {
    private final Indel insertion = Indel.estimated(Change.INSERTION, 0, 1000, 600, Range.EXACT, Range.around(20));

    @Test
    void aSurplusLengthensAnAssembledInsertionAndKeepsItsOldLengthInTheInterval() {
        Indel longer = new Surplus(800, 200).over(2).resize(insertion, true);
        assertThat(longer.length()).isEqualTo(960);
        assertThat(longer.lengthRange().contains(600 - 960)).isTrue();
    }

    @Test
    void aLackOrNoiseOnlyWidensTheInterval() {
        for (Surplus surplus : List.of(new Surplus(-400, 100), new Surplus(80, 100))) {
            Indel same = surplus.resize(insertion, true);
            assertThat(same.length()).isEqualTo(600);
            assertThat(same.lengthRange()).isEqualTo(Range.around(185));
        }
        assertThat(new Surplus(400, 100).resize(insertion, false).length()).isEqualTo(600);
    }
}
