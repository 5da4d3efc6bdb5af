package cliquesv.reads.bam;

import static htsjdk.samtools.util.BlockCompressedStreamConstants.BLOCK_FOOTER_LENGTH;
import static htsjdk.samtools.util.BlockCompressedStreamConstants.BLOCK_HEADER_LENGTH;
import static htsjdk.samtools.util.BlockCompressedStreamConstants.MAX_COMPRESSED_BLOCK_SIZE;
import static java.nio.charset.StandardCharsets.UTF_8;

import cliquesv.base.FileBytes;
import cliquesv.base.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * Reads a BGZF file in place: callers ask for the next bytes and find them in {@link #buffer}. Every block's CRC is
 * checked. This replaces htsjdk's stream on the path that every record takes.
 */
final class BgzfReader implements AutoCloseable {
    private static final int MAGIC = 0x04088b1f;

    private final Path file;
    private final FileChannel input;
    private final long fileSize;
    private final BlockInflater inflater = new BlockInflater();
    private final CRC32 crc = new CRC32();

    /** A block and the header of the next, so that one system call serves each block. */
    private final byte[] compressed = new byte[MAX_COMPRESSED_BLOCK_SIZE + BLOCK_HEADER_LENGTH];

    private byte[] buffer = new byte[2 * MAX_COMPRESSED_BLOCK_SIZE];
    private int position;
    private int limit;

    /** The newest block: where it starts in the file and in the buffer. */
    private long blockAddress = -1;

    private int blockStart;
    private long nextAddress;
    private int nextSize;

    BgzfReader(Path file) {
        this.file = file;
        try {
            input = FileChannel.open(file);
            fileSize = input.size();
        } catch (IOException e) {
            throw InputException.damaged(file, e);
        }
    }

    /** Goes to a virtual offset; returns false if the file has no such place. */
    boolean seek(long virtualOffset) {
        long address = virtualOffset >>> 16;
        if (address != blockAddress || blockStart < 0) {
            position = 0;
            limit = 0;
            nextAddress = address;
            nextSize = 0;
            if (address >= fileSize || blockSize() == 0 || !appendBlock()) {
                blockAddress = -1;
                return false;
            }
        }
        position = blockStart + (int) (virtualOffset & 0xffff);
        return position <= limit;
    }

    /** The virtual offset of the next byte. Valid once the bytes of the last request have been skipped. */
    long virtualOffset() {
        return position == limit ? nextAddress << 16 : blockAddress << 16 | (position - blockStart);
    }

    /** Makes this many bytes available from {@link #position}; returns false at the end of the file. */
    boolean request(int bytes) {
        while (limit - position < bytes) {
            if (!appendBlock()) {
                if (position < limit) {
                    throw InputException.damaged(file, "it ends inside a record");
                }
                return false;
            }
        }
        return true;
    }

    /** As {@link #request}, where the file must not end. */
    void require(int bytes) {
        if (bytes < 0 || !request(bytes)) {
            throw InputException.damaged(file, "it ends too early");
        }
    }

    byte[] buffer() {
        return buffer;
    }

    int position() {
        return position;
    }

    void skip(int bytes) {
        position += bytes;
    }

    int readInt() {
        require(Integer.BYTES);
        position += Integer.BYTES;
        return BamRead.intAt(buffer, position - Integer.BYTES);
    }

    String readText(int bytes) {
        require(bytes);
        position += bytes;
        return new String(buffer, position - bytes, bytes, UTF_8);
    }

    private boolean appendBlock() {
        if (nextAddress >= fileSize) {
            return false;
        }
        int size = blockSize();
        int got = size == 0 ? 0 : read(nextAddress, size + BLOCK_HEADER_LENGTH);
        int inflated = got < size || size == 0 ? -1 : BamRead.intAt(compressed, size - Integer.BYTES);
        if (inflated < 0 || inflated > MAX_COMPRESSED_BLOCK_SIZE) {
            throw InputException.damaged(file, "no whole block starts at byte " + nextAddress);
        }
        int kept = limit - position;
        byte[] target = kept + inflated > buffer.length ? new byte[2 * (kept + inflated)] : buffer;
        System.arraycopy(buffer, position, target, 0, kept);
        buffer = target;
        boolean whole = inflater.inflate(
                compressed,
                BLOCK_HEADER_LENGTH,
                size - BLOCK_HEADER_LENGTH - BLOCK_FOOTER_LENGTH,
                buffer,
                kept,
                inflated);
        crc.reset();
        crc.update(buffer, kept, inflated);
        if (!whole || (int) crc.getValue() != BamRead.intAt(compressed, size - BLOCK_FOOTER_LENGTH)) {
            blockAddress = -1;
            throw InputException.damaged(file, "the block at byte " + nextAddress + " fails its checksum");
        }
        position = 0;
        limit = kept + inflated;
        blockStart = kept;
        blockAddress = nextAddress;
        nextAddress += size;
        nextSize = got == size + BLOCK_HEADER_LENGTH ? sizeInHeader(size) : 0;
        return true;
    }

    /** The size of the next block, or 0 if none starts there. */
    private int blockSize() {
        if (nextSize == 0 && read(nextAddress, BLOCK_HEADER_LENGTH) == BLOCK_HEADER_LENGTH) {
            nextSize = sizeInHeader(0);
        }
        return nextSize;
    }

    private int sizeInHeader(int at) {
        int size = (BamRead.intAt(compressed, at + 14) >>> 16) + 1;
        boolean valid = BamRead.intAt(compressed, at) == MAGIC && compressed[at + 12] == 'B';
        return valid && size >= BLOCK_HEADER_LENGTH + BLOCK_FOOTER_LENGTH ? size : 0;
    }

    private int read(long address, int bytes) {
        int length = (int) Math.min(bytes, fileSize - address);
        try {
            FileBytes.read(input, address, compressed, length);
        } catch (IOException e) {
            throw InputException.damaged(file, e);
        }
        return length;
    }

    @Override
    public void close() {
        inflater.close();
        InputException.closing(file, input::close);
    }
}
