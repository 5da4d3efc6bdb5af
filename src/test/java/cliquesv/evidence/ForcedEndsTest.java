package cliquesv.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.reads.Cigar;
import cliquesv.testing.Sample;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ForcedEndsTest {
    @Test
    void anEndOfForeignBasesIsClippedAndLoneErrorsAreNot() {
        Random random = new Random(1);
        String reference = Sample.dna(random, 100);
        byte[] qualities = new byte[100];
        Arrays.fill(qualities, (byte) 30);
        Function<String, int[]> ends = read ->
                ForcedEnds.of(Cigar.parse("100M").orElseThrow(), Bases.of(read), qualities, Bases.of(reference), 0);
        assertThat(ends.apply(reference.substring(0, 95) + "N" + reference.substring(96)))
                .containsExactly(0, 0);
        int[] forced = ends.apply(reference.substring(0, 85) + Sample.dna(random, 15));
        assertThat(forced[0]).isZero();
        assertThat(forced[1]).isBetween(12, 15);
    }
}
