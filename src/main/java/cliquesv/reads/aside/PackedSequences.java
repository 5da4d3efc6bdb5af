package cliquesv.reads.aside;

import cliquesv.base.Words;
import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.reads.Cigar;
import cliquesv.reads.Read;
import cliquesv.reads.bits.BitCursor;
import cliquesv.reads.bits.BitSink;
import java.util.Arrays;

/**
 * The bases and qualities of the reads of one block. The block holds the reference under its reads once, and for each
 * read only what differs from that, and its poor qualities. So it needs no other file to be read.
 */
final class PackedSequences {
    private static final int LETTER_BITS = 2;
    private static final int LETTERS_PER_WORD = BitSink.MOST_BITS / LETTER_BITS;
    private static final int QUALITY_BITS = 5;

    /** The usual sizes, in bits, of a read's length, of the gap before a mismatch, and of that before a poor base. */
    private static final int LENGTH_BITS = 8;

    private static final int MISMATCH_GAP_BITS = 4;
    private static final int POOR_GAP_BITS = 3;

    /** In each byte of a word, the bit that of all bases only N has. */
    private static final long N_BITS = Words.EACH << 3;

    /** Adds one read after another. */
    static final class Packer {
        final BitSink reads = new BitSink();
        final BitSink reference = new BitSink();
        private final Region window;
        private final byte[] windowBases;
        private int[] places = new int[0];

        /** Takes the reference of a window. A read that reaches out of it only packs less well. */
        Packer(Region window, byte[] windowBases) {
            this.window = window;
            this.windowBases = windowBases;
        }

        /** Adds the reference from one position to another. */
        void cover(int from, int to) {
            letters(reference, under(from, to), 0, to - from);
        }

        private byte[] under(int from, int to) {
            return from >= window.start() && to <= window.end()
                    ? Arrays.copyOfRange(windowBases, from - window.start(), to - window.start())
                    : padded(from, to);
        }

        private byte[] padded(int from, int to) {
            byte[] bases = Bases.unknown(to - from);
            for (int at = Math.max(from, window.start()); at < Math.min(to, window.end()); at++) {
                bases[at - from] = windowBases[at - window.start()];
            }
            return bases;
        }

        /** Takes a read whose {@link #span} the reference covers. */
        void add(Read read) {
            byte[] bases = read.bases();
            int padded = bases.length + Long.BYTES;
            places = places.length >= padded ? places : new int[padded];
            reads.flag(bases.length == read.cigar().readLength());
            if (bases.length != read.cigar().readLength()) {
                reads.number(bases.length, LENGTH_BITS);
            }
            addQualities(Arrays.copyOf(read.qualities(), padded), bases.length);
            byte[] under = under(read.start(), read.start() + span(read));
            byte[] expected = Arrays.copyOf(bases, padded);
            forEachPart(read, bases.length, (from, length, inReference) -> {
                if (inReference < 0) {
                    letters(reads, bases, from, length);
                } else {
                    System.arraycopy(under, inReference, expected, from, length);
                }
            });
            addMismatches(Arrays.copyOf(bases, padded), expected, bases.length);
        }

        /** Lists the bytes of a word whose high bit is set, up to an end, and returns the length of the list. */
        private int list(long marks, int from, int end, int listed) {
            int count = listed;
            for (long rest = marks & Words.HIGH_BITS; rest != 0; rest &= rest - 1) {
                places[count] = from + (Long.numberOfTrailingZeros(rest) >> 3);
                count += places[count] < end ? 1 : 0;
            }
            return count;
        }

        private void addQualities(byte[] qualities, int length) {
            int count = 0;
            for (int i = 0; i < length; i += Long.BYTES) {
                long word = Words.at(qualities, i);
                count = list(
                        ~(((word | Words.HIGH_BITS) - Read.HIGHEST_QUALITY * Words.EACH) | word), i, length, count);
            }
            reads.number(count, POOR_GAP_BITS);
            for (int i = 0, next = 0, last = -1; i < count; next = places[i++] + 1) {
                int quality = qualities[places[i]];
                reads.number(places[i] - next, POOR_GAP_BITS);
                reads.bits(quality == last ? 1 : quality << 1, quality == last ? 1 : 1 + QUALITY_BITS);
                last = quality;
            }
        }

