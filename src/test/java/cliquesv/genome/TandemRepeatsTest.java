package cliquesv.genome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.testing.OneContig;
import cliquesv.testing.Sample;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TandemRepeatsTest {
    @Test
    void recurringWordsAreAllButTheFirstOfEach() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int length = 12;
            String text = Sample.dna(random, random.nextInt(200)) + "N"
                    + Sample.dna(random, 3).repeat(random.nextInt(20));
            List<String> words = IntStream.rangeClosed(length, text.length())
                    .mapToObj(end -> text.substring(end - length, end))
                    .filter(word -> !word.contains("N"))
                    .toList();
            assertThat(TandemRepeats.recurring(Bases.of(text)))
                    .isEqualTo(words.size() - Set.copyOf(words).size())
                    .isLessThanOrEqualTo(TandemRepeats.mayRecur(Bases.of(text)));
        }
    }

    private final Random random = new Random(1);

    private static List<Region> find(String bases) {
        return TandemRepeats.find(new Region(0, 0, bases.length()), Bases.of(bases));
    }

    @Test
    void neitherRandomBasesNorGapsAreRepeats() {
        assertThat(find("")).isEmpty();
        assertThat(find(Sample.dna(random, 50_000) + "N".repeat(500))).noneMatch(repeat -> repeat.length() >= 60);
    }

    @ParameterizedTest
    @CsvSource({"2, 30, 0", "37, 10, 4", "300, 3, 3", "50, 100, 5"})
    void aRepeatIsFoundWholeFromAnyPlaceInIt(int unitLength, int copies, int percentDiverged) {
        StringBuilder repeat = new StringBuilder(Sample.dna(random, unitLength).repeat(copies));
        IntStream.range(0, repeat.length() * percentDiverged / 100)
                .forEach(i -> repeat.setCharAt(random.nextInt(repeat.length()), 'A'));
        String bases = Sample.dna(random, 20_000) + repeat + Sample.dna(random, 20_000);
        Region place = new Region(0, 20_030, 20_031);
        List<Region> found = RegionSet.of(find(bases)).overlapping(place);
        assertThat(found).singleElement().satisfies(region -> {
            assertThat(region.start()).isCloseTo(20_000, within(25));
            assertThat(region.end()).isCloseTo(20_000 + repeat.length(), within(25));
        });
        assertThat(RegionSet.of(TandemRepeats.near(place, new OneContig(bases))).overlapping(place))
                .isEqualTo(found);
    }
}
