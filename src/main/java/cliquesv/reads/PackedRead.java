package cliquesv.reads;

import cliquesv.genome.Region;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A record among those that were set aside. A block of them keeps their fields, names, bases and qualities apart, which
 * packs better. Of the tags only SA is kept, and a read that is known to need no bases has none.
 */
final class PackedRead extends Read {
    /** Builds one block. */
    static final class Packer {
        private final ByteSink fields = new ByteSink();
        private final ByteSink names = new ByteSink();
        private final ByteSink bases = new ByteSink();
        private final ByteSink qualities = new ByteSink();
        private final byte[] name = new byte[Long.BYTES];
        private int contig;
        private int start;
        private int first = Integer.MAX_VALUE;
        private int last;
        private int size;

        void add(Read read, boolean withBases) {
            contig = read.contig;
            first = Math.min(first, read.start);
            last = Math.max(last, read.end());
            fields.number(read.start - start);
            start = read.start;
            fields.number(read.flags);
            fields.number(read.mapq);
            fields.number(read.library);
            fields.number(read.mateContig - read.contig);
            fields.number(read.mateStart - read.start);
            fields.number(read.cigar.size());
            for (int i = 0; i < read.cigar.size(); i++) {
                fields.number(read.cigar.packed(i));
            }
            LONGS.set(name, 0, read.fragment());
            names.add(name);
            byte[] own = withBases ? read.bases() : NONE;
            String parts = withBases && read.cigar.size() > 1 ? read.tag(SPLIT) : null;
            byte[] tag = parts == null ? NONE : parts.getBytes(StandardCharsets.UTF_8);
            fields.number(own.length);
            fields.number(tag.length);
            fields.add(tag);
            bases.add(own);
            qualities.add(withBases ? read.cappedQualities() : NONE);
            size++;
        }

        int size() {
            return size;
        }

        /** The records of a block share their contig. */
        boolean isOn(int other) {
            return contig == other;
        }

        /** What its records cover. */
        Region region() {
            return new Region(contig, first, last);
        }

        /** The block, after which the packer is empty. */
        byte[] finish() {
            ByteSink block = new ByteSink();
            IntStream.of(size, bases.size()).forEach(block::number);
            for (ByteSink part : List.of(names, bases, qualities, fields)) {
                block.add(part);
                part.clear();
            }
            start = 0;
            size = 0;
            first = Integer.MAX_VALUE;
            last = 0;
            return block.toArray();
        }
    }

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final byte[] NONE = new byte[0];
    private static final String SPLIT = "SA";

    private final byte[] block;
    private final ByteCursor fields;
    private final int allBases;
    private int nameAt;
    private int basesAt;
    private int baseCount;
    private int tagAt;
    private int tagLength;

    /** Stands before the first record of a block. */
    PackedRead(byte[] block, int contig) {
        this.block = block;
        this.contig = contig;
        fields = new ByteCursor(block);
        int size = fields.number();
        allBases = fields.number();
        nameAt = fields.skip(Long.BYTES * size) - Long.BYTES;
        basesAt = fields.skip(2 * allBases);
    }

    /** Moves to the next record; returns false at the end of the block. */
    boolean next() {
        if (!fields.hasNext()) {
            return false;
        }
        start += fields.number();
        flags = fields.number();
        mapq = fields.number();
        library = fields.number();
        mateContig = contig + fields.number();
        mateStart = start + fields.number();
        cigar.clear();
        for (int count = fields.number(); count > 0; count--) {
            cigar.add(fields.number());
        }
        nameAt += Long.BYTES;
        basesAt += baseCount;
        baseCount = fields.number();
        tagLength = fields.number();
        tagAt = fields.skip(tagLength);
        return true;
    }

    @Override
    void keepIn(RecordBuffer buffer) {
        throw new IllegalStateException("these reads have been set aside already");
    }

    @Override
    public long fragment() {
        return (long) LONGS.get(block, nameAt);
    }

    @Override
    public byte[] bases() {
        return Arrays.copyOfRange(block, basesAt, basesAt + baseCount);
    }

    @Override
    public byte[] qualities() {
        return Arrays.copyOfRange(block, basesAt + allBases, basesAt + allBases + baseCount);
    }

    @Override
    public @Nullable String tag(String name) {
        return name.equals(SPLIT) && tagLength > 0 ? new String(block, tagAt, tagLength, StandardCharsets.UTF_8) : null;
    }
}
