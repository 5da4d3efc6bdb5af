package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.locus.AlignedRead;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.Range;
import cliquesv.variant.SingleBreakend;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EdgeProposerTest {
    private final Genome genome = new Genome(7);
    private final String element = genome.dna(300);

    /** An element lies at 4000, and has relatives in the sample. */
    private final String bases = genome.contig("a", genome.dna(4000) + element + genome.dna(3700));

    private Edge open(int at, String inserted) {
        return Edge.found(new Indel(
                Change.INSERTION,
                new Region(0, at, at),
                0,
                true,
                Range.EXACT,
                Range.EXACT,
                inserted.substring(0, 120),
                inserted.substring(inserted.length() - 120)));
    }

    private boolean isToldBetter(Edge edge, String... junctions) {
        return new Redundancy(
                        Stream.concat(Stream.of(edge), Stream.of(junctions).map(Graphs::edge))
                                .toList(),
                        genome)
                .isToldBetter(edge);
    }

    private List<Edge> edges(List<AlignedRead> records, Junction... hints) {
        GraphInputs inputs = new GraphInputs(
                List.of(),
                List.of(),
                List.of(),
                Stream.of(hints).map(List::of).toList(),
                List.of(),
                RegionSet.whole(genome.contigs()),
                List.of(),
                List.of());
        return EdgeProposer.edges(inputs, Graphs.around(records, bases.length()), genome, Models.LIBRARIES);
    }

    @Test
    void anInsertionGivesWayToTheJunctionsOfItsSourceButNotOfARelative() {
        String[] halves = {"1000] 4000[", "1000[ 4300]"};
        assertThat(isToldBetter(open(1000, element), halves)).isTrue();
        assertThat(isToldBetter(open(1000, genome.mutate(element, 0.1)), halves))
                .isFalse();
        assertThat(isToldBetter(open(1000, element), halves[0])).isFalse();
    }

    @Test
    void aReplacementGivesWayToTheInversionThatItIs() {
        Edge turned = Edge.found(Indels.replacement(
                genome, new Region(0, 1000, 1100), Bases.of(Genome.reverseComplement(bases.substring(1000, 1100)))));
        assertThat(isToldBetter(turned, "1000] 1100]", "1000[ 1100[")).isTrue();
        assertThat(isToldBetter(turned, "1000] 3000]", "1100[ 3000[")).isFalse();
    }

    @Test
    void anEndThatComesBackToWhereItLeftIsAnInsertion() {
        String inserted = genome.dna(90);
        Indel insertion = Indels.insertion(genome, 0, 1000, Bases.of(inserted));
        SingleBreakend rightwards =
                new SingleBreakend(new Breakend(0, 1000, true), inserted + bases.substring(1000, 1100) + element);
        SingleBreakend leftwards = new SingleBreakend(
                new Breakend(0, 1000, false),
                Genome.reverseComplement(element + bases.substring(900, 1000) + inserted));

        assertThat(InsertionFinder.closed(rightwards, genome)).contains(insertion);
        assertThat(InsertionFinder.closed(leftwards, genome)).contains(insertion);
        assertThat(InsertionFinder.closed(new SingleBreakend(rightwards.end(), inserted), genome))
                .isEmpty();
    }

    @Test
    void aSingleBreakendGivesWayToWhateverElseLeavesThere() {
        Edge single = Edge.found(new SingleBreakend(new Breakend(0, 1000, true), element));
        assertThat(isToldBetter(single, "1000] 4000[")).isTrue();
        assertThat(isToldBetter(single, "1000[ 4000[")).isFalse();
        assertThat(new Redundancy(List.of(single, open(1000, element)), genome).isToldBetter(single))
                .isTrue();
    }

    @Test
    void theEndsOfAnInsertionAreJoinedWhereTheyOverlapOrReachTheFarFlank() {
        for (int length : new int[] {60, 100, 200}) {
            String inserted = genome.dna(length);
            String first = (inserted + bases.substring(1000)).substring(0, 120);
            String last = (bases.substring(0, 1000) + inserted).substring(880 + length);
            assertThat(InsertionFinder.closed((Indel) open(1000, first + last).allele(), genome))
                    .contains(Indels.insertion(genome, 0, 1000, Bases.of(inserted)));
        }
        Indel apart = (Indel) open(1000, element).allele();
        assertThat(InsertionFinder.closed(apart, genome)).contains(apart);
        Indel array = (Indel) open(1000, genome.dna(20) + genome.dna(30).repeat(20) + genome.dna(20))
                .allele();
        assertThat(InsertionFinder.closed(array, genome)).contains(array);
        String few = genome.dna(10);
        assertThat(InsertionFinder.closed(
                        (Indel) open(1000, few + bases.substring(1000, 1110) + bases.substring(890, 1000) + few)
                                .allele(),
                        genome))
                .isEmpty();
    }

    @Test
    void anEstimateIsProposedOnlyIfTwoFragmentsLieAsItCallsFor() {
        Junction hint = Junction.estimated(
                new Breakend(0, 1200, true), Range.around(80), new Breakend(0, 6000, false), Range.around(80));
        List<AlignedRead> records = new ArrayList<>(Graphs.pair(1, 1000, 6150, bases));
        records.addAll(Graphs.pair(2, 1000, 6150, bases));
        assertThat(edges(records, hint)).as("duplicates").isEmpty();
        records.addAll(Graphs.pair(3, 1030, 6170, bases));
        assertThat(edges(records, hint)).extracting(Edge::allele).containsExactly(hint);
    }

    @Test
    void aShortCopyWithAPolyATailIsAMobileElement() {
        JunctionPair pair = JunctionPair.of(
                        Graphs.edge("1000] 4000[").junction().orElseThrow(),
                        Graphs.edge("1000[ 4300]").junction().orElseThrow())
                .orElseThrow();
        assertThat(Copies.isCopy(pair, Indels.insertion(genome, 0, 1000, Bases.of(element)), genome))
                .isTrue();
        assertThat(Copies.isCopy(pair, Indels.insertion(genome, 0, 1000, Bases.of(element + "A".repeat(15))), genome))
                .isFalse();
    }

    @Test
    void aReplacementThatKeepsAStretchIsADeletionAndAnInsertion() {
        String inserted = genome.dna(300);
        assertThat(ReplacementSplitter.of(
                        Indels.replacement(
                                genome, new Region(0, 1000, 1500), Bases.of(bases.substring(1400, 1500) + inserted)),
                        genome))
                .containsExactly(
                        Indels.deletion(genome, 0, 1000, 400), Indels.insertion(genome, 0, 1500, Bases.of(inserted)));
        Indel whole = Indels.replacement(genome, new Region(0, 1000, 1500), Bases.of(inserted));
        assertThat(ReplacementSplitter.of(whole, genome)).containsExactly(whole);
    }

    @Test
    void anOpenInsertionThatFoldsBackOnItsPlaceIsNoEdge() {
        Function<String, List<Edge>> edges = inserted -> EdgeProposer.edges(
                new GraphInputs(
                        List.of(),
                        List.of(open(1000, inserted).allele()),
                        List.of(),
                        List.of(),
                        List.of(),
                        RegionSet.whole(genome.contigs()),
                        List.of(),
                        List.of()),
                Graphs.around(List.of(), bases.length()),
                genome,
                Models.LIBRARIES);
        assertThat(edges.apply(genome.dna(300))).hasSize(1);
        assertThat(edges.apply(Genome.reverseComplement(bases.substring(880, 1000)) + genome.dna(200)))
                .noneMatch(Edge::isInsertion);
    }
}
