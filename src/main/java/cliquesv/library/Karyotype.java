package cliquesv.library;

import java.util.Map;

/**
 * How deep each large contig is.
 *
 * @param level the depth of most of the genome, over that which the libraries' rates and the composition give
 * @param contigs by name; those with too few reads to tell are left out
 */
public record Karyotype(double level, Map<String, Contig> contigs) {
    public static final Karyotype UNKNOWN = new Karyotype(1, Map.of());

    /**
     * One contig.
     *
     * @param depth over that of most of the genome
     * @param haploid whether it has half that depth throughout, and no heterozygous sites
     */
    public record Contig(double depth, boolean haploid) {}
}
