package cliquesv.copynumber;

import cliquesv.clique.Change;
import cliquesv.evidence.AlleleCount;
import cliquesv.evidence.AlleleCounter;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Coverage;
import cliquesv.library.Libraries;
import cliquesv.locus.ReadCount;
import cliquesv.reads.ReadSource;
import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Ploidy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Measures the copies of any stretch from the reads, where no segment gives them. */
public record SpanDepth(ReadSource source, Reference reference, Libraries libraries, Ploidy ploidy) {
    /** The depth of a shorter deletion or duplication is not told. */
    public static final int SHORTEST = 1000;

    /** A long stretch is sampled in so many tiles of so many of the source's bins, which is 64 kb. */
    private static final int TILES = 16;

    private static final int TILE_BINS = 32;

    /** Over a long stretch, the sample's spread in depth falls to this share of it. */
    private static final double LEAST_SPREAD = 0.35;

    private static final int FLANK = 4000;

    /** Those in which the depth of a deletion or a duplication is measured. */
    public List<Region> tiles(Indel site) {
        return site.length() < SHORTEST || libraries.coverage().isTargeted() ? List.of() : tiles(inside(site));
    }

    /** The tiles in which reads start that lie wholly in a stretch. */
    private List<Region> tiles(Region stretch) {
        int bin = ReadSource.DEPTH_BIN;
        long first = -Math.floorDiv(-stretch.start(), bin);
        long bins = (stretch.end() - libraries.readLength()) / bin - first;
        int tiles = (int) Math.min(TILES, (bins + TILE_BINS - 1) / TILE_BINS);
        return IntStream.range(0, tiles)
                .mapToObj(i -> reference
                        .contigs()
                        .clip(
                                stretch.contig(),
                                bin * (first + bins * i / tiles),
                                bin * (first + Math.min(bins * i / tiles + TILE_BINS, bins * (i + 1) / tiles))))
                .toList();
    }

    /** Empty in a panel, and where the reads may as well come from elsewhere. */
    Optional<CopyEstimate> measure(Region stretch) {
        Coverage coverage = libraries.coverage();
        double observed = 0;
        double expected = 0;
        for (Region tile : coverage.isTargeted() ? List.<Region>of() : tiles(stretch)) {
            int[] reads = source.count(tile);
            double usual = libraries.rate()
                    * libraries.model().karyotype().level()
                    * ReadCount.weightedBases(tile, reference, libraries);
            if (reads[0] - reads[1] <= DepthBins.MOST_AMBIGUOUS * Math.max(reads[0], 2 * usual)) {
                observed += reads[0] / 2.0;
                expected += usual;
            }
        }
        int copies = ploidy.usual(reference.contigs());
        double spread = coverage.spread()
                * Math.max(LEAST_SPREAD, Math.sqrt(libraries.meanFragment() * libraries.rate() / expected));
        return expected < 1
                ? Optional.empty()
                : Optional.of(new CopyEstimate(
                        copies * observed / expected,
                        Math.sqrt(copies * (1 + observed * spread * spread) / (4 * expected))));
    }

    /** The copies inside a deletion or duplication, if it is long enough for that. */
    public Optional<CopyEstimate> measure(Indel site) {
        return site.length() < SHORTEST
                ? Optional.empty()
                : measure(inside(site)).filter(inside -> isSequenced(site, inside));
    }

    /** In a slice of a sample, reads are missing that no deletion has taken. Then a flank lacks them too. */
    private boolean isSequenced(Indel site, CopyEstimate inside) {
        if (inside.copies() >= ploidy.at(site.region().contig(), site.region().start()) - CopyEstimate.LEAST_CHANGE) {
            return true;
        }
        Junction ends = site.toJunction();
        long before = (long) site.affected().start() + ends.firstRange().low();
        long after = (long) site.affected().end() + ends.secondRange().high();
        List<CopyEstimate> flanks = LongStream.of(before - FLANK, after)
                .mapToObj(start -> reference.contigs().clip(site.region().contig(), start, start + FLANK))
                .flatMap(flank -> measure(flank).stream())
                .toList();
        return (flanks.isEmpty() ? List.of(inside) : flanks)
                .stream().allMatch(one -> one.copies() > CopyEstimate.LEAST_CHANGE);
    }

    /** The copies of the rarer haplotype in a stretch that has so many; NaN if its sites do not tell. */
    public double minor(Region stretch, double copies) {
        HeterozygousSites sites = new HeterozygousSites();
        sites(stretch).forEach(sites::add);
        return sites.in(stretch).minor(copies, 0);
    }

    /** A genotype, which allows for a third copy if it has a duplication on both of two haplotypes. */
    public Genotype withThirdCopy(Genotype genotype, Allele allele) {
        if (!(allele instanceof Indel indel)
                || indel.change() != Change.DUPLICATION
                || indel.length() < libraries.readLength()
                || genotype.ploidy() != 2
                || genotype.copies() != 2
                || ploidy.mosaic()) {
            return genotype;
        }
        // In a tandem repeat, the bases of other units look like sites.
        return genotype.orOneCopy(ThirdCopy.logOdds(sites(inside(indel)).stream()
                .filter(site -> TandemRepeats.near(
                                new Region(site.contig(), site.position(), site.position() + 1), reference)
                        .isEmpty())
                .toList()));
    }

    private List<AlleleCount> sites(Region stretch) {
        List<AlleleCount> sites = new ArrayList<>();
        for (Region tile : stretch.length() < FLANK ? List.of(stretch) : tiles(stretch)) {
            AlleleCounter counter = new AlleleCounter(tile, reference.bases(tile));
            source.scan(RegionSet.of(tile), read -> {
                if (read.isCounted()) {
                    counter.add(read);
                }
            });
            sites.addAll(counter.sites(RegionSet.of(tile)));
        }
        return sites;
    }

    /** A genotype, with the copies inside its allele if that is a long deletion or duplication. */
    public Genotype withCopies(Genotype genotype, Allele allele) {
        return allele instanceof Indel indel && indel.change() != Change.INSERTION
                ? measure(indel)
                        .map(estimate -> genotype.with(genotype.support()
                                .withCopies(estimate.likeliest(indel.isDeletion(), genotype.ploidy(), genotype))))
                        .orElse(genotype)
                : genotype;
    }

    /** What an allele deletes or copies wherever its ends lie, but no less than its middle half. */
    public Region inside(Indel allele) {
        Region span = allele.affected();
        Junction junction = allele.toJunction();
        long most = span.length() / 4;
        return reference
                .contigs()
                .clip(
                        span.contig(),
                        span.start() + Math.min(most, junction.firstRange().high()),
                        span.end() - Math.min(most, -junction.secondRange().low()));
    }
}
