package cliquesv.genome;

import cliquesv.base.FileBytes;
import cliquesv.base.Sidecar;
import htsjdk.samtools.util.BlockCompressedInputStream;
import htsjdk.samtools.util.GZIIndex;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The bytes of a FASTA file by their offset, as if it were not compressed. htsjdk's FASTA readers are not used: they
 * insist on a known extension and on any .dict beside the file, and only one thread can use one.
 */
interface FastaBytes extends AutoCloseable {
    /** Several threads may call this at once. */
    byte[] read(long offset, int length) throws IOException;

    @Override
    void close() throws IOException;

    static FastaBytes ofPlain(Path path) throws IOException {
        FileChannel channel = FileChannel.open(path);
        return new FastaBytes() {
            @Override
            public byte[] read(long offset, int length) throws IOException {
                return FileBytes.read(channel, offset, length);
            }

            @Override
            public void close() throws IOException {
                channel.close();
            }
        };
    }

    static FastaBytes ofBgzipped(Path path) throws IOException {
        Optional<Path> gzi = Sidecar.find(path, ".gzi");
        GZIIndex blocks = gzi.isPresent() ? GZIIndex.loadIndex(gzi.get()) : GZIIndex.buildIndex(path);
        BlockCompressedInputStream in = new BlockCompressedInputStream(path);
        in.setCheckCrcs(true);
        return new FastaBytes() {
            @Override
            public synchronized byte[] read(long offset, int length) throws IOException {
                byte[] bytes = new byte[length];
                in.seek(blocks.getVirtualOffsetForSeek(offset));
                if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
                    throw new EOFException();
                }
                return bytes;
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }
}
