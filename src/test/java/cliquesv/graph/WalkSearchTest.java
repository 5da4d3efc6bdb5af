package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Breakend;
import cliquesv.genome.RegionSet;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.BreakendReads;
import cliquesv.locus.ReadCount;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Genotype;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import cliquesv.variant.Support;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WalkSearchTest {
    private static final int LENGTH = 9000;

    private final Genome genome = new Genome(5);
    private final String bases = genome.contig("a", LENGTH);

    /**
     * A deletion, a duplication or an inversion: its edges, and the stretches that stand for what lies between its
     * ends.
     */
    private record Planted(int start, int end, List<String> edges, List<Integer> stretches) {
        static Planted of(int kind, int start, int end) {
            return switch (kind) {
                case 0 -> new Planted(start, end, List.of(start + "] " + end + "["), List.of());
                case 1 -> new Planted(start, end, List.of(start + "[ " + end + "]"), List.of(start, end, start, end));
                default ->
                    new Planted(
                            start,
                            end,
                            List.of(start + "] " + end + "]", start + "[ " + end + "["),
                            List.of(end, start));
            };
        }
    }

    private static Genotype genotype(WalkSearch search, int edge) {
        return search.posterior()
                .dosages(
                        edges -> (edges >> edge & 1) != 0,
                        search.model().prior(edge),
                        search.model().graph().placesOf(edge))
                .genotype(Support.NONE);
    }

    private static int[] haplotype(List<Planted> variants) {
        List<Integer> stretches = new ArrayList<>(List.of(0));
        for (Planted variant : variants) {
            stretches.add(variant.start);
            stretches.addAll(variant.stretches);
            stretches.add(variant.end);
        }
        stretches.add(LENGTH);
        return Graphs.positions(stretches.stream().mapToInt(Integer::intValue).toArray());
    }

    private WalkSearch search(Random random, List<Planted> all, List<Planted> first, List<Planted> second) {
        return Graphs.search(
                Graphs.graph(all.stream().flatMap(one -> one.edges.stream()).toArray(String[]::new)),
                Graphs.reads(random, bases, haplotype(first), haplotype(second)),
                genome);
    }

    /** Three variants that lie close or overlap, each on any haplotypes that have room for it. */
    @Test
    void theTrueWalksAreTheLikeliest() {
        int right = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            List<Planted> all = new ArrayList<>();
            List<List<Planted>> carried = List.of(new ArrayList<>(), new ArrayList<>());
            for (int start = 1000; all.size() < 3; start += 130 + random.nextInt(1200)) {
                Planted variant = Planted.of(random.nextInt(3), start, start + 300 + random.nextInt(1500));
                all.add(variant);
                carried.stream()
                        .filter(own -> random.nextBoolean()
                                && own.stream().allMatch(before -> before.end + 100 < variant.start))
                        .forEach(own -> own.add(variant));
            }
            WalkSearch search = search(random, all, carried.get(0), carried.get(1));
            List<Long> truth = all.stream()
                    .flatMap(variant -> variant.edges.stream().map(edge -> carried.stream()
                            .filter(own -> own.contains(variant))
                            .count()))
                    .toList();
            List<Long> found = IntStream.range(0, truth.size())
                    .mapToObj(edge -> (long) genotype(search, edge).copies())
                    .toList();
            assertThat(found.stream().map(Long::signum))
                    .as("seed " + seed)
                    .containsExactlyElementsOf(truth.stream().map(Long::signum).toList());
            right += found.equals(truth) ? 1 : 0;
        }
        // At 30x, chance now and then makes one extra copy of a short stretch look like two.
        assertThat(right).isGreaterThanOrEqualTo(57);
    }

    @Test
    void theSearchFindsWhatTryingEveryPairOfWalksDoes() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            List<Planted> all = List.of(Planted.of(seed % 3, 1000, 1800), Planted.of(seed / 3 % 3, 1950, 2500));
            WalkSearch search = search(random, all, all, all.subList(0, seed % 3));
            int sets = 1 << search.model().graph().edges().size();
            double highest = IntStream.range(0, sets * sets)
                    .mapToObj(both -> search.model()
                            .weigh(new Phasing(List.of((long) both / sets, (long) both % sets), List.of())))
                    .flatMap(List::stream)
                    .mapToDouble(GraphModel.Weighed::score)
                    .max()
                    .orElseThrow();
            assertThat(search.weighed().score()).as("seed " + seed).isGreaterThan(highest - 1e-3);
        }
    }

    @Test
    void twoDeletionsFromAlmostOneBaseAreOnDifferentHaplotypes() {
        List<Planted> all = List.of(Planted.of(0, 999, 3000), Planted.of(0, 1000, 3400));
        assertThat(genotype(search(new Random(1), all, all.subList(0, 1), all.subList(1, 2)), 0))
                .returns(1, Genotype::copies)
                .satisfies(het -> assertThat(het.quality()).isGreaterThan(43));
    }

    @Test
    void readsInsideADeletionCountAgainstItOnlyIfTheyAreSurelyFromThere() {
        BreakendReads none = new BreakendReads(RegionSet.EMPTY, List.of(), List.of(), 1);
        IntToDoubleFunction absent = unique -> new SegmentDepths(
                        Graphs.graph("1000] 3000["),
                        none,
                        genome,
                        Models.LIBRARIES,
                        0.075,
                        stretch -> new ReadCount(600, unique, 2000))
                .logLikelihood(new double[] {-2, -2, -2, -2}, new double[] {2, 2});
        assertThat(absent.applyAsDouble(600)).isLessThan(absent.applyAsDouble(0) - 5);
    }

    @Test
    void theFragmentsOfANeighbourAreNotTheReferences() {
        List<Planted> all = List.of(Planted.of(0, 1000, 3000), Planted.of(2, 3120, 5000));
        EdgeEvidence evidence = new EdgeEvidence(search(new Random(1), all, all, all), 0);
        Support support = evidence.support();
        assertThat(support.ref()).isZero();
        assertThat(support.alt()).isBetween(25, 70);
        assertThat(support.depthRatio()).isZero();
    }

    @Test
    void aDeletionInsideADuplicationShowsItsOwnFallInDepth() {
        List<Planted> all = List.of(Planted.of(1, 1000, 7000), Planted.of(0, 3000, 5000));
        EdgeEvidence deletion = new EdgeEvidence(search(new Random(1), all, all.subList(0, 1), all.subList(1, 2)), 1);
        assertThat(deletion.support().depthRatio()).isCloseTo(1, within(0.15));
        assertThat(deletion.depthChange()).isCloseTo(0.5, within(0.15));
    }

    @Test
    void chimerasAtANeighbouringCutDoNotFavourTheReference() {
        List<Planted> all = List.of(Planted.of(0, 1000, 3000));
        List<AlignedRead> records =
                new ArrayList<>(Graphs.records(new Random(1), bases, haplotype(all), haplotype(all)));
        IntStream.range(0, 20).forEach(i -> records.addAll(Graphs.pair(i, 720 + 3 * i, 5000 + 150 * i, bases)));
        assertThat(genotype(
                                Graphs.search(
                                        Graphs.graph("1000] 3000[", "800] 8800]"),
                                        Graphs.around(records, LENGTH),
                                        genome),
                                0)
                        .copies())
                .isEqualTo(2);
    }

    @Test
    void twoDeletionsInARowBeatAnEstimateOfOne() {
        List<Planted> all = List.of(Planted.of(0, 1000, 3000), Planted.of(0, 3060, 4000));
        Edge estimate = Edge.found(Junction.estimated(
                new Breakend(0, 1030, true), Range.around(80), new Breakend(0, 3970, false), Range.around(80)));
        WalkSearch search = Graphs.search(
                new BreakpointGraph(
                        List.of(estimate, Graphs.edge("1000] 3000["), Graphs.edge("3060] 4000[")), Graphs.REACH),
                Graphs.reads(new Random(1), bases, haplotype(all), haplotype(List.of())),
                genome);
        assertThat(search.best().inherited()).isEqualTo(0b110);
    }

    /** The sample has so many copies of the reference, and of a haplotype with a deletion. */
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "0, 2, 2", "0, 8, 2", "2, 1, 1", "14, 6, 1", "18, 2, 1"})
    void aGenotypeAndItsFractionFollowTheSharesAtAnyDepth(int plain, int deleted, int dosage) {
        List<Planted> all = List.of(Planted.of(0, 3000, 5000));
        int[][] copies = Stream.concat(
                        Collections.nCopies(plain, haplotype(List.of())).stream(),
                        Collections.nCopies(deleted, haplotype(all)).stream())
                .toArray(int[][]::new);
        WalkSearch search =
                Graphs.search(Graphs.graph("3000] 5000["), Graphs.reads(new Random(1), bases, copies), genome);
        EdgeEvidence evidence = new EdgeEvidence(search, 0);
        assertThat(genotype(search, 0).copies()).isEqualTo(dosage);
        assertThat(evidence.support().fraction()).isCloseTo((double) deleted / copies.length, within(0.1));
    }

    @Test
    void aJunctionOutOfADeepPlaceIsInFewCopiesThoughItsOtherEndHasNoReference() {
        int[][] copies = Stream.concat(
                        Collections.nCopies(12, Graphs.positions(0, 4000)).stream(),
                        Collections.nCopies(3, Graphs.positions(0, 2000, 7000, 5000)).stream())
                .toArray(int[][]::new);
        WalkSearch search =
                Graphs.search(Graphs.graph("2000] 7000]"), Graphs.reads(new Random(1), bases, copies), genome);
        EdgeEvidence evidence = new EdgeEvidence(search, 0);
        assertThat(genotype(search, 0).copies()).isOne();
        assertThat(evidence.support().fraction()).isCloseTo(0.2, within(0.05));
    }
}
