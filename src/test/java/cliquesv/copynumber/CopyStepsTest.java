package cliquesv.copynumber;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import java.util.List;
import org.junit.jupiter.api.Test;

class CopyStepsTest {
    private static final List<Segment> SEGMENTS = List.of(
            segment(0, 50_000, 2, null),
            segment(50_000, 80_000, 1, null),
            segment(80_000, 200_000, 2, null),
            segment(50_000, 80_000, 1, new CopyChange(2, 2, 30, true, Range.around(500), Range.around(500))));

    private final CopySteps steps = new CopySteps(SEGMENTS);

    private static Segment segment(int start, int end, double copies, CopyChange change) {
        Region region = new Region(0, start, end);
        return new Segment(
                region,
                new CopyEstimate(copies, 0.01),
                0,
                change,
                Segment.unknown(region).profile());
    }

    private static Junction junction(int start, int end, boolean deletes) {
        return Junction.estimated(
                new Breakend(0, start, deletes), Range.EXACT, new Breakend(0, end, !deletes), Range.EXACT);
    }

    @Test
    void stepsBearOutAJunctionThatKeepsTheSideWithMoreCopiesAtBothEnds() {
        assertThat(steps.bearOut(junction(50_300, 79_800, true))).isTrue();
        assertThat(steps.bearOut(junction(50_300, 79_800, false))).isFalse();
        assertThat(steps.bearOut(junction(50_300, 90_000, true))).isFalse();
    }

    @Test
    void aStepMovesToTheNearestBreakendThatCouldHaveMadeIt() {
        List<Breakend> ends =
                List.of(new Breakend(0, 49_000, true), new Breakend(0, 50_300, true), new Breakend(0, 80_100, true));

        assertThat(steps.placed(SEGMENTS, ends))
                .extracting(Segment::region)
                .containsExactly(
                        new Region(0, 0, 50_300), new Region(0, 50_300, 80_000), new Region(0, 80_000, 200_000));
    }

    @Test
    void copiesAreKnownOnlyInsideTheSegments() {
        assertThat(steps.copiesAt(0, 50_000)).isEqualTo(1);
        assertThat(steps.copiesAt(1, 50_000)).isNaN();
    }
}
