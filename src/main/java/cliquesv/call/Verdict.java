package cliquesv.call;

import cliquesv.filter.NoCall;
import cliquesv.locus.Locus;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Variant;
import java.util.List;

/**
 * What one locus comes to by itself.
 *
 * @param reason why it gives no record, should none of its calls be left when all loci are reconciled
 * @param limits the ways in which its work was limited
 */
public record Verdict(Locus<ScoredClique> locus, List<Variant> variants, NoCall reason, List<String> limits) {}
