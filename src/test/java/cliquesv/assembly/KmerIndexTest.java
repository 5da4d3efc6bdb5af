package cliquesv.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.testing.Sample;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KmerIndexTest {
    @Test
    void occurrencesAreThoseOfAPlainSearch() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            int length = 2 + random.nextInt(6);
            String text = Sample.dna(random, random.nextInt(300)) + "N" + "CA".repeat(random.nextInt(20));
            KmerIndex index = KmerIndex.of(length, Bases.of(text));
            for (int query = 0; query < 50; query++) {
                String word = query == 0 ? "CACACACA".substring(0, length) : Sample.dna(random, length);
                long packed = index.wordBefore(Bases.of(word), length);
                int[] expected = IntStream.range(0, text.length())
                        .filter(at -> text.startsWith(word, at))
                        .map(at -> at + length - 1)
                        .toArray();
                assertThat(IntStream.iterate(index.first(packed), at -> at != KmerIndex.NONE, index::next)
                                .toArray())
                        .containsExactlyInAnyOrder(expected);
                assertThat(index.count(packed)).isEqualTo(expected.length);
            }
            assertThat(index.hasWordBefore(Bases.of(text), text.indexOf('N') + 1))
                    .isFalse();
        }
    }
}
