package cliquesv.call;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.library.Noise;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.reads.Clipping;
import cliquesv.testing.Models;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.Indel;
import cliquesv.variant.Range;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Variant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnresolvedInsertionsTest {
    private static Noise chimeras(double rate) {
        return new Noise(1e-4, 1e-3, rate, 1e-4, 1e-4, rate, Clipping.SPLITS);
    }

    /** Forty pairs across a window, and some reads of each flank whose mates lie elsewhere. */
    private static List<Fragment> window(int left, int right, int mapq) {
        Mate sound = new Mate(Models.record(0, 60), 0, 150, 100, 0, 0, null);
        Mate lone = new Mate(Models.record(0, mapq), 0, 150, 100, 0, 0, null);
        return Stream.of(
                        Collections.nCopies(40, new Fragment(1, 0, Fragment.Pairing.FACING, sound, sound)),
                        Collections.nCopies(left, new Fragment(2, 0, Fragment.Pairing.DISCORDANT, lone, null)),
                        Collections.nCopies(right, new Fragment(3, 0, Fragment.Pairing.DISCORDANT, null, lone)))
                .flatMap(List::stream)
                .toList();
    }

    @Test
    void bothFlanksMustLeadAway() {
        assertThat(UnresolvedInsertions.leadAway(window(8, 8, 60), chimeras(0.001)))
                .isTrue();
        assertThat(UnresolvedInsertions.leadAway(window(20, 1, 60), chimeras(0.001)))
                .isFalse();
        assertThat(UnresolvedInsertions.leadAway(window(1, 20, 60), chimeras(0.001)))
                .isFalse();
    }

    @Test
    void chimerasAndMisplacedReadsAreNoSign() {
        assertThat(UnresolvedInsertions.leadAway(window(8, 8, 60), chimeras(0.1)))
                .isFalse();
        assertThat(UnresolvedInsertions.leadAway(window(12, 12, 60), new Noise(0, 0, 0, 0, 0.08, 0, Clipping.SPLITS)))
                .as("fold-backs")
                .isFalse();
        assertThat(UnresolvedInsertions.leadAway(window(8, 8, 3), chimeras(0.001)))
                .isFalse();
    }

    @Test
    void singleBreakendsStandInForAnInsertionThatANeighbourDisplaces() {
        Variant insertion = Models.call(UnresolvedInsertions.anywhereIn(new Region(0, 1000, 1600)), 0, 10)
                .filtered(Filter.POOR_FIT, true);
        Variant end = Models.call(new SingleBreakend(new Breakend(0, 1400, true), "ACGT"), 0, 10)
                .filtered(Filter.SINGLE_BREAKEND, true);
        Variant neighbour =
                Models.call(Indel.estimated(Change.DELETION, 0, 1900, 100, Range.EXACT, Range.EXACT), 50, 10);
        assertThat(UnresolvedInsertions.addTo(List.of(), List.of(insertion, end), 500))
                .map(Event::first)
                .containsExactly(insertion);
        assertThat(UnresolvedInsertions.addTo(List.of(Event.alone(neighbour)), List.of(insertion, end), 500))
                .map(Event::first)
                .containsExactly(neighbour, end);
    }
}
