package cliquesv.call;

import cliquesv.filter.NoCall;
import cliquesv.genome.Region;
import cliquesv.score.ScoredClique;
import java.util.List;

/**
 * What became of a window or a candidate junction.
 *
 * @param reason why it gives no record, should no call that is left in the end have its cliques
 *
 */
public record LocusOutcome(List<Region> regions, List<ScoredClique> cliques, NoCall reason) {}
