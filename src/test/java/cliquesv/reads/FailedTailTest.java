package cliquesv.reads;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailedTailTest {
    @Test
    void basesAreLikeAFailedTailIfNearlyAllAreGOnOneStrand() {
        assertThat(Stream.of("GGGTGGGGGAGGGGGG", "CCCCCACCCCTCCCCC", "GGGCCCGGGCCCGGGC", "AAAAAAAAAAAAAAAA", "")
                        .map(Bases::of)
                        .map(FailedTail::isLikeOne))
                .containsExactly(true, true, false, false, false);
    }

    @Test
    void longBasesAreLikeOneOnlyIfTheyHaveARun() {
        String repeat = "CCCTCCCCTCCCCCT".repeat(10);
        assertThat(FailedTail.isLikeOne(Bases.of(repeat))).isFalse();
        assertThat(FailedTail.isLikeOne(Bases.of(repeat + "C".repeat(10)))).isTrue();
    }

    private static final String GOOD = "ACGTTGCATC".repeat(8);

    @ParameterizedTest
    @CsvSource({
        "'', 37, 0",
        "GGGGGGG, 37, 0",
        "GGGGGGGGGGGGGGGGGGGG, 37, 20",
        "GGGGGGGGGGGGAGGGGGGGGGGG, 37, 24",
        "ACGTACGTACGTACG, 8, 15",
        "ACGTACGTACGTACG, 25, 0"
    })
    void theTailIsTheSameOnBothStrands(String tail, byte quality, int failed) {
        byte[] bases = Bases.of(GOOD + tail);
        byte[] qualities = new byte[bases.length];
        Arrays.fill(qualities, (byte) 37);
        Arrays.fill(qualities, GOOD.length(), bases.length, quality);
        assertThat(FailedTail.length(bases, qualities, false)).isEqualTo(failed);
        assertThat(FailedTail.length(Bases.reverseComplement(bases), Bases.reversed(qualities), true))
                .isEqualTo(failed);
    }

    /** Small letters are poor. */
    @ParameterizedTest
    @CsvSource({
        "TTTTTTTTTTTTTTTTTTtTTTTTTaTTTTTTTcTTTTTGTTTTTTTT, 33",
        "TTTTTTTTTTTTTTTTTTgacTcaGgat, 10",
        "TTTTTTTTTTTTTTTTTTtTTTTTTATTTTTTTcTTTTTGTTTTTTTT, 0",
        "TTTTTTTTTTTTTTTTTTtTTtT, 5",
        "TTTTTTTTTTaTTTTTTTcTTTTTGTTTTTTTT, 0"
    })
    void poorBasesAfterALongRunShowALostPhase(String tail, int failed) {
        String read = GOOD + tail;
        byte[] bases = Bases.of(read.toUpperCase(Locale.ROOT));
        byte[] qualities = new byte[bases.length];
        for (int i = 0; i < bases.length; i++) {
            qualities[i] = (byte) (Character.isLowerCase(read.charAt(i)) ? 11 : 37);
        }
        assertThat(FailedTail.length(bases, qualities, false)).isEqualTo(failed);
        assertThat(FailedTail.length(Bases.reverseComplement(bases), Bases.reversed(qualities), true))
                .isEqualTo(failed);
    }

    @Test
    void aReadThatIsPoorThroughoutHasNoTail() {
        byte[] qualities = new byte[GOOD.length()];
        Arrays.fill(qualities, (byte) 12);
        assertThat(FailedTail.length(Bases.of(GOOD), qualities, false)).isZero();
    }
}
