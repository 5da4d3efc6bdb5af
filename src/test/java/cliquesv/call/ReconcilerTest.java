package cliquesv.call;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.filter.NoCall;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.locus.Locus;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Event;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.LooseEnd;
import cliquesv.variant.Range;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReconcilerTest {
    private final Genome genome = new Genome(1);

    ReconcilerTest() {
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

    private List<Event> reconcile(Variant... calls) {
        return Reconciler.reconcile(
                Arrays.stream(calls)
                        .map(call -> new Verdict(
                                Locus.ofWindow(new Region(0, 0, 1), false, List.of(), call.cliques()),
                                List.of(call),
                                NoCall.OTHER_LOCUS,
                                List.of()))
                        .toList(),
                genome,
                50_000);
    }

    @ParameterizedTest
    @CsvSource({
        "a:1000], a:9000], a:1000[, a:9000[, INVERSION",
        "a:1000], a:8200], a:1500[, a:9000[, INVERSION",
        "a:1000], b:5000[, a:1020[, b:4990], TRANSLOCATION",
        "a:1000], b:5000[, a:1000[, b:7000], COPY COPY_AS_INSERTION",
        "a:1000], a:5000[, a:1000[, a:7000], COPY COPY_AS_INSERTION",
        "a:1000], a:7000], a:1000[, a:5000[, COPY COPY_AS_INSERTION",
        "a:1014], b:5000[, a:1000[, b:7000], INDEL",
        "a:1000], a:5000[, a:1000], a:9000[, INDEL INDEL",
        "a:1000], b:5000[, a:20000[, b:5000], JUNCTION JUNCTION"
    })
    void twoJunctionsAreOneEventIfTheirEndsFit(String first, String second, String third, String fourth, String kinds) {
        assertThat(reconcile(junction(first, second, 0), junction(third, fourth, 10)).stream()
                        .map(event -> event.kind().name())
                        .sorted()
                        .collect(Collectors.joining(" ")))
                .isEqualTo(kinds);
    }

    @Test
    void theEndsOfAnInversionAreNoInsertions() {
        assertThat(reconcile(
                        junction("a:1000]", "a:9000]", 0),
                        junction("a:1000[", "a:9000[", 10),
                        openInsertion(0, 1000, 0),
                        openInsertion(0, 9000, 0)))
                .extracting(Event::kind)
                .containsExactly(Event.Kind.INVERSION);
    }

    @Test
    void oneEndOfAnInsertionIsNoTranslocation() {
        assertThat(reconcile(junction("a:1000]", "b:9000[", 0), openInsertion(0, 1000, 0)))
                .extracting(Event::kind)
                .containsExactly(Event.Kind.INDEL);
    }

    @Test
    void aPlaceHasNoMoreCopiesThanItsPloidy() {
        Variant inside = Models.call(Indels.deletion(genome, 0, 3000, 40), 50, 10)
                .with(new Genotype(2, List.of(200, 30, 0), Support.NONE));
        assertThat(reconcile(junction("a:1000]", "a:5000[", 0), inside))
                .extracting(event -> event.first().genotype().copies())
                .containsExactly(1, 1);
    }

    @Test
    void looseEndsThatFaceEachOtherAreTriedAsAReplacement() {
        List<Event> events = reconcile(
                Stream.of(new Breakend(0, 1000, true), new Breakend(0, 4000, false), new Breakend(0, 9000, false))
                        .map(end -> Models.call(new LooseEnd(end, "ACGT"), end.position(), 10))
                        .toArray(Variant[]::new));
        assertThat(Replacements.loci(events, genome.contigs(), 50_000))
                .singleElement()
                .satisfies(locus -> assertThat(locus.regions())
                        .containsExactly(new Region(0, 940, 1060), new Region(0, 3940, 4060)));
    }
}
