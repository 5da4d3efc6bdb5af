package cliquesv.genome;

import static java.nio.charset.StandardCharsets.UTF_8;

import cliquesv.base.InputException;
import htsjdk.samtools.reference.FastaSequenceIndexEntry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Indexes a FASTA file by reading it through. htsjdk's own indexer refuses a file that has no final line break, and
 * misreads a contig with no bases.
 */
final class FastaScanner {
    private final Path file;
    private final Consumer<FastaSequenceIndexEntry> sink;
    private final ByteArrayOutputStream title = new ByteArrayOutputStream();
    private final Set<String> names = new HashSet<>();

    /** The current contig. Only its last line may be shorter than its first. */
    private @Nullable String name;

    private long start;
    private long length;
    private int basesPerLine;
    private int bytesPerLine;
    private boolean ended;

    FastaScanner(Path file, Consumer<FastaSequenceIndexEntry> sink) {
        this.file = file;
        this.sink = sink;
    }

    void scan(InputStream in) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long offset = 0;
        int bytes = 0;
        int bases = 0;
        for (int size = in.read(buffer); size >= 0; offset += size, size = in.read(buffer)) {
            for (int i = 0; i < size; i++) {
                byte letter = buffer[i];
                if (title.size() > 0 || (bytes == 0 && letter == '>')) {
                    title.write(letter);
                }
                if (letter > ' ' && bases++ != bytes && title.size() == 0) {
                    throw ragged();
                }
                bytes++;
                if (letter == '\n') {
                    endLine(bases, bytes, offset + i + 1);
                    bytes = 0;
                    bases = 0;
                }
            }
        }
        endLine(bases, Math.max(bytes, bytesPerLine), offset);
        endContig();
    }

    private void endLine(int bases, int bytes, long next) {
        if (title.size() > 0) {
            endContig();
            name = title.toString(UTF_8).substring(1).strip().split("\\s", 2)[0];
            title.reset();
            start = next;
            length = 0;
            basesPerLine = 0;
            bytesPerLine = 0;
            ended = false;
            return;
        }
        if (length == 0 && bases > 0) {
            basesPerLine = bases;
            bytesPerLine = bytes;
        }
        if (bases > 0 && (ended || bases > basesPerLine)) {
            throw ragged();
        }
        ended |= bases == 0 || bases != basesPerLine || bytes != bytesPerLine;
        length += bases;
    }

    private InputException ragged() {
        return new InputException(file + " has blank lines, spaces or lines of unequal length inside contig " + name
                + ", so it cannot be indexed: rewrite it with lines of one length.");
    }

    private void endContig() {
        if (name == null) {
            return;
        }
        if (!names.add(name)) {
            throw new InputException(file + " has two contigs named " + name + ": give each its own name.");
        }
        sink.accept(new FastaSequenceIndexEntry(name, start, length, basesPerLine, bytesPerLine, names.size() - 1));
    }
}
