package cliquesv.reads.bam;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.base.InputException;
import cliquesv.genome.Bases;
import cliquesv.genome.Fasta;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Cigar;
import cliquesv.reads.Read;
import cliquesv.reads.ReadText;
import cliquesv.reads.file.AlignmentFile;
import cliquesv.reads.sample.ReadInput;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import cliquesv.testing.Sample;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fast reader, against htsjdk and against damage. */
class BamCursorTest {
    @TempDir
    Path folder;

    private static String describe(Read read) {
        Cigar cigar = read.cigar();
        return read.fragment()
                + ReadText.placement(read)
                + IntStream.range(0, cigar.size())
                        .mapToObj(i -> cigar.length(i) + ":" + cigar.kind(i))
                        .toList()
                        .toString()
                + Bases.text(read.bases())
                + Arrays.toString(read.qualities())
                + Stream.of("RG", "SA", "XA", "Z0", "ZZ", "zz").map(read::tag).toList();
    }

    private static List<String> ours(Path bam) {
        List<String> records = new ArrayList<>();
        try (BamCursor cursor = new BamCursor(bam)) {
            cursor.readHeader();
            while (cursor.next()) {
                records.add(describe(cursor.read()));
            }
        }
        return records;
    }

    private static List<SAMRecord> theirs(Path bam) throws IOException {
        try (SamReader reader = SamReaderFactory.makeDefault()
                .validationStringency(ValidationStringency.SILENT)
                .open(bam)) {
            return reader.iterator().toList();
        }
    }

    static Stream<Path> specificationFiles() throws IOException {
        try (Stream<Path> files = Files.walk(External.data("hts-specs"))) {
            return files.filter(file -> file.toString().matches(".*\\.(sam|bam|cram)")).sorted().toList().stream();
        }
    }

