package cliquesv.artefact;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.testing.Genome;
import cliquesv.testing.Sample;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AccountsTest {
    private static double odds(int forward, int reverse, String around) {
        return new Strands(forward, reverse, 10, 10)
                .misreading(around)
                .orElseThrow()
                .logOdds();
    }

    @Test
    void oneStrandIsSuspectSoonerAfterARun() {
        String run = "T".repeat(20);
        assertThat(odds(10, 0, run)).isNegative().isEqualTo(odds(0, 10, run));
        assertThat(odds(10, 0, "ACGT")).isGreaterThan(Math.log(100));
        assertThat(odds(25, 0, "ACGT")).isNegative();
        assertThat(odds(5, 5, run)).isGreaterThan(Math.log(100));
    }

    @Test
    void theStrandsOfAnAmpliconTellNothing() {
        assertThat(new Strands(80, 0, 40, 0).misreading("ACGT")).isEmpty();
    }

    @Test
    void onlyTheOtherStrandIsFolded() {
        String near = Sample.dna(new Random(1), 400);
        assertThat(FoldBacks.isFolded(Bases.of(Genome.reverseComplement(near.substring(100, 160))), Bases.of(near)))
                .isTrue();
        assertThat(FoldBacks.isFolded(Bases.of(near.substring(100, 160)), Bases.of(near)))
                .isFalse();
    }
}
