package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.locus.AlignedRead;
import cliquesv.testing.Genome;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubstitutionsTest {
    private final Genome genome = new Genome(6);
    private final String bases = genome.contig("a", 5000);

    private String with(int... sites) {
        char[] own = bases.toCharArray();
        for (int at : sites) {
            own[at] = own[at] == 'A' ? 'C' : 'A';
        }
        return new String(own);
    }

    @Test
    void theBasesOfEitherHaplotypeAreLeftOpenButNotAnError() {
        Random random = new Random(1);
        List<AlignedRead> records =
                new ArrayList<>(Graphs.records(random, with(1000, 2000), Graphs.positions(0, 5000)));
        records.addAll(Graphs.records(random, with(2000, 3000), Graphs.positions(0, 5000)));
        records.addAll(Graphs.pair(1, 3500, 3800, with(3550)));
        byte[] masked = new Substitutions(genome, records, Graphs.REACH).bases(0, 500, 4500);
        assertThat(IntStream.range(0, masked.length)
                        .filter(at -> masked[at] == Bases.N)
                        .map(at -> at + 500))
                .containsExactly(1000, 2000, 3000);
    }

    @Test
    void aJunctionAmongItsHaplotypesSubstitutionsKeepsItsFragments() {
        Random random = new Random(1);
        List<AlignedRead> records = new ArrayList<>(Graphs.records(
                random, with(940, 960, 980, 3020, 3040, 3060, 3080), Graphs.positions(0, 1000, 3000, 5000)));
        records.addAll(Graphs.records(random, bases, Graphs.positions(0, 5000)));
        WalkSearch search = Graphs.search(Graphs.graph("1000] 3000["), Graphs.around(records, 5000), genome);
        assertThat(new EdgeEvidence(search, 0).distinct()).isGreaterThan(15);
    }
}
