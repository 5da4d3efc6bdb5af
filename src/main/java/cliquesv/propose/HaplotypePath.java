package cliquesv.propose;

import cliquesv.base.Hashing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One stretch of a haplotype through a window. It enters by the left flank and leaves by the right, unless it is open
 * there: then the haplotype goes on in sequence that is not known.
 *
 * @param core the bases between the two flanks
 */
public record HaplotypePath(boolean openLeft, byte[] core, boolean openRight) {
    public static HaplotypePath through(byte[] core) {
        return new HaplotypePath(false, core, false);
    }

    /** A path from the left flank into unknown sequence. */
    static HaplotypePath leaving(byte[] core) {
        return new HaplotypePath(false, core, true);
    }

    static HaplotypePath returning(byte[] core) {
        return new HaplotypePath(true, core, false);
    }

    public boolean isOpen() {
        return openLeft || openRight;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HaplotypePath that
                && openLeft == that.openLeft
                && openRight == that.openRight
                && Arrays.equals(core, that.core);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(Hashing.of(core, 0, core.length));
    }
}
