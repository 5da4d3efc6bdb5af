package cliquesv.score;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
import cliquesv.clique.Family;
import cliquesv.clique.Statistic;
import cliquesv.genome.Region;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FalseDiscoveryTest {
    private static ScoredClique clique(Evidence evidence, int length, double p) {
        return new ScoredClique(
                new Clique(
                        new Family(evidence, Change.DELETION),
                        new Region(0, 100, 100 + length),
                        50,
                        0,
                        5,
                        5,
                        Statistic.ofCounts(new long[0], 0, 0, 0)),
                Math.log10(p),
                Double.NaN);
    }

    @Test
    void aRepeatThatNoReadGetsAcrossIsKeptWithItsOwnQ() {
        List<ScoredClique> all = List.of(
                clique(Evidence.REPEAT, 100, 1e-5),
                clique(Evidence.REPEAT, 150, 0.05),
                clique(Evidence.REPEAT, 400, 0.9),
                clique(Evidence.REPEAT, 149, 0.05),
                clique(Evidence.PAIRS, 400, 0.05));
        FalseDiscovery procedure = new FalseDiscovery(Map.of("repeat/deletion", 10L, "pairs/deletion", 10L), 0.1, 150);
        all.forEach(one -> procedure.add(one.clique().family(), one.log10P()));
        assertThat(all.stream()
                        .filter(one -> procedure.mayKeep(one.clique().family(), one.log10P()) && procedure.keeps(one))
                        .map(one -> Math.round(
                                1e4 * Math.pow(10, procedure.withQ(one).log10Q()))))
                .containsExactly(1L, 1667L, 10_000L);
    }
}
