package cliquesv.weigh;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.propose.Haplotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Range;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurplusTest {
    private static final Haplotype ASSEMBLED = Haplotype.of(Haplotype.Origin.ASSEMBLY, new byte[0]);

    private final Indel insertion = Indel.estimated(Change.INSERTION, 0, 1000, 600, Range.EXACT, Range.around(20));

    @Test
    void aSurplusLengthensAnAssembledInsertionAndKeepsItsOldLengthInTheInterval() {
        Indel longer = new Surplus(800, 200).over(2).resize(insertion, ASSEMBLED);
        assertThat(longer.length()).isEqualTo(960);
        assertThat(longer.lengthRange().contains(600 - 960)).isTrue();
    }

    @Test
    void aLackOrNoiseOnlyWidensTheInterval() {
        for (Surplus surplus : List.of(new Surplus(-400, 100), new Surplus(80, 100))) {
            Indel same = surplus.resize(insertion, ASSEMBLED);
            assertThat(same.length()).isEqualTo(600);
            assertThat(same.lengthRange()).isEqualTo(Range.around(185));
        }
        assertThat(new Surplus(400, 100)
                        .resize(insertion, ASSEMBLED.resized(100))
                        .length())
                .isEqualTo(600);
    }

    @Test
    void onlyADraftShrinksWithALackOfFragments() {
        Indel estimate = Indel.estimated(Change.INSERTION, 0, 100, 5000, Range.EXACT, Range.EXACT);
        Surplus lack = new Surplus(-1000, 300);
        assertThat(lack.resize(estimate, ASSEMBLED).length()).isEqualTo(5000);
        assertThat(lack.resize(estimate, Haplotype.of(Haplotype.Origin.DRAFT, new byte[0]))
                        .length())
                .isBetween(4000, 4100);
    }
}
