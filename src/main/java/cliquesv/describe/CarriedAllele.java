package cliquesv.describe;

import cliquesv.assembly.Edit;
import cliquesv.propose.Haplotype;
import cliquesv.variant.Allele;
import org.jspecify.annotations.Nullable;

/**
 * An allele on a candidate haplotype.
 *
 * @param without the haplotype as it would be without the allele
 * @param edit where it lies in a whole haplotype; else null
 */
public record CarriedAllele(
        Allele allele, Haplotype without, @Nullable Edit edit) {}
