package cliquesv.propose;

import cliquesv.base.Hashing;
import cliquesv.locus.LocalReference;
import cliquesv.locus.Pileup;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One stretch of a haplotype through a locus: in by a flank of the reference, along some bases, and out by another.
 *
 * @param core the bases between the two flanks
 */
public record HaplotypePath(Flank in, byte[] core, Flank out) {
    /** Whose flank a path enters or leaves by. A locus of one window uses only the left one's. */
    public enum Flank {
        LEFT_WINDOW,
        RIGHT_WINDOW,
        /** None: the haplotype goes on in sequence that is not known. */
        UNKNOWN;

        /** The reference that this flank belongs to; not for the unknown one. */
        public LocalReference of(Pileup pileup) {
            return this == RIGHT_WINDOW ? pileup.right() : pileup.left();
        }
    }

    /** A path through a locus of one window. */
    public static HaplotypePath through(byte[] core) {
        return new HaplotypePath(Flank.LEFT_WINDOW, core, Flank.LEFT_WINDOW);
    }

    /** A path from the flank of a single window into unknown sequence. */
    static HaplotypePath leaving(byte[] core) {
        return new HaplotypePath(Flank.LEFT_WINDOW, core, Flank.UNKNOWN);
    }

    static HaplotypePath returning(byte[] core) {
        return new HaplotypePath(Flank.UNKNOWN, core, Flank.LEFT_WINDOW);
    }

    public boolean isOpen() {
        return in == Flank.UNKNOWN || out == Flank.UNKNOWN;
    }

    public boolean isJunction() {
        return in == Flank.LEFT_WINDOW && out == Flank.RIGHT_WINDOW;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HaplotypePath that
                && in == that.in
                && out == that.out
                && Arrays.equals(core, that.core);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(Hashing.of(core, 0, core.length));
    }
}
