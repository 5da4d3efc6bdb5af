package cliquesv.call;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.base.Hashing;
import cliquesv.genome.Bases;
import cliquesv.genome.TandemRepeats;
import cliquesv.testing.Genome;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RepetitivePairsTest {
    private final Genome genome = new Genome(1);

    private String repeat() {
        String unit = genome.dna(20);
        return Stream.generate(() -> genome.mutate(unit, 0.05)).limit(60).collect(Collectors.joining());
    }

    @Test
    void onlyATandemRepeatIsOne() {
        assertThat(Stream.of("", genome.dna(150), repeat().substring(0, 150)).map(Bases::of))
                .map(TandemRepeats::isRepeat)
                .containsExactly(false, false, true);
    }

    @Test
    void thePairsOfAnExactRepeatAreLinkedWhateverItsUnit() {
        for (int trial = 0; trial < 50; trial++) {
            String bases = genome.dna(3 + trial % 10).repeat(100);
            RepetitivePairs pairs = new RepetitivePairs(1000);
            for (int i = 0; i < 20; i++) {
                pairs.add(i, Bases.of(bases.substring(i, i + 150)));
            }
            assertThat(pairs.linkedTo(Bases.of(bases), 0)).isEqualTo(20);
        }
    }

    @Test
    void thePairsOfOneRepeatAreLinkedToItsEndOnEitherStrandAndThoseOfAnotherAreNot() {
        List<String> repeats = List.of(repeat() + repeat(), repeat());
        RepetitivePairs pairs = new RepetitivePairs(1000);
        for (int i = 0; i < 140; i++) {
            String bases = repeats.get(i / 100).substring(i % 100 * 20, i % 100 * 20 + 400);
            pairs.add(i, Bases.of(bases.substring(0, 150)));
            pairs.add(i, Bases.of(Genome.reverseComplement(bases.substring(250))));
        }
        assertThat(pairs.linkedTo(Bases.of(repeats.get(0).substring(0, 200)), 0))
                .isEqualTo(100);
        assertThat(pairs.linkedTo(
                        Bases.of(Genome.reverseComplement(repeats.get(1).substring(0, 200))), 0))
                .isEqualTo(40);
        assertThat(pairs.linkedTo(Bases.of(repeat()), 0)).isZero();
    }

    @Test
    void duplicatesCountOnceByTheirBasesOrByTheShareOfTheAlignedPairs() {
        String diverged = repeat();
        String exact = genome.dna(5).repeat(400);
        RepetitivePairs pairs = new RepetitivePairs(1000);
        for (int i = 0; i < 80; i++) {
            pairs.add(i, Bases.of(diverged.substring(i / 2 * 20, i / 2 * 20 + 150)));
            pairs.add(100 + i, Bases.of(exact.substring(i, i + 150)));
        }
        assertThat(pairs.linkedTo(Bases.of(diverged), 0)).isEqualTo(40);
        assertThat(pairs.linkedTo(Bases.of(diverged), 0.5)).isEqualTo(40);
        assertThat(pairs.linkedTo(Bases.of(exact), 0.25)).isEqualTo(60);
    }

    @Test
    void ofTooManyPairsAnUnbiasedSampleIsCounted() {
        RepetitivePairs few = new RepetitivePairs(300);
        String exact = "CAG".repeat(60);
        LongStream.range(0, 2000).forEach(i -> few.add(Hashing.mix(i + 1), Bases.of(exact.substring(0, 150))));
        assertThat(few.kept()).isEqualTo(0.125);
        assertThat(few.linkedTo(Bases.of(exact), 0) / few.kept()).isBetween(1700.0, 2300.0);
    }
}
