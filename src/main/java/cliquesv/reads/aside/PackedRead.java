package cliquesv.reads.aside;

import cliquesv.reads.Read;
import cliquesv.reads.RecordSink;
import cliquesv.reads.bits.BitCursor;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A record in a block that {@link ReadPacker} built. Its sequence is unpacked only on request, and a read that is known
 * to need none has none.
 */
final class PackedRead extends Read {
    private static final byte[] NONE = new byte[0];

    private final BitCursor fields;
    private final PackedSequences sequences;
    private final ReadPacker.Frontier frontier = new ReadPacker.Frontier();
    private final boolean wholeNames;
    private final long[] names;
    private final int[] starts;
    private final int referenceAt;
    private int index = -1;
    private int usualOperation;
    private int sequenceAt;
    private int sequenceBits;
    private int tagAt;
    private int tagLength;
    private byte @Nullable [] bases;
    private byte[] qualities = NONE;

    /** Stands before the first record of a block. */
    PackedRead(byte[] block, int contig) {
        this.contig = contig;
        fields = new BitCursor(block);
        sequences = new PackedSequences(block);
        wholeNames = fields.bits(Byte.SIZE) == 1;
        names = new long[(int) fields.bits(Integer.SIZE)];
        starts = new int[names.length];
        int sequenceBytes = (int) fields.bits(Integer.SIZE);
        int referenceBytes = (int) fields.bits(Integer.SIZE);
        sequenceAt = fields.position();
        referenceAt = sequenceAt + Byte.SIZE * sequenceBytes;
        fields.seek(referenceAt + Byte.SIZE * referenceBytes);
    }

    /** Moves to the next record; returns false at the end of the block. */
    boolean next() {
        if (++index == names.length) {
            return false;
        }
        start += fields.signed(ReadPacker.STEP_BITS);
        starts[index] = start;
        flags = ReadPacker.usualFlags((int) fields.bits(2)) ^ fields.number(0);
        nextAlignment();
        nextMate();
        sequenceAt += sequenceBits;
        sequenceBits = 0;
        tagLength = 0;
        bases = null;
        if (fields.flag()) {
            frontier.advance(this);
            sequenceBits = fields.number(ReadPacker.SEQUENCE_BITS);
            tagLength = cigar.size() > 1 ? fields.number(0) : 0;
            tagAt = fields.position();
            fields.seek(tagAt + Byte.SIZE * tagLength);
        }
        return true;
    }

    private void nextAlignment() {
        cigar.clear();
        if (fields.flag()) {
            cigar.add(usualOperation);
            return;
        }
        mapq += fields.signed(0);
        library += fields.signed(0);
        if (fields.flag()) {
            cigar.add(usualOperation);
            return;
        }
        for (int count = fields.number(1); count > 0; count--) {
            cigar.add(fields.number(ReadPacker.LENGTH_BITS) << 4 | (int) fields.bits(4));
        }
        usualOperation = cigar.size() == 1 ? cigar.packed(0) : usualOperation;
    }

    private void nextMate() {
        if (fields.flag()) {
            int mate = index - 1 - fields.number(ReadPacker.MATE_BITS);
            names[index] = names[mate];
            mateContig = contig;
            mateStart = starts[mate];
            return;
        }
        long high = fields.bits(Integer.SIZE) << Integer.SIZE;
        names[index] = high | (wholeNames ? fields.bits(Integer.SIZE) : 1);
        mateContig = contig + fields.signed(0);
        mateStart = start + fields.signed(mateContig == contig ? ReadPacker.NEAR_BITS : ReadPacker.FAR_BITS);
    }

    @Override
    public void keepIn(RecordSink buffer) {
        throw new IllegalStateException("these reads have been set aside already");
    }

    @Override
    public long fragment() {
        return names[index];
    }

    private byte[] unpack() {
        if (bases == null) {
            qualities = sequenceBits == 0 ? NONE : sequences.qualities(this, sequenceAt);
            bases = sequenceBits == 0
                    ? NONE
                    : sequences.bases(this, qualities.length, referenceAt, frontier.lettersBefore(this));
        }
        return bases;
    }

    @Override
    public byte[] bases() {
        return unpack().clone();
    }

    @Override
    public byte[] qualities() {
        unpack();
        return qualities.clone();
    }

    @Override
    public byte[] cappedQualities() {
        return qualities();
    }

    @Override
    public @Nullable String tag(String name) {
        if (!name.equals(ReadPacker.SPLIT) || tagLength == 0) {
            return null;
        }
        int resume = fields.position();
        fields.seek(tagAt);
        byte[] text = new byte[tagLength];
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) fields.bits(Byte.SIZE);
        }
        fields.seek(resume);
        return new String(text, StandardCharsets.UTF_8);
    }
}