        /** Two bits have no room for N, so it is a mismatch wherever either sequence has one. */
        private void addMismatches(byte[] bases, byte[] expected, int length) {
            int count = 0;
            for (int i = 0; i < length; i += Long.BYTES) {
                long word = Words.at(bases, i);
                long difference = (word ^ Words.at(expected, i)) | (word & N_BITS);
                count = list(difference + ~Words.HIGH_BITS, i, length, count);
            }
            reads.number(count, 1);
            for (int i = 0, next = 0; i < count; next = places[i++] + 1) {
                int code = Bases.code(bases[places[i]]);
                reads.number(places[i] - next, MISMATCH_GAP_BITS);
                reads.bits(code & 7, LETTER_BITS + 1);
            }
        }

        private static void letters(BitSink sink, byte[] bases, int from, int length) {
            for (int done = 0; done < length; done += LETTERS_PER_WORD) {
                int count = Math.min(LETTERS_PER_WORD, length - done);
                long word = 0;
                for (int i = count - 1; i >= 0; i--) {
                    word = word << LETTER_BITS | (Bases.code(bases[from + done + i]) & 3);
                }
                sink.bits(word, LETTER_BITS * count);
            }
        }
    }

    /** Receives a stretch of a read, with its offset in the read's span; that is negative if it is not aligned. */
    private interface PartVisitor {
        void part(int from, int length, int inReference);
    }

    private final BitCursor reads;
    private final BitCursor reference;

    PackedSequences(byte[] block) {
        reads = new BitCursor(block);
        reference = new BitCursor(block);
    }

    /** How much reference a read is compared with: none if it is unaligned, or mostly gap. */
    static int span(Read read) {
        return read.isUnmapped()
                        || read.cigar().referenceLength() > 2L * read.cigar().readLength()
                ? 0
                : read.cigar().referenceLength();
    }

    private static void forEachPart(Read read, int length, PartVisitor visitor) {
        Cigar cigar = read.cigar();
        if (span(read) == 0 || length != cigar.readLength()) {
            visitor.part(0, length, -1);
            return;
        }
        for (int i = 0, inRead = 0, inReference = 0; i < cigar.size(); i++) {
            int kind = cigar.kind(i);
            if (kind == Cigar.DELETION || kind == Cigar.SKIP) {
                inReference += cigar.length(i);
            } else if (kind <= Cigar.HARD_CLIP) {
                visitor.part(inRead, cigar.length(i), kind == Cigar.MATCH ? inReference : -1);
                inRead += cigar.length(i);
                inReference += kind == Cigar.MATCH ? cigar.length(i) : 0;
            }
        }
    }

    /** The qualities of the read whose bits begin here. */
    byte[] qualities(Read read, int position) {
        byte[] qualities =
                new byte[reads.seek(position).flag() ? read.cigar().readLength() : reads.number(LENGTH_BITS)];
        Arrays.fill(qualities, Read.HIGHEST_QUALITY);
        byte last = 0;
        for (int count = reads.number(POOR_GAP_BITS), at = 0; count > 0; count--) {
            at += reads.number(POOR_GAP_BITS);
            last = reads.flag() ? last : (byte) reads.bits(QUALITY_BITS);
            qualities[at++] = last;
        }
        return qualities;
    }

    /** The bases of the read whose qualities were read last. Its span begins at so many letters after a bit. */
    byte[] bases(Read read, int length, int referenceAt, int letters) {
        byte[] bases = new byte[length];
        forEachPart(
                read,
                length,
                (from, count, inReference) -> letters(
                        inReference < 0 ? reads : reference.seek(referenceAt + LETTER_BITS * (letters + inReference)),
                        bases,
                        from,
                        count));
        for (int count = reads.number(1), at = 0; count > 0; count--) {
            at += reads.number(MISMATCH_GAP_BITS);
            int code = (int) reads.bits(LETTER_BITS + 1);
            bases[at++] = code > 3 ? Bases.N : Bases.letter(code);
        }
        return bases;
    }

    private static void letters(BitCursor cursor, byte[] bases, int from, int length) {
        for (int done = 0; done < length; done += LETTERS_PER_WORD) {
            int count = Math.min(LETTERS_PER_WORD, length - done);
            long word = cursor.bits(LETTER_BITS * count);
            for (int i = 0; i < count; i++, word >>>= LETTER_BITS) {
                bases[from + done + i] = Bases.letter((int) word & 3);
            }
        }
    }
}
