package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.format.json.InsertJson;
import cliquesv.library.InsertModel;
import cliquesv.reads.Read;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import htsjdk.samtools.SAMReadGroupRecord;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Samples of more than one kind of reads. */
class MixedLibrariesTest {
    @TempDir
    Path folder;

    private Dataset withDeletion() {
        Genome genome = new Genome(2);
        String bases = genome.contig("c", 30_000);
        return genome.shear(15, bases, bases.substring(0, 12_000) + bases.substring(15_000))
                .sequence(folder);
    }

    @Test
    void singleReadsBesidePairsAreLeftOutWithAWarning() throws IOException {
        Dataset pairs = withDeletion();
        Dataset both = pairs.rewrite(folder.resolve("both.bam"), header -> {}, record -> {
            SAMRecord single = record.deepCopy();
            single.setReadName("single" + record.getReadName() + record.getFlags());
            single.setFlags(record.getFlags() & (Read.REVERSE | Read.UNMAPPED));
            single.setMateReferenceName(SAMRecord.NO_ALIGNMENT_REFERENCE_NAME);
            single.setMateAlignmentStart(0);
            return List.of(record, single);
        });
        assertThat(both.passing(folder.resolve("both")))
                .isEqualTo(pairs.passing(folder.resolve("pairs")))
                .hasSize(1);
        assertThat(Files.readString(folder.resolve("both/summary.json"))).contains("have no mate, and were left out");
    }

    @Test
    void eachLibraryHasItsShareOfTheFragments() {
        Dataset two = withDeletion()
                .rewrite(
                        folder.resolve("two.bam"),
                        header -> {
                            SAMReadGroupRecord group = new SAMReadGroupRecord("rare");
                            group.setSample("sample");
                            group.setLibrary("rare");
                            header.addReadGroup(group);
                        },
                        record -> {
                            if (Integer.parseInt(record.getReadName().substring(1)) % 10 == 0) {
                                record.setAttribute("RG", "rare");
                            }
                            return List.of(record);
                        });
        Cli.ok("estimate-insert", two.options(), "-o", folder.resolve("insert.json"));
        List<InsertModel> libraries =
                InsertJson.read(folder.resolve("insert.json")).libraries();
        assertThat(libraries.get(0).rate()).isCloseTo(0.02, within(0.003));
        assertThat(libraries.get(1).rate()).isCloseTo(0.08, within(0.006));
    }
}
