package cliquesv.genome;

import cliquesv.base.InputException;
import cliquesv.base.IntList;
import cliquesv.base.Sidecar;
import cliquesv.base.TextFile;
import htsjdk.samtools.SAMException;
import htsjdk.samtools.reference.FastaSequenceIndex;
import htsjdk.samtools.reference.FastaSequenceIndexEntry;
import htsjdk.samtools.util.BlockCompressedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where each contig lies in a FASTA file: from its .fai if that fits the file, else from reading it through. */
final class FastaIndex extends FastaSequenceIndex {

    /** More bytes than this after the last indexed base are not just blank lines. */
    private static final int TRAILING_BYTES = 64;

    private final List<String> names = new ArrayList<>();
    private final IntList lengths = new IntList();
    private long lastByte;

    private FastaIndex() {}

    static FastaIndex scan(Path fasta, boolean bgzipped) throws IOException {
        requireFasta(fasta, bgzipped);
        FastaIndex index = new FastaIndex();
        try (InputStream in = open(fasta, bgzipped)) {
            new FastaScanner(fasta, index::append).scan(in);
        }
        return index;
    }

    static FastaIndex of(Path fasta, boolean bgzipped) throws IOException {
        Optional<Path> fai = Sidecar.find(fasta, ".fai");
        if (fai.isEmpty()) {
            return scan(fasta, bgzipped);
        }
        requireFasta(fasta, bgzipped);
        FastaIndex index = new FastaIndex();
        try (InputStream in = TextFile.unpack(fai.get())) {
            new FastaSequenceIndex(in).forEach(index::append);
        } catch (SAMException | NumberFormatException e) {
            throw InputException.damaged(fai.get(), e);
        }
        long spare = Files.size(fasta) - index.lastByte;
        if (!bgzipped && (spare < 0 || spare > TRAILING_BYTES)) {
            throw new InputException(fai.get() + " does not fit " + fasta
                    + ", which is truncated or has changed since: check the FASTA, then run 'samtools faidx' again.");
        }
        return index;
    }

    Contigs contigs() {
        return new Contigs(names, lengths.toArray());
    }

    private static InputStream open(Path fasta, boolean bgzipped) throws IOException {
        return bgzipped ? new BlockCompressedInputStream(fasta) : Files.newInputStream(fasta);
    }

    private static void requireFasta(Path fasta, boolean bgzipped) throws IOException {
        try (InputStream in = open(fasta, bgzipped)) {
            int first = in.read();
            while (first == '\n' || first == '\r') {
                first = in.read();
            }
            if (first == 0x1f) {
                throw new InputException(fasta + " is compressed with gzip, which allows no random access: "
                        + "unpack it, or compress it with 'bgzip' instead.");
            }
            if (first == 0xef || first >= 0xfe) {
                throw new InputException(fasta + " starts with a byte-order mark, which no aligner or index "
                        + "allows for: save it as plain ASCII.");
            }
            if (first != '>') {
                throw new InputException(
                        fasta + " does not start with '>': pass the FASTA file that the reads were aligned to.");
            }
        }
    }

    private void append(FastaSequenceIndexEntry entry) {
        if (entry.getSize() > Integer.MAX_VALUE) {
            throw new InputException("contig " + entry.getContig()
                    + " is longer than 2,147,483,647 bp, which BAM cannot hold: split it and align again.");
        }
        add(entry);
        names.add(entry.getContig());
        lengths.add((int) entry.getSize());
        lastByte = Math.max(lastByte, offset(entry, Math.max(0, entry.getSize() - 1)));
    }

    /** Where a base of a contig is in the file. */
    static long offset(FastaSequenceIndexEntry entry, long position) {
        int width = Math.max(1, entry.getBasesPerLine());
        return entry.getLocation() + position / width * entry.getBytesPerLine() + position % width;
    }
}
