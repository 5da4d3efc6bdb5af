package cliquesv.copynumber;

import cliquesv.base.Parallel;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.variant.Ploidy;
import java.util.List;
import java.util.Map;

/**
 * Cuts a genome into segments of one copy number, and learns from the sample how far its depth can be trusted.
 *
 * @param reference without its bases, no repeats are found
 * @param ploidy the copies that each place has by nature
 */
public record Segmenter(Reference reference, Libraries libraries, Ploidy ploidy, int threads) {

    /** The segments of the contigs that were searched, in order, each contig's changes after its others. */
    public List<Segment> segment(DepthBins bins, HeterozygousSites sites, RegionSet searched) {
        GenomeDepth depth = GenomeDepth.of(bins, searched, libraries);
        if (!depth.isEnough()) {
            return depth.tiled(List.of());
        }
        Contigs contigs = reference.contigs();
        GenomeSegmentation genome = GenomeSegmentation.of(depth, Map.of(), reference, threads);
        double density = depth.tracks().stream()
                        .mapToInt(
                                track -> sites.in(contigs.whole(track.contig())).sites())
                        .sum()
                / (double) depth.bins();
        ContigSegmenter.Sample sample = new ContigSegmenter.Sample(reference, ploidy, depth, sites, density);
        return depth.tiled(Parallel.map(
                genome.contigs(), threads, segmentation -> new ContigSegmenter(sample, segmentation).segments()));
    }
}
