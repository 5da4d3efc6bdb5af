package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A limit on work leaves no place without a record. */
class BoundedWorkTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(11);

    /** A deletion of 30 bases after each so many, over 14 kb. */
    private List<VcfLine> callsOfAChain(int spacing) {
        String bases = genome.contig("c", 60_000);
        StringBuilder changed = new StringBuilder(bases);
        for (int at = 34_000; at > 20_000; at -= spacing) {
            changed.delete(at, at + 30);
        }
        return genome.shear(30, changed.toString()).sequence(folder).call(folder.resolve("out"));
    }

    @Test
    void aChainThatIsTooLongForOneWindowIsCalledInParts() {
        assertThat(callsOfAChain(280))
                .filteredOn(VcfLine::passes)
                .map(Dataset::summary)
                .hasSize(50)
                .containsOnly("DEL -30 1/1");
    }

    @Test
    void oneThatHasNoPartsGetsARecordThatSaysSo() {
        assertThat(callsOfAChain(110))
                .anyMatch(line ->
                        line.filter().contains("WorkLimit") && line.position() > 19_000 && line.position() < 35_000);
    }
}
