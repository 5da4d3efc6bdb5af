package cliquesv.genome;

/**
 * One end of a junction: where the sample leaves the reference, and on which side it has followed it.
 *
 * @param position between two bases, so that the base of this index is the first to its right
 * @param keepsLeft whether the reference to the left is joined to something new; else that to the right is
 */
public record Breakend(int contig, int position, boolean keepsLeft) implements Comparable<Breakend> {
    /** The breakend that keeps this many more bases. */
    public Breakend extended(int bases) {
        return new Breakend(contig, keepsLeft ? position + bases : position - bases, keepsLeft);
    }

    public Region point() {
        return new Region(contig, position, position);
    }

    /** The distance to another breakend, whatever their sides; the largest int on another contig. */
    public int distance(Breakend other) {
        return contig == other.contig ? Math.abs(position - other.position) : Integer.MAX_VALUE;
    }

    @Override
    public int compareTo(Breakend other) {
        int order = point().compareTo(other.point());
        return order != 0 ? order : Boolean.compare(other.keepsLeft, keepsLeft);
    }

    /** Whether another keeps the same side, and lies within a distance. */
    public boolean isWithin(Breakend other, long distance) {
        return contig == other.contig && keepsLeft == other.keepsLeft && distance(other) <= distance;
    }

    /** The one at the same place that keeps the other side. */
    public Breakend opposite() {
        return new Breakend(contig, position, !keepsLeft);
    }
}
