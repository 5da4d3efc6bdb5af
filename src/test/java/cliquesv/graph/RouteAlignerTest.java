package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Bases;
import cliquesv.testing.Genome;
import java.util.List;
import org.junit.jupiter.api.Test;

class RouteAlignerTest {
    private final Genome genome = new Genome(2);
    private final String bases = genome.dna(1000);

    private List<RouteAligner.Placement> place(String read) {
        return new RouteAligner(new SpelledRoute(Bases.of(bases), List.of()), 7)
                .place(RouteAligner.Query.of(Graphs.read(read), false));
    }

    @Test
    void aReadIsFoundWhereverItsMismatchesLeaveItAFit() {
        for (int start = 0; start < 900; start += 7) {
            String read = genome.mutate(bases.substring(start, start + 100), 0.02);
            float cost = Graphs.read(read).mismatchCost(0, 100, Bases.of(bases), start, 1000);
            assertThat(place(read).stream()
                            .mapToDouble(RouteAligner.Placement::likelihood)
                            .sum())
                    .isCloseTo(cost < 23 ? Math.min(1, Math.exp(7 - cost)) : 0, within(1e-6));
        }
    }

    @Test
    void aReadMayHaveASmallIndel() {
        assertThat(place(bases.substring(100, 150) + bases.substring(156, 206)))
                .extracting(RouteAligner.Placement::start, RouteAligner.Placement::end)
                .containsExactly(org.assertj.core.groups.Tuple.tuple(100, 206));
        assertThat(place(bases.substring(100, 150) + "ACGTA" + bases.substring(150, 195)))
                .extracting(RouteAligner.Placement::end)
                .containsExactly(195);
    }

    @Test
    void aSplitReadFitsNowhere() {
        assertThat(place(bases.substring(100, 150) + bases.substring(400, 450))).isEmpty();
    }
}
