package cliquesv.reads.sample;

import cliquesv.base.InputException;
import cliquesv.base.OutputException;
import cliquesv.genome.Contigs;
import cliquesv.genome.Fasta;
import cliquesv.genome.Region;
import cliquesv.reads.Read;
import cliquesv.reads.bam.BamCursor;
import cliquesv.reads.cram.CramHeader;
import cliquesv.reads.file.Header;
import cliquesv.reads.file.SortCheck;
import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMRecordCoordinateComparator;
import htsjdk.samtools.cram.CRAIIndex;
import htsjdk.samtools.cram.common.CRAMVersion;
import htsjdk.samtools.cram.structure.Container;
import htsjdk.samtools.seekablestream.SeekableBufferedStream;
import htsjdk.samtools.seekablestream.SeekablePathStream;
import htsjdk.samtools.seekablestream.SeekableStream;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.samtools.util.SequenceUtil;
import htsjdk.samtools.util.SortingCollection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** An alignment file that has no index, and may not be sorted. */
public record RawReads(Path path) {
    /** About 150 MB of records; more are spilled to disk. */
    private static final int RECORDS_IN_MEMORY = 150_000;

    /** Receives a record's place on the genome, whose contig is -1 if it has none, and its virtual offsets. */
    public interface Indexer {
        void add(Region record, boolean aligned, long from, long to);
    }

    /** The file's name without its extension. */
    public String stem() {
        return ReadFormat.stem(path);
    }

    /** Whether it is BAM or CRAM. */
    public boolean isBinary() {
        return ReadFormat.of(path) != ReadFormat.SAM;
    }

    public boolean isCram() {
        return ReadFormat.of(path) == ReadFormat.CRAM;
    }

    /** Whether it is BAM or CRAM, and its header says that it is sorted by coordinate. */
    public boolean isSorted() {
        return isBinary() && header().sortOrder().equals("coordinate");
    }

    /** The contigs of a BAM or CRAM file. */
    public Contigs contigs() {
        return header().contigs();
    }

    /** Also checks that the file has its end. */
    private Header header() {
        if (isCram()) {
            return CramHeader.read(path).header();
        }
        try (BamCursor cursor = new BamCursor(path)) {
            return cursor.readHeader();
        }
    }

    /** The CRAI index of a sorted CRAM file. */
    public byte[] cramIndex() {
        ByteArrayOutputStream index = new ByteArrayOutputStream();
        try (SeekableStream file = new SeekableBufferedStream(new SeekablePathStream(path))) {
            CRAMVersion version = CramHeader.read(path, file).version();
            CRAIIndex entries = new CRAIIndex();
            for (Container container = new Container(version, file, file.position());
                    !container.isEOF();
                    container = new Container(version, file, file.position())) {
                entries.processContainer(container);
            }
            try (OutputStream out = new GZIPOutputStream(index)) {
                entries.writeIndex(out);
            }
        } catch (IOException | RuntimeException e) {
            throw InputException.damaged(path, e);
        }
        return index.toByteArray();
    }

    /** Visits the records of a sorted BAM file. */
    public void index(Indexer indexer) {
        try (BamCursor cursor = new BamCursor(path)) {
            Contigs contigs = cursor.readHeader().contigs();
            SortCheck order = new SortCheck(path, contigs);
            Read read = cursor.read();
            for (long from = cursor.virtualOffset(); cursor.next(); from = cursor.virtualOffset()) {
                order.next(read.contig(), read.start());
                indexer.add(
                        read.contig() < 0
                                ? new Region(-1, 0, 0)
                                : contigs.clip(read.contig(), read.start(), read.end()),
                        !read.isFlaggedUnmapped(),
                        from,
                        cursor.virtualOffset());
            }
        }
    }

    /**
     * Writes the records as a BAM file sorted by coordinate.
     *
     * @param fasta the reference; only CRAM needs it
     */
    public void sort(Path output, Path scratch, @Nullable Fasta fasta) {

        if (isBinary()) {
            header();
        }
        try (RecordStream records = new RecordStream(path, fasta);
                OutputStream out = create(output)) {
            copy(records, out, output, scratch);
        } catch (OutputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw InputException.damaged(path, e);
        }
    }

    private static OutputStream create(Path output) {
        try {
            return new BlockCompressedOutputStream(Files.newOutputStream(output), (Path) null, 1);
        } catch (IOException e) {
            throw new OutputException(output, e);
        }
    }

    private void copy(RecordStream records, OutputStream out, Path output, Path scratch) throws IOException {
        Header header = records.header();
        if (header.contigs().size() == 0) {
            throw Header.unaligned(path);
        }
        BAMRecordCodec codec = new BAMRecordCodec(header.numbered());
        codec.setOutputStream(out);
        writing(output, () -> header.writeSorted(out));
        boolean sorted = header.sortOrder().equals("coordinate");
        SortCheck order = new SortCheck(path, header.contigs());
        SortingCollection<SAMRecord> sorter = SortingCollection.newInstance(
                SAMRecord.class, codec.clone(), new SAMRecordCoordinateComparator(), RECORDS_IN_MEMORY, scratch);
        try {
            records.forEach(record -> {
                SequenceUtil.toBamReadBasesInPlace(record.getReadBases());
                int qualities = record.getBaseQualities().length;
                if (qualities > 0 && qualities != record.getReadLength()) {
                    throw InputException.damaged(
                            path, "read " + record.getReadName() + " has more or fewer qualities than bases");
                }
                if (sorted) {
                    order.next(record.getReferenceIndex(), record.getAlignmentStart() - 1);
                }
                writing(output, sorted ? () -> codec.encode(record) : () -> sorter.add(record));
            });
            writing(output, () -> sorter.forEach(codec::encode));
        } finally {
            sorter.cleanup();
        }
        try {
            out.flush();
        } catch (IOException | SAMException e) {
            throw new OutputException(output, e);
        }
    }

    /** Tells a failure to write from a failure to read, which htsjdk reports alike. */
    private static void writing(Path output, Runnable step) {
        try {
            step.run();
        } catch (SAMException e) {
            if (e.getCause() instanceof IOException) {
                throw new OutputException(output, e);
            }
            throw e;
        }
    }
}
