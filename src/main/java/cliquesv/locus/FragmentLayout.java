package cliquesv.locus;

import static java.util.Objects.requireNonNull;

import cliquesv.assembly.Sequence;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.reads.FailedTail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays the pairs of a locus on its strand: which read comes first, and which must be aligned again. */
final class FragmentLayout {
    /** Mates that are aligned to the same bases within this many have read through into the adapter. */
    private static final int READ_THROUGH = 5;

    /** Less of a read than this says nothing. */
    static final int SHORTEST_READ = 25;

    /** A read with a longer clip at its outer end is anchored only if a good part of it is aligned outside. */
    private static final int MOST_OUTER_CLIP = 5;

    private final Locus<?> locus;
    private final List<Window> windows;
    private final int reach;
    private final boolean invertible;

    FragmentLayout(Locus<?> locus, Libraries libraries) {
        this.locus = locus;
        windows = locus.windows();
        reach = libraries.longestFragment();
        invertible = locus.mayBeInverted();
    }

    /** The fragment of a pair; null if it says nothing about the locus. */
    @Nullable
    Fragment of(ReadPair pair) {
        AlignedRead first = pair.first();
        AlignedRead second = pair.second();
        boolean one = bearsOn(first, second);
        boolean other = bearsOn(second, first);
        if (!one && !other) {
            return null;
        }
        return one ? layOut(first, second, other ? layOut(second, first, null) : null) : layOut(second, first, null);
    }

    /** Whether a pair, if these are its forward and its reverse read, reaches into a window or across it. */
    private boolean bearsOn(@Nullable AlignedRead forward, @Nullable AlignedRead reverse) {
        for (Window window : windows) {
            int start = offset(forward, true, window);
            int end = reverse == null || offset(reverse, false, window) == Mate.ELSEWHERE
                    ? Mate.ELSEWHERE
                    : offset(reverse, false, window) + reverse.unclipped().length();
            boolean hasStart = start != Mate.ELSEWHERE;
            boolean hasEnd = end != Mate.ELSEWHERE;
            boolean enters = hasStart && start < window.length();
            boolean leaves = hasEnd && end > 0;
            boolean reaches = (hasStart && hasEnd && start < end) ? enters && leaves : enters || leaves;
            boolean onKeptSide = !locus.isJunction()
                    || (window.equals(locus.left())
                            ? hasStart && start < window.length() - Locus.PAD - Mate.KEPT
                            : hasEnd && end > Locus.PAD + Mate.KEPT);
            if (reaches && onKeptSide) {
                return true;
            }
        }
        return invertible && (touches(forward) || touches(reverse));
    }

    private boolean touches(@Nullable AlignedRead read) {
        return read != null
                && read.mapped()
                && (read.unclipped().overlaps(locus.left().region())
                        || read.unclipped().overlaps(locus.right().region()));
    }

    /** Where a read begins in a window, if it lies within reach of it and runs in this direction. */
    private int offset(@Nullable AlignedRead read, boolean forward, Window window) {
        if (read == null
                || !read.mapped()
                || read.aligned().contig() != window.region().contig()
                || (read.reverse() != window.reverse()) == forward) {
            return Mate.ELSEWHERE;
        }
        Region whole = read.unclipped();
        int start = window.offset(whole.start(), whole.end());
        return start < -reach - whole.length() || start > window.length() + reach ? Mate.ELSEWHERE : start;
    }

    private @Nullable Fragment layOut(
            @Nullable AlignedRead forward, @Nullable AlignedRead reverse, @Nullable Fragment flipped) {
        AlignedRead either = requireNonNull(forward != null ? forward : reverse);
        Fragment.Pairing pairing = pairing(either, forward == null ? null : reverse);
        Mate first = forward == null ? null : mate(forward, true, reverse);
        Mate last = reverse == null ? null : mate(reverse, false, forward);
        boolean hasBases = (first != null && first.sequence() != null) || (last != null && last.sequence() != null);
        // A lone read in a flank says something only if its mate is known to be astray.
        boolean says = hasBases
                || (first != null && last != null)
                || ((first != null || last != null)
                        && pairing == Fragment.Pairing.STRAY
                        && either.mapq() >= ReadCount.CONFIDENT_MAPQ
                        && (forward == null || reverse == null));
        return says ? new Fragment(either.name(), either.library(), pairing, first, last, flipped) : flipped;
    }

