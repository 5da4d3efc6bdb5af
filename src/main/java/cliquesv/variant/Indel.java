package cliquesv.variant;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One deletion, insertion or tandem duplication.
 *
 * @param region the reference that is lost; for a duplication, the empty region before the bases that it copies
 * @param length the bases deleted, inserted or copied; 0 for an insertion of unknown length
 * @param position for a precise allele, how far it can slide and still spell the same sequence; else where it may lie
 * @param end the same for the far end of a deletion or a duplication, if it has an interval of its own
 * @param inserted the new bases, which for a deletion or a duplication lie in its junction; if they are not all known,
 *     the first of them, or none
 * @param insertedEnd the last new bases, where they are not all known
 */
public record Indel(
        Change change,
        Region region,
        int length,
        boolean precise,
        Range position,
        @Nullable Range end,
        Range lengthRange,
        String inserted,
        String insertedEnd)
        implements Allele {

    /** The two known ends of an insertion may overlap by this much, and would have been joined if they did by more. */
    private static final int UNSEEN_OVERLAP = 20;

    /** An allele whose two ends are equally certain. */
    public Indel(
            Change change,
            Region region,
            int length,
            boolean precise,
            Range position,
            Range lengthRange,
            String inserted,
            String insertedEnd) {
        this(change, region, length, precise, position, null, lengthRange, inserted, insertedEnd);
    }

    /** This allele, with an interval of its own for its far end. */
    public Indel endingWithin(Range range) {
        return new Indel(change, region, length, precise, position, range, lengthRange, inserted, insertedEnd);
    }

    public Range endRange() {
        return end == null ? position : end;
    }

    /** An allele whose place and length are both estimates. */
    public static Indel estimated(Change change, int contig, int start, int length, Range position, Range lengthRange) {
        Region region = new Region(contig, start, start + (change == Change.DELETION ? length : 0));
        return new Indel(change, region, length, false, position, lengthRange, "", "");
    }

    /** This allele, with a length that is only an estimate. */
    public Indel imprecise(int size, Range range) {
        // A duplication of another length would copy other bases.
        Change kind = change == Change.DUPLICATION && size != length ? Change.INSERTION : change;
        return insertedEnd.isEmpty()
                ? estimated(kind, region.contig(), region.start(), size, position, range)
                : estimatedAt(length == 0 ? size : length, range);
    }

    /** This insertion with its known ends, and another estimate of its length. */
    public Indel estimatedAt(int size, Range range) {
        return new Indel(change, region, size, false, position, range, inserted, insertedEnd);
    }

    /** This insertion, of which only the first and the last third are to be trusted, and not the length. */
    public Indel withUnknownMiddle() {
        return new Indel(
                change,
                region,
                0,
                precise,
                position,
                Range.EXACT,
                inserted.substring(0, length / 3),
                inserted.substring(length - length / 3));
    }

    public boolean isDeletion() {
        return change == Change.DELETION;
    }

    /** Whether it both loses and gains more bases than a small variant. */
    public boolean isReplacement() {
        return Math.min(region.length(), inserted.length()) >= Settings.MIN_LENGTH;
    }

    /** Whether the whole sequence of the allele is known. */
    public boolean isResolved() {
        return precise
                && length > 0
                && insertedEnd.isEmpty()
                && (change != Change.INSERTION || inserted.length() == length);
    }

    /** The change in the haplotype's length, as far as it is known; 0 for an insertion of unknown length. */
    public int gained() {
        if (change == Change.INSERTION) {
            return length == 0 ? 0 : length - region.length();
        }
        return (isDeletion() ? -length : length) + (isResolved() ? inserted.length() : 0);
    }

    /** The fewest new bases that its two known ends prove. */
    public int leastInserted() {
        int longer = Math.max(inserted.length(), insertedEnd.length());
        boolean overlap = insertedEnd.length() > UNSEEN_OVERLAP
                && inserted.contains(insertedEnd.substring(0, UNSEEN_OVERLAP + 1));
        return overlap ? longer : Math.max(longer, inserted.length() + insertedEnd.length() - UNSEEN_OVERLAP);
    }

    /** The reference that it deletes or copies. */
    public Region affected() {
        return change == Change.DUPLICATION
                ? new Region(region.contig(), region.start(), (int)
                        Math.min(Integer.MAX_VALUE, (long) region.start() + length))
                : region;
    }

    @Override
    public List<Breakend> ends() {
        boolean copies = change == Change.DUPLICATION;
        return List.of(
                new Breakend(region.contig(), region.start(), !copies),
                new Breakend(region.contig(), affected().end(), copies));
    }

    /** The one junction of a deletion or a duplication. */
    public Junction toJunction() {
        // As an insertion, a duplication can also slide along its own length. Its junction cannot.
        Range slide = precise && change == Change.DUPLICATION
                ? new Range(0, Math.max(0, position.high() - length))
                : position;
        return new Junction(
                ends().get(0),
                ends().get(1),
                isDeletion() ? inserted : Bases.reverseComplement(inserted),
                insertedEnd,
                precise,
                slide,
                precise ? slide : endRange());
    }

    /** The reference that it deletes or copies, with some slack; it may reach off the contig. */
    public Region span() {
        return new Region(region.contig(), region.start() - SLACK, (int)
                Math.min(Integer.MAX_VALUE, (long) affected().end() + SLACK));
    }

    /**
     * Whether this is an estimate of a deletion or a duplication, within whose intervals another has both ends; or of a
     * gain, whose intervals hold another estimate.
     */
    boolean allows(Indel other) {
        if (precise || !position.contains(other.region.start() - region.start())) {
            return false;
        }
        if (change != Change.INSERTION && change == other.change) {
            return endRange().contains(other.affected().end() - affected().end());
        }
        return !other.precise
                && !isDeletion()
                && !other.isDeletion()
                && Math.min(length, other.length) > 0
                && lengthRange.contains(other.length - length);
    }
}
