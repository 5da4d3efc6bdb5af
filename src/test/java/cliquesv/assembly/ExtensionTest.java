package cliquesv.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.testing.Sample;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExtensionTest {
    @Test
    void basesAreFollowedThroughSmallVariantsToWhereTheyLeave() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            String reference = Sample.dna(random, 400);
            int lost = random.nextInt(10);
            String inserted = Sample.dna(random, lost > 0 ? 0 : random.nextInt(10));
            String followed = reference.substring(0, 50) + "N" + reference.substring(51, 100) + inserted
                    + reference.substring(100 + lost, 200);
            Extension extension = new Extension(Bases.of(followed + Sample.dna(random, 100)), Bases.of(reference));
            assertThat(extension.length()).isBetween(followed.length(), followed.length() + 12);
            assertThat(extension.referenceLength(followed.length())).isEqualTo(200);
        }
    }
}
