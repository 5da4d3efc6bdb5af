package cliquesv.reads;

import java.util.Arrays;
import java.util.Optional;

/** An alignment's operations, packed as in BAM, with the sums that everything asks for. Refilled for each record. */
public final class Cigar {
    public static final int MATCH = 0;
    public static final int INSERTION = 1;
    public static final int DELETION = 2;
    public static final int SKIP = 3;
    public static final int SOFT_CLIP = 4;
    public static final int HARD_CLIP = 5;

    private static final int EQUAL = 7;
    private static final int DIFFERENT = 8;
    private static final String LETTERS = "MIDNSHP=X";
    private static final int ON_REFERENCE = 0b1_1000_1101;
    private static final int IN_SEQUENCE = 0b1_1001_0011;
    private static final int LONGEST_OPERATION = (1 << 28) - 1;

    private int[] packed = new int[16];
    private int size;
    private int referenceLength;
    private int sequenceLength;
    private int hardClipped;
    private int leftClip;
    private int rightClip;
    private boolean aligned;

    /** Parses the text of a tag; empty if it is no CIGAR. */
    public static Optional<Cigar> parse(String text) {
        Cigar cigar = new Cigar();
        long length = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= '0' && letter <= '9' && length <= LONGEST_OPERATION) {
                length = 10 * length + letter - '0';
            } else if (LETTERS.indexOf(letter) >= 0 && length <= LONGEST_OPERATION) {
                cigar.add((int) length << 4 | LETTERS.indexOf(letter));
                length = 0;
            } else {
                return Optional.empty();
            }
        }
        return length == 0 && cigar.referenceLength > 0 ? Optional.of(cigar) : Optional.empty();
    }

    public void clear() {
        size = 0;
        referenceLength = 0;
        sequenceLength = 0;
        hardClipped = 0;
        leftClip = 0;
        rightClip = 0;
        aligned = false;
    }

    public void add(int operation) {
        if (size == packed.length) {
            packed = Arrays.copyOf(packed, 2 * size);
        }
        packed[size++] = operation;
        int kind = operation & 0xf;
        int length = operation >>> 4;
        referenceLength += length * (ON_REFERENCE >> kind & 1);
        sequenceLength += length * (IN_SEQUENCE >> kind & 1);
        if (kind != SOFT_CLIP && kind != HARD_CLIP) {
            aligned = true;
            return;
        }
        hardClipped += kind == HARD_CLIP ? length : 0;
        if (aligned) {
            rightClip += length;
        } else {
            leftClip += length;
        }
    }

    /** One operation, as BAM packs it. */
    public int packed(int index) {
        return packed[index];
    }

    public int size() {
        return size;
    }

    /** The kind of an operation; = and X are reported as MATCH. */
    public int kind(int index) {
        int kind = packed[index] & 0xf;
        return kind == EQUAL || kind == DIFFERENT ? MATCH : kind;
    }

    public int length(int index) {
        return packed[index] >>> 4;
    }

    public int referenceLength() {
        return referenceLength;
    }

    /** The number of bases that the record should hold. */
    public int sequenceLength() {
        return sequenceLength;
    }

    /** The length of the whole read, hard-clipped bases included. */
    public int readLength() {
        return sequenceLength + hardClipped;
    }

    /** Bases clipped before the alignment, soft or hard. */
    public int leftClip() {
        return leftClip;
    }

    /** Bases clipped after the alignment, soft or hard. */
    public int rightClip() {
        return rightClip;
    }

    /** Receives the offsets of a mismatch. */
    public interface MismatchVisitor {
        void mismatch(int inRead, int inTarget);
    }

    /**
     * Compares a read with a target, on which its alignment begins at an offset. The read may be with or without its
     * hard-clipped bases. Whatever lies beyond either sequence is passed over.
     */
    public void forEachMismatch(byte[] bases, byte[] target, int offset, MismatchVisitor visitor) {
        int inRead = bases.length == readLength() && size > 0 && kind(0) == HARD_CLIP ? length(0) : 0;
        int inTarget = offset;
        for (int i = 0; i < size; i++) {
            int kind = kind(i);
            int compared =
                    kind == MATCH ? Math.min(length(i), Math.min(bases.length - inRead, target.length - inTarget)) : 0;
            for (int j = Math.max(0, -inTarget); j < compared; j++) {
                int same = Arrays.mismatch(
                        bases, inRead + j, inRead + compared, target, inTarget + j, inTarget + compared);
                if (same < 0) {
                    break;
                }
                j += same;
                visitor.mismatch(inRead + j, inTarget + j);
            }
            inRead += length(i) * (IN_SEQUENCE >> kind & 1);
            inTarget += length(i) * (ON_REFERENCE >> kind & 1);
        }
    }

    /** The number of insertions and deletions. */
    public int gaps() {
        int gaps = 0;
        for (int i = 0; i < size; i++) {
            gaps += kind(i) == INSERTION || kind(i) == DELETION ? 1 : 0;
        }
        return gaps;
    }

    /** The length of the longest insertion or deletion. */
    public int longestGap() {
        int longest = 0;
        for (int i = 0; i < size; i++) {
            if (kind(i) == INSERTION || kind(i) == DELETION) {
                longest = Math.max(longest, length(i));
            }
        }
        return longest;
    }
}
