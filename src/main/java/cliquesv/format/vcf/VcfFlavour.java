package cliquesv.format.vcf;

/**
 * The two kinds of VCF file. They differ in the keys that other callers of structural variants use in another sense.
 */
public enum VcfFlavour {
    /** Deletions and insertions from 20 bp. */
    INDELS,
    /** Every kind of variant from 50 bp, with no key that Manta or Delly give another type. */
    STRUCTURAL;

    /** The flavour of a file that cliquesv wrote. */
    public static VcfFlavour of(VcfHeader header) {
        return header.meta().contains(VcfField.MATEID.headerLine(STRUCTURAL)) ? STRUCTURAL : INDELS;
    }

    /**
     * The flavour in which to write genotypes beside these sites. Delly and several others count reads in DR, and a
     * depth of that name would spoil their files in a merge. Delly's lists of sites are known by SVMETHOD.
     */
    public static VcfFlavour toGenotype(VcfHeader sites) {
        return sites.meta().stream()
                        .anyMatch(line -> line.startsWith("##INFO=<ID=SVMETHOD,")
                                || (line.startsWith("##FORMAT=<ID=DR,") && !line.contains("Type=Float")))
                ? STRUCTURAL
                : of(sites);
    }
}
