package cliquesv.base;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes of an array as one number, the first in its lowest byte. */
public final class Words {
    /** The lowest bit of each byte. A byte times this is in every place of a word. */
    public static final long EACH = 0x0101_0101_0101_0101L;

    public static final long HIGH_BITS = EACH << 7;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static long at(byte[] bytes, int offset) {
        return (long) LONGS.get(bytes, offset);
    }

    public static void set(byte[] bytes, int offset, long word) {
        LONGS.set(bytes, offset, word);
    }

    /** How many bytes of two words differ. All must be below 128. */
    public static int differing(long one, long other) {
        return Long.bitCount(((one ^ other) + ~HIGH_BITS) & HIGH_BITS);
    }

    /** The word at an offset that may lie near the end, with a filler in place of the bytes beyond that. */
    public static long padded(byte[] bytes, int offset, byte filler) {
        if (offset + Long.BYTES <= bytes.length) {
            return at(bytes, offset);
        }
        long word = filler * EACH;
        for (int i = bytes.length - 1; i >= offset; i--) {
            word = word << Byte.SIZE | (bytes[i] & 0xff);
        }
        return word;
    }

    /** The lowest bit of each byte, together in one byte. */
    public static long gather(long word) {
        return ((word & EACH) * 0x0102_0408_1020_4080L) >>> (Long.SIZE - Byte.SIZE);
    }
}
