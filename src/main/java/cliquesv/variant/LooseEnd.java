package cliquesv.variant;

import cliquesv.genome.Breakend;
import java.util.List;

/**
 * A single breakend: the sample leaves the reference here, and where it goes is not known.
 *
 * @param bases what follows, read away from the side that is kept
 */
public record LooseEnd(Breakend end, String bases) implements Allele {
    @Override
    public boolean precise() {
        return true;
    }

    @Override
    public List<Breakend> ends() {
        return List.of(end);
    }
}
