package cliquesv.clique;

import cliquesv.genome.Region;
import java.util.Comparator;

/**
 * The junction that a clique points to, from the stretch that the clique itself covers.
 *
 * @param keepsLeft whether the reference left of the clique's own end is kept
 * @param far where the other end lies
 */
public record Link(boolean keepsLeft, Region far, boolean farKeepsLeft) implements Comparable<Link> {
    private static final Comparator<Link> ORDER =
            Comparator.comparing(Link::far).thenComparing(Link::keepsLeft).thenComparing(Link::farKeepsLeft);

    @Override
    public int compareTo(Link other) {
        return ORDER.compare(this, other);
    }
}
