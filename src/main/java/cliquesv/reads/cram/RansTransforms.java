package cliquesv.reads.cram;

import static htsjdk.samtools.cram.compression.rans.RANSNx16Params.N32_FLAG_MASK;
import static htsjdk.samtools.cram.compression.rans.RANSNx16Params.NOSZ_FLAG_MASK;
import static htsjdk.samtools.cram.compression.rans.RANSNx16Params.PACK_FLAG_MASK;
import static htsjdk.samtools.cram.compression.rans.RANSNx16Params.RLE_FLAG_MASK;
import static htsjdk.samtools.cram.compression.rans.RANSNx16Params.STRIPE_FLAG_MASK;

import cliquesv.base.Words;
import cliquesv.reads.bits.ByteCursor;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;

/**
 * Undoes the run lengths and the bit packing in which CRAM 3.1 wraps qualities (CRAM codecs specification, section 3).
 * htsjdk decodes the rANS inside them, but its own versions of these two steps take twice as long as that.
 */
record RansTransforms(UnaryOperator<byte[]> rans) {

    static boolean takes(byte[] block) {
        return block.length > 0
                && (block[0] & (RLE_FLAG_MASK | PACK_FLAG_MASK)) != 0
                && (block[0] & (STRIPE_FLAG_MASK | NOSZ_FLAG_MASK)) == 0;
    }

    byte[] decode(byte[] block) {
        ByteCursor in = new ByteCursor(block);
        int flags = in.next() & 0xff;
        int size = in.uint7();
        boolean isPacked = (flags & PACK_FLAG_MASK) != 0;
        byte[] symbols = isPacked ? in.take(in.next() & 0xff) : new byte[0];
        int packedSize = isPacked ? in.uint7() : size;
        boolean hasRuns = (flags & RLE_FLAG_MASK) != 0;
        byte[] packed = hasRuns ? withRuns(flags, packedSize, in) : inner(flags, packedSize, in.rest());
        return isPacked ? unpack(packed, symbols, size) : packed;
    }

    /** Has the library decode a stream that has no transform. */
    private byte[] inner(int flags, int size, byte[] data) {
        UnsynchronizedByteArrayOutputStream stream =
                UnsynchronizedByteArrayOutputStream.builder().get();
        stream.write((byte) (flags & ~(RLE_FLAG_MASK | PACK_FLAG_MASK)));
        for (int shift = 28; shift >= 0; shift -= 7) {
            stream.write((byte) ((size >> shift & 0x7f) | (shift > 0 ? 0x80 : 0)));
        }
        stream.write(data);
        return size == 0 ? new byte[0] : rans.apply(stream.toByteArray());
    }

    private byte[] withRuns(int flags, int size, ByteCursor in) {
        int twiceRunBytes = in.uint7();
        int literalCount = in.uint7();
        ByteCursor runs = new ByteCursor(
                twiceRunBytes % 2 == 1
                        ? in.take(twiceRunBytes / 2)
                        : inner(flags & N32_FLAG_MASK, twiceRunBytes / 2, in.take(in.uint7())));
        boolean[] hasRuns = new boolean[256];
        for (byte symbol : runs.take((runs.next() - 1 & 0xff) + 1)) {
            hasRuns[symbol & 0xff] = true;
        }
        byte[] out = new byte[size + Long.BYTES];
        int at = 0;
        for (byte symbol : inner(flags, literalCount, in.rest())) {
            int end = at + 1 + (hasRuns[symbol & 0xff] ? runs.uint7() : 0);
            for (long eight = (symbol & 0xffL) * 0x0101_0101_0101_0101L; at < end; at += Long.BYTES) {
                Words.set(out, at, eight);
            }
            at = end;
        }
        return Arrays.copyOf(out, size);
    }

    /** Each byte holds 8, 4 or 2 symbols, the first in its lowest bits. */
    private static byte[] unpack(byte[] packed, byte[] symbols, int size) {
        byte[] out = new byte[size + 2 * Long.BYTES];
        if (symbols.length <= 1) {
            Arrays.fill(out, symbols.length == 0 ? 0 : symbols[0]);
            return Arrays.copyOf(out, size);
        }
        int bits = symbols.length <= 2 ? 1 : symbols.length <= 4 ? 2 : 4;
        int perByte = Byte.SIZE / bits;
        long[] spelled = new long[256];
        for (int value = 0; value < spelled.length; value++) {
            for (int i = 0; i < perByte; i++) {
                spelled[value] |=
                        (symbols[Math.min(symbols.length - 1, value >> (bits * i) & ((1 << bits) - 1))] & 0xffL)
                                << (Byte.SIZE * i);
            }
        }
        for (int i = 0, at = 0; at < size; i++, at += perByte) {
            Words.set(out, at, spelled[packed[i] & 0xff]);
        }
        return Arrays.copyOf(out, size);
    }
}
