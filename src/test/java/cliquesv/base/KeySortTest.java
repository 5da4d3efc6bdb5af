package cliquesv.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KeySortTest {
    @Test
    void sortsAsAComparatorDoes() {
        List<Long> numbers =
                new Random(1).longs(500).map(bits -> bits >> 28).boxed().toList();
        List<Long> byHash = new ArrayList<>(numbers);
        KeySort.sort(byHash, number -> number, Long::compare);
        assertThat(byHash).isEqualTo(numbers.stream().sorted().toList());

        List<Long> byKey = new ArrayList<>(numbers);
        KeySort.sort(byKey, number -> (int) (number % 7));
        assertThat(byKey)
                .isEqualTo(numbers.stream()
                        .sorted(Comparator.comparing(number -> number % 7))
                        .toList());
    }
}
