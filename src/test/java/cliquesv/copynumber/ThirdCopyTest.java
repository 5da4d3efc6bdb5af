package cliquesv.copynumber;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.evidence.AlleleCount;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ThirdCopyTest {
    private static double logOdds(int... otherOf60) {
        return ThirdCopy.logOdds(Arrays.stream(otherOf60)
                .mapToObj(other -> new AlleleCount(0, 0, 'A', 60 - other, other))
                .toList());
    }

    @Test
    void withoutASiteOnlyThePriorSpeaks() {
        assertThat(logOdds()).isEqualTo(logOdds(60)).isEqualTo(-Math.log(100));
    }

    @Test
    void sitesThatThreeCopiesShareShowIt() {
        assertThat(logOdds(45, 47, 14)).isPositive();
    }

    @Test
    void sitesOfOneCopyDoNot() {
        assertThat(logOdds(15, 13, 16, 15, 14, 17)).isNegative();
    }

    @Test
    void sitesAtAHalfSpeakAgainstIt() {
        assertThat(logOdds(30, 29)).isLessThan(logOdds() - 4);
    }
}
