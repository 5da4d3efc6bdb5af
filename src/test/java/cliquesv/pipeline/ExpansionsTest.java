package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Repeats of a short unit that outgrow a read, and elements that begin and end alike. */
class ExpansionsTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(3);
    private final String left = genome.dna(8000);
    private final String right = genome.dna(8000);

    private List<VcfLine> passing() {
        return genome.sequence(folder).passing(folder.resolve("out"));
    }

    @Test
    void bothAllelesOfATripletHaveTheirUnits() {
        genome.contig("c", left + "CAG".repeat(20) + right);
        genome.shear(15, left + "CAG".repeat(30) + right, left + "CAG".repeat(80) + right);
        List<VcfLine> calls = passing();
        assertThat(calls)
                .hasSize(2)
                .allMatch(line -> line.sampleField(0, "GT").orElseThrow().equals("0/1")
                        && "CAGCA".contains(line.info("RUS").orElseThrow()));
        List<Double> gained = calls.stream()
                .map(line -> number(line, "RUC") - number(line, "REFRUC"))
                .sorted()
                .toList();
        assertThat(gained.get(0)).isBetween(9.9, 10.1);
        assertThat(gained.get(1)).isBetween(45.0, 80.0);
    }

    private static double number(VcfLine line, String field) {
        return Double.parseDouble(line.info(field).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"200, 3000, INS ? 0/1", "200, 0, INS 200 0/1", "480, 3000, INS ? 0/1", "480, 0, INS 480 0/1"})
    void anElementIsNotItsTerminalRepeatAlone(int length, int middle, String call) {
        String repeat = genome.dna(length);
        String plain = genome.contig("c", left + right);
        genome.shear(15, plain, left + repeat + (middle == 0 ? "" : genome.dna(middle) + repeat) + right);

        assertThat(passing()).map(Dataset::summary).containsExactly(call);
    }
}
