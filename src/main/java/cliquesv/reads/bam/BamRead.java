package cliquesv.reads.bam;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import cliquesv.base.Hashing;
import cliquesv.base.InputException;
import cliquesv.base.Words;
import cliquesv.reads.Read;
import cliquesv.reads.RecordSink;
import cliquesv.reads.Records;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A view of one record's bytes in a BAM file (SAM specification, section 4.2). */
final class BamRead extends Read {
    static final int FIXED_BYTES = 32;

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private static final byte[] LETTERS = "=ACNGNNNTNNNNNNN".getBytes(US_ASCII);

    /** The two letters of each byte. */
    private static final long[] PAIRS = IntStream.range(0, 256)
            .mapToLong(two -> LETTERS[two >> 4] | LETTERS[two & 0xf] << Byte.SIZE)
            .toArray();

    private final Path file;
    private byte[] data = new byte[0];
    private int nameAt;
    private int nameLength;
    private int basesAt;
    private int baseCount;
    private int limit;

    BamRead(Path file) {
        this.file = file;
    }

    static int intAt(byte[] bytes, int at) {
        return (int) INTS.get(bytes, at);
    }

    /** Points this view at a record, which starts after its length field. */
    void wrap(byte[] bytes, int at, int length) {
        if (data != bytes) {
            data = bytes;
        }
        limit = at + length;
        contig = intAt(bytes, at);
        start = intAt(bytes, at + 4);
        nameLength = bytes[at + 8] & 0xff;
        mapq = bytes[at + 9] & 0xff;
        int countAndFlags = intAt(bytes, at + 12);
        flags = countAndFlags >>> 16;
        baseCount = intAt(bytes, at + 16);
        mateContig = intAt(bytes, at + 20);
        mateStart = intAt(bytes, at + 24);
        nameAt = at + FIXED_BYTES;
        basesAt = nameAt + nameLength + 4 * (countAndFlags & 0xffff);
        if (nameLength == 0 || baseCount < 0 || basesAt + (3L * baseCount + 1) / 2 > limit) {
            throw InputException.damaged(file, "a record's fields do not fit its length");
        }
        cigar.clear();
        for (int i = nameAt + nameLength; i < basesAt; i += 4) {
            cigar.add(intAt(bytes, i));
        }
        if (cigar.sequenceLength() != baseCount && baseCount > 0 && cigar.size() > 0 && !isUnmapped()) {
            throw InputException.damaged(file, "a record's CIGAR does not fit its bases");
        }
    }

    @Override
    public void keepIn(RecordSink buffer) {
        int from = nameAt - FIXED_BYTES - Integer.BYTES;
        buffer.copy(file, data, from, limit - from, BamRead::page);
    }

    /** Records that lie one after another, each with its length field. */
    private static Records page(Path file, byte[] page) {
        BamRead view = new BamRead(file);
        return offset -> {
            view.wrap(page, offset + Integer.BYTES, intAt(page, offset));
            return view;
        };
    }

    @Override
    public long fragment() {
        return Hashing.of(data, nameAt, nameLength - 1);
    }

    @Override
    public byte[] bases() {
        byte[] bases = new byte[baseCount];
        long seen = 0;
        int at = 0;
        for (; at + Long.BYTES <= baseCount; at += Long.BYTES) {
            int packed = intAt(data, basesAt + (at >> 1));
            long word = PAIRS[packed & 0xff]
                    | PAIRS[packed >> 8 & 0xff] << 16
                    | PAIRS[packed >> 16 & 0xff] << 32
                    | PAIRS[packed >>> 24] << 48;
            seen |= word;
            Words.set(bases, at, word);
        }
        for (; at < baseCount; at++) {
            bases[at] = LETTERS[data[basesAt + (at >> 1)] >> (at % 2 == 0 ? 4 : 0) & 0xf];
            seen |= bases[at];
        }
        // Of the letters, only '=' has this bit.
        return (seen & Words.EACH << 5) == 0 ? bases : spelled(bases);
    }

    @Override
    public byte[] qualities() {
        int at = basesAt + (baseCount + 1) / 2;
        return orDefault(Arrays.copyOfRange(data, at, at + baseCount), baseCount);
    }

    @Override
    public @Nullable String tag(String name) {
        int at = basesAt + (baseCount + 1) / 2 + baseCount;
        if (!mayHold(at, name)) {
            return null;
        }
        while (at + 3 < limit) {
            byte type = data[at + 2];
            int end = valueEnd(type, at + 3);
            if (data[at] == name.charAt(0) && data[at + 1] == name.charAt(1)) {
                return type == 'Z' ? new String(data, at + 3, end - at - 4, UTF_8) : null;
            }
            at = end;
        }
        return null;
    }

    /** Looks for the two letters eight places at a time, which is far quicker than stepping from tag to tag. */
    private boolean mayHold(int from, String name) {
        if (limit + Long.BYTES > data.length) {
            return true;
        }
        long first = name.charAt(0) * Words.EACH;
        long second = name.charAt(1) * Words.EACH;
        long zeros = 0;
        for (int at = from; at < limit; at += Long.BYTES) {
            long difference = (Words.at(data, at) ^ first) | (Words.at(data, at + 1) ^ second);
            zeros |= (difference - Words.EACH) & ~difference;
        }
        return (zeros & Words.HIGH_BITS) != 0;
    }

    private int valueEnd(byte type, int at) {
        long end;
        if (type == 'Z' || type == 'H') {
            int last = at;
            while (last < limit && data[last] != 0) {
                last++;
            }
            end = last + 1L;
        } else if (type == 'B' && at + 5 <= limit) {
            end = at + 5 + Integer.toUnsignedLong(intAt(data, at + 1)) * width(data[at]);
        } else {
            end = (long) at + width(type);
        }
        if (end > limit) {
            throw InputException.damaged(file, "a tag runs past the end of its record");
        }
        return (int) end;
    }

    private int width(byte type) {
        return switch (type) {
            case 'A', 'c', 'C' -> 1;
            case 's', 'S' -> 2;
            case 'i', 'I', 'f' -> 4;
            case 'd' -> 8;
            default -> throw InputException.damaged(file, "a tag has an unknown type");
        };
    }
}
