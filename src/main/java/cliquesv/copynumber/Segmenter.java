package cliquesv.copynumber;

import cliquesv.base.Parallel;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.variant.Ploidy;
import java.util.List;
import java.util.Optional;

/** Cuts a genome into segments of one copy number, and learns from the sample how far its depth can be trusted. */
public final class Segmenter {

    private final Reference reference;
    private final Libraries libraries;
    private final Ploidy ploidy;
    private final int threads;

    /** The ploidy is that which each place has by nature. Without the reference's bases, no repeats are found. */
    public Segmenter(Reference reference, Libraries libraries, Ploidy ploidy, int threads) {
        this.reference = reference;
        this.libraries = libraries;
        this.ploidy = ploidy;
        this.threads = threads;
    }

    /** The segments of the contigs that were searched, in order, each contig's changes after its others. */
    public List<Segment> segment(DepthBins bins, HeterozygousSites sites, RegionSet searched) {
        GenomeDepth depth = GenomeDepth.of(bins, searched, libraries);
        if (!depth.isEnough()) {
            return depth.tiled(List.of());
        }
        Contigs contigs = reference.contigs();
        GenomeSegmentation cut = GenomeSegmentation.of(depth, this::repeats, threads);
        double density = depth.tracks().stream()
                        .mapToInt(
                                track -> sites.in(contigs.whole(track.contig())).sites())
                        .sum()
                / (double) depth.bins();
        ContigSegmenter.Sample sample = new ContigSegmenter.Sample(
                contigs, ploidy, cut.noise(), sites, density, this::repeats, depth::hasParalog, depth.window());
        return depth.tiled(
                Parallel.map(cut.cuttings(), threads, cutting -> new ContigSegmenter(sample, cutting).segments()));
    }

    /** A piece at the end of its contig has none. */
    private Optional<FlankingRepeats> repeats(ChangePoints steps, Piece piece) {
        if (piece.from() == 0 || piece.to() == steps.series().size()) {
            return Optional.empty();
        }
        int[] start = steps.places(Math.max(0, piece.from() - piece.size()), piece.from(), piece.to());
        int[] end =
                steps.places(piece.from(), piece.to(), Math.min(steps.series().size(), piece.to() + piece.size()));
        return FlankingRepeats.find(
                reference,
                steps.gap(start[0], start[2], reference.contigs()),
                steps.gap(end[0], end[2], reference.contigs()));
    }
}
