package cliquesv.overlap;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.testing.Genome;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OverlapsTest {
    private final Genome genome = new Genome(1);
    private final Random random = new Random(1);

    private static boolean agree(String one, String other, int shift) {
        return IntStream.range(shift, Math.min(one.length(), shift + other.length()))
                .allMatch(at -> one.charAt(at) == other.charAt(at - shift)
                        || Character.isLowerCase(one.charAt(at))
                        || Character.isLowerCase(other.charAt(at - shift)));
    }

    private String withPoorError(String read, int at) {
        return read.substring(0, at) + (read.charAt(at) == 'A' ? 'c' : 'a') + read.substring(at + 1);
    }

    @Test
    void twoReadsAgreeWhereASlowComparisonSaysSo() {
        for (int trial = 0; trial < 2000; trial++) {
            String bases = genome.dna(200);
            int shift = random.nextInt(60);
            String one = withPoorError(bases.substring(0, 60 + random.nextInt(40)), random.nextInt(60));
            String other = genome.mutate(bases.substring(shift, shift + 1 + random.nextInt(100)), 0.02);
            assertThat(MaskedRead.of(Reads.of(one)).agreesWith(MaskedRead.of(Reads.of(other)), shift))
                    .isEqualTo(agree(one, other, shift));
        }
    }

    @Test
    void theNearestOverlapsInARepeatAreThoseOfASlowSearch() {
        List<String> reads = Reads.tiling(Reads.minisatellite(genome, genome.dna(30), 30), 17);
        List<List<Overlap>> found =
                Overlaps.of(reads.stream().map(Reads::of).map(MaskedRead::of).toList());
        for (int read = 0; read < reads.size(); read++) {
            List<Overlap> slow = new ArrayList<>();
            for (int shift = 1; shift <= 70; shift++) {
                for (int other = 0; other < reads.size(); other++) {
                    if (agree(reads.get(read), reads.get(other), shift)) {
                        slow.add(new Overlap(other, shift));
                    }
                }
            }
            assertThat(found.get(read))
                    .filteredOn(overlap -> overlap.shift() <= 70)
                    .isEqualTo(slow);
        }
    }

    @Test
    void aPoorBaseGetsTheLetterOfItsOwnUnit() {
        List<String> reads = Reads.tiling(Reads.minisatellite(genome, genome.dna(30), 30), 7);
        List<byte[]> corrected = ErrorCorrection.of(reads.stream()
                .map(read -> MaskedRead.of(Reads.of(withPoorError(read, 30 + random.nextInt(40)))))
                .toList());
        assertThat(corrected).map(Bases::text).isEqualTo(reads);
    }
}
