package cliquesv.weigh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.library.Libraries;
import cliquesv.locus.ReadCount;
import cliquesv.locus.WindowReads;
import cliquesv.testing.Models;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LocalDepthTest {
    /** The rate that is taken for a diploid's window, over the sample's. */
    private static double rate(double inFlanks, int flankBases, double segmentCopies) {
        Libraries libraries = Models.LIBRARIES;
        ReadCount flanks = new ReadCount((int) (inFlanks * libraries.rate() * flankBases), 0, flankBases);
        WindowReads windowReads = new WindowReads(Models.window("A".repeat(1200)), List.of(), flanks, 0, 1, Map.of());
        return new LocalDepth(windowReads, libraries, 2, segmentCopies, 2).relativeDepth();
    }

    @Test
    void shortFlanksLeaveAWindowTheCopiesOfItsSegment() {
        assertThat(rate(3, 200, 3)).isCloseTo(1.5, within(0.03));
        assertThat(rate(3, 200, 2)).isLessThan(1.3);
    }

    @Test
    void flanksThatArePlainlyAnotherMatterOverruleTheSegment() {
        assertThat(rate(20, 1000, 3)).isCloseTo(10, within(0.5));
    }
}
