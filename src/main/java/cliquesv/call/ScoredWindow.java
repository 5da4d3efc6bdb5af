package cliquesv.call;

import cliquesv.describe.ScoredAllele;
import cliquesv.describe.WindowAlleles;
import cliquesv.filter.Filters;
import cliquesv.locus.Locus;
import cliquesv.locus.WindowReads;
import cliquesv.propose.Haplotype;
import cliquesv.variant.Variant;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.Posterior;
import java.util.List;

/**
 * A locus whose candidates have been proposed, weighed and described.
 *
 *
 * @param findings the alleles of the best genotype
 * @param given the candidate of each given site
 * @param assemblyStopped whether a search met its work limit without finding a path
 */
public record ScoredWindow(
        Locus locus,
        WindowReads windowReads,
        Genotyper genotyper,
        Posterior<Haplotype> posterior,
        WindowAlleles alleles,
        List<ScoredAllele> findings,
        Filters filters,
        List<Haplotype> given,
        boolean assemblyStopped) {
    /** Its findings, each with its filters. */
    List<Variant> variants() {
        return findings.stream().map(filters::apply).toList();
    }
}
