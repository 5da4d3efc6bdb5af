package cliquesv.genome;

import cliquesv.base.AtomicFile;
import cliquesv.base.InputException;
import cliquesv.base.Words;
import htsjdk.samtools.SAMException;
import htsjdk.samtools.reference.FastaSequenceIndexEntry;
import htsjdk.samtools.util.GZIIndex;
import htsjdk.samtools.util.IOUtil;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A FASTA file, plain or bgzipped. Indexes that are missing are built in memory: nothing is written beside it. */
public final class Fasta implements AutoCloseable {
    private final Path path;
    private final Contigs contigs;
    private final FastaIndex index;
    private final FastaBytes file;

    private Fasta(Path path, FastaIndex index, FastaBytes file) {
        this.path = path;
        this.index = index;
        this.file = file;
        contigs = index.contigs();
    }

    public static Fasta open(Path path) {
        InputException.requireSeekable(path);
        try {
            boolean bgzipped = IOUtil.isBlockCompressed(path);
            return new Fasta(
                    path,
                    FastaIndex.of(path, bgzipped),
                    bgzipped ? FastaBytes.ofBgzipped(path) : FastaBytes.ofPlain(path));
        } catch (IOException | SAMException e) {
            throw InputException.damaged(path, e);
        }
    }

    /** Writes NAME.fai into a folder, and NAME.gzi if the file is bgzipped. */
    public static void writeIndexes(Path path, Path folder) {
        try {
            boolean bgzipped = IOUtil.isBlockCompressed(path);
            AtomicFile.write(folder.resolve(path.getFileName() + ".fai"), FastaIndex.scan(path, bgzipped)::write);
            if (bgzipped) {
                AtomicFile.write(folder.resolve(path.getFileName() + ".gzi"), GZIIndex.buildIndex(path)::writeIndex);
            }
        } catch (IOException | SAMException e) {
            throw InputException.damaged(path, e);
        }
    }

    public Path path() {
        return path;
    }

    /** The contigs of the file, in its own order. */
    public Contigs contigs() {
        return contigs;
    }

    /** The file's own letters, upper or lower case, IUPAC codes included. */
    public byte[] letters(String contig, int start, int end) {
        if (start >= end) {
            return new byte[0];
        }
        FastaSequenceIndexEntry entry = index.getIndexEntry(contig);
        byte[] letters = new byte[end - start];
        try {
            long first = FastaIndex.offset(entry, start);
            byte[] lines = file.reader().read(first, Math.toIntExact(FastaIndex.offset(entry, end - 1L) + 1 - first));
            int width = entry.getBasesPerLine();
            for (int done = 0, at = 0, column = start % width; done < letters.length; column = 0) {
                int count = Math.min(letters.length - done, width - column);
                System.arraycopy(lines, at, letters, done, count);
                done += count;
                at += entry.getBytesPerLine() - column;
            }
        } catch (IOException | RuntimeException e) {
            throw InputException.damaged(path, e);
        }
        long odd = 0;
        for (int at = 0; at < letters.length; at += Long.BYTES) {
            long word = Words.padded(letters, at, Bases.N);
            odd |= word | (word - '!' * Words.EACH);
        }
        // The high bit of a byte is now set for white space, and for what is not ASCII.
        if ((odd & Words.HIGH_BITS) != 0) {
            throw new InputException(path + " does not match its .fai index at contig " + contig
                    + ": delete the index, or make it again with 'samtools faidx'.");
        }
        return letters;
    }

    /** As {@link #numberedAs}, for the contigs of a table. The file must have some, and none at another length. */
    public Reference fitting(Contigs others, Path table) {
        int[] shared = IntStream.range(0, others.size())
                .filter(contig -> contigs.indexOf(others.name(contig)) >= 0)
                .toArray();
        if (shared.length == 0
                || Arrays.stream(shared)
                        .anyMatch(contig ->
                                others.length(contig) != contigs.length(contigs.indexOf(others.name(contig))))) {
            throw new InputException(path + " (" + contigs.firstNames() + ") and " + table + " (" + others.firstNames()
                    + ") differ in their contigs' names or lengths: pass the FASTA the reads were aligned to.");
        }
        return numberedAs(others);
    }

    /** This file under the contig numbers of a header. Contigs that the file lacks read as N. */
    public Reference numberedAs(Contigs header) {
        return new Reference() {
            @Override
            public Contigs contigs() {
                return header;
            }

            @Override
            public byte[] bases(Region region) {
                String name = header.name(region.contig());
                return Bases.canonical(
                        contigs.indexOf(name) < 0
                                ? new byte[region.length()]
                                : letters(name, region.start(), region.end()));
            }
        };
    }

    @Override
    public void close() {
        InputException.closing(path, file.file()::close);
    }
}
