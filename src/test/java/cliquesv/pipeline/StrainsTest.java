package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Genome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A haploid whose genome has moved, lost and gained whole stretches. */
class StrainsTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(5);
    private final String bases = genome.contig("c", 200_000);

    private List<VcfLine> passing() {
        return genome.sequence(folder).structural(folder.resolve("out"), "--haploid", "all");
    }

    @Test
    void aStretchThatHasOnlyMovedIsNeitherDeletedNorDuplicated() {
        genome.shear(
                30,
                bases.substring(0, 20_000)
                        + bases.substring(30_000, 40_000)
                        + bases.substring(20_000, 30_000)
                        + bases.substring(40_000));
        assertThat(passing())
                .hasSize(6)
                .allMatch(line -> line.info("SVTYPE").orElseThrow().equals("BND"));
    }

    @Test
    void anIslandTooLongForAReplacementIsTwoSingleBreakendsAndALoss() {
        genome.shear(30, bases.substring(0, 60_000) + genome.dna(3000) + bases.substring(115_000));
        assertThat(passing().stream()
                        .map(line -> line.info("SVTYPE").orElseThrow() + " " + Math.round(line.position() / 1000.0)))
                .containsExactlyInAnyOrder("BND 60", "DEL 60", "BND 115");
    }
}
