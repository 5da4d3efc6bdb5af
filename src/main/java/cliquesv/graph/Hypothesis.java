package cliquesv.graph;

/**
 * The sets of edges that a sample has.
 *
 * @param first those of one haplotype; the only one where the sample is haploid
 * @param minor those in too few of its cells for a haplotype, as in a tumour
 * @param trace those in so few reads that they are another person's, or misplaced
 */
public record Hypothesis(long first, long second, long minor, long trace) {
    static final Hypothesis REFERENCE = new Hypothesis(0, 0, 0, 0);

    /** The edges that are in it in any way. */
    public long edges() {
        return first | second | minor | trace;
    }

    /** How many haplotypes take any of some edges; a minor one counts as one. */
    public int copies(long edges) {
        return Math.max(Long.signum(minor & edges), Long.signum(first & edges) + Long.signum(second & edges));
    }

    Hypothesis without(long edges) {
        return new Hypothesis(first & ~edges, second & ~edges, minor & ~edges, trace & ~edges);
    }

    Hypothesis plus(Hypothesis other) {
        return new Hypothesis(first | other.first, second | other.second, minor | other.minor, trace | other.trace);
    }
}
