package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Dataset;
import cliquesv.testing.Sample;
import htsjdk.samtools.SAMRecord;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's method, on the paper's kind of library. */
class PairsOnlyTest {
    @TempDir
    Path folder;

    private static Sample sample() {
        return Sample.random(1).library(100, Sample.normal(312, 15)).unique(10_000);
    }

    private List<VcfLine> call(Dataset dataset, Object... more) {
        return dataset.call(folder.resolve("out"), "--evidence", "pairs", List.of(more));
    }

    @Test
    void aSampleWithoutVariantsHasNoCall() {
        assertThat(call(sample().unique(50_000).sequence(folder, 30))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-60, 10", "-45, 11", "-20000, 10", "50, 11", "70, 10"})
    void anEventIsCalledOnceWithItsLength(int change, String carriers) {
        Sample sample = change < 0 ? sample().deletion(-change, carriers) : sample().insertion(change, carriers);
        assertThat(call(sample.unique(10_000).sequence(folder, 40)))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.position()).isCloseTo(10_000, within(30));
                    assertThat(line.number("SVLEN", 0).orElseThrow()).isCloseTo(change, within(12));
                    assertThat(line.info("CILEN")).isPresent();
                });
    }

    @Test
    void matesThatMostlyOverlapStillShowADeletion() {
        Sample sample = sample().library(150, Sample.normal(280, 30))
                .deletion(400, Sample.HOM)
                .unique(10_000);
        assertThat(call(sample.sequence(folder, 60))).singleElement().satisfies(line -> assertThat(
                        line.number("SVLEN", 0).orElseThrow())
                .isCloseTo(-400, within(40)));
    }

    /** The aligner put the pairs over a deletion on a poorer copy far away, and lists their true place second. */
    @ParameterizedTest
    @ValueSource(strings = {"XA", "secondary"})
    void anAlternativePlacementIsANodeWhereverItLands(String listedAs) {
        Dataset plain = sample().deletion(90, Sample.HOM).unique(150_000).sequence(folder, 20);
        Dataset moved = plain.rewrite(folder.resolve("moved.bam"), header -> {}, record -> {
            if (Math.abs(Math.min(record.getAlignmentStart(), record.getMateAlignmentStart()) - 9850) > 200) {
                return List.of(record);
            }
            SAMRecord decoy = record.deepCopy();
            decoy.setAlignmentStart(record.getAlignmentStart() + 130_000);
            decoy.setMateAlignmentStart(record.getMateAlignmentStart() + 130_000);
            decoy.setMappingQuality(0);
            record.setSecondaryAlignment(true);
            record.setAttribute("SA", null);
            if (listedAs.equals("secondary")) {
                return List.of(decoy, record);
            }
            String strand = record.getReadNegativeStrandFlag() ? ",-" : ",+";
            decoy.setAttribute(
                    "XA", Sample.CONTIG + strand + record.getAlignmentStart() + "," + record.getCigarString() + ",0;");
            return List.of(decoy);
        });
        assertThat(call(moved, "--no-alternatives")).isEmpty();
        assertThat(call(moved, "--shards", 5)).singleElement().satisfies(line -> assertThat(line.position())
                .isCloseTo(10_000, within(30)));
    }
}
