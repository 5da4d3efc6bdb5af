package cliquesv.evidence;

import cliquesv.genome.Bases;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.SexChromosomes;
import cliquesv.library.Coverage;
import cliquesv.library.Karyotype;
import cliquesv.reads.Read;
import cliquesv.reads.sample.SampleReads;
import cliquesv.stats.Medians;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;

/** Learns each large contig's depth from tiles that are spread over it. It needs no reference. */
final class KaryotypeSampler {
    /** The median of so many tiles is within 2 %, and a Y that is mostly repeats still has a few. */
    private static final int TILES = 32;

    private static final int FEWEST_TILES = 4;
    private static final int TILE = 4096;

    /** Of a genome of more contigs than this, only the chromosomes are sampled. */
    private static final int MANY_CONTIGS = 32;

    /** A tile with less of the sample's depth is a gap, or was not sequenced. */
    private static final double EMPTY = 0.1;

    /** Half the depth lies between these.  */
    private static final double BELOW_HALF = 0.3;

    private static final double ABOVE_HALF = 0.7;

    /**
     * A site is heterozygous if a second base has this share of the reads. Misplaced reads give this share of tiles
     * one.
     */
    private static final double SECOND_BASE = 0.25;

    private static final double FALSELY_HETEROZYGOUS = 0.25;

    /** The depth of a tile, and the length of the genome that it stands for. */
    private record Tile(Region region, double depth, double weight) {}

    private final SampleReads reads;
    private final Contigs contigs;
    private final Coverage coverage;
    private final double rate;

    private KaryotypeSampler(SampleReads reads, Coverage coverage, double rate) {
        this.reads = reads;
        this.coverage = coverage;
        this.rate = rate;
        contigs = reads.contigs();
    }

    /** Takes the number of fragments that typically start at a position. */
    static Karyotype of(SampleReads reads, Coverage coverage, double rate) {
        return coverage.isTargeted() ? Karyotype.UNKNOWN : new KaryotypeSampler(reads, coverage, rate).sample();
    }

    private boolean isSexChromosome(int contig) {
        return SexChromosomes.letter(contigs, contig).isPresent();
    }

    private Karyotype sample() {
        double least = contigs.size() > MANY_CONTIGS ? Contigs.CHROMOSOME_SHARE * contigs.bases() : 0;
        Map<Integer, List<Tile>> byContig = IntStream.range(0, contigs.size())
                .filter(contig -> contigs.length(contig) >= least || isSexChromosome(contig))
                .boxed()
                .flatMap(contig -> tiles(contig).stream())
                .collect(Collectors.groupingBy(tile -> tile.region.contig(), TreeMap::new, Collectors.toList()));
        byContig.values().removeIf(tiles -> tiles.size() < FEWEST_TILES);
        List<Tile> autosomal = byContig.entrySet().stream()
                .filter(contig -> !isSexChromosome(contig.getKey()))
                .flatMap(contig -> contig.getValue().stream())
                .toList();
        if (autosomal.isEmpty()) {
            return Karyotype.UNKNOWN;
        }
        double level = Medians.weighted(autosomal, Tile::depth, Tile::weight);
        Map<String, Karyotype.Contig> found = new LinkedHashMap<>();
        byContig.forEach((contig, tiles) -> found.put(
                contigs.name(contig),
                new Karyotype.Contig(
                        Precision.round(Medians.weighted(tiles, Tile::depth, Tile::weight) / level, 2),
                        isHaploid(tiles, level))));
        return new Karyotype(Precision.round(level, 3), found);
    }

    private List<Tile> tiles(int contig) {
        int length = contigs.length(contig);
        int count = Math.min(TILES, length / TILE);
        List<Region> regions = IntStream.range(0, count)
                .mapToLong(i -> (2L * i + 1) * length / (2L * count) - TILE / 2)
                .mapToObj(start -> contigs.clip(contig, start, start + TILE))
                .toList();
        CoverageBins bins = new CoverageBins();
        reads.scan(RegionSet.of(regions), read -> {
            if (read.isCounted()) {
                bins.add(read);
            }
        });
        return regions.stream()
                .map(region -> new Tile(region, bins.rateIn(region, coverage) / rate, (double) length / count))
                .filter(tile -> tile.depth > EMPTY)
                .toList();
    }

    /** One that has the name of a sex chromosome needs only the depth, since a Y draws reads from the X. */
    private boolean isHaploid(List<Tile> tiles, double level) {
        List<Region> halved = tiles.stream()
                .filter(tile -> tile.depth > BELOW_HALF * level && tile.depth < ABOVE_HALF * level)
                .map(Tile::region)
                .toList();
        double typical = Medians.weighted(tiles, Tile::depth, Tile::weight) / level;
        return isSexChromosome(tiles.get(0).region.contig())
                ? typical > BELOW_HALF && typical < ABOVE_HALF
                : halved.size() >= Math.max(2 * FEWEST_TILES, tiles.size() - FEWEST_TILES)
                        && halved.stream().filter(this::isHeterozygous).count() <= FALSELY_HETEROZYGOUS * halved.size();
    }

    /** Against a reference of N, every base of a read is a mismatch. */
    private boolean isHeterozygous(Region tile) {
        int[][] counts = new int[tile.length()][4];
        byte[] unknown = Bases.unknown(tile.length());
        reads.scan(RegionSet.of(tile), read -> {
            if (read.isCounted()
                    && read.mapq() >= Read.CONFIDENT_MAPQ
                    && read.cigar().size() == 1) {
                byte[] bases = read.bases();
                read.cigar()
                        .forEachMismatch(
                                bases,
                                unknown,
                                read.start() - tile.start(),
                                (inRead, at) -> counts[at][Bases.code(bases[inRead])]++);
            }
        });
        return Arrays.stream(counts).anyMatch(site -> {
            double least = Math.max(
                    AlleleCounter.FEWEST_READS,
                    SECOND_BASE * Arrays.stream(site).sum());
            return Arrays.stream(site).filter(count -> count >= least).count() > 1;
        });
    }
}
