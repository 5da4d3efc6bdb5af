package cliquesv.call;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.locus.CandidateJunction;
import cliquesv.locus.CandidateJunctions;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusSources;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClusteringTest {
    private final Genome genome = new Genome(1);

    ClusteringTest() {
        genome.contig("a", 100_000);
    }

    private static CandidateJunction candidate(int first, int second) {
        Junction hint = Junction.estimated(
                new Breakend(0, first, true), Range.EXACT, new Breakend(0, second, false), Range.EXACT);
        return new CandidateJunction(hint.first().point(), hint.second().point(), List.of(hint), LocusSources.NONE);
    }

    /** The starts of each cluster's windows: first those of each candidate junction, and then those without one. */
    private List<List<Integer>> clusters(List<CandidateJunction> junctions, int... starts) {
        return new Clustering(
                        junctions,
                        junctions.stream().map(List::of).toList(),
                        new CandidateJunctions(genome.contigs(), Models.LIBRARIES))
                        .of(Arrays.stream(starts)
                                .mapToObj(at ->
                                        new Locus(new Region(0, at, at + 120), false, List.of(), LocusSources.NONE))
                                .toList())
                        .stream()
                        .map(cluster -> cluster.windows().stream()
                                .map(window -> window.region().start())
                                .toList())
                        .toList();
    }

    @Test
    void aShortChainFollowsItsJunctionAndOtherWindowsChainAmongThemselves() {
        assertThat(clusters(List.of(candidate(1000, 9000)), 940, 1300, 1660, 2020, 5000, 5350, 7000))
                .containsExactly(List.of(940, 1300, 1660, 2020), List.of(5000, 5350), List.of(7000));
    }

    @Test
    void aChainBetweenTwoJunctionsLeavesEachTheWindowsThatAreNearerToIt() {
        assertThat(clusters(List.of(candidate(1000, 9000), candidate(2080, 20_000)), 940, 1300, 1660, 2020))
                .containsExactly(List.of(940, 1300), List.of(1660, 2020));
    }

    @Test
    void ofALongChainAJunctionTakesOnlyTheWindowsWithinReach() {
        assertThat(clusters(
                        List.of(candidate(1000, 9000)),
                        IntStream.range(0, 8).map(i -> 940 + 360 * i).toArray()))
                .containsExactly(List.of(940, 1300), List.of(1660, 2020, 2380, 2740, 3100, 3460));
    }
}
