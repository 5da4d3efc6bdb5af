package cliquesv.format.records;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.genome.Region;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.Indel;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.Range;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnnotationsTest {
    private final Genome genome = new Genome(3);

    AnnotationsTest() {
        genome.contig("c", genome.dna(5000) + genome.dna(35).repeat(200) + genome.dna(5000));
    }

    private List<Event> threeDeletionsFrom(int start, Range lengths) {
        return IntStream.range(0, 3)
                .mapToObj(i -> new Region(0, start + 150 * i, start + 150 * i + 70))
                .map(region -> new Indel(
                        Change.DELETION, region, 70, lengths.equals(Range.EXACT), Range.EXACT, lengths, "", ""))
                .map(allele -> Event.of(Event.Kind.INDEL, Models.call(allele, 0, 5)))
                .toList();
    }

    private List<Set<Filter>> filters(List<Event> events) {
        Annotations annotations = new Annotations(events, KnownAlleles.NONE, genome, Models.LIBRARIES);
        return events.stream()
                .map(event -> annotations.judge(event).first().filters())
                .toList();
    }

    @Test
    void neighboursAreDoubtfulInALongRepeatAndPassOutsideIt() {
        assertThat(filters(threeDeletionsFrom(6000, Range.EXACT))).containsOnly(Set.of(Filter.DOUBTFUL));
        assertThat(filters(threeDeletionsFrom(2000, Range.EXACT))).containsOnly(Set.of());
    }

    @Test
    void anEstimateIsJudgedAsAnyOtherCall() {
        assertThat(filters(threeDeletionsFrom(6000, new Range(-50, 50)))).containsOnly(Set.of(Filter.DOUBTFUL));
        assertThat(filters(threeDeletionsFrom(2000, new Range(-51, 50)))).containsOnly(Set.of());
    }

    @Test
    void manyFragmentsBearOutOnlyAGainThatIsSurelyLongerThanOne() {
        IntFunction<List<Set<Filter>>> withDoubt = doubt -> filters(List.of(Event.of(
                Event.Kind.INDEL,
                Models.call(
                                Indel.estimated(
                                        Change.INSERTION, 0, 8000, 1500, Range.around(400), Range.around(doubt)),
                                0,
                                30)
                        .atMost(21))));
        assertThat(withDoubt.apply(500)).containsOnly(Set.of());
        assertThat(withDoubt.apply(1400)).containsOnly(Set.of(Filter.DOUBTFUL));
    }

    @Test
    void aWeakEstimateIsDoubtfulIfItsHaplotypeIsLikelierWrongThanRight() {
        Indel estimate = Indel.estimated(Change.INSERTION, 0, 8000, 1500, Range.around(400), Range.around(500));
        assertThat(filters(List.of(
                        Event.of(Event.Kind.INDEL, Models.call(estimate, 0, 5).atMost(21)))))
                .containsOnly(Set.of(Filter.DOUBTFUL));
    }
}