    private Fragment.Pairing pairing(AlignedRead read, @Nullable AlignedRead mate) {
        int distance = reach + Math.max(locus.left().length(), locus.right().length());
        if (mate == null) {
            return read.facesMate(reach) ? Fragment.Pairing.FACING : Fragment.Pairing.STRAY;
        }
        if (!read.mapped()
                || !mate.mapped()
                || read.reverse() == mate.reverse()
                || read.aligned().contig() != mate.aligned().contig()
                || Math.abs(read.aligned().start() - mate.aligned().start()) > distance) {
            return Fragment.Pairing.STRAY;
        }
        return (read.reverse() ? mate : read).aligned().start()
                        < (read.reverse() ? read : mate).aligned().end()
                ? Fragment.Pairing.FACING
                : Fragment.Pairing.OUTWARD;
    }

    private @Nullable Mate mate(AlignedRead read, boolean forward, @Nullable AlignedRead other) {
        int inLeft = offset(read, forward, locus.left());
        int inRight = offset(read, forward, locus.right());
        int length = read.unclipped().length();
        int anchor = anchor(read, forward, forward ? inLeft : inRight);
        Sequence sequence = read.sequence();
        if (sequence == null || (!touches(read) && (liesOutside(inLeft, forward) || liesOutside(inRight, forward)))) {
            return new Mate(inLeft, inRight, length, anchor, read.mapq(), 0, 0, null);
        }
        int cut = tail(read, sequence, other);
        if (sequence.length() - cut < SHORTEST_READ) {
            return null;
        }
        Sequence turned = read.reverse() == forward ? sequence.reverseComplement() : sequence;
        int skipped = forward ? 0 : cut;
        int outerClip = read.reverse() ? read.rightClip() : read.leftClip();
        int innerClip = Math.max(0, (read.reverse() ? read.leftClip() : read.rightClip()) - cut);
        return new Mate(
                moved(inLeft, skipped),
                moved(inRight, skipped),
                sequence.length() - cut,
                anchor,
                read.mapq(),
                forward ? outerClip : innerClip,
                forward ? innerClip : outerClip,
                turned.part(skipped, skipped + sequence.length() - cut));
    }

    /** Whether a read that touches no window lies in the flank from which it points at one. */
    private static boolean liesOutside(int offset, boolean forward) {
        return offset != Mate.ELSEWHERE && (offset < 0) == forward;
    }

    private static int moved(int offset, int by) {
        return offset == Mate.ELSEWHERE ? offset : offset + by;
    }

    private int anchor(AlignedRead read, boolean forward, int offset) {
        if (offset == Mate.ELSEWHERE) {
            return 0;
        }
        int outerClip = read.reverse() ? read.rightClip() : read.leftClip();
        int outside = Mate.UNIQUE_MARGIN
                - outerClip
                + (forward
                        ? -offset
                        : offset + read.unclipped().length() - locus.right().length());
        return outerClip > MOST_OUTER_CLIP && outside < Locus.PAD ? 0 : Math.max(0, outside);
    }

    /** How many of the bases that were sequenced last are adapter, or failed. */
    static int tail(AlignedRead read, Sequence sequence, @Nullable AlignedRead other) {
        return Math.max(
                adapter(read, other), FailedTail.length(sequence.bases(), sequence.qualities(), read.reverse()));
    }

    /** Neither read of a pair can go beyond the outer end of the other. */
    private static int adapter(AlignedRead read, @Nullable AlignedRead other) {
        boolean readThrough = other != null
                && read.mapped()
                && other.mapped()
                && read.reverse() != other.reverse()
                && read.aligned().overlaps(other.aligned())
                && Math.abs(read.aligned().start() - other.aligned().start()) <= READ_THROUGH
                && Math.abs(read.aligned().end() - other.aligned().end()) <= READ_THROUGH;
        if (other == null || !readThrough) {
            return 0;
        }
        return Math.max(0, read.reverse() ? read.leftClip() - other.leftClip() : read.rightClip() - other.rightClip());
    }
}
