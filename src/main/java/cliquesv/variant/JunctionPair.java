package cliquesv.variant;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import java.util.Comparator;
import java.util.Optional;

/**
 * How two junctions make one event.
 *
 * @param target for a copy, the stretch between its two breakends where it is put; else one of the two breakpoints
 * @param source for a copy, the stretch that is copied; else the other breakpoint
 * @param duplicatedTarget the bases at the target that both junctions keep, beyond what their homology allows
 * @param gaps the bases lost or duplicated where the junctions meet, which is less for a better pair
 */
public record JunctionPair(Event.Kind kind, Region target, Region source, int duplicatedTarget, long gaps) {
    /** Where two junctions meet, up to this much is lost, or the next figure duplicated. */
    private static final int MOST_LOST = 5000;

    private static final int MOST_DUPLICATED = 200;

    /** An insertion loses no more than this of its target; a copy that loses more replaces it. */
    public static final int MOST_LOST_AT_TARGET = 100;

    /** A shorter insertion from elsewhere is an insertion, and not a pair of junctions. */
    public static final int SHORTEST_COPY = 300;

    /** The longest copy; of a longer one, each junction is reported by itself. */
    private static final int LONGEST_COPY = 1_000_000;

    /** No junction has a partner unless one of its ends lies this near one of that partner's. */
    public static final int REACH = MOST_LOST + 2000;

    /** The event that two junctions make, if they make one. */
    public static Optional<JunctionPair> of(Junction a, Junction b) {
        return a.ends().stream()
                .flatMap(own -> b.ends().stream().flatMap(other -> of(a, own, b, other).stream()))
                .min(Comparator.comparingLong(JunctionPair::gaps));
    }

    private static Optional<JunctionPair> of(Junction a, Breakend nearA, Junction b, Breakend nearB) {
        Breakend farA = a.other(nearA);
        Breakend farB = b.other(nearB);
        if (!areOpposite(nearA, nearB) || !areOpposite(farA, farB)) {
            return Optional.empty();
        }
        long near = lost(nearA, nearB);
        long far = lost(farA, farB);
        long nearSlack = (long) a.range(nearA).width() + b.range(nearB).width();
        long farSlack = (long) a.range(farA).width() + b.range(farB).width();
        Region target = nearA.point().hull(nearB.point());
        Region source = farA.point().hull(farB.point());
        if (near < -MOST_DUPLICATED - nearSlack || near > MOST_LOST) {
            return Optional.empty();
        }
        // Both ends of an inversion's inner stretch lie between its outer ends.
        boolean inversion = a.change() == Change.INVERSION && nearA.equals(a.first()) == nearB.equals(b.first());
        if (far >= -(inversion ? MOST_DUPLICATED : Settings.MIN_SV_LENGTH) - farSlack) {
            boolean meet = far <= MOST_LOST && near >= far - MOST_LOST;
            boolean swaps = !a.isCollinear() && near >= -Settings.MIN_SV_LENGTH - nearSlack;
            Event.Kind kind = inversion ? Event.Kind.INVERSION : Event.Kind.TRANSLOCATION;
            return meet && (inversion || swaps)
                    ? Optional.of(new JunctionPair(kind, target, source, 0, Math.abs(near) + Math.abs(far)))
                    : Optional.empty();
        }
        // Otherwise the two could as well be a deletion and a duplication that overlap, and are likelier to be.
        boolean replaces = -far >= SHORTEST_COPY && (!a.isCollinear() || nearA.distance(farA) > 2 * (near - far));
        return (near <= MOST_LOST_AT_TARGET + nearSlack || replaces)
                        && -far <= LONGEST_COPY
                        && -far > -near
                        && !source.overlaps(target)
                ? Optional.of(new JunctionPair(
                        Event.Kind.COPY, target, source, (int) Math.max(0, -near - nearSlack), Math.abs(near)))
                : Optional.empty();
    }

    private static boolean areOpposite(Breakend one, Breakend other) {
        return one.contig() == other.contig() && one.keepsLeft() != other.keepsLeft();
    }

    /** The bases between two opposite breakends that neither keeps; negative if both keep some. */
    private static long lost(Breakend one, Breakend other) {
        return ((long) other.position() - one.position()) * (one.keepsLeft() ? 1 : -1);
    }
}
