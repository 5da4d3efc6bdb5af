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
public record Sources(List<ScoredClique> cliques, List<Site> sites) {
    public static final Sources NONE = new Sources(List.of(), List.of());

    public static Sources of(List<ScoredClique> cliques) {
        return new Sources(cliques, List.of());
    }

    public static Sources of(Site site) {
        return new Sources(List.of(), List.of(site));
    }

    /** These, and then some others. */
    public Sources plus(Sources others) {
        return new Sources(
                Stream.concat(cliques.stream(), others.cliques.stream()).toList(),
                Stream.concat(sites.stream(), others.sites.stream()).toList());
    }
}
