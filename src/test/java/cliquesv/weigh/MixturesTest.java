package cliquesv.weigh;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.propose.Haplotype;
import cliquesv.testing.Models;
import cliquesv.testing.Sample;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MixturesTest {
    private static final int MANY = 60;

    private final Random random = new Random(1);
    private final String before = Sample.dna(random, Models.FLANK + 80);
    private final String after = Sample.dna(random, Models.FLANK + 80);
    private final List<String> insertions = IntStream.range(0, MANY)
            .mapToObj(i -> before + Sample.dna(random, 20 + i) + after)
            .toList();

    private Posterior<Haplotype> genotypes(Haplotype.Origin origin, String... carried) {
        Genotyper genotyper = Models.genotyper(Models.windowReads(random, before + after, carried), Models.LIBRARIES);
        List<Haplotype> others = insertions.stream()
                .map(bases -> Haplotype.of(origin, Bases.of(Models.core(bases))))
                .toList();
        genotyper.add(others);
        Map<Haplotype, Double> costs = new LinkedHashMap<>(Map.of(genotyper.reference(), 0.0));
        others.forEach(one -> costs.put(one, 0.0));
        return new Mixtures(genotyper).genotypes(costs);
    }

    @Test
    void everyPairOfAWindowsOwnHaplotypesIsWeighed() {
        assertThat(genotypes(Haplotype.Origin.ASSEMBLY, insertions.get(3), insertions.get(40))
                        .hypotheses())
                .hasSize((MANY + 1) * (MANY + 2) / 2);
    }

    @Test
    void manyGivenHaplotypesAreNotAllPairedAndTheTruePairStillWins() {
        for (int trial = 0; trial < 5; trial++) {
            int first = random.nextInt(MANY / 2);
            int second = MANY / 2 + random.nextInt(MANY / 2);

            Posterior<Haplotype> posterior =
                    genotypes(Haplotype.Origin.GIVEN, insertions.get(first), insertions.get(second));

            int length = Models.core(before + after).length();
            assertThat(posterior.best().haplotypes())
                    .extracting(one -> one.length() - length)
                    .containsExactlyInAnyOrder(20 + first, 20 + second);
            assertThat(posterior.hypotheses()).hasSizeLessThan(MANY * MANY / 3);
        }
    }
}
