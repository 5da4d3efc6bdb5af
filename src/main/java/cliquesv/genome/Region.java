package cliquesv.genome;

/** An interval of one contig, 0-based and half-open. */
public record Region(int contig, int start, int end) implements Comparable<Region> {
    public int length() {
        return end - start;
    }

    public boolean contains(int position) {
        return start <= position && position < end;
    }

    public boolean overlaps(Region other) {
        return contig == other.contig && start < other.end && other.start < end;
    }

    /** The smallest region that holds both. */
    public Region hull(Region other) {
        return new Region(contig, Math.min(start, other.start), Math.max(end, other.end));
    }

    @Override
    public int compareTo(Region other) {
        if (contig != other.contig) {
            return Integer.compare(contig, other.contig);
        }
        return start != other.start ? Integer.compare(start, other.start) : Integer.compare(end, other.end);
    }

    /** Whether another lies wholly in it. */
    public boolean encloses(Region other) {
        return contig == other.contig && start <= other.start && other.end <= end;
    }
}
