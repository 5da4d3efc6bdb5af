package cliquesv.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Region;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SatellitesTest {
    private static void pile(Satellites satellites, int from, int to, int step, int mapq) {
        IntStream.iterate(from, start -> start < to, start -> start + step)
                .forEach(start -> satellites.add(start, mapq));
    }

    @Test
    void onlyALongDeepPileOfAmbiguousReadsIsOne() {
        Satellites satellites = new Satellites(new Region(2, 500, 200_000));
        pile(satellites, 0, 200_000, 50, 60);
        pile(satellites, 10_000, 30_000, 1, 0);
        pile(satellites, 50_000, 59_000, 1, 0);
        pile(satellites, 70_000, 100_000, 1, 60);
        pile(satellites, 110_000, 140_000, 4, 0);
        assertThat(satellites.find(0.2).regions()).containsExactly(new Region(2, 10_000, 30_000));
    }
}
