package cliquesv.overlap;

import cliquesv.assembly.Sequence;
import cliquesv.base.IntList;
import cliquesv.base.Words;
import cliquesv.genome.Bases;
import java.util.Arrays;

/** A read whose poor bases match anything. */
final class MaskedRead {

    private static final byte ANY = 0xf;

    private final byte[] bases;

    /** One bit for each letter that a base may be, and a word of padding that may be any. */
    private final byte[] options;

    private MaskedRead(byte[] bases) {
        this.bases = bases;
        options = new byte[bases.length + Long.BYTES];
        Arrays.fill(options, bases.length, options.length, ANY);
        for (int at = 0; at < bases.length; at++) {
            options[at] = (byte) (bases[at] == Bases.N ? ANY : 1 << Bases.code(bases[at]));
        }
    }

    static MaskedRead of(Sequence read) {
        MaskedRead masked = new MaskedRead(read.bases());
        for (int at = 0; at < read.length(); at++) {
            masked.options[at] |= read.mismatchCost(at) < Sequence.GOOD_BASE ? ANY : 0;
        }
        return masked;
    }

    /** One whose bases are all taken to be right. */
    static MaskedRead exact(byte[] bases) {
        return new MaskedRead(bases);
    }

    byte[] bases() {
        return bases;
    }

    int length() {
        return bases.length;
    }

    boolean isPoor(int at) {
        return options[at] == ANY;
    }

    /** Their offsets, in order. */
    int[] poorBases() {
        IntList poor = new IntList();
        for (int at = 0; at < bases.length; at++) {
            if (isPoor(at)) {
                poor.add(at);
            }
        }
        return poor.toArray();
    }

    /** Where its first run of so many good bases starts; 0 if it has none. */
    int firstGoodRun(int length) {
        int start = 0;
        for (int at = 0; at < bases.length; at++) {
            start = isPoor(at) ? at + 1 : start;
            if (at + 1 - start == length) {
                return start;
            }
        }
        return 0;
    }

    /** Whether no two good bases differ when another read starts so far into this one. */
    boolean agreesWith(MaskedRead other, int shift) {
        for (int at = Math.min(length() - shift, other.length()); at > 0; at -= Long.BYTES) {
            // The far end comes first, since the near one has matched a seed.
            int from = Math.max(0, at - Long.BYTES);
            long shared = Words.at(options, shift + from) & Words.at(other.options, from);
            if (((shared - Words.EACH) & Words.HIGH_BITS) != 0) {
                return false;
            }
        }
        return true;
    }
}
