package cliquesv.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.testing.Sample;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExtensionTest {
    /** Tries every length of gap at every cell: the best score of all the bases, with the last one aligned. */
    private static int bestScore(String bases, String reference) {
        int[][] best = new int[bases.length() + 1][reference.length() + 1];
        Arrays.stream(best).forEach(row -> Arrays.fill(row, -10_000));
        best[0][0] = 0;
        int last = -10_000;
        for (int i = 1; i <= bases.length(); i++) {
            for (int j = 1; j <= reference.length(); j++) {
                best[i][j] = best[i - 1][j - 1] + (bases.charAt(i - 1) == reference.charAt(j - 1) ? 1 : -4);
                last = i == bases.length() ? Math.max(last, best[i][j]) : last;
                for (int gap = 1; gap <= Math.max(i, j); gap++) {
                    best[i][j] = Math.max(
                            best[i][j],
                            Math.max(best[Math.max(0, i - gap)][j], best[i][Math.max(0, j - gap)]) - 6 - gap);
                }
            }
        }
        return last;
    }

    @Test
    void scoresAreThoseOfAFullAlignmentHoweverLongTheSharedStart() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            String shared = Sample.dna(random, 1 + random.nextInt(60)) + "CAG".repeat(random.nextInt(8));
            String rest = Sample.dna(random, 40);
            String reference = shared + "CAG".repeat(random.nextInt(4)) + rest;
            String bases = shared + "CAG".repeat(random.nextInt(4)) + rest.substring(0, random.nextInt(20));
            assertThat(new Extension(Bases.of(bases), Bases.of(reference)).score(bases.length()))
                    .isEqualTo(bestScore(bases, reference));
        }
    }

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
