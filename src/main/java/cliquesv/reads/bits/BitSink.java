package cliquesv.reads.bits;

import cliquesv.base.Words;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Bits that grow at their end, the lowest of each byte first. {@link BitCursor} reads them. */
public final class BitSink {
    /** The most bits that fit in one word, wherever in a byte they begin. */
    public static final int MOST_BITS = Long.SIZE - Byte.SIZE;

    private byte[] bytes = new byte[1 << 10];
    private int whole;

    /** The bits of the last byte, and their number. */
    private long rest;

    private int filled;

    /** Takes a value that fits in so many bits, up to {@link #MOST_BITS}. */
    public void bits(long value, int count) {
        if (whole + Long.BYTES > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        long word = rest | value << filled;
        int length = filled + count;
        Words.set(bytes, whole, word);
        whole += length >> 3;
        rest = word >>> (length & ~7);
        filled = length & 7;
    }

    public void flag(boolean set) {
        bits(set ? 1 : 0, 1);
    }

    /** An unsigned number in the exponential Golomb code, which is shortest for those that fit in the usual bits. */
    public void number(int value, int usualBits) {
        long shifted = Integer.toUnsignedLong(value) + (1L << usualBits);
        int width = Long.SIZE - 1 - Long.numberOfLeadingZeros(shifted);
        bits(1L << (width - usualBits), width - usualBits + 1);
        bits(shifted ^ 1L << width, width);
    }

    /** The same with the sign in the lowest bit. */
    public void signed(int value, int usualBits) {
        number(value << 1 ^ value >> (Integer.SIZE - 1), usualBits);
    }

    /** The number of bits so far. */
    public int size() {
        return Byte.SIZE * whole + filled;
    }

    /** The bytes of several sinks, each from a new byte on, and the spare word that a cursor needs. It empties them. */
    public static byte[] drain(BitSink... sinks) {
        int length = Long.BYTES;
        for (BitSink sink : sinks) {
            length += sink.bytes();
        }
        ByteBuffer all = ByteBuffer.allocate(length);
        for (BitSink sink : sinks) {
            all.put(sink.bytes, 0, sink.bytes());
            sink.whole = 0;
            sink.rest = 0;
            sink.filled = 0;
        }
        return all.array();
    }

    /** The number of bytes that the bits take. */
    public int bytes() {
        return whole + (filled > 0 ? 1 : 0);
    }
}
