package cliquesv.format.records;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Genome;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ErrorRatesTest {
    private final Genome genome = new Genome(3);

    ErrorRatesTest() {
        genome.contig("c", genome.dna(5000) + genome.dna(35).repeat(50) + genome.dna(5000));
    }

    private static VcfLine call(int position, int length, int quality, int fragments) {
        String type = length < 0 ? "DEL" : "INS";
        return new VcfLine(
                "c",
                position,
                type + position,
                "N",
                List.of("<" + type + ">"),
                Integer.toString(quality),
                "PASS",
                "SVTYPE=" + type + ";SVLEN=" + length,
                List.of("GT:SR:PR", "0/1:10," + fragments + ":0,0"));
    }

    private double rate(VcfLine call, VcfLine... others) {
        return new ErrorRates(
                        genome,
                        400,
                        Stream.concat(Stream.of(call), Stream.of(others)).toList())
                .of(call);
    }

    @Test
    void aLongRepeatFewFragmentsAndNeighboursEachRaiseTheRate() {
        double plain = rate(call(2000, -70, 300, 25));
        assertThat(plain).isLessThan(0.03);
        VcfLine filtered = new VcfLine(
                "c",
                2000,
                "x",
                "N",
                List.of("<DEL>"),
                "9",
                "LowQual",
                "SVTYPE=DEL",
                call(2000, -70, 9, 25).rest());
        assertThat(rate(filtered)).isEqualTo(0.5);
        assertThat(rate(call(5600, -70, 300, 25))).isGreaterThan(4 * plain);
        assertThat(rate(call(2000, -70, 25, 3))).isGreaterThan(4 * plain);
        assertThat(rate(call(2000, -70, 300, 25), call(2200, 70, 300, 25))).isGreaterThan(1.5 * plain);
        assertThat(rate(call(2000, -70, 300, 25), call(2600, 70, 300, 25), call(2000, -35, 300, 25)))
                .isEqualTo(plain);
    }
}
