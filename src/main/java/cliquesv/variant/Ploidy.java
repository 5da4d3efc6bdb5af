package cliquesv.variant;

import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;

/**
 * How many copies of each place a sample has: one in these regions, and two elsewhere.
 *
 * @param mosaic whether its cells differ, so that it may have further alleles at any fraction
 */
public record Ploidy(RegionSet haploid, boolean mosaic) {
    public Ploidy(RegionSet haploid) {
        this(haploid, false);
    }

    /** The copies of most of the genome, which is what the sample's typical depth stands for. */
    public int usual(Contigs contigs) {
        return 2 * haploid.bases() > contigs.bases() ? 1 : 2;
    }

    public int at(int contig, int position) {
        return haploid.contains(contig, position) ? 1 : 2;
    }
}
