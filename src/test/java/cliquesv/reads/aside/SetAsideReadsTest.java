package cliquesv.reads.aside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Bases;
import cliquesv.genome.Contigs;
import cliquesv.genome.Fasta;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Read;
import cliquesv.reads.ReadSource;
import cliquesv.reads.ReadText;
import cliquesv.reads.bits.BitCursor;
import cliquesv.reads.bits.BitSink;
import cliquesv.reads.bits.ByteCursor;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import cliquesv.reads.sample.SampleReads;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is set aside, against a plain scan of the input. */
class SetAsideReadsTest {
    private static final int LONGEST = 700;

    private static final Contigs CONTIGS = contigs();

    @TempDir
    Path folder;

    private static Contigs contigs() {
        try (Fasta fasta = Fasta.open(Dataset.DEMO.fasta())) {
            return fasta.contigs();
        }
    }

    private final Random random = new Random(1);

    private static String describe(Read read, boolean withBases) {
        return read.localName()
                + ReadText.placement(read)
                + List.of(read.cigar().leftClip(), read.cigar().rightClip())
                + (withBases
                        ? Bases.text(read.bases()) + Arrays.toString(read.cappedQualities()) + ownParts(read)
                        : "");
    }

    private static String ownParts(Read read) {
        String parts = read.tag("SA");
        return parts != null && parts.contains(CONTIGS.name(read.contig()) + ",") ? parts : "";
    }

    private RegionSet randomRegions(Region within, int length) {
        return RegionSet.of(random.ints(12, within.start(), within.end())
                .mapToObj(start -> new Region(within.contig(), start, start + length))
                .toList());
    }

    private SetAsideReads setAside(
            SampleReads input, Region window, RegionSet covered, RegionSet detailed, long mostBytes) {
        Extractor extractor = new Extractor(new RecordBuffer(mostBytes, LONGEST), CONTIGS);
        try (Fasta fasta = Fasta.open(Dataset.DEMO.fasta())) {
            input.scan(
                    RegionSet.of(window),
                    extractor.watch(window, fasta.numberedAs(CONTIGS).bases(window)));
        }
        try (ExtractFile.Writer writer = new ExtractFile.Writer(folder.resolve("x"))) {
            writer.add(extractor.pack(RegionSet.of(window), covered, detailed));
            writer.finish("these");
        }
        return new SetAsideReads(input, List.of(folder.resolve("x")), "these");
    }

    private SampleReads open(String format, Fasta fasta) {
        Path reads = folder.resolve("x." + format);
        External.run(
                "samtools", "view", "--write-index", "-T", Dataset.DEMO.fasta(), "-o", reads, Dataset.DEMO.reads());
        return SampleReads.open(List.of(new ReadInput(reads, null)), fasta, SampleChoice.ONLY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bam", "cram"})
    void regionsMatesAndCountsAreThoseOfAScan(String format) {
        Region window = new Region(1, 3001, 46_000);
        try (Fasta fasta = Fasta.open(Dataset.DEMO.fasta());
                SampleReads input = open(format, fasta)) {
            RegionSet detailed = randomRegions(window, 300);
            try (SetAsideReads kept =
                    setAside(input, window, detailed.pad(input.contigs(), LONGEST), detailed, 1 << 26)) {
                int served = 0;
                for (Region own : detailed.regions()) {
                    Region around = input.contigs().pad(own, LONGEST);
                    Function<Read, String> text = read -> describe(
                            read, read.isDiscordant(LONGEST) || own.overlaps(new Region(1, read.start(), read.end())));
                    List<String> replayed = new ArrayList<>();
                    List<String> scanned = new ArrayList<>();
                    input.scan(
                            RegionSet.of(around),
                            read -> scanned.addAll(read.isPrimary() ? List.of(text.apply(read)) : List.of()));
                    boolean atHand = kept.replay(around, RegionSet.of(own), read -> replayed.add(text.apply(read)));
                    assertThat(replayed).isEqualTo(atHand ? scanned : List.of());
                    assertThat(kept.replay(input.contigs().pad(own, 20_000), RegionSet.EMPTY, read -> {}))
                            .isFalse();
                    assertThat(kept.replay(around, RegionSet.of(around), read -> {}))
                            .isFalse();
                    served += atHand ? 1 : 0;
                }
                assertThat(served).isGreaterThan(7);
                assertSameMates(input, kept);
                for (int first = 0; first < 350; first += 1 + random.nextInt(40)) {
                    Region bins = new Region(
                            1, first * ReadSource.DEPTH_BIN, (first + 1 + random.nextInt(12)) * ReadSource.DEPTH_BIN);
                    assertThat(kept.count(bins)).isEqualTo(input.count(bins));
                }
            }
        }
    }

    private static void assertSameMates(SampleReads input, SetAsideReads kept) {
        Set<Region> starts = new HashSet<>();
        input.scan(
                RegionSet.whole(input.contigs()),
                read -> starts.add(new Region(read.contig(), read.start(), read.start() + 1)));
        List<String> fetched = new ArrayList<>();
        List<String> scanned = new ArrayList<>();
        kept.fetchMates(starts, LONGEST, read -> fetched.add(describe(read, true)));
        input.fetchMates(starts, LONGEST, read -> scanned.add(describe(read, true)));
        assertThat(fetched).hasSizeGreaterThan(100).containsExactlyInAnyOrderElementsOf(scanned);
    }

    @Test
    void aChunkThatOutgrowsItsMemorySetsNothingAside() {
        Region window = new Region(0, 0, 60_000);
        try (SampleReads input =
                        SampleReads.open(List.of(new ReadInput(Dataset.DEMO.reads(), null)), null, SampleChoice.ONLY);
                SetAsideReads kept = setAside(input, window, RegionSet.of(window), RegionSet.of(window), 1 << 20)) {
            assertThat(kept.replay(new Region(0, 100, 200), RegionSet.EMPTY, read -> {}))
                    .isFalse();
            assertSameMates(input, kept);
            assertThatThrownBy(() -> new SetAsideReads(input, List.of(folder.resolve("x")), "others"))
                    .hasMessageContaining("from other reads");
            assertThatThrownBy(() -> new SetAsideReads(input, List.of(Dataset.DEMO.reads()), "these"))
                    .hasMessageContaining("holds no reads that were set aside");
        }
    }

    @Test
    void numbersComeBackAsTheyWereWritten() {
        int[] numbers = IntStream.concat(
                        IntStream.of(0, Integer.MIN_VALUE, Integer.MAX_VALUE),
                        random.ints(200).map(bits -> bits >> random.nextInt(32)))
                .toArray();
        BitSink ours = new BitSink();
        UnsynchronizedByteArrayOutputStream theirs =
                UnsynchronizedByteArrayOutputStream.builder().get();
        Arrays.stream(numbers).forEach(number -> ours.signed(number, number & 15));
        BitCursor bits = new BitCursor(BitSink.drain(ours));
        Arrays.stream(numbers).forEach(number -> theirs.write(htsjdk.samtools.cram.io.ITF8.writeUnsignedITF8(number)));
        assertThat(Arrays.stream(numbers)
                        .map(number -> bits.signed(number & 15))
                        .toArray())
                .isEqualTo(numbers);
        assertThat(IntStream.generate(new ByteCursor(theirs.toByteArray())::itf8)
                        .limit(numbers.length)
                        .toArray())
                .isEqualTo(numbers);
    }
}
