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
}
