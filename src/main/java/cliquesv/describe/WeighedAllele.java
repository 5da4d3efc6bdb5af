package cliquesv.describe;

import cliquesv.artefact.Account;
import cliquesv.artefact.Linkage;
import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import java.util.List;

/**
 * An allele of the best genotype, before any filter.
 *
 * @param logOdds the natural logarithm of the odds that the sample has such an allele at all
 * @param accounts what else its fragments could be
 * @param fragments the hashed names of the fragments that favour it, sorted
 * @param bridged false if its haplotype was assembled through a place that no read lies across
 */
public record WeighedAllele(
        Allele allele,
        Genotype genotype,
        double logOdds,
        List<Account> accounts,
        long[] fragments,
        Linkage linkage,
        boolean bridged) {}
