package cliquesv.locus;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.variant.Allele;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import java.util.List;
import java.util.stream.Stream;

/**
 * Two places that reads, or the user, say are joined.
 *
 * @param first where the lower breakend may lie
 * @param hints the junctions that were estimated; all have one orientation
 */
public record CandidateJunction(Region first, Region second, List<Junction> hints, LocusSources sources) {
    public Junction hint() {
        return hints.get(0);
    }

    public List<Region> regions() {
        return List.of(first, second);
    }

    /** Those of its first hint, and of each other that split reads place: two junctions may lie within a fragment. */
    public List<Breakend> ends() {
        return hints.stream()
                .filter(one -> one.equals(hint()) || (one.firstRange().width() <= Allele.SLACK && !one.isLike(hint())))
                .flatMap(one -> one.ends().stream())
                .distinct()
                .toList();
    }

    /** The events that one of its hints makes with one of another candidate's. */
    public Stream<JunctionPair> pairsWith(CandidateJunction other) {
        return hints.stream().flatMap(own -> other.hints.stream().flatMap(hint -> JunctionPair.of(own, hint).stream()));
    }
}
