package cliquesv.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SequenceTest {
    @Test
    void mismatchesCostWhatTheyDoBaseByBase() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            byte[] bases = new byte[1 + random.nextInt(60)];
            byte[] qualities = new byte[bases.length];
            int start = random.nextInt(9);
            byte[] target = Bases.unknown(start + bases.length);
            for (int i = 0; i < bases.length; i++) {
                bases[i] = (byte) "ACGTN".charAt(random.nextInt(5));
                qualities[i] = (byte) random.nextInt(42);
                target[start + i] = random.nextInt(3) > 0 ? bases[i] : (byte) "ACGTN".charAt(random.nextInt(5));
            }
            Sequence read = new Sequence(bases, qualities);
            int from = random.nextInt(bases.length);
            int to = random.nextInt(bases.length + 1);
            float limit = random.nextInt(40);

            float expected = 0;
            for (int i = from; i < to && expected < limit; i++) {
                if (bases[i] != target[start + i] && target[start + i] != Bases.N) {
                    expected += read.mismatchCost(i);
                }
            }
            assertThat(read.mismatchCost(from, to, target, start, limit)).isEqualTo(expected);
        }
    }
}
