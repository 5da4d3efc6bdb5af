package cliquesv.variant;

import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;

/**
 * How many copies of each place a sample has.
 *
 * @param haplotypes how many it has outside the haploid regions, and so the number of alleles in a genotype
 * @param mosaic whether its cells differ, so that it may have further alleles at any fraction
 * @param segments the mean copies that depth gives to some stretches, which do not overlap
 */
public record Ploidy(RegionSet haploid, int haplotypes, boolean mosaic, NavigableMap<Region, Double> segments) {
    public Ploidy(RegionSet haploid, int haplotypes, boolean mosaic) {
        this(haploid, haplotypes, mosaic, Collections.emptyNavigableMap());
    }

    /** That of a diploid. */
    public Ploidy(RegionSet haploid) {
        this(haploid, 2, false);
    }

    /** The copies of most of the genome, which is what the sample's typical depth stands for. */
    public int usual(Contigs contigs) {
        return 2 * haploid.bases() > contigs.bases() ? 1 : haplotypes;
    }

    public int at(int contig, int position) {
        return haploid.contains(contig, position) ? 1 : haplotypes;
    }

    /** Those of the segment that a stretch lies in, if it lies in one. */
    public OptionalDouble copiesIn(Region stretch) {
        return copiesIn(stretch, segments);
    }

    /** The same among any segments that do not overlap. */
    public static OptionalDouble copiesIn(Region stretch, NavigableMap<Region, Double> segments) {
        Map.Entry<Region, Double> last =
                segments.floorEntry(new Region(stretch.contig(), stretch.start(), Integer.MAX_VALUE));
        return last != null
                        && last.getKey().contig() == stretch.contig()
                        && last.getKey().end() >= stretch.end()
                ? OptionalDouble.of(last.getValue())
                : OptionalDouble.empty();
    }
}
