package cliquesv.reads.bits;

import cliquesv.base.Words;

/** Steps through what a {@link BitSink} wrote. */
public final class BitCursor {
    private final byte[] bytes;
    private int at;

    public BitCursor(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The number of bits before the next. */
    public int position() {
        return at;
    }

    public BitCursor seek(int position) {
        at = position;
        return this;
    }

    private long peek() {
        return Words.at(bytes, at >> 3) >>> (at & 7);
    }

    public long bits(int count) {
        long value = peek() & ((1L << count) - 1);
        at += count;
        return value;
    }

    public boolean flag() {
        return bits(1) == 1;
    }

    public int number(int usualBits) {
        int more = Long.numberOfTrailingZeros(peek());
        at += more + 1;
        int width = usualBits + more;
        return (int) ((bits(width) | 1L << width) - (1L << usualBits));
    }

    public int signed(int usualBits) {
        int zigzag = number(usualBits);
        return zigzag >>> 1 ^ -(zigzag & 1);
    }
}
