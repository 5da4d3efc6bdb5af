package cliquesv.genome;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/** Sequences are byte arrays of A, C, G, T and N. */
public final class Bases {
    public static final byte N = 'N';

    private static final byte[] LETTERS = {'A', 'C', 'G', 'T'};
    private static final byte[] CODES = new byte[256];
    private static final byte[] CANONICAL = new byte[256];
    private static final byte[] COMPLEMENTS = new byte[256];

    static {
        Arrays.fill(CODES, (byte) -1);
        Arrays.fill(CANONICAL, N);
        Arrays.fill(COMPLEMENTS, N);
        for (byte code = 0; code < LETTERS.length; code++) {
            CODES[LETTERS[code]] = code;
            CANONICAL[LETTERS[code]] = LETTERS[code];
            CANONICAL[Character.toLowerCase(LETTERS[code])] = LETTERS[code];
            COMPLEMENTS[LETTERS[code]] = LETTERS[3 - code];
        }
    }

    private Bases() {}

    /** 0 to 3 for A, C, G and T; -1 for N. */
    public static int code(byte base) {
        return CODES[base & 0xff];
    }

    /** The word that ends before a position, at two bits for a base; -1 if it has an N or does not fit. */
    public static long wordBefore(byte[] bases, int end, int wordLength) {
        if (end < wordLength) {
            return -1;
        }
        long word = 0;
        for (int i = end - wordLength; i < end; i++) {
            word = word << 2 | code(bases[i]);
        }
        return word < 0 ? -1 : word;
    }

    /** Receives a word, packed as by {@link #wordBefore}, and the position that it ends before. */
    public interface WordVisitor {
        void visit(long word, int end);
    }

    /** Visits each word that has no N, from left to right. */
    public static void forEachWord(byte[] bases, int wordLength, WordVisitor visitor) {
        long mask = (1L << (2 * wordLength)) - 1;
        long word = 0;
        for (int at = 0, known = 0; at < bases.length; at++) {
            int code = code(bases[at]);
            known = code < 0 ? 0 : known + 1;
            word = (word << 2 | (code & 3)) & mask;
            if (known >= wordLength) {
                visitor.visit(word, at + 1);
            }
        }
    }

    public static byte letter(int code) {
        return LETTERS[code];
    }

    /** Makes letters upper-case and every other IUPAC code N, in place. */
    public static byte[] canonical(byte[] bases) {
        for (int i = 0; i < bases.length; i++) {
            bases[i] = CANONICAL[bases[i] & 0xff];
        }
        return bases;
    }

    /** Whether none is N. */
    public static boolean areKnown(byte[] bases) {
        return areKnown(bases, 0, bases.length);
    }

    public static boolean areKnown(byte[] bases, int from, int to) {
        int all = 0;
        for (int i = from; i < to; i++) {
            all |= bases[i];
        }
        // Of the five letters, only N has this bit.
        return (all & 0b1000) == 0;
    }

    /** How many of these bases are G or C. */
    public static int countGc(byte[] bases, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            // Of the five letters, only C and G have both of their lowest bits set.
            count += bases[i] & bases[i] >> 1 & 1;
        }
        return count;
    }

    public static byte[] reverseComplement(byte[] bases) {
        byte[] result = new byte[bases.length];
        for (int i = 0; i < bases.length; i++) {
            result[bases.length - 1 - i] = COMPLEMENTS[bases[i] & 0xff];
        }
        return result;
    }

    public static String reverseComplement(String bases) {
        return text(reverseComplement(of(bases)));
    }

    /** So many unknown bases. */
    public static byte[] unknown(int length) {
        return canonical(new byte[length]);
    }

    public static byte[] reversed(byte[] values) {
        byte[] result = values.clone();
        ArrayUtils.reverse(result);
        return result;
    }

    public static byte[] join(byte[]... parts) {
        int length = 0;
        for (byte[] part : parts) {
            length += part.length;
        }
        byte[] joined = new byte[length];
        int at = 0;
        for (byte[] part : parts) {
            System.arraycopy(part, 0, joined, at, part.length);
            at += part.length;
        }
        return joined;
    }

    public static byte[] of(String text) {
        return canonical(text.getBytes(US_ASCII));
    }

    public static String text(byte[] bases) {
        return text(bases, 0, bases.length);
    }

    public static String text(byte[] bases, int from, int to) {
        return new String(bases, from, to - from, US_ASCII);
    }

    /** How many of some bases come before the first run of N that is longer than this; all if they have none. */
    public static int beforeGap(byte[] bases, int longestRun) {
        for (int at = 0, run = 0; at < bases.length; at++) {
            run = bases[at] == N ? run + 1 : 0;
            if (run > longestRun) {
                return at + 1 - run;
            }
        }
        return bases.length;
    }
}
