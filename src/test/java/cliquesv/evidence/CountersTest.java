package cliquesv.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Bases;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Read;
import cliquesv.reads.bam.HtsjdkRead;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The counts of depth and of alleles in a window, against counting each read by itself. */
class CountersTest {
    private static final Region WINDOW = new Region(0, 0, 5000);
    private static final Contigs CONTIGS = new Contigs(List.of("one"), new int[] {5000});

    private final Random random = new Random(1);
    private final Genome genome = new Genome(1);
    private final String reference = genome.dna(5000);

    private List<Read> reads(String... haplotypes) {
        SAMFileHeader header =
                new SAMFileHeader(new SAMSequenceDictionary(List.of(new SAMSequenceRecord("one", 5000))));
        return random.ints(1500, 0, 4900)
                .sorted()
                .<Read>mapToObj(start -> {
                    SAMRecord record = new SAMRecord(header);
                    record.setReadName("r");
                    record.setReferenceIndex(0);
                    record.setAlignmentStart(start + 1);
                    record.setCigarString("100M");
                    record.setMappingQuality(random.nextInt(10) == 0 ? 0 : 60);
                    record.setReadString(haplotypes[random.nextInt(haplotypes.length)].substring(start, start + 100));
                    record.setBaseQualityString("I".repeat(100));
                    return new HtsjdkRead(record);
                })
                .toList();
    }

    private List<DepthBin> bins(List<Read> reads, Region owned, String bases, Region... repeats) {
        DepthCounter counter =
                new DepthCounter(WINDOW, RegionSet.of(owned), Bases.of(bases), List.of(repeats), Models.LIBRARIES);
        reads.forEach(counter::add);
        return counter.bins(CONTIGS);
    }

    @Test
    void aBinHasTheReadsWhoseMiddleItHolds() {
        List<Read> reads = reads(reference);
        assertThat(bins(reads, WINDOW, reference).subList(1, 9)).allSatisfy(bin -> {
            List<Read> own = reads.stream()
                    .filter(read -> bin.region().contains(read.start() + 50))
                    .toList();
            assertThat(bin.bases()).isEqualTo(DepthBin.LENGTH);
            assertThat(own)
                    .filteredOn(read -> read.mapq() == 0 && read.start() % 8 == 0)
                    .hasSize(bin.rivalled() / 8);
            assertThat(own)
                    .hasSize(bin.placed() + bin.ambiguous())
                    .filteredOn(read -> read.mapq() == 0)
                    .hasSize(bin.ambiguous());
            assertThat(bin.gc() * (double) DepthBin.CELL / bin.bases())
                    .isCloseTo(
                            Bases.countGc(
                                            Bases.of(reference),
                                            bin.region().start(),
                                            bin.region().end())
                                    / 5.0,
                            within(3.0));
        });
    }

    @Test
    void theBinsOfTwoShardsAddUpToThoseOfOne() {
        List<Read> reads = reads(reference);
        List<DepthBin> halves = Stream.of(new Region(0, 0, 2233), new Region(0, 2233, 5000))
                .flatMap(half -> bins(reads, half, reference).stream())
                .toList();
        for (ToIntFunction<DepthBin> figure : List.<ToIntFunction<DepthBin>>of(
                DepthBin::bases, DepthBin::gc, DepthBin::placed, DepthBin::ambiguous, DepthBin::rivalled)) {
            assertThat(halves.stream().collect(Collectors.groupingBy(DepthBin::region, Collectors.summingInt(figure))))
                    .isEqualTo(bins(reads, WINDOW, reference).stream()
                            .collect(Collectors.groupingBy(DepthBin::region, Collectors.summingInt(figure))));
        }
    }

    @Test
    void gapsAndLongRepeatsDoNotCount() {
        String gapped = reference.substring(0, 1000) + "N".repeat(500) + reference.substring(1500);
        assertThat(bins(List.of(), WINDOW, gapped, new Region(0, 3000, 3500), new Region(0, 4100, 4150)))
                .extracting(DepthBin::bases)
                .containsExactly(350, 350, 350, 500, 350, 350, 500, 350);
    }

    @Test
    void aSiteHasTheWellPlacedReadsWithEachBase() {
        String other = reference.substring(0, 200)
                + genome.mutate(reference.substring(200, 4800), 0.005)
                + reference.substring(4800);
        List<Read> reads = reads(reference, other);
        AlleleCounter counter = new AlleleCounter(WINDOW, Bases.of(reference));
        reads.forEach(counter::add);
        BiFunction<Integer, String, Integer> count = (at, haplotype) -> (int) reads.stream()
                .filter(read -> read.mapq() > 0
                        && read.start() <= at
                        && at < read.end()
                        && read.bases()[at - read.start()] == haplotype.charAt(at))
                .count();
        assertThat(counter.sites(RegionSet.of(WINDOW)))
                .hasSizeGreaterThan(10)
                .isEqualTo(IntStream.range(0, 5000)
                        .filter(at -> other.charAt(at) != reference.charAt(at))
                        .mapToObj(at -> new AlleleCount(
                                0, at, other.charAt(at), count.apply(at, reference), count.apply(at, other)))
                        .toList());
    }
}
