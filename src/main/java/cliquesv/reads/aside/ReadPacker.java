package cliquesv.reads.aside;

import cliquesv.genome.Region;
import cliquesv.reads.Cigar;
import cliquesv.reads.Read;
import cliquesv.reads.bits.BitSink;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Builds blocks of records of one contig, for {@link PackedRead}. Each field is written as its difference from what the
 * records before it suggest. Zstandard takes more space and more time, since a block must be small.
 */
final class ReadPacker {
    /** The one tag that is kept. */
    static final String SPLIT = "SA";

    /** The usual sizes, in bits: of the step to the next start, and of the length of a CIGAR's operation. */
    static final int STEP_BITS = 3;

    static final int LENGTH_BITS = 6;

    /** Of the number of records since the mate, and of the distance to a mate on the same contig or on another. */
    static final int MATE_BITS = 6;

    static final int NEAR_BITS = 10;
    static final int FAR_BITS = 25;

    /** Of the number of bits of a sequence. */
    static final int SEQUENCE_BITS = 7;

    private static final int PROPER_PAIR = 0x3;
    private static final int FIRST = 0x40;
    private static final int SLOTS = 1 << 10;

    /** How far the reference that a block holds has come. It is a run of stretches, with nothing between them. */
    static final class Frontier {
        private int start;
        private int end;
        private int letters;

        /** Covers a read's span, and returns the number of bases that this adds. */
        int advance(Read read) {
            int span = PackedSequences.span(read);
            if (span > 0 && (read.start() < start || read.start() > end)) {
                start = read.start();
                end = read.start();
            }
            int added = span == 0 ? 0 : Math.max(0, read.start() + span - end);
            end += added;
            letters += added;
            return added;
        }

        int lettersBefore(Read read) {
            return letters - (end - read.start());
        }
    }

    private final BitSink header = new BitSink();
    private final BitSink fields = new BitSink();
    private final PackedSequences.Packer sequences;
    private final boolean wholeNames;

    /** By a hash of their names, the latest records: each one's name, start, and number plus 1. */
    private final long[] names = new long[SLOTS];

    private final int[] starts = new int[SLOTS];
    private final int[] numbers = new int[SLOTS];
    private Frontier frontier = new Frontier();
    private int contig;
    private int start;
    private int mapq;
    private int library;
    private int usualOperation;
    private int first = Integer.MAX_VALUE;
    private int last;
    private int size;

    /** For records with their whole names, and no sequences. */
    ReadPacker() {
        sequences = new PackedSequences.Packer(new Region(0, 0, 0), new byte[0]);
        wholeNames = true;
    }

    /** For records with their local names, and perhaps sequences, in a window with these bases. */
    ReadPacker(Region window, byte[] bases) {
        sequences = new PackedSequences.Packer(window, bases);
        wholeNames = false;
    }

    /** The flags of a read in a proper pair, from two bits that say whether it is reverse and whether it is second. */
    static int usualFlags(int kind) {
        return PROPER_PAIR | ((kind & 1) == 1 ? Read.REVERSE : Read.MATE_REVERSE) | (kind > 1 ? Read.SECOND : FIRST);
    }

    void add(Read read) {
        addFields(read);
        fields.flag(false);
    }

    /** Also keeps the sequence and, for a read that is not all in one piece, a value for the tag. */
    void addWithSequence(Read read, String split) {
        addFields(read);
        fields.flag(true);
        int added = frontier.advance(read);
        sequences.cover(frontier.end - added, frontier.end);
        int before = sequences.reads.size();
        sequences.add(read);
        fields.number(sequences.reads.size() - before, SEQUENCE_BITS);
        if (read.cigar().size() > 1) {
            byte[] text = split.getBytes(StandardCharsets.UTF_8);
            fields.number(text.length, 0);
            for (byte letter : text) {
                fields.bits(letter & 0xff, Byte.SIZE);
            }
        }
    }

    private void addFields(Read read) {
        contig = read.contig();
        first = Math.min(first, read.start());
        last = Math.max(last, read.end());
        fields.signed(read.start() - start, STEP_BITS);
        start = read.start();
        int kind = (read.isReverse() ? 1 : 0) | (read.isSecondOfPair() ? 2 : 0);
        fields.bits(kind, 2);
        fields.number(read.flags() ^ usualFlags(kind), 0);
        addAlignment(read);
        addMate(read);
        size++;
    }

    private void addAlignment(Read read) {
        Cigar cigar = read.cigar();
        boolean usual = cigar.size() == 1 && cigar.packed(0) == usualOperation;
        boolean same = usual && read.storedMapq() == mapq && read.library() == library;
        fields.flag(same);
        if (same) {
            return;
        }
        fields.signed(read.storedMapq() - mapq, 0);
        fields.signed(read.library() - library, 0);
        mapq = read.storedMapq();
        library = read.library();
        fields.flag(usual);
        if (!usual) {
            fields.number(cigar.size(), 1);
            for (int i = 0; i < cigar.size(); i++) {
                fields.number(cigar.length(i), LENGTH_BITS);
                fields.bits(cigar.packed(i) & 0xf, 4);
            }
            usualOperation = cigar.size() == 1 ? cigar.packed(0) : usualOperation;
        }
    }

    /** A read whose mate is in the block only points back to it. With whole names, speed counts for more than that. */
    private void addMate(Read read) {
        long name = wholeNames ? read.fragment() : read.localName();
        int mate = wholeNames ? -1 : findMate(read, name);
        fields.flag(mate >= 0);
        if (mate >= 0) {
            fields.number(size - 1 - mate, MATE_BITS);
            return;
        }
        fields.bits(name >>> Integer.SIZE, Integer.SIZE);
        if (wholeNames) {
            fields.bits(Integer.toUnsignedLong((int) name), Integer.SIZE);
        }
        fields.signed(read.mateContig() - contig, 0);
        fields.signed(read.mateStart() - start, read.mateContig() == contig ? NEAR_BITS : FAR_BITS);
    }

    /** The number of a read's mate in the block; else -1, and the read is noted for its mate to find. */
    private int findMate(Read read, long name) {
        int slot = (int) (name >>> Integer.SIZE) & (SLOTS - 1);
        if (numbers[slot] > 0
                && names[slot] == name
                && starts[slot] == read.mateStart()
                && read.mateContig() == contig) {
            return numbers[slot] - 1;
        }
        names[slot] = name;
        starts[slot] = start;
        numbers[slot] = size + 1;
        return -1;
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
        header.bits(wholeNames ? 1 : 0, Byte.SIZE);
        header.bits(size, Integer.SIZE);
        header.bits(sequences.reads.bytes(), Integer.SIZE);
        header.bits(sequences.reference.bytes(), Integer.SIZE);
        Arrays.fill(numbers, 0);
        frontier = new Frontier();
        start = 0;
        mapq = 0;
        library = 0;
        usualOperation = 0;
        size = 0;
        first = Integer.MAX_VALUE;
        last = 0;
        return BitSink.drain(header, sequences.reads, sequences.reference, fields);
    }
}
