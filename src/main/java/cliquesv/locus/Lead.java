package cliquesv.locus;

import cliquesv.genome.Region;
import cliquesv.variant.Junction;
import java.util.List;

/**
 * Two places that reads, or the user, say are joined.
 *
 * @param first where the lower breakend may lie
 * @param hints the junctions that were estimated; all have one orientation
 * @param sources what points to it: significant cliques, or alleles that the user gave
 */
public record Lead<S>(Region first, Region second, List<Junction> hints, List<S> sources) {
    public Junction hint() {
        return hints.get(0);
    }

    public List<Region> regions() {
        return List.of(first, second);
    }
}
