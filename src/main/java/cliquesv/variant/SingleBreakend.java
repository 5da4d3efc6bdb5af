package cliquesv.variant;

import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import java.util.List;

/**
 * A single breakend: the sample leaves the reference here, and where it goes is not known.
 *
 * @param bases what follows, read away from the side that is kept
 */
public record SingleBreakend(Breakend end, String bases) implements Allele {
    /** The ends of an allele that lead into unknown bases, each with those that are known. */
    public static List<SingleBreakend> of(Allele allele) {
        if (allele instanceof Indel indel && !indel.insertedEnd().isEmpty()) {
            return List.of(
                    new SingleBreakend(indel.ends().get(0), indel.inserted()),
                    new SingleBreakend(indel.ends().get(1), Bases.reverseComplement(indel.insertedEnd())));
        }
        return allele instanceof SingleBreakend single ? List.of(single) : List.of();
    }

    @Override
    public boolean precise() {
        return true;
    }

    @Override
    public List<Breakend> ends() {
        return List.of(end);
    }
}
