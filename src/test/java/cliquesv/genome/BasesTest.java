package cliquesv.genome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class BasesTest {

    @Test
    void theWordsThatAreVisitedAreThosePackedOneByOne() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int length = 1 + random.nextInt(31);
            byte[] bases = new byte[random.nextInt(120)];
            Map<Integer, Long> expected = new TreeMap<>();
            for (int end = 1; end <= bases.length; end++) {
                bases[end - 1] = random.nextInt(40) == 0 ? Bases.N : Bases.letter(random.nextInt(4));
                long word = Bases.wordBefore(bases, end, length);
                if (word >= 0) {
                    expected.put(end, word);
                }
            }
            Map<Integer, Long> visited = new TreeMap<>();
            Bases.forEachWord(bases, length, (word, end) -> visited.put(end, word));
            assertThat(visited).isEqualTo(expected);
        }
    }
}
