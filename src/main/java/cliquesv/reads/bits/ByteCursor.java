package cliquesv.reads.bits;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;

/** Steps through some bytes, which may be made only when they are first needed. Reading past their end throws. */
public final class ByteCursor {
    private static final byte[] UNMADE = new byte[0];

    private final Supplier<byte[]> source;
    private byte[] bytes = UNMADE;
    private int at;

    public ByteCursor(Supplier<byte[]> source) {
        this.source = source;
    }

    public ByteCursor(byte[] bytes) {
        this(() -> bytes);
    }

    public byte[] bytes() {
        if (bytes == UNMADE) {
            bytes = source.get();
        }
        return bytes;
    }

    public byte next() {
        return bytes()[at++];
    }

    /** Steps over so many bytes, and returns where they start. */
    public int skip(int count) {
        Objects.checkFromIndexSize(at, count, bytes().length);
        at += count;
        return at - count;
    }

    public byte[] take(int count) {
        int from = skip(count);
        return Arrays.copyOfRange(bytes, from, at);
    }

    public byte[] rest() {
        return take(bytes().length - at);
    }

    /** The whole number of CRAM's codecs: seven bits to a byte, the highest first. */
    public int uint7() {
        int value = 0;
        for (int part = -1; part < 0; value = value << 7 | (part & 0x7f)) {
            part = next();
        }
        return value;
    }

    public int distanceTo(byte stop) {
        byte[] all = bytes();
        int end = at;
        while (all[end] != stop) {
            end++;
        }
        return end - at;
    }

    /** CRAM's whole number, whose leading ones count the bytes that follow. */
    public int itf8() {
        int first = next();
        if (first >= 0) {
            return first;
        }
        int more = Math.min(4, Integer.numberOfLeadingZeros(~first << 24));
        int value = first & (0xff >> Math.min(4, more + 1));
        for (int i = 0; i < Math.min(3, more); i++) {
            value = value << 8 | (bytes[at++] & 0xff);
        }
        return more == 4 ? value << 4 | (bytes[at++] & 0xf) : value;
    }
}
