package cliquesv.locus;

import static java.util.Objects.requireNonNull;

import cliquesv.assembly.Sequence;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.reads.FailedTail;
import cliquesv.reads.Read;
import org.jspecify.annotations.Nullable;

/** Lays the pairs of a window on its strand: which read comes first, and which must be aligned again. */
final class FragmentLayout {

    /** Less of a read than this says nothing. */
    private static final int SHORTEST_READ = 25;

    /** A read with a longer clip at its outer end is anchored only if a good part of it is aligned outside. */
    private static final int MOST_OUTER_CLIP = 5;

    private final Region window;
    private final int reach;

    FragmentLayout(Region window, Libraries libraries) {
        this.window = window;
        reach = libraries.longestFragment();
    }

    /** That of a pair on no strand in particular, as it was sequenced; null if nothing is left of it. */
    static @Nullable Fragment asSequenced(ReadPair pair, Libraries libraries) {
        return new FragmentLayout(new Region(-1, 0, 0), libraries).layOut(pair.first(), pair.second());
    }

    /** The fragment of a pair; null if it says nothing about the window. */
    @Nullable
    Fragment of(ReadPair pair) {
        AlignedRead first = pair.first();
        AlignedRead second = pair.second();
        Fragment fragment = bearsOn(first, second) ? layOut(first, second) : null;
        return fragment == null && bearsOn(second, first) ? layOut(second, first) : fragment;
    }

    /** Whether a pair, if these are its forward and its reverse read, reaches into the window or across it. */
    private boolean bearsOn(@Nullable AlignedRead forward, @Nullable AlignedRead reverse) {
        int start = offset(forward, true);
        int end = reverse == null || offset(reverse, false) == Mate.ELSEWHERE
                ? Mate.ELSEWHERE
                : offset(reverse, false) + reverse.unclipped().length();
        boolean hasStart = start != Mate.ELSEWHERE;
        boolean hasEnd = end != Mate.ELSEWHERE;
        boolean enters = hasStart && start < window.length();
        boolean leaves = hasEnd && end > 0;
        return (hasStart && hasEnd && start < end) ? enters && leaves : enters || leaves;
    }

    /** Where a read begins in the window, if it lies within reach of it and runs in this direction. */
    private int offset(@Nullable AlignedRead read, boolean forward) {
        if (read == null || !read.mapped() || read.aligned().contig() != window.contig() || read.reverse() == forward) {
            return Mate.ELSEWHERE;
        }
        Region whole = read.unclipped();
        int start = whole.start() - window.start();
        return start < -reach - whole.length() || start > window.length() + reach ? Mate.ELSEWHERE : start;
    }

    private @Nullable Fragment layOut(@Nullable AlignedRead forward, @Nullable AlignedRead reverse) {
        AlignedRead either = requireNonNull(forward != null ? forward : reverse);
        Fragment.Pairing pairing = pairing(either, forward == null ? null : reverse);
        Mate first = forward == null ? null : mate(forward, true, reverse);
        Mate last = reverse == null ? null : mate(reverse, false, forward);
        boolean hasBases = (first != null && first.sequence() != null) || (last != null && last.sequence() != null);
        // A lone read in a flank says something only if its mate is known to be astray.
        boolean says = hasBases
                || (first != null && last != null)
                || ((first != null || last != null)
                        && pairing == Fragment.Pairing.DISCORDANT
                        && either.mapq() >= Read.CONFIDENT_MAPQ
                        && (forward == null || reverse == null));
        return says ? new Fragment(either.name(), either.library(), pairing, first, last) : null;
    }

    private Fragment.Pairing pairing(AlignedRead read, @Nullable AlignedRead mate) {
        int distance = reach + window.length();
        if (mate == null) {
            return read.facesMate(reach) ? Fragment.Pairing.FACING : Fragment.Pairing.DISCORDANT;
        }
        if (!read.mapped()
                || !mate.mapped()
                || read.reverse() == mate.reverse()
                || read.aligned().contig() != mate.aligned().contig()
                || Math.abs(read.aligned().start() - mate.aligned().start()) > distance) {
            return Fragment.Pairing.DISCORDANT;
        }
        return (read.reverse() ? mate : read).aligned().start()
                        < (read.reverse() ? read : mate).aligned().end()
                ? Fragment.Pairing.FACING
                : Fragment.Pairing.OUTWARD;
    }

    private @Nullable Mate mate(AlignedRead read, boolean forward, @Nullable AlignedRead other) {
        int offset = offset(read, forward);
        int anchor = anchor(read, forward, offset);
        Sequence sequence = read.sequence();
        if (sequence == null || (!read.unclipped().overlaps(window) && liesOutside(offset, forward))) {
            return new Mate(read, offset, read.unclipped().length(), anchor, 0, 0, null);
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
                read,
                moved(offset, skipped),
                sequence.length() - cut,
                anchor,
                forward ? outerClip : innerClip,
                forward ? innerClip : outerClip,
                turned.part(skipped, skipped + sequence.length() - cut));
    }

    /** Whether a read that does not touch the window lies in the flank from which it points at it. */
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
                + (forward ? -offset : offset + read.unclipped().length() - window.length());
        return outerClip > MOST_OUTER_CLIP && outside < Locus.PAD ? 0 : Math.max(0, outside);
    }

    /** How many of the bases that were sequenced last are adapter, or failed. */
    private static int tail(AlignedRead read, Sequence sequence, @Nullable AlignedRead other) {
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
                && Math.abs(read.aligned().start() - other.aligned().start()) <= Read.READ_THROUGH
                && Math.abs(read.aligned().end() - other.aligned().end()) <= Read.READ_THROUGH;
        if (other == null || !readThrough) {
            return 0;
        }
        return Math.max(0, read.reverse() ? read.leftClip() - other.leftClip() : read.rightClip() - other.rightClip());
    }
}
