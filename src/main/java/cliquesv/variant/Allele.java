package cliquesv.variant;

import cliquesv.clique.Change;
import cliquesv.genome.Breakend;
import java.util.List;
import java.util.Optional;

/** What a sample has in place of the reference. */
public sealed interface Allele permits Indel, Junction, SingleBreakend {
    /** Breakpoints this close, beyond their own uncertainty, may come from the same junction. */
    int SLACK = 50;
    /** Whether its breakpoints and its length are known to the base. */
    boolean precise();

    /** Where it leaves the reference and where it comes back, as far as those are known. */
    List<Breakend> ends();

    /** The junction that it is; none for an insertion or a single breakend. */
    default Optional<Junction> junction() {
        if (this instanceof Indel indel) {
            return indel.change() == Change.INSERTION ? Optional.empty() : Optional.of(indel.toJunction());
        }
        return this instanceof Junction junction ? Optional.of(junction) : Optional.empty();
    }

    /** Whether a sample that has the one allele would be called right by the other, at the same breakpoints. */
    default boolean isLike(Allele other) {
        return Double.isFinite(Similarity.distance(this, other, SLACK));
    }
}
