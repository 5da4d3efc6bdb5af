package cliquesv.propose;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.testing.Sample;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CopyCountsTest {
    private final Random random = new Random(1);
    private final String left = Sample.dna(random, 60);
    private final String unit = Sample.dna(random, 300);
    private final String right = Sample.dna(random, 60);
    private final CopyCounts counts = new CopyCounts(Bases.of(left + unit + right));

    private List<String> of(String... haplotypes) {
        return counts.of(Stream.of(haplotypes).map(Bases::of).toList()).stream()
                .map(Bases::text)
                .toList();
    }

    private String with(int offset, char base) {
        return unit.substring(0, offset) + base + unit.substring(offset + 1);
    }

    private String substituted(int offset) {
        return with(offset, unit.charAt(offset) == 'A' ? 'C' : 'A');
    }

    @Test
    void haplotypesWithoutALongDuplicationGiveNothing() {
        assertThat(of(left + unit + right, left + Sample.dna(random, 300) + unit + right))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 150, 285})
    void theBaseInWhichTheCopiesDifferIsOpenInEveryCount(int offset) {
        String open = with(offset, 'N');
        assertThat(of(left + unit + unit + right, left + unit + unit + substituted(offset) + right))
                .containsExactly(left + open + right, left + open.repeat(2) + right, left + open.repeat(3) + right);
    }

    @Test
    void aSubstitutionOfTheOtherHaplotypeIsOpenToo() {
        assertThat(of(left + unit + unit + right, left + substituted(99) + right))
                .last()
                .isEqualTo(left + with(99, 'N').repeat(2) + right);
    }
}
