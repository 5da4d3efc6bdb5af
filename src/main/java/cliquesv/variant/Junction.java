package cliquesv.variant;

import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import java.util.Comparator;
import java.util.List;

/**
 * Two places that the sample joins. The first is the lower.
 *
 * @param inserted the untemplated bases between them, read from the first to the second; or their first part
 * @param insertedEnd their last part, if their middle is not known; else empty
 * @param firstRange for a precise junction, how far homology lets the first end move; else where it may lie
 */
public record Junction(
        Breakend first,
        Breakend second,
        String inserted,
        String insertedEnd,
        boolean precise,
        Range firstRange,
        Range secondRange)
        implements Allele {
    /** Homology is followed this far. */
    private static final int LONGEST_HOMOLOGY = 1000;

    public static final Comparator<Junction> ORDER =
            Comparator.comparing(Junction::first).thenComparing(Junction::second);

    /** A junction that is known to the base. Where it could slide, its first end is put leftmost. */
    public static Junction of(Reference reference, Breakend one, Breakend other, byte[] inserted) {
        if (one.compareTo(other) > 0) {
            return of(reference, other, one, Bases.reverseComplement(inserted));
        }
        if (inserted.length > 0) {
            return new Junction(one, other, Bases.text(inserted), "", true, Range.EXACT, Range.EXACT);
        }
        int ahead = homology(reference, one, other);
        int back = homology(reference, other, one);
        int gain = one.keepsLeft() ? -back : ahead;
        Range right = new Range(0, ahead + back);
        return new Junction(
                one.extended(gain),
                other.extended(-gain),
                "",
                "",
                true,
                right,
                one.keepsLeft() == other.keepsLeft() ? right.mirrored() : right);
    }

    /** A junction whose ends are estimates. */
    public static Junction estimated(Breakend one, Range oneRange, Breakend other, Range otherRange) {
        return one.compareTo(other) > 0
                ? estimated(other, otherRange, one, oneRange)
                : new Junction(one, other, "", "", false, oneRange, otherRange);
    }

    /** How many of the bases that one end would go on with are those that the other gives. */
    private static int homology(Reference reference, Breakend from, Breakend to) {
        Breakend beyond = from.opposite();
        return Indels.matching(reference.leaving(beyond, LONGEST_HOMOLOGY), reference.leaving(to, LONGEST_HOMOLOGY));
    }

    @Override
    public List<Breakend> ends() {
        return List.of(first, second);
    }

    public Change change() {
        return Change.of(first, second);
    }

    /** Whether it has the orientation of a deletion or a tandem duplication. */
    public boolean isCollinear() {
        return change() == Change.DELETION || change() == Change.DUPLICATION;
    }

    /** The bases by which a precise junction can slide. */
    public int homology() {
        return precise ? firstRange.high() : 0;
    }

    public Range range(Breakend end) {
        return end.equals(first) ? firstRange : secondRange;
    }

    /** Its untemplated bases, read from one of its ends. */
    public String insertedFrom(Breakend end) {
        return end.equals(first) ? inserted : Bases.reverseComplement(inserted);
    }

    public Breakend other(Breakend end) {
        return end.equals(first) ? second : first;
    }

    /** The deletion or tandem duplication that a junction of that orientation is, if nothing else goes with it. */
    public Indel toIndel() {
        int start = first.position();
        int length = second.position() - start;
        boolean deletion = change() == Change.DELETION;
        int error = precise ? 0 : Math.max(firstRange.width(), secondRange.width()) / 2;
        return new Indel(
                change(),
                new Region(first.contig(), start, start + (deletion ? length : 0)),
                length,
                precise,
                firstRange,
                Range.around(error),
                deletion ? inserted : Bases.reverseComplement(inserted),
                insertedEnd);
    }

    /**
     * Whether it joins two breaks whose other sides are taken up by some junctions, as in a shattered chromosome. The
     * relative of a mobile element has no break.
     */
    public boolean isChainedTo(List<Junction> others) {
        return first.distance(second) > 2 * Indels.LONGEST_TARGET
                && Math.max(firstRange.width(), secondRange.width()) <= SLACK
                && ends().stream().allMatch(end -> others.stream().anyMatch(other -> other.adjoins(end)));
    }

    /** Whether it takes up the other side of the break at a breakend. */
    public boolean adjoins(Breakend end) {
        return ends().stream()
                .anyMatch(own -> own.keepsLeft() != end.keepsLeft() && own.distance(end) <= Indels.LONGEST_TARGET);
    }
}
