package cliquesv.overlap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Bases;
import cliquesv.testing.Genome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnitigsTest {
    private static final double RATE = 0.1;

    private final Genome genome = new Genome(1);
    private final String left = genome.dna(60);
    private final String right = genome.dna(60);

    private Unitigs graph(String... windows) {
        return Reads.unitigs(
                left,
                right,
                Arrays.stream(windows)
                        .flatMap(window -> Reads.tiling(left + window + right, 10).stream())
                        .toList());
    }

    @Test
    void noReadsHaveNoPath() {
        assertThat(graph().shortestPath()).isEmpty();
    }

    @Test
    void readsWithoutARepeatAreOneNodeThatSpellsTheWindow() {
        String window = genome.dna(500);
        Unitigs graph = graph(window, window);
        int[] path = graph.shortestPath().orElseThrow();
        assertThat(path).hasSize(3);
        assertThat(Bases.text(graph.spell(path))).isEqualTo(window);
    }

    @Test
    void aReadWithAnErrorAndOneInsideAnotherAreLeftOut() {
        String window = genome.dna(500);
        List<String> reads = new ArrayList<>(Reads.tiling(left + window + right, 10));
        reads.add(window.substring(203, 285) + genome.dna(18));
        reads.add(window.substring(303, 360));
        Unitigs graph = Reads.unitigs(left, right, reads);
        assertThat(graph.size()).isEqualTo(3);
        assertThat(graph.reads(2)).hasSize(reads.size() - 2);
    }

    @Test
    void randomMovesGiveOnlyPathsAndReachEveryHaplotype() {
        String repeat = genome.dna(150);
        String first = genome.dna(100);
        String second = genome.dna(100);
        List<String> windows = List.of(repeat + first + repeat, repeat + second + repeat + first + repeat);
        Unitigs graph = graph(windows.toArray(String[]::new));
        int[][] paths = {
            graph.shortestPath().orElseThrow(), graph.shortestPath().orElseThrow()
        };
        PathDepths depths = new PathDepths(graph, RATE, paths);
        PathMoves moves = new PathMoves(graph, depths, new Random(1));
        Set<String> spelled = new HashSet<>();
        for (int i = 0; i < 2000; i++) {
            int[][] changed = moves.change(paths);
            for (int[] path : changed) {
                assertThat(path).startsWith(Unitigs.SOURCE).endsWith(Unitigs.SINK);
                IntStream.range(1, path.length)
                        .forEach(at -> assertThat(graph.next(path[at - 1])).contains(path[at]));
                spelled.add(Bases.text(graph.spell(path)));
            }
            paths = changed[0].length + changed[1].length < 30 ? changed : paths;
            depths.moveTo(paths);
        }
        assertThat(spelled).containsAll(windows).contains(repeat);
    }

    @Test
    void theGainByDepthOfManyMovesIsThatOfCountingBothPathsAfresh() {
        String repeat = genome.dna(150);
        Unitigs graph = graph(repeat + genome.dna(100) + repeat, repeat + genome.dna(100) + repeat + repeat);

        int[][] start = {
            graph.shortestPath().orElseThrow(), graph.shortestPath().orElseThrow()
        };
        PathDepths depths = new PathDepths(graph, RATE, start);
        PathMoves moves = new PathMoves(graph, depths, new Random(1));
        double score = byDepth(graph, start);
        int[][] paths = start;
        for (int i = 0; i < 2000; i++) {
            paths = paths[0].length + paths[1].length < 40 ? moves.change(paths) : start;
            score += depths.moveTo(paths);
            assertThat(score).isCloseTo(byDepth(graph, paths), within(1e-6));
        }
    }

    private static double byDepth(Unitigs graph, int[][] paths) {
        int[] copies = new int[graph.size()];
        double sum = 0;
        for (int[] path : paths) {
            Arrays.stream(path).forEach(node -> copies[node]++);
            sum -= RATE / 2 * graph.spell(path).length;
        }
        for (int node = 0; node < copies.length; node++) {
            sum += graph.reads(node).length * Math.log(copies[node] + PathLikelihood.UNEXPLAINED) / 2;
        }
        return sum;
    }
}
