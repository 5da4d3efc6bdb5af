package cliquesv.reads.bam;

import cliquesv.base.InputException;
import cliquesv.base.WholeInput;
import cliquesv.reads.Read;
import cliquesv.reads.file.Header;
import java.nio.file.Path;

/** Steps through the records of a BAM file. One thread uses it at a time. */
public final class BamCursor implements AutoCloseable {
    private static final int MAGIC = 0x014d4142;

    /** No record of short reads comes near this; a larger length means that the bytes are not a record. */
    private static final int LARGEST_RECORD = 1 << 26;

    private final Path file;
    private final BgzfReader input;
    private final BamRead read;

    public BamCursor(Path file) {
        this.file = file;
        input = new BgzfReader(file);
        read = new BamRead(file);
    }

    /** Reads the header, and leaves the cursor before the first record. */
    public Header readHeader() {
        WholeInput.requireEnd(file);
        if (!input.seek(0) || input.readInt() != MAGIC) {
            throw InputException.damaged(file, "it does not start as BAM does");
        }
        return Header.ofBam(input::readInt, input::readText);
    }

    /** Goes to a virtual offset; returns false unless a record or the end of the file is there. */
    boolean seek(long virtualOffset) {
        return input.seek(virtualOffset) && (!input.request(Integer.BYTES) || isRecordLength(peekLength()));
    }

    public long virtualOffset() {
        return input.virtualOffset();
    }

    /** Moves {@link #read} to the next record; returns false at the end of the file. */
    public boolean next() {
        if (!input.request(Integer.BYTES)) {
            return false;
        }
        int length = peekLength();
        requireRecordLength(file, length);
        input.require(Integer.BYTES + length);
        read.wrap(input.buffer(), input.position() + Integer.BYTES, length);
        input.skip(Integer.BYTES + length);
        return true;
    }

    public Read read() {
        return read;
    }

    private int peekLength() {
        return BamRead.intAt(input.buffer(), input.position());
    }

    /** To be asked before any memory is taken for a record. */
    public static void requireRecordLength(Path file, int length) {
        if (!isRecordLength(length)) {
            throw InputException.damaged(file, "a record has an impossible length");
        }
    }

    private static boolean isRecordLength(int length) {
        return length > BamRead.FIXED_BYTES && length <= LARGEST_RECORD;
    }

    @Override
    public void close() {
        input.close();
    }
}
