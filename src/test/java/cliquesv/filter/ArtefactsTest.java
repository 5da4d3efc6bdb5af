package cliquesv.filter;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.assembly.KmerIndex;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.library.Coverage;
import cliquesv.library.Noise;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.reads.Clipping;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.testing.Sample;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import cliquesv.variant.Support;
import cliquesv.weigh.Strands;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArtefactsTest {
    private static double odds(int forward, int reverse, String around) {
        return StrandBias.artefact(new Strands(forward, reverse, 10, 10), around)
                .orElseThrow()
                .logOdds();
    }

    @Test
    void oneStrandIsSuspectSoonerAfterARun() {
        String run = "T".repeat(20);
        assertThat(odds(10, 0, run)).isNegative().isEqualTo(odds(0, 10, run));
        assertThat(odds(10, 0, "ACGT")).isGreaterThan(Math.log(100));
        assertThat(odds(25, 0, "ACGT")).isNegative();
        assertThat(odds(5, 5, run)).isGreaterThan(Math.log(100));
    }

    @Test
    void theStrandsOfAnAmpliconTellNothing() {
        assertThat(StrandBias.artefact(new Strands(80, 0, 40, 0), "ACGT")).isEmpty();
    }

    private static double oddsAgainstFolding(int fragments, double fraction, boolean paired, double foldBacks) {
        return FoldBacks.artefact(
                        new Support(0, fragments, 0, 0, Double.NaN).withFraction(fraction),
                        paired,
                        new Noise(0, 0, 0, 0, foldBacks, 0, Clipping.SPLITS),
                        0.5)
                .logOdds();
    }

    @Test
    void aShortInversionOnOneOfFourHaplotypesIsNoFoldBack() {
        Support support = new Support(140, 40, 0, 0, Double.NaN).withFraction(0.22);
        Noise noise = new Noise(0, 0, 0, 0, 0, 0, Clipping.SPLITS);
        assertThat(FoldBacks.artefact(support, false, noise, 0.25).logOdds())
                .isGreaterThan(Math.log(100)
                        + Math.max(
                                0,
                                FoldBacks.artefact(support, false, noise, 0.5).logOdds()));
    }

    @Test
    void aShortInvertedJunctionNeedsMoreWhereTheLibraryFoldsBack() {
        assertThat(oddsAgainstFolding(8, 0.4, false, 0)).isGreaterThan(Math.log(100));
        assertThat(oddsAgainstFolding(8, 0.4, false, 0.05)).isLessThan(Math.log(100));
        assertThat(oddsAgainstFolding(8, 0.4, true, 0.05)).isGreaterThan(Math.log(100));
        assertThat(oddsAgainstFolding(8, 0.2, true, 0.05)).isLessThan(Math.log(100));
    }

    @Test
    void wellPlacedFragmentsSpeakAgainstMisplacementHoweverManyOthersThereAre() {
        Mismapping mismapping = new Mismapping(new Genome(1), Models.libraries(Coverage.EVEN), 0.05, 0.5);
        BiFunction<Integer, Integer, Double> odds = (placed, all) ->
                mismapping.artefact(new Linkage(placed, all - placed)).logOdds();
        assertThat(odds.apply(0, 10)).isNegative();
        assertThat(odds.apply(2, 10)).isLessThan(Math.log(100));
        assertThat(odds.apply(5, 10)).isGreaterThan(Math.log(100));
        assertThat(odds.apply(30, 3000)).isEqualTo(odds.apply(30, 300)).isGreaterThan(50);
    }

    @Test
    void onlyTheOtherStrandIsFolded() {
        String near = Sample.dna(new Random(1), 400);
        assertThat(KmerIndex.isFolded(Bases.of(Genome.reverseComplement(near.substring(100, 160))), Bases.of(near)))
                .isTrue();
        assertThat(KmerIndex.isFolded(Bases.of(near.substring(100, 160)), Bases.of(near)))
                .isFalse();
    }

    @Test
    void aFragmentThatTheAlignerLeftAtOneEndIsNotAstrayAtTheOther() {
        BiFunction<Integer, Integer, Mate> read =
                (start, mapq) -> new Mate(Models.record(start, mapq), 0, 100, 0, 0, 0, null);
        List<Fragment> fragments = Stream.of(
                        read.apply(9000, 60), read.apply(950, 0), read.apply(9000, 0), read.apply(50_000, 3), null)
                .map(mate -> new Fragment(1, 0, Fragment.Pairing.DISCORDANT, read.apply(800, 60), mate))
                .toList();
        assertThat(Linkage.of(fragments, List.of(new Breakend(0, 1000, true), new Breakend(0, 9000, false)), 500))
                .isEqualTo(new Linkage(1, 2));
    }

    @Test
    void aJunctionBetweenTwoCopiesOfALongStretchIsSuspectThoughOneHasAnInsertionThere() {
        Genome genome = new Genome(2);
        String left = genome.dna(3000);
        String right = genome.dna(3000);
        genome.contig("a", left + genome.dna(1000) + right);
        genome.contig("copy", genome.mutate(left + right, 0.02));
        genome.contig("other", 6000);
        Mismapping mismapping = new Mismapping(genome, Models.LIBRARIES, 0.05, 0.5);
        IntFunction<Stream<Artefact.Kind>> kinds = contig -> mismapping
                .artefacts(
                        new Junction(
                                new Breakend(0, 3500, true),
                                new Breakend(contig, 3000, false),
                                "",
                                "",
                                true,
                                Range.EXACT,
                                Range.EXACT),
                        Support.NONE,
                        new Linkage(20, 0),
                        false,
                        false,
                        false)
                .map(Artefact::kind);
        assertThat(kinds.apply(1)).contains(Artefact.Kind.PARALOGS);
        assertThat(kinds.apply(2)).doesNotContain(Artefact.Kind.PARALOGS);
    }
}
