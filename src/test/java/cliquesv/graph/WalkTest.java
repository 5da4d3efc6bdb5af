package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.weigh.FlankedPath;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WalkTest {
    private static int[] ones(BreakpointGraph graph) {
        return graph.places().stream().mapToInt(place -> 1).toArray();
    }

    private static Walk all(BreakpointGraph graph) {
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
        BreakpointGraph graph = Graphs.graph(edges.split(";"));
        assertThat(Arrays.stream(all(graph).copies(graph))
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(copies);
        assertThat(all(graph).jumps(graph, ones(graph))).isEqualTo(jumps);
    }

    @Test
    void aWalkWithTooFewCopiesHasNoRoutes() {
        BreakpointGraph graph = Graphs.graph("1000] 5000[");
        assertThat(Routes.best(graph, new Walk(1, List.of(0, 0)), routes -> 0, () -> false))
                .isEmpty();
    }

    private static String spell(Genome genome, BreakpointGraph graph, List<Routes.Step> route) {
        FlankedPath only = new RouteSpeller(graph, genome, Models.LIBRARIES)
                .paths(route, step -> true)
                .get(0);
        return Bases.text(Bases.join(
                only.flanks().before(100), only.path().core(), only.flanks().after(100)));
    }

    @Test
    void aRouteSpellsItsHaplotype() {
        Genome genome = new Genome(1);
        String bases = genome.contig("a", 3000);
        BreakpointGraph graph = Graphs.graph("1000] 1200]", "1000[ 1200[", "1300[ 1400]");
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
        BreakpointGraph graph = Graphs.graph("1000[ 5000[", "1002] 5001]");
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

    @Test
    void aLoneJunctionThatStartsAfreshGainsNothing() {
        BreakpointGraph graph = Graphs.graph("1000[ 5000[");
        assertThat(Walk.of(graph, 1, ones(graph), false).copies(graph)).containsExactly(0, 1, 0, 1);
    }
}
