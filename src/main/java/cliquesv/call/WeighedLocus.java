package cliquesv.call;

import cliquesv.describe.Describer;
import cliquesv.describe.WeighedAllele;
import cliquesv.describe.WindowAlleles;
import cliquesv.library.Libraries;
import cliquesv.locus.Locus;
import cliquesv.locus.Pileup;
import cliquesv.propose.Candidate;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.Posterior;
import java.util.List;

/**
 * A locus whose candidates have been proposed and weighed.
 *
 *
 * @param given the candidate of each given site
 * @param assemblyStopped whether a search met its work limit without finding a path
 */
public record WeighedLocus(
        Locus<?> locus,
        Pileup pileup,
        Genotyper genotyper,
        Posterior posterior,
        WindowAlleles alleles,
        List<Candidate> given,
        boolean assemblyStopped) {
    /** The alleles of the best genotype. */
    public List<WeighedAllele> findings(Libraries libraries) {
        return new Describer(genotyper, posterior, alleles, locus.repeat(), libraries).findings();
    }
}
