package cliquesv.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.evidence.Estimator;
import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.locus.LocusReader;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import cliquesv.reads.sample.SampleReads;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import cliquesv.variant.Indels;
import cliquesv.variant.Site;
import cliquesv.weigh.Track;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealignmentTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(3);
    private final String bases = genome.contig("c", 12_000);

    private Realignment realign(String carried, Site site) {
        Dataset dataset = genome.shear(15, bases, carried).sequence(folder);
        try (SampleReads reads =
                SampleReads.open(List.of(new ReadInput(dataset.reads(), null)), null, SampleChoice.ONLY)) {
            Libraries libraries = new Libraries(new Estimator(reads).estimate(null));
            return Realignment.of(List.of(site), new LocusReader(reads, genome, libraries))
                    .get(site);
        }
    }

    @Test
    void theReadsThatFavourAnInsertionLieOverItsBases() {
        String inserted = genome.dna(80);
        Realignment realigned = realign(
                bases.substring(0, 6000) + inserted + bases.substring(6000),
                new Site(
                        Indels.insertion(genome, 0, 6000, Bases.of(inserted)),
                        new Region(0, 6000, 6000),
                        Bases.of(inserted)));
        Track track = realigned.tracks().get(0);
        assertThat(track.to() - track.from()).isCloseTo(80, within(4));
        assertThat(realigned.favouring()).hasSizeBetween(12, 40).doesNotContainAnyElementsOf(realigned.opposing());
        assertThat(track.reads())
                .filteredOn(read -> read.start() < track.from() && read.start() + read.length() > track.to())
                .isNotEmpty()
                .allMatch(read -> realigned.favouring().contains(read.fragment()) && read.mismatches().length <= 2);
    }

    @Test
    void aLongDeletionThatIsAbsentHasNoReadForIt() {
        Realignment realigned = realign(bases, Site.of(Indels.deletion(genome, 0, 4000, 3000)));
        assertThat(realigned.favouring()).isEmpty();
        assertThat(realigned.opposing()).hasSizeGreaterThan(30);
    }
}
