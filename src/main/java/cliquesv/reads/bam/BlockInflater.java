package cliquesv.reads.bam;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Inflates one block: with libdeflate, or with the JDK's slower zlib where the native library cannot be loaded. */
final class BlockInflater implements AutoCloseable {
    private final @Nullable LibdeflateDecompressor libdeflate = load();
    private final Inflater zlib = new Inflater(true);

    private static @Nullable LibdeflateDecompressor load() {
        try {
            return new LibdeflateDecompressor();
        } catch (LinkageError unavailable) {
            return null;
        }
    }

    /** Returns whether the input inflates to exactly this many bytes. */
    boolean inflate(byte[] input, int from, int length, byte[] output, int at, int size) {
        try {
            if (libdeflate != null) {
                libdeflate.deflateDecompress(input, from, length, output, at, size);
                return true;
            }
            zlib.reset();
            zlib.setInput(input, from, length);
            return zlib.inflate(output, at, size) == size;
        } catch (LibdeflateException | DataFormatException corrupt) {
            return false;
        }
    }

    @Override
    public void close() {
        zlib.end();
        if (libdeflate != null) {
            libdeflate.close();
        }
    }
}
