package cliquesv.genome;

import cliquesv.base.FileBytes;
import cliquesv.base.Sidecar;
import htsjdk.samtools.util.BlockCompressedInputStream;
import htsjdk.samtools.util.GZIIndex;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.IOUtils;

/**
 * The bytes of a FASTA file by their offset, as if it were not compressed. htsjdk's FASTA readers are not used: they
 * insist on a known extension and on any .dict beside the file, and only one thread can use one.
 */
record FastaBytes(Closeable file, Reader reader) {
    /** Several threads may use it at once. */
    interface Reader {
        byte[] read(long offset, int length) throws IOException;
    }

    static FastaBytes ofPlain(Path path) throws IOException {
        FileChannel channel = FileChannel.open(path);
        return new FastaBytes(channel, (offset, length) -> FileBytes.read(channel, offset, length));
    }

    static FastaBytes ofBgzipped(Path path) throws IOException {
        Optional<Path> gzi = Sidecar.find(path, ".gzi");
        GZIIndex blocks = gzi.isPresent() ? GZIIndex.loadIndex(gzi.get()) : GZIIndex.buildIndex(path);
        BlockCompressedInputStream in = new BlockCompressedInputStream(path);
        in.setCheckCrcs(true);
        return new FastaBytes(in, (offset, length) -> {
            byte[] bytes = new byte[length];
            synchronized (in) {
                in.seek(blocks.getVirtualOffsetForSeek(offset));
                IOUtils.readFully(in, bytes);
            }
            return bytes;
        });
    }
}
