package cliquesv.overlap;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.testing.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OverlapAssemblerTest {
    /** That of 15x on one haplotype. */
    private static final double RATE = 15.0 / (2 * Reads.LENGTH);

    private final Genome genome = new Genome(2);
    private final Random random = new Random(2);
    private final String left = genome.dna(400);
    private final String right = genome.dna(400);

    private List<LocalPair> pairs(String window) {
        String bases = left + window + right;
        int end = left.length() + window.length();
        List<LocalPair> pairs = new ArrayList<>();
        for (int i = 0; i < RATE * bases.length(); i++) {
            int from = random.nextInt(bases.length());
            int to = from + Sample.normal(300, 40).applyAsInt(random);
            if (to > left.length() && from < end && to <= bases.length()) {
                boolean before = from + Reads.LENGTH <= left.length();
                boolean beyond = to - Reads.LENGTH >= end;
                pairs.add(new LocalPair(
                        before ? null : Reads.of(bases.substring(from, from + Reads.LENGTH)),
                        beyond ? null : Reads.of(bases.substring(to - Reads.LENGTH, to)),
                        before ? left.length() - from : 0,
                        beyond ? to - end : 0,
                        Models.LIBRARIES.get(0)));
            }
        }
        return pairs;
    }

    private List<String> assemble(String... windows) {
        List<LocalPair> pairs =
                Arrays.stream(windows).flatMap(window -> pairs(window).stream()).toList();
        return new OverlapAssembler(pairs, Bases.of(left), Bases.of(right), RATE, windows.length)
                .haplotypes().stream().map(Bases::text).toList();
    }

    @Test
    void noReadsGiveNoHaplotype() {
        assertThat(new OverlapAssembler(List.of(), Bases.of(left), Bases.of(right), RATE, 2).haplotypes())
                .isEmpty();
    }

    @Test
    void bothHaplotypesOfMostMinisatellitesAreSpelled() {
        int right = 0;
        for (int trial = 0; trial < 20; trial++) {
            String unit = genome.dna(30);
            String[] windows = {Reads.minisatellite(genome, unit, 15), Reads.minisatellite(genome, unit, 40)};
            right += assemble(windows).containsAll(List.of(windows)) ? 1 : 0;
        }
        assertThat(right).isGreaterThanOrEqualTo(18);
    }

    @Test
    void theNumberOfReadsSaysHowOftenAnExactLoopIsTaken() {
        String unit = genome.dna(400);
        for (int copies = 1; copies <= 4; copies++) {
            assertThat(assemble(unit.repeat(copies) + unit.substring(0, 200)))
                    .containsExactly(unit.repeat(copies) + unit.substring(0, 200));
        }
    }

    @Test
    void thePairsPutARepeatsSpacersInOrder() {
        String repeat = genome.dna(130);
        String window = Stream.generate(() -> repeat + genome.dna(80)).limit(5).collect(Collectors.joining()) + repeat;
        assertThat(assemble(window)).containsExactly(window);
    }
}
