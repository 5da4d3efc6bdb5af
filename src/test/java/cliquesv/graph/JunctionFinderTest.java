package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.RegionSet;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.BreakendReads;
import cliquesv.testing.Genome;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import cliquesv.variant.SingleBreakend;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JunctionFinderTest {
    private final Genome genome = new Genome(3);
    private final String bases = genome.contig("a", 6000);

    private List<Junction> junctions(String read) {
        return new SplitAligner(RegionSet.whole(genome.contigs()), genome).junctions(Graphs.read(read));
    }

    private Junction junction(int one, boolean keepsLeft, int other, boolean otherKeepsLeft, String between) {
        return Junction.of(
                genome, new Breakend(0, one, keepsLeft), new Breakend(0, other, otherKeepsLeft), Bases.of(between));
    }

    @Test
    void aReadGivesItsJunctionFromEitherStrandWhateverItsSides() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            Breakend one = new Breakend(0, 200 + random.nextInt(2500), random.nextBoolean());
            Breakend other = new Breakend(0, 3200 + random.nextInt(2500), random.nextBoolean());
            int split = 25 + random.nextInt(50);
            String read = Genome.reverseComplement(Bases.text(genome.leaving(one, split)))
                    + Bases.text(genome.leaving(other, 100 - split));
            assertThat(junctions(random.nextBoolean() ? read : Genome.reverseComplement(read)))
                    .containsExactly(Junction.of(genome, one, other, new byte[0]));
        }
    }

    @Test
    void aReadAcrossAShortInversionGivesBothHalves() {
        assertThat(junctions(bases.substring(960, 1000)
                        + Genome.reverseComplement(bases.substring(1000, 1060))
                        + bases.substring(1060, 1100)))
                .containsExactly(junction(1000, true, 1060, true, ""), junction(1000, false, 1060, false, ""));
    }

    @Test
    void basesBetweenTheTwoSidesAreKept() {
        assertThat(junctions(bases.substring(950, 1000) + genome.dna(20) + bases.substring(3000, 3050)))
                .singleElement()
                .satisfies(junction -> assertThat(junction.inserted().length()).isBetween(16, 20));
    }

    @Test
    void aSmallIndelIsNoJunction() {
        assertThat(junctions(bases.substring(950, 1000) + bases.substring(1010, 1060)))
                .isEmpty();
    }

    @Test
    void theReadsOfASampleSpellEachOfItsJunctionsOnce() {
        BreakendReads reads = Graphs.reads(
                new Random(1), bases, Graphs.positions(0, 1000, 2000, 4000, 3500, 6000), Graphs.positions(0, 6000));
        assertThat(new JunctionFinder(reads, genome).spelled(edge -> false))
                .extracting(Edge::allele)
                .containsExactlyInAnyOrder(
                        junction(1000, true, 2000, false, ""), junction(3500, false, 4000, true, ""));
    }

    @Test
    void oneReadSpellsAJunctionOnlyWhereOtherFragmentsPointToIt() {
        Junction deletion = junction(1000, true, 2000, false, "");
        List<AlignedRead> records = Graphs.records(new Random(1), bases, Graphs.positions(0, 1000, 2000, 6000));
        long name = records.stream()
                .filter(read -> read.leftClip() + read.rightClip() >= 30)
                .findFirst()
                .orElseThrow()
                .name();
        JunctionFinder finder = new JunctionFinder(
                Graphs.around(
                        records.stream().filter(read -> read.name() == name).toList(), bases.length()),
                genome);
        assertThat(finder.spelled(edge -> false)).isEmpty();
        assertThat(finder.spelled(edge -> edge.allele().isLike(deletion)))
                .extracting(Edge::allele)
                .containsExactly(deletion);
    }

    @Test
    void anEstimateIsAlsoTriedWhereItsEndsAreAlike() {
        Genome twice = new Genome(4);
        String repeat = twice.dna(200);
        twice.contig("a", twice.dna(1000) + repeat + twice.dna(2000) + repeat + twice.dna(1000));
        Junction hint = Junction.estimated(
                new Breakend(0, 1050, true), Range.around(80), new Breakend(0, 3330, false), Range.around(80));
        assertThat(JunctionFinder.guesses(hint, twice, 100))
                .extracting(Edge::allele)
                .containsExactly(
                        Junction.of(twice, new Breakend(0, 1000, true), new Breakend(0, 3200, false), new byte[0]),
                        hint);
    }

    @Test
    void anEndThatNothingLeadsFromIsJoinedToThePlaceThatHasItsBases() {
        for (int sides = 0; sides < 8; sides++) {
            Breakend own = new Breakend(0, 3000, sides % 2 == 0);
            Breakend far = new Breakend(0, sides < 4 ? 1000 : 5000, sides / 2 % 2 == 0);
            JunctionFinder finder =
                    new JunctionFinder(new BreakendReads(RegionSet.EMPTY, List.of(), List.of(), 1), genome);
            finder.add(new SingleBreakend(own, Bases.text(genome.leaving(far, 80))), true);
            assertThat(finder.spelled(edge -> false))
                    .extracting(Edge::allele)
                    .containsExactly(Junction.of(genome, own, far, new byte[0]));
        }
    }
}
