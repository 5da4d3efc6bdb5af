package cliquesv.call;

import cliquesv.describe.CarriedAllele;
import cliquesv.locus.Locus;
import cliquesv.locus.Pileup;
import cliquesv.propose.Candidate;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.Posterior;
import java.util.List;
import java.util.function.Function;

/**
 * A locus whose candidates have been proposed and weighed.
 *
 * @param locus for a junction, narrowed to the breakends that were found
 * @param given the candidate of each given site
 * @param assemblyStopped whether a search met its work limit without finding a path
 */
public record WeighedLocus(
        Locus<?> locus,
        Pileup pileup,
        Genotyper genotyper,
        Posterior posterior,
        Function<Candidate, List<CarriedAllele>> alleles,
        List<Candidate> given,
        boolean assemblyStopped) {}
