package cliquesv.reads.sample;

import cliquesv.base.InputException;
import cliquesv.base.TextFile;
import cliquesv.genome.Contigs;
import cliquesv.genome.Fasta;
import cliquesv.reads.bam.BamCursor;
import cliquesv.reads.cram.CramHeader;
import cliquesv.reads.cram.CramReference;
import cliquesv.reads.cram.DecodedSlice;
import cliquesv.reads.file.Header;
import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.DefaultSAMRecordFactory;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.Container;
import htsjdk.samtools.cram.structure.Slice;
import htsjdk.samtools.util.BinaryCodec;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * The records of SAM, BAM or CRAM in the order of the file, which may be a pipe. Contigs are named by their numbers.
 */
final class RecordStream implements Closeable {
    private static final int CONTIG_COLUMN = 2;
    private static final int MATE_CONTIG_COLUMN = 6;

    /** Gives each record to a visitor. */
    private interface Body {
        void forEach(Consumer<SAMRecord> visitor) throws IOException;
    }

    private record Opened(Header header, Body body) {}

    private final Path file;
    private final InputStream in;
    private final Opened opened;

    /** Only CRAM needs the FASTA. */
    RecordStream(Path file, @Nullable Fasta fasta) throws IOException {
        this.file = file;
        in = TextFile.unpack(file);
        try {
            opened = TextFile.startsWith(in, "BAM\1") ? bam() : TextFile.startsWith(in, "CRAM") ? cram(fasta) : sam();
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    Header header() {
        return opened.header;
    }

    void forEach(Consumer<SAMRecord> visitor) throws IOException {
        opened.body.forEach(visitor);
        // Only the very end shows that the input is whole.
        in.transferTo(OutputStream.nullOutputStream());
    }

    private Opened bam() {
        BinaryCodec numbers = new BinaryCodec(in);
        numbers.readInt();
        Header header = Header.ofBam(
                numbers::readInt, length -> new String(Uncheck.apply(in::readNBytes, length), StandardCharsets.UTF_8));
        return new Opened(header, visitor -> {
            BAMRecordCodec codec = new BAMRecordCodec(header.numbered());
            codec.setInputStream(in);
            while (hasBamRecord(numbers)) {
                visitor.accept(codec.decode());
            }
        });
    }

    /** Looks at the next record's length, which htsjdk would allocate unchecked. */
    private boolean hasBamRecord(BinaryCodec numbers) throws IOException {
        in.mark(Integer.BYTES);
        if (in.read() < 0) {
            return false;
        }
        in.reset();
        BamCursor.requireRecordLength(file, numbers.readInt());
        in.reset();
        return true;
    }

    private Opened cram(@Nullable Fasta fasta) throws IOException {
        CramHeader start = CramHeader.read(file, in);
        CramReference reference = CramReference.of(fasta, file, start.header().contigs());
        SAMFileHeader numbered = start.header().numbered();

        CompressorCache codecs = new CompressorCache();
        return new Opened(start.header(), visitor -> {
            for (Container container = new Container(start.version(), in, 0);
                    !container.isEOF();
                    container = new Container(start.version(), in, 0)) {
                List<SAMRecord> records = new ArrayList<>();
                try {
                    for (Slice slice : container.getSlices()) {
                        reference.requireSameBases(slice);
                        records.addAll(new DecodedSlice(slice, reference, numbered.getSequenceDictionary(), codecs)
                                .toSam(numbered));
                    }
                } catch (RuntimeException e) {
                    throw reference.explain(e);
                }
                records.forEach(visitor);
            }
        });
    }

    private Opened sam() throws IOException {
        BufferedReader lines = TextFile.decode(in);
        StringBuilder text = new StringBuilder();
        String first = lines.readLine();
        for (; first != null && (first.startsWith("@") || first.isBlank()); first = lines.readLine()) {
            text.append(first).append(first.isBlank() ? "" : "\n");
        }
        Header header = Header.parse(file, text.toString());
        Stream<String> rest = Stream.concat(Stream.ofNullable(first), lines.lines());
        return new Opened(header, visitor -> {
            SAMLineParser parser = new SAMLineParser(
                    new DefaultSAMRecordFactory(), ValidationStringency.SILENT, header.numbered(), null, null);
            rest.filter(line -> !line.isBlank())
                    .forEachOrdered(line -> visitor.accept(parser.parseLine(numbered(line, header.contigs()))));
        });
    }

    private String numbered(String line, Contigs contigs) {
        String[] cells = line.split("\t", MATE_CONTIG_COLUMN + 2);
        if (cells.length < MATE_CONTIG_COLUMN + 2) {
            throw InputException.damaged(file, "a line has too few columns for SAM");
        }
        int contig = contigs.indexOf(cells[CONTIG_COLUMN]);
        if (contig < 0 && !cells[CONTIG_COLUMN].equals("*")) {
            throw new InputException(file + " has a read on contig " + cells[CONTIG_COLUMN]
                    + ", which its header lacks: pass the aligner's output with its own header.");
        }
        int mate = cells[MATE_CONTIG_COLUMN].equals("=") ? contig : contigs.indexOf(cells[MATE_CONTIG_COLUMN]);
        cells[CONTIG_COLUMN] = contig < 0 ? "*" : Integer.toString(contig);
        cells[MATE_CONTIG_COLUMN] = mate < 0 ? "*" : Integer.toString(mate);
        return String.join("\t", cells);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
