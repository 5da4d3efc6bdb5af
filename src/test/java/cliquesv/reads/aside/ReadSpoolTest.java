package cliquesv.reads.aside;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.ReadSource;
import cliquesv.reads.ReadText;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import cliquesv.reads.sample.SampleReads;
import cliquesv.testing.Dataset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadSpoolTest {
    @TempDir
    Path folder;

    private static List<String> records(ReadSource source, RegionSet regions) {
        List<String> records = new ArrayList<>();
        source.scan(
                regions,
                read -> records.add(read.fragment()
                        + ReadText.placement(read)
                        + read.cigar().readLength()));
        return records;
    }

    @Test
    void itGivesBackTheRecordsOfAnyRegionInTheirOrderAndLeavesNoFile(@TempDir Path other) {
        Random random = new Random(1);
        Path copy = Dataset.DEMO
                .rewrite(other.resolve("copy.bam"), record -> record.setMappingQuality(7))
                .reads();
        try (SampleReads input = SampleReads.open(
                        List.of(new ReadInput(Dataset.DEMO.reads(), null), new ReadInput(copy, null)),
                        null,
                        SampleChoice.ONLY);
                ReadSpool spool = new ReadSpool(folder.resolve("spool"))) {
            RegionSet whole = RegionSet.whole(input.contigs());
            RegionSet part = RegionSet.of(new Region(0, 0, 30_000));
            for (RegionSet chunk : List.of(whole.minus(part), part)) {
                assertThat(records(spool.filledBy(input, whole), chunk)).isEqualTo(records(input, chunk));
            }
            for (int trial = 0; trial < 10; trial++) {
                int start = random.nextInt(35_000);
                RegionSet region = RegionSet.of(new Region(trial % 2, start, start + 8000));
                assertThat(records(spool, region)).isNotEmpty().isEqualTo(records(input, region));
            }
        }
        assertThat(folder).isEmptyDirectory();
    }
}
