package cliquesv.reads.cram;

import static htsjdk.samtools.cram.compression.rans.Constants.RANS_4x8_LOWER_BOUND;
import static htsjdk.samtools.cram.compression.rans.Constants.RANS_4x8_PREFIX_BYTE_LENGTH;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Decodes the order-1 rANS 4x8 codec, in which CRAM 3.0 keeps qualities (CRAM codecs specification, section 2). That is
 * most of the time of a scan, and one table look-up for each symbol takes under half of htsjdk's.
 */
final class RansDecoder {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int BITS = 12;
    private static final int SLOTS = 1 << BITS;

    /**
     * For each symbol before and each slot: the symbol, above it its frequency less 1, and above that the slot within
     * it.
     */
    private final int[] table = new int[256 * SLOTS];

    private byte[] in = new byte[0];
    private int at;

    static boolean takes(byte[] packed) {
        return packed.length > RANS_4x8_PREFIX_BYTE_LENGTH && packed[0] == 1;
    }

    byte[] decode(byte[] packed, int size) {
        in = packed;
        at = RANS_4x8_PREFIX_BYTE_LENGTH;
        forEachSymbol(this::readFrequencies);
        int[] states = IntStream.range(0, 4)
                .map(i -> (int) INTS.get(packed, at + Integer.BYTES * i))
                .toArray();
        at += 4 * Integer.BYTES;
        byte[] out = new byte[size];
        int quarter = size / 4;
        int[] last = new int[4];
        decodeQuarters(out, quarter, states, last);
        for (int i = 4 * quarter; i < size; i++) {
            int entry = table[last[3] << BITS | (states[3] & (SLOTS - 1))];
            out[i] = (byte) entry;
            last[3] = entry & 0xff;
            states[3] = advance(states[3], entry);
        }
        return out;
    }

    /** Four states take turns, each on a quarter of the output. They are local variables, so they stay in registers. */
    private void decodeQuarters(byte[] out, int quarter, int[] states, int[] last) {
        int[] entries = table;
        int a = states[0];
        int b = states[1];
        int c = states[2];
        int d = states[3];
        int first = 0;
        int second = 0;
        int third = 0;
        int fourth = 0;
        for (int i = 0; i < quarter; i++) {
            first = entries[(first & 0xff) << BITS | (a & (SLOTS - 1))];
            second = entries[(second & 0xff) << BITS | (b & (SLOTS - 1))];
            third = entries[(third & 0xff) << BITS | (c & (SLOTS - 1))];
            fourth = entries[(fourth & 0xff) << BITS | (d & (SLOTS - 1))];
            out[i] = (byte) first;
            out[quarter + i] = (byte) second;
            out[2 * quarter + i] = (byte) third;
            out[3 * quarter + i] = (byte) fourth;
            a = advance(a, first);
            b = advance(b, second);
            c = advance(c, third);
            d = advance(d, fourth);
        }
        states[3] = d;
        last[3] = fourth & 0xff;
    }

    /** A state takes in up to two bytes. Whether it needs the first is a toss-up, so that is done without a branch. */
    private int advance(int state, int entry) {
        int next = ((entry >> 8 & (SLOTS - 1)) + 1) * (state >>> BITS) + (entry >>> (8 + BITS));
        int needs = (next - RANS_4x8_LOWER_BOUND) >>> 31;
        next = next << (needs << 3) | (in[Math.min(at, in.length - 1)] & 0xff & -needs);
        at += needs;
        return next < RANS_4x8_LOWER_BOUND ? next << 8 | (in[at++] & 0xff) : next;
    }

    private void readFrequencies(int before) {
        int[] filled = {0};
        forEachSymbol(symbol -> {
            int frequency = in[at++] & 0xff;
            frequency = frequency < 0x80 ? frequency : (frequency & 0x7f) << 8 | (in[at++] & 0xff);
            frequency = frequency == 0 ? SLOTS : frequency;
            Objects.checkFromIndexSize(filled[0], frequency, SLOTS);
            for (int slot = 0; slot < frequency; slot++) {
                table[(before << BITS) + filled[0]++] = symbol | (frequency - 1) << 8 | slot << (8 + BITS);
            }
        });
    }

    /** A list of symbols ends with 0. Two in a row are followed by the number of further ones in that run. */
    private void forEachSymbol(IntConsumer visitor) {
        int symbol = in[at++] & 0xff;
        int run = 0;
        do {
            visitor.accept(symbol);
            if (run > 0) {
                run--;
                symbol++;
            } else {
                int next = in[at++] & 0xff;
                run = next == symbol + 1 ? in[at++] & 0xff : 0;
                symbol = next;
            }
        } while (symbol != 0);
    }
}
