package cliquesv.weigh;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.assembly.Sequence;
import cliquesv.genome.Bases;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class QueryTest {
    @Test
    void mismatchesCostWhatTheyDoBaseByBase() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            byte[] target = letters(random, 1 + random.nextInt(300));
            byte[] bases = letters(random, 1 + random.nextInt(200));
            byte[] qualities = new byte[bases.length];
            int start = random.nextInt(target.length + bases.length) - bases.length;
            int from = random.nextInt(bases.length);
            int to = random.nextInt(bases.length + 1);
            Sequence read = new Sequence(bases, qualities);
            double expected = 0;
            for (int i = 0; i < bases.length; i++) {
                byte under = start + i >= 0 && start + i < target.length ? target[start + i] : Bases.N;
                bases[i] = random.nextInt(10) > 0 ? under : bases[i];
                qualities[i] = (byte) random.nextInt(42);
                expected += from <= i && i < to && bases[i] != under && under != Bases.N ? read.mismatchCost(i) : 0;
            }
            int limit = random.nextInt(60);
            Query query = new Query(read);
            BitPlanes planes = new BitPlanes(target, bases.length);
            float cost = query.cost(planes, start, from, to, limit);
            assertThat(query.leastCost(planes, start))
                    .isLessThanOrEqualTo(query.cost(planes, start, 0, bases.length, Float.MAX_VALUE) + 1e-3f);
            assertThat(Math.min(cost, (double) limit)).isCloseTo(Math.min(expected, limit), Offset.offset(1e-4));
        }
    }

    private static byte[] letters(Random random, int length) {
        byte[] letters = new byte[length];
        for (int i = 0; i < length; i++) {
            letters[i] = (byte) "ACGTACGTN".charAt(random.nextInt(9));
        }
        return letters;
    }
}
