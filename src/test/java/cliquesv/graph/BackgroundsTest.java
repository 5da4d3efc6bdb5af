package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class BackgroundsTest {
    private static double[] of(String edge, ToDoubleFunction<Region> copies) {
        return new Backgrounds(Graphs.graph(edge), new Contigs(List.of("a"), new int[] {50_000}), copies, 0.1)
                .of(new int[] {2, 2});
    }

    @Test
    void bothEndsOfADeletionHaveTheCopiesOutsideIt() {
        assertThat(of("10000] 20000[", flank -> flank.overlaps(new Region(0, 10_000, 20_000)) ? 2 : 3))
                .containsExactly(3, 3);
    }

    @Test
    void oneFlankAloneOrASmallDifferenceChangesNothing() {
        assertThat(of("10000] 20000[", flank -> flank.start() < 10_000 ? 5 : 2)).containsExactly(2, 2);
        assertThat(of("10000] 20000[", flank -> 2.3)).containsExactly(2, 2);
    }

    @Test
    void flanksThatWereNotSequencedAreNoLoss() {
        assertThat(of("10000] 20000[", flank -> 0.1)).containsExactly(2, 2);
        assertThat(of("10000] 20000[", flank -> Double.NaN)).containsExactly(2, 2);
    }
}
