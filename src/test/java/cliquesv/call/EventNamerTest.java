package cliquesv.call;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.filter.Filters;
import cliquesv.filter.Nesting;
import cliquesv.filter.Retrocopies;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventNamerTest {
    private final Genome genome = new Genome(1);

    EventNamerTest() {
        genome.contig("a", 40_000);
        genome.contig("b", 40_000);
    }

    /** From ends such as "a:1000]", which keeps its left, and "b:500[". */
    private static Variant junction(String one, String other, long firstFragment) {
        Function<String, Breakend> end = text -> new Breakend(
                text.charAt(0) - 'a', Integer.parseInt(text.substring(2, text.length() - 1)), text.endsWith("]"));
        return Models.call(
                new Junction(end.apply(one), end.apply(other), "", "", true, Range.EXACT, Range.EXACT),
                firstFragment,
                10);
    }

    private static Variant openInsertion(int contig, int position, long firstFragment) {
        return Models.call(
                new Indel(
                        Change.INSERTION,
                        new Region(contig, position, position),
                        0,
                        true,
                        Range.EXACT,
                        Range.EXACT,
                        "ACGT",
                        "ACGT"),
                firstFragment,
                20);
    }

    private List<Event> name(Variant... calls) {
        return new EventNamer(genome, List.of(), List.of(calls), (one, other) -> false).name(List.of(calls));
    }

    @ParameterizedTest
    @CsvSource({
        "a:1000], a:9000], a:1000[, a:9000[, INVERSION",
        "a:1000], a:8200], a:1500[, a:9000[, INVERSION",
        "a:1000], b:5000[, a:1020[, b:4990], TRANSLOCATION",
        "a:1000], b:5000[, a:1000[, b:7000], COPY COPY_AS_INSERTION",
        "a:1000], a:5000[, a:1000[, a:7000], COPY COPY_AS_INSERTION",
        "a:1000], a:7000], a:1000[, a:5000[, COPY COPY_AS_INSERTION",
        "a:1000], a:21000[, a:1400[, a:24000], COPY",
        "a:1000], a:3000[, a:1400[, a:4000], INDEL INDEL",
        "a:1014], b:5000[, a:1000[, b:7000], INDEL",
        "a:1000], a:5000[, a:1000], a:9000[, INDEL INDEL",
        "a:1000], b:5000[, a:20000[, b:5000], JUNCTION JUNCTION"
    })
    void twoJunctionsAreOneEventIfTheirEndsFit(String first, String second, String third, String fourth, String kinds) {
        assertThat(name(junction(first, second, 0), junction(third, fourth, 10)).stream()
                        .map(event -> event.kind().name())
                        .sorted()
                        .collect(Collectors.joining(" ")))
                .isEqualTo(kinds);
    }

    @Test
    void aDeletionsJunctionThatLeavesTheDepthIsABreakendOnlyBesideAnother() {
        Variant flat = junction("a:1000]", "a:5000[", 0).filtered(Filter.NO_DEPTH_CHANGE, true);
        assertThat(name(flat))
                .singleElement()
                .returns(Event.Kind.INDEL, Event::kind)
                .matches(event -> !event.first().passes());
        assertThat(name(flat, junction("a:1000[", "b:9000[", 10)))
                .allMatch(event ->
                        event.kind() == Event.Kind.JUNCTION && event.first().passes());
    }

    @Test
    void halvesOfTwoInversionsWithOneBreakpointAreNoCopy() {
        assertThat(name(
                        junction("a:1000]", "a:5000]", 0),
                        junction("a:1000[", "a:5000[", 10),
                        junction("a:1000]", "a:6000]", 20),
                        junction("a:1000[", "a:6000[", 30)))
                .extracting(Event::kind)
                .containsExactly(Event.Kind.INVERSION, Event.Kind.INVERSION);
    }

    @Test
    void ofTwoNeighbourhoodsThatShareReadsTheBetterKnownEventStays() {
        assertThat(DistinctEvents.of(List.of(name(junction("a:1000]", "b:9000[", 0)), name(openInsertion(0, 1000, 0)))))
                .extracting(Event::kind)
                .containsExactly(Event.Kind.JUNCTION);
    }

    @Test
    void neighboursThatTwoGraphsBothFoundEachStayOnce() {
        List<Event> both = name(junction("a:1000]", "a:3000[", 0), junction("a:3100]", "a:5000[", 5));
        assertThat(DistinctEvents.of(
                        List.of(both, name(junction("a:1000]", "a:3000[", 0), junction("a:3100]", "a:5000[", 5)))))
                .hasSize(2);
    }

    @Test
    void anEventThatIsItselfDroppedDisplacesNone() {
        assertThat(DistinctEvents.of(List.of(
                        name(junction("a:1000]", "b:9000[", 0)),
                        name(junction("a:1100]", "b:20000[", 5)),
                        name(junction("a:1200]", "b:30000[", 10)))))
                .extracting(event -> event.first().fragments()[0])
                .containsExactly(0L, 10L);
    }

    @Test
    void neighboursInOneGraphMayShareReads() {
        assertThat(DistinctEvents.of(List.of(name(junction("a:1200]", "b:9000[", 0), openInsertion(0, 1000, 0)))))
                .hasSize(2);
    }

    @Test
    void aShortIntronGoesWithTheLongOneThatItsFragmentsRunInto() {
        Variant flat = junction("a:1000]", "a:5000[", 0).filtered(Filter.NO_DEPTH_CHANGE, true);
        assertThat(Retrocopies.filter(List.of(
                        flat,
                        junction("a:5150]", "a:5270[", 6),
                        junction("a:5400]", "a:5500[", 12),
                        junction("a:9000]", "a:9100[", 50))))
                .extracting(Variant::passes)
                .containsExactly(false, false, false, true);
    }

    @Test
    void aPlaceHasNoMoreCopiesThanItsPloidy() {
        Variant inside = Models.call(Indels.deletion(genome, 0, 3000, 40), 50, 10)
                .with(new Genotype(2, List.of(200, 30, 0), List.of(200, 30, 0), Support.NONE));
        assertThat(Nesting.apply(name(junction("a:1000]", "a:5000[", 0), inside), 50_000))
                .extracting(event -> event.first().genotype().copies())
                .containsExactly(1, 1);
    }

    @Test
    void singleBreakendsThatFaceEachOtherAreTriedAsAReplacement() {
        List<Event> events =
                name(Stream.of(new Breakend(0, 1000, true), new Breakend(0, 4000, false), new Breakend(0, 9000, false))
                        .map(end -> Models.call(new SingleBreakend(end, "ACGT"), end.position(), 10))
                        .toArray(Variant[]::new));
        assertThat(Replacements.of(events, 50_000)).singleElement().satisfies(candidate -> assertThat(
                        candidate.regions())
                .containsExactly(new Region(0, 1000, 1000), new Region(0, 4000, 4000)));
    }

    @Test
    void aReplacementStandsForItsSingleBreakendsOnlyIfTheDepthOrTheReadsLinkThem() {
        List<Event> ends = name(Stream.of(new Breakend(0, 1000, true), new Breakend(0, 4000, false))
                .map(end -> Models.call(new SingleBreakend(end, "ACGT"), end.position(), 10))
                .toArray(Variant[]::new));
        Junction open = Replacements.of(ends, 50_000).get(0).hint();
        Variant deletion = Models.call(Indels.of(genome, open), 50, 10);
        Support half = deletion.genotype().support().withFraction(0.5);
        Event lost =
                Event.of(Event.Kind.INDEL, deletion.with(deletion.genotype().with(half.withDepthRatio(0.6))));
        Event kept =
                Event.of(Event.Kind.INDEL, deletion.with(deletion.genotype().with(half.withDepthRatio(0.86))));
        assertThat(Replacements.settle(ends, List.of(lost))).containsExactly(lost);
        assertThat(Replacements.settle(ends, List.of(kept))).isEqualTo(ends);
        Event spelled = Event.of(Event.Kind.INDEL, kept.first().with(Indels.deletion(genome, 0, 1000, 3000)));
        assertThat(Replacements.settle(ends, List.of(spelled))).containsExactly(spelled);
    }

    @Test
    void twoWeakHalvesHaveLowQualOnlyWithAQualityUnderTwenty() {
        Variant weak =
                Filters.against(List.of(), junction("a:1000]", "a:9000]", 0).atMost(15));
        Variant other = junction("a:1000[", "a:9000[", 10);
        assertThat(name(weak, Filters.against(List.of(), other.atMost(12)))
                        .get(0)
                        .parts())
                .allMatch(half -> half.quality() == 15 && half.filters().equals(Set.of(Filter.LOW_QUALITY)));
        assertThat(name(weak, other.filtered(Filter.LOW_SUPPORT, true)).get(0).parts())
                .allMatch(half -> half.quality() == 200 && half.filters().equals(Set.of(Filter.LOW_SUPPORT)));
    }

    @Test
    void aDuplicationOnEveryHaplotypeNeedsMoreDepth() {

        DoubleFunction<Event.Kind> kind = depth -> name(junction("a:1000[", "a:15000]", 0)
                        .with(new Genotype(1, List.of(200, 0), List.of(200, 0), new Support(4, 20, 0, 0, depth))))
                .get(0)
                .kind();
        assertThat(kind.apply(0.75)).isEqualTo(Event.Kind.JUNCTION);
        assertThat(kind.apply(2)).isEqualTo(Event.Kind.INDEL);
    }
}
