package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WalkTest {
    private static int[] ones(Graph graph) {
        return graph.places().stream().mapToInt(place -> 1).toArray();
    }

    private static Walk all(Graph graph) {
        return Walk.of(graph, (1L << graph.edges().size()) - 1, ones(graph), true);
    }

    @Test
    void cutsThatAFragmentSpansAreOnePlace() {
        assertThat(Graphs.graph("1000] 1200[", "1400] 5000[").places())
                .containsExactly(new Region(0, 1000, 1400), new Region(0, 5000, 5000));
    }

    @ParameterizedTest
    @CsvSource({
        "1000] 5000[, 1 0 0 1, 0",
        "1000[ 5000], 1 2 2 1, 0",
        "1000] 5000];1000[ 5000[, 1 1 1 1, 0",
        "1000] 5000], 1 0 1 0, 2",
        "1000[ 9000];3000] 5000[, 1 2 2 1 1 2 2 1, 0"
    })
    void edgesGiveEachSegmentItsCopies(String edges, String copies, int jumps) {
        Graph graph = Graphs.graph(edges.split(";"));
        assertThat(Arrays.stream(all(graph).copies(graph))
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(copies);
        assertThat(all(graph).jumps(graph, ones(graph))).isEqualTo(jumps);
    }

    @Test
    void aWalkWithTooFewCopiesHasNoRoutes() {
        Graph graph = Graphs.graph("1000] 5000[");
        assertThat(Routes.best(graph, all(graph).shifted(0, -1), routes -> 0, () -> false))
                .isEmpty();
    }

    private static String spell(Genome genome, Graph graph, List<Routes.Step> route) {
        return Bases.text(SpelledRoute.of(
                        graph,
                        route,
                        node -> genome.leaving(
                                graph.breakend(node),
                                graph.across(node) == Graph.NONE
                                        ? 100
                                        : graph.breakend(node).distance(graph.breakend(graph.across(node)))),
                        0)
                .bases());
    }

    @Test
    void aRouteSpellsItsHaplotype() {
        Genome genome = new Genome(1);
        String bases = genome.contig("a", 3000);
        Graph graph = Graphs.graph("1000] 1200]", "1000[ 1200[", "1300[ 1400]");
        assertThat(Routes.best(graph, all(graph), routes -> 0, () -> false).orElseThrow())
                .singleElement()
                .extracting(route -> spell(genome, graph, route))
                .isEqualTo(bases.substring(900, 1000)
                        + Genome.reverseComplement(bases.substring(1000, 1200))
                        + bases.substring(1200, 1400)
                        + bases.substring(1300, 1500));
    }

    @Test
    void meritChoosesTheOrderWhereBasesAreKeptTwice() {
        Graph graph = Graphs.graph("1000[ 5000[", "1002] 5001]");
        ToDoubleFunction<List<List<Routes.Step>>> crossing = routes -> 10
                * routes.stream()
                        .filter(route -> graph.place(route.get(0).from())
                                != graph.place(route.get(route.size() - 1).to()))
                        .count();
        assertThat(crossing.applyAsDouble(
                        Routes.best(graph, all(graph), crossing, () -> false).orElseThrow()))
                .isEqualTo(20);
        assertThat(Routes.best(graph, all(graph), routes -> fail("no work is left"), () -> true))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1000] 5000[", "1000[ 1080]", "1000] 1350["})
    void exposureIsTheCountOfFragmentsAcrossAStep(String edge) {
        Genome genome = new Genome(1);
        genome.contig("a", 9000);
        Graph graph = Graphs.graph(edge, "1100] 7000[");
        SpelledRoute contig = SpelledRoute.of(
                graph,
                Routes.through(graph, 0),
                node -> genome.leaving(
                        graph.breakend(node),
                        graph.across(node) == Graph.NONE
                                ? 350
                                : graph.breakend(node).distance(graph.breakend(graph.across(node)))),
                0);
        double counted = 0;
        for (int start = 0; start < contig.bases().length; start++) {
            for (int end = start + 1; end <= contig.bases().length; end++) {
                counted +=
                        contig.isCrossed(start, end) ? Models.LIBRARIES.pooled().density(end - start) : 0;
            }
        }
        assertThat(Arrays.stream(contig.exposure(graph, Models.LIBRARIES)).sum())
                .isCloseTo(counted, within(3.0));
    }

    @Test
    void aJunctionIsExposedAlikeAtBothEndsThoughAnotherCutComesFirst() {
        Genome genome = new Genome(1);
        genome.contig("a", 9000);
        Graph graph = Graphs.graph("1000] 5000[", "999] 7000[");
        SpelledRoute contig = SpelledRoute.of(
                graph,
                Routes.through(graph, 0),
                node -> genome.leaving(graph.breakend(node), graph.across(node) == Graph.NONE ? 500 : 1),
                0);
        double[] exposure = contig.exposure(graph, Models.LIBRARIES);
        assertThat(exposure[1]).isCloseTo(exposure[0], within(20.0));
    }
}
