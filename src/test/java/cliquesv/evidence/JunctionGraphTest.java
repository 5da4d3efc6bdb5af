package cliquesv.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Clique;
import cliquesv.clique.Link;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.score.ScoredClique;
import cliquesv.testing.Models;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JunctionGraphTest {
    private static final Contigs CONTIGS = new Contigs(List.of("a", "b", "c"), new int[] {50_000, 50_000, 50_000});

    private static SearchResult search(Region owned, Consumer<JunctionGraph> fill) {
        SearchWindow window =
                new SearchWindow(CONTIGS.whole(0), RegionSet.of(owned), CONTIGS, false, new SearchResult());
        JunctionGraph graph = new JunctionGraph(window, Models.LIBRARIES);
        fill.accept(graph);
        graph.search(window, new Depth(window.region(), 4).finish());
        return window.findings();
    }

    private static void addChimerasAndAJunction(JunctionGraph graph) {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            graph.add(
                    random.nextLong(),
                    new Breakend(0, random.nextInt(50_000), random.nextBoolean()),
                    new Breakend(2, random.nextInt(50_000), random.nextBoolean()),
                    false);
        }
        for (int i = 0; i < 8; i++) {
            graph.add(
                    random.nextLong(),
                    new Breakend(0, 20_000 - random.nextInt(150), true),
                    new Breakend(1, 9000 + random.nextInt(150), false),
                    false);
        }
        graph.add(random.nextLong(), new Breakend(0, 20_000, true), new Breakend(1, 9000, false), true);
    }

    @Test
    void pairsAndASplitReadOfOneJunctionAreOneCliqueAtTheSplit() {
        SearchResult found = search(CONTIGS.whole(0), JunctionGraphTest::addChimerasAndAJunction);
        assertThat(found.cliques())
                .filteredOn(clique -> clique.support() > 2)
                .singleElement()
                .satisfies(clique -> {
                    assertThat(clique.support()).isEqualTo(9);
                    assertThat(clique.region()).isEqualTo(new Region(0, 20_000, 20_000));
                    assertThat(clique.link()).isEqualTo(new Link(true, new Region(1, 9000, 9000), false));
                    assertThat(ScoredClique.of(clique).log10P()).isLessThan(-20);
                });
        assertThat(found.tests().get("junction/translocation")).isBetween(295L, 301L);
    }

    @Test
    void everyCliqueIsInOneShardWhereverTheCutIs() {
        SearchResult whole = search(CONTIGS.whole(0), JunctionGraphTest::addChimerasAndAJunction);
        for (int cut = 19_800; cut < 20_200; cut += 20) {
            List<SearchResult> halves = Stream.of(new Region(0, 0, cut), new Region(0, cut, 50_000))
                    .map(half -> search(half, JunctionGraphTest::addChimerasAndAJunction))
                    .toList();
            assertThat(halves.stream().flatMap(half -> half.cliques().stream()).map(Clique::link))
                    .containsExactlyInAnyOrderElementsOf(
                            whole.cliques().stream().map(Clique::link).toList());
            assertThat(halves.stream()
                            .mapToLong(half -> half.tests().get("junction/translocation"))
                            .sum())
                    .isEqualTo(whole.tests().get("junction/translocation"));
        }
    }
}
