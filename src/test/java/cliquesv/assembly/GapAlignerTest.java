package cliquesv.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.testing.Sample;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GapAlignerTest {
    private final Random random = new Random(1);

    /** Tries every length of gap at every cell. */
    private static int leastCost(String a, String b) {
        GapCosts costs = GapCosts.of(Bases.of(a));
        int[][] best = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = i == 0 ? 1 : 0; j <= b.length(); j++) {
                int least = i > 0 && j > 0
                        ? best[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : GapCosts.MISMATCH)
                        : Integer.MAX_VALUE;
                for (int length = 1; length <= Math.max(i, j); length++) {
                    least = length <= i ? Math.min(least, best[i - length][j] + costs.of(length)) : least;
                    least = length <= j ? Math.min(least, best[i][j - length] + costs.of(length)) : least;
                }
                best[i][j] = least;
            }
        }
        return best[a.length()][b.length()];
    }

    private static List<Edit> align(String reference, String haplotype) {
        return new GapAligner(Bases.of(reference)).align(Bases.of(haplotype));
    }

    @Test
    void equalSequencesHaveNoGap() {
        assertThat(align("", "")).isEmpty();
        assertThat(align("ACGT", "ACGT")).isEmpty();
    }

    @Test
    void costIsTheLeastPossibleHoweverFarTheAlignmentStrays() {
        for (int trial = 0; trial < 25; trial++) {
            String reference = Sample.dna(random, 420);
            StringBuilder haplotype = new StringBuilder(reference);
            haplotype.setCharAt(random.nextInt(420), 'A');
            for (int at : new int[] {300, 170, 30}) {
                int length = 1 + random.nextInt(trial % 2 == 0 ? 19 : 80);
                boolean deletion = random.nextBoolean();
                haplotype.replace(at, at + (deletion ? length : 0), deletion ? "" : Sample.dna(random, length));
            }
            assertThat(new GapAligner(Bases.of(reference)).cost(Bases.of(haplotype.toString())))
                    .isEqualTo(leastCost(reference, haplotype.toString()));
        }
    }

    @Test
    void aProblemTooLargeForOneBandIsCutAtAnExactMatch() {
        String reference = Sample.dna(random, 9000);
        String haplotype = reference.substring(0, 100)
                + Sample.dna(random, 1500)
                + reference.substring(100, 7000)
                + reference.substring(8900);
        assertThat(align(reference, haplotype)).extracting(Edit::change).containsExactly(1500, -1900);
    }

    @Test
    void anNMatchesAnything() {
        String bases = Sample.dna(random, 400);
        assertThat(Edits.of(
                        new GapAligner(Bases.of(bases.substring(0, 100) + "N".repeat(200) + bases.substring(300))),
                        Bases.of(bases),
                        20))
                .isEmpty();
    }

    @Test
    void aUnitThatMovesAlongARepeatIsNoChangeOfLength() {
        String unit = Sample.dna(random, 30);
        List<String> units = Stream.generate(() -> {
                    StringBuilder copy = new StringBuilder(unit);
                    random.ints(3, 0, 30).forEach(at -> copy.setCharAt(at, 'A'));
                    return copy.toString();
                })
                .limit(41)
                .toList();
        GapAligner aligner = new GapAligner(Bases.of(String.join("", units.subList(0, 40))));
        byte[] haplotype = Bases.of(String.join("", units.subList(1, 41)));
        assertThat(aligner.align(haplotype)).extracting(Edit::change).containsExactly(-30, 30);
        assertThat(Edits.of(aligner, haplotype, 20)).isEmpty();
    }

    @Test
    void aChangeInARepeatIsOneGapAtItsLeftEnd() {
        String reference = "GGTT" + "CA".repeat(20) + "GGATCC";
        String haplotype = "GGTT" + "CA".repeat(33) + "GGTTCC";
        assertThat(align(reference, haplotype)).containsExactly(new Edit(4, 4, 0, 26));
        assertThat(new Edit(4, 4, 0, 26).undo(Bases.of(reference), Bases.of(haplotype)))
                .isEqualTo(Bases.of("GGTT" + "CA".repeat(20) + "GGTTCC"));
    }

    @Test
    void aDeletionTakesInAFlankThatHasDivergedByAQuarter() {
        String bases = Sample.dna(random, 1000);
        StringBuilder flank = new StringBuilder(bases.substring(600, 680));
        IntStream.range(0, 20).forEach(i -> flank.setCharAt(4 * i + 3, flank.charAt(4 * i + 3) == 'A' ? 'C' : 'A'));
        assertThat(Edits.of(
                        new GapAligner(Bases.of(bases)),
                        Bases.of(bases.substring(0, 200) + flank + bases.substring(680)),
                        20))
                .singleElement()
                .satisfies(edit -> {
                    assertThat(edit.change()).isEqualTo(-400);
                    assertThat(edit.referenceEnd()).isEqualTo(680);
                });
    }
}
