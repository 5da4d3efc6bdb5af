package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.artefact.Strands;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DirectionTest {
    private static final Routes.Step STEP = new Routes.Step(0, 0, 1);
    private static final SpelledRoute.Mark JUNCTION = new SpelledRoute.Mark(STEP, 500, 500, 500, 500);
    private static final SpelledRoute.Mark OPEN = new SpelledRoute.Mark(STEP, 500, 1500, 600, 1400);

    /** Reads of 100 bp that start at these offsets; a negative one is reverse. */
    private static RouteFit.Layout reads(int... starts) {
        return new RouteFit.Layout(
                0,
                2000,
                Arrays.stream(starts)
                        .mapToObj(start -> new RouteAligner.Placement(
                                Graphs.read("A"), start < 0, Math.abs(start), Math.abs(start) + 100, 1))
                        .toList());
    }

    @Test
    void aJunctionIsCrossedAlongTheEdgeOrAgainstIt() {
        assertThat(Direction.of(reads(450, -700), JUNCTION, false)).isEqualTo(Direction.ONWARDS);
        assertThat(Direction.of(reads(200, -450), JUNCTION, false)).isEqualTo(Direction.BACKWARDS);
        assertThat(Direction.of(reads(200, -450), JUNCTION, true)).isEqualTo(Direction.ONWARDS);
    }

    @Test
    void bothEndsOfAnUnknownMiddleAreEnteredFromTheirFlanks() {
        assertThat(List.of(reads(450), reads(-1450), reads(200, -450), reads(1450, -1700)))
                .map(layout -> Direction.of(layout, OPEN, false))
                .containsExactly(Direction.ONWARDS, Direction.ONWARDS, Direction.BACKWARDS, Direction.BACKWARDS);
    }

    @Test
    void aPairThatFitsOnBothSidesIsNoMisreading() {
        assertThat(Direction.of(reads(300, -600), JUNCTION, false)).isEqualTo(Direction.EITHER);
        assertThat(Direction.of(reads(430, -470), JUNCTION, false)).isEqualTo(Direction.EITHER);
        assertThat(Direction.of(reads(300), OPEN, false)).isEqualTo(Direction.UNKNOWN);
        assertThat(Direction.strands(
                        List.of(Direction.BACKWARDS, Direction.BACKWARDS, Direction.EITHER, Direction.UNKNOWN)))
                .isEqualTo(new Strands(1, 3, 0, 0));
    }
}
