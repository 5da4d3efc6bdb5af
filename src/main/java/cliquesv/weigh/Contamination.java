package cliquesv.weigh;

import cliquesv.artefact.Account;
import cliquesv.evidence.Settings;
import cliquesv.propose.Candidate;
import java.util.Map;

/** A homozygous genotype may have some reads of the reference, from another person. */
final class Contamination {
    private Contamination() {}

    /** A genotype with the score that it has with or without such reads, whichever is higher. */
    static Posterior.Pair allowedFor(Posterior.Pair genotype, Genotyper genotyper, int ploidy) {
        Map<Candidate, Double> copies = genotyper.mixtures().copies(genotype);
        if (copies.containsKey(genotyper.reference())
                || genotype.first().resizedBy() != 0
                || Math.abs(genotype.first().length() - genotype.second().length()) >= Settings.MIN_LENGTH) {
            return genotype;
        }
        double clean = genotyper.mixtures().weigh(copies);
        copies.replaceAll((one, own) -> own * (1 - Account.CONTAMINATION / 2));
        copies.put(genotyper.reference(), ploidy * Account.CONTAMINATION / 2);
        return new Posterior.Pair(
                genotype.first(),
                genotype.second(),
                genotype.score()
                        + Math.max(0, genotyper.mixtures().weigh(copies) - clean - Account.CONTAMINATION_COST));
    }
}
