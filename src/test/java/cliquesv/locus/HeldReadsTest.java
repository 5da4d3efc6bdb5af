package cliquesv.locus;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.evidence.Estimator;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import cliquesv.reads.sample.SampleReads;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeldReadsTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(5);

    @Test
    void aGraphGetsTheRecordsOfAFreshScanButScansOnlyForWhatItsWindowsLack() {
        Dataset dataset = genome.shear(20, genome.contig("c", 12_000)).sequence(folder);
        try (SampleReads reads =
                SampleReads.open(List.of(new ReadInput(dataset.reads(), null)), null, SampleChoice.ONLY)) {
            List<Region> scanned = new ArrayList<>();
            LocusReader reader = new LocusReader(
                    (regions, visitor) -> {
                        scanned.addAll(regions.regions());
                        reads.scan(regions, visitor);
                    },
                    genome,
                    new Libraries(new Estimator(reads).estimate(null)));
            List<Region> windows = List.of(new Region(0, 3000, 3200), new Region(0, 3500, 3700));
            Region end = new Region(0, 9000, 9120);
            RegionSet all = RegionSet.of(windows).union(RegionSet.of(end));
            BreakendReads fresh = new HeldReads(reader, List.of()).around(all);
            HeldReads held = new HeldReads(
                    reader,
                    reader.read(windows.stream()
                            .map(window -> new Locus(window, false, List.of(), LocusSources.NONE))
                            .toList()));
            scanned.clear();
            assertThat(described(held.around(all))).hasSizeGreaterThan(300).isEqualTo(described(fresh));
            assertThat(scanned)
                    .containsExactly(
                            genome.contigs().pad(end, reader.libraries().longestFragment()));
        }
    }

    private static List<String> described(BreakendReads reads) {
        return reads.records().stream()
                .map(read -> read.name() + " " + read.aligned() + (read.sequence() == null))
                .toList();
    }
}
