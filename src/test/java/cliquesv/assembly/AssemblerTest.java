package cliquesv.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssemblerTest {
    private final Genome genome = new Genome(1);
    private final String left = genome.dna(100);
    private final String core = genome.dna(500);
    private final String right = genome.dna(100);

    /** What reads of 100 bp assemble to, at this depth of each haplotype and with errors. */
    private List<String> assemble(int depth, String... cores) {
        Random random = new Random(1);
        byte[] qualities = new byte[100];
        Arrays.fill(qualities, (byte) 30);
        List<LocalRead> reads = new ArrayList<>();
        for (String own : cores) {
            String whole = left + own + right;
            random.ints((long) depth * whole.length() / 100, 0, whole.length() - 99)
                    .forEach(start -> reads.add(LocalRead.alone(new Sequence(
                            Bases.of(genome.mutate(whole.substring(start, start + 100), 0.002)), qualities.clone()))));
        }
        double[] weights = new double[reads.size()];
        Arrays.fill(weights, 1);
        return new Assembler(reads, Bases.of(left), Bases.of(right), Bases.of(left + core + right), Models.LIBRARIES)
                .search(weights, 2000).stream().map(Bases::text).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 200, 1000})
    void bothHaplotypesAreFoundAtAnyDepth(int depth) {
        String deleted = core.substring(0, 300) + core.substring(330);
        assertThat(assemble(depth, core, deleted)).contains(core, deleted);
    }

    @Test
    void readsCarryAPathThroughARepeatThatIsShorterThanThey() {
        String doubled = core.substring(0, 250) + core.substring(210);
        assertThat(assemble(30, doubled)).first().isEqualTo(doubled);
    }
}
