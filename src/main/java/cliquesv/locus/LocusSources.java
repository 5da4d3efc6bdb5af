package cliquesv.locus;

import cliquesv.score.ScoredClique;
import cliquesv.variant.Site;
import java.util.List;
import java.util.stream.Stream;

/**
 * What points to a window or a candidate junction.
 *
 * @param cliques the significant ones
 * @param sites the alleles that the user asks about
 */
public record LocusSources(List<ScoredClique> cliques, List<Site> sites) {
    public static final LocusSources NONE = new LocusSources(List.of(), List.of());

    public static LocusSources of(List<ScoredClique> cliques) {
        return new LocusSources(cliques, List.of());
    }

    public static LocusSources of(Site site) {
        return new LocusSources(List.of(), List.of(site));
    }

    /** These, and then some others. */
    public LocusSources plus(LocusSources others) {
        return new LocusSources(
                Stream.concat(cliques.stream(), others.cliques.stream()).toList(),
                Stream.concat(sites.stream(), others.sites.stream()).toList());
    }
}