    @Test
    void everyFileOfTheSpecificationIsReadAlikeOrRefusedForAReason() throws IOException {
        Path fasta = External.data("hts-specs/cram/ce.fa");
        int compared = 0;
        for (Path file : specificationFiles().toList()) {
            Cli run = Cli.run("run", "-i", file, "-r", fasta, "-o", folder.resolve("out"));
            if (run.exit() != 0) {
                assertThat(run.error(3))
                        .contains(file.getFileName().toString().replaceFirst("\\.[a-z]+$", ""))
                        .doesNotContain("corrupt");
            }
            Path bam = folder.resolve("converted.bam");
            if (Files.size(file) > 0
                    && new ProcessBuilder(
                                            External.program("samtools").toString(),
                                            "view",
                                            "-b",
                                            "-T",
                                            fasta.toString(),
                                            "-o",
                                            bam.toString(),
                                            file.toString())
                                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                                    .start()
                                    .onExit()
                                    .join()
                                    .exitValue()
                            == 0) {
                assertThat(ours(bam))
                        .as("%s", file)
                        .isEqualTo(theirs(bam).stream()
                                .map(record -> describe(new HtsjdkRead(record)))
                                .toList());
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(150);
    }

    @Test
    void everyCramOfTheSpecificationIsReadAsHtsjdkReadsIt() throws IOException {
        Path reference = External.data("hts-specs/cram/ce.fa");
        int compared = 0;
        for (Path file : specificationFiles()
                .filter(one -> one.toString().matches(".*/\\d[^/]*\\.cram"))
                .toList()) {
            External.run("samtools", "index", file, folder.resolve(file.getFileName() + ".crai"));
            try (Fasta fasta = Fasta.open(reference);
                    AlignmentFile cram = new ReadInput(file, folder.resolve(file.getFileName() + ".crai")).open(fasta);
                    SamReader reader = SamReaderFactory.makeDefault()
                            .validationStringency(ValidationStringency.SILENT)
                            .referenceSequence(reference)
                            .open(file)) {
                List<String> found = new ArrayList<>();
                cram.scan(RegionSet.whole(cram.header().contigs()), read -> found.add(describe(read)));
                assertThat(found)
                        .as("%s", file)
                        .isEqualTo(reader.iterator().toList().stream()
                                .filter(record -> record.getReferenceIndex() >= 0)
                                .map(record -> describe(new HtsjdkRead(record)))
                                .toList());
                compared += found.size();
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("is not sorted");
            }
        }
        assertThat(compared).isGreaterThan(1000);
    }

    @Test
    void aScanVisitsExactlyTheRecordsThatOverlapItsRegions() throws IOException {
        List<Read> all =
                theirs(Dataset.DEMO.reads()).stream().<Read>map(HtsjdkRead::new).toList();
        Random random = new Random(1);
        try (AlignmentFile file = new ReadInput(Dataset.DEMO.reads(), null).open(null)) {
            for (int trial = 0; trial < 30; trial++) {
                RegionSet regions = RegionSet.of(random.ints(1 + trial, 0, 80_000)
                        .mapToObj(start ->
                                file.header().contigs().clip(random.nextInt(3), start, start + random.nextInt(600)))
                        .toList());
                List<String> found = new ArrayList<>();
                file.scan(regions, read -> found.add(describe(read)));
                assertThat(found)
                        .isEqualTo(all.stream()
                                .filter(read -> regions.overlaps(new Region(read.contig(), read.start(), read.end())))
                                .map(BamCursorTest::describe)
                                .toList());
            }
        }
    }

    /** The bytes are changed before they are compressed, so that no checksum stands between them and the parser. */
    @Test
    void changedRecordsAreCalledOrRefusedButNeverCrash() throws IOException {
        Dataset small = Sample.random(1)
                .unique(700)
                .deletion(60, Sample.HOM)
                .unique(700)
                .sequence(folder, 20);
        byte[] bytes;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(small.reads()))) {
            bytes = in.readAllBytes();
        }
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 250; trial++) {
            byte[] changed = bytes.clone();
            random.ints(1 + trial % 20, 0, trial % 5 == 0 ? 300 : bytes.length)
                    .forEach(at -> changed[at] = (byte) random.nextInt());
            Path bam = write(trial + ".bam", changed);
            Cli run = Cli.run("run", small.withReads(bam).options(), "-o", folder.resolve("out"), "-t", 1);
            assertThat(run.exit()).as(run.err()).isIn(0, 3);
            refused += run.exit() / 3;
        }
        assertThat(refused).isBetween(20, 240);
    }

    @Test
    void aLengthThatCannotBeTrueIsRefusedBeforeMemoryIsTakenForIt() throws IOException {
        Dataset small = Sample.random(1).unique(1400).sequence(folder, 20);
        byte[] bytes;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(small.reads()))) {
            bytes = in.readAllBytes();
        }
        ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int contig = 12 + view.getInt(4);
        int record = contig + 8 + view.getInt(contig);
        int cigar = record + 4 + BamRead.FIXED_BYTES + bytes[record + 12];

        view.putInt(cigar, 200_000_000 << 4);
        assertThat(Cli.refused("run", small.withReads(write("a.bam", bytes)).options(), "-o", folder.resolve("out")))
                .contains("a.bam", "CIGAR does not fit its bases");

        // A file that is not sorted is read as a stream.
        view.putInt(record, 2_000_000_000);
        byte[] unsorted = new String(bytes, ISO_8859_1)
                .replace("SO:coordinate", "SO:queryname\t")
                .getBytes(ISO_8859_1);
        assertThat(Cli.refused("run", small.withReads(write("b.bam", unsorted)).options(), "-o", folder.resolve("out")))
                .contains("b.bam", "impossible length");
    }

    private Path write(String name, byte[] bytes) throws IOException {
        Path bam = folder.resolve(name);
        try (OutputStream out = new BlockCompressedOutputStream(bam.toFile(), 1)) {
            out.write(bytes);
        }
        return bam;
    }

    @Test
    void aChangedIndexIsUsedOrRefusedButNeverCrashes() throws IOException {
        byte[] bytes = Files.readAllBytes(Dataset.DEMO_FOLDER.resolve("reads.bam.bai"));
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] changed = bytes.clone();
            changed[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try (AlignmentFile file =
                    new ReadInput(Dataset.DEMO.reads(), Files.write(folder.resolve("x.bai"), changed)).open(null)) {
                file.scan(
                        RegionSet.of(List.of(new Region(0, 40_000, 40_100), new Region(1, 20_000, 20_100))),
                        Read::bases);
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
