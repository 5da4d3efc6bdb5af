package cliquesv.reads.cram;

import cliquesv.reads.bits.ByteCursor;
import htsjdk.samtools.cram.structure.EncodingDescriptor;
import htsjdk.samtools.cram.structure.EncodingID;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of one data series of a CRAM slice, in the encodings that keep it in a block of its own (CRAM
 * specification, section 13). A block is unpacked only when its first value is read.
 */
final class CramSeries {
    /** The slice uses something that only htsjdk decodes. */
    static final class Unusual extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unusual() {
            super(null, null, false, false);
        }
    }

    private static final int NO_STOP = Integer.MIN_VALUE;

    /** Null for a series that is constant. */
    private final @Nullable ByteCursor values;

    private final @Nullable CramSeries lengths;

    /** The constant, or the byte that ends each array. */
    private final int value;

    private int arrayStart;

    private CramSeries(@Nullable ByteCursor values, @Nullable CramSeries lengths, int value) {
        this.values = values;
        this.lengths = lengths;
        this.value = value;
    }

    /** Takes the cursor of each block by its ID. A series that a slice does not declare fails if it is read. */
    static CramSeries of(@Nullable EncodingDescriptor encoding, IntFunction<ByteCursor> blocks) {
        return encoding == null
                ? of(EncodingID.NULL, new ByteCursor(new byte[0]), blocks)
                : of(encoding.getEncodingID(), new ByteCursor(encoding.getEncodingParameters()), blocks);
    }

    private static CramSeries of(EncodingID kind, ByteCursor parameters, IntFunction<ByteCursor> blocks) {
        return switch (kind) {
            case NULL -> new CramSeries(new ByteCursor(new byte[0]), null, NO_STOP);
            case EXTERNAL -> new CramSeries(blocks.apply(parameters.itf8()), null, NO_STOP);
            case HUFFMAN -> {
                // A code of one symbol takes no bits.
                int[] code = IntStream.generate(parameters::itf8).limit(2).toArray();
                if (code[0] != 1 || parameters.itf8() != 1 || parameters.itf8() != 0) {
                    throw new Unusual();
                }
                yield new CramSeries(null, null, code[1]);
            }
            case BYTE_ARRAY_STOP -> {
                byte stop = parameters.next();
                yield new CramSeries(blocks.apply(parameters.itf8()), null, stop);
            }
            case BYTE_ARRAY_LEN -> {
                CramSeries counts = nested(parameters, blocks);
                yield new CramSeries(nested(parameters, blocks).values, counts, NO_STOP);
            }
            default -> throw new Unusual();
        };
    }

    private static CramSeries nested(ByteCursor parameters, IntFunction<ByteCursor> blocks) {
        int id = parameters.itf8();
        EncodingID kind = Arrays.stream(EncodingID.values())
                .filter(one -> one.getId() == id)
                .findFirst()
                .orElseThrow(Unusual::new);
        return of(kind, new ByteCursor(parameters.take(parameters.itf8())), blocks);
    }

    int nextInt() {
        return values == null ? value : values.itf8();
    }

    byte nextByte() {
        return values == null ? (byte) value : values.next();
    }

    /** Steps over the next array, and returns its length. */
    int nextArray() {
        ByteCursor cursor = cursor();
        int length = lengths != null ? lengths.nextInt() : cursor.distanceTo((byte) value);
        arrayStart = cursor.skip(lengths != null ? length : length + 1);
        return length;
    }

    /** Where the last array starts in {@link #bytes}. */
    int arrayStart() {
        return arrayStart;
    }

    byte[] bytes() {
        return cursor().bytes();
    }

    private ByteCursor cursor() {
        if (values == null) {
            throw new Unusual();
        }
        return values;
    }

    boolean isConstant() {
        return values == null;
    }
}
