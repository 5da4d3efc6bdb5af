package cliquesv.locus;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.evidence.Estimator;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import cliquesv.reads.sample.SampleReads;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocusReaderTest {
    @Test
    void theDepthAcrossAGapOfTheReferenceIsThatOfItsKnownBases(@TempDir Path folder) {
        Genome genome = new Genome(5);
        String left = genome.dna(25_000);
        String right = genome.dna(25_000);
        int length = genome.contig("c", genome.dna(2000) + left + "N".repeat(400_000) + right)
                .length();
        // The first tile, which has no reads, is the only one of six that misses the gap.
        Dataset dataset = genome.shear(10, left, right).sequence(folder);
        try (SampleReads reads =
                SampleReads.open(List.of(new ReadInput(dataset.reads(), null)), null, SampleChoice.ONLY)) {
            Libraries libraries = new Libraries(new Estimator(reads).estimate(null));
            ReadCount count = new LocusReader(reads, genome, libraries).count(new Region(0, 0, length));
            assertThat(count.reads() / count.bases() * libraries.readLength()).isBetween(5.0, 12.0);
        }
    }
}
