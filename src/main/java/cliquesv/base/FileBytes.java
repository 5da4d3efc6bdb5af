package cliquesv.base;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Reads a file by position, which several threads can do at once. */
public final class FileBytes {
    private FileBytes() {}

    /** So many bytes from an offset on, which the file must have. */
    public static byte[] read(FileChannel channel, long offset, int length) throws IOException {
        byte[] bytes = new byte[length];
        read(channel, offset, bytes, length);
        return bytes;
    }

    /** The same, into the start of an array. */
    public static void read(FileChannel channel, long offset, byte[] bytes, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, length);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, offset + buffer.position()) < 0) {
                throw new EOFException();
            }
        }
    }
}
