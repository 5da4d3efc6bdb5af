package cliquesv.copynumber;

import cliquesv.base.Parallel;
import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.library.SampleModel;
import cliquesv.variant.Ploidy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a tumour's genome into segments, fits its purity and ploidy to them, and gives each the copies of a tumour cell.
 *
 * @param ploidy the copies that each place has in the normal
 */
public record TumourSegmenter(Contigs contigs, RegionSet searched, Ploidy ploidy, GivenFit given, int threads) {
    /** A normal is taken for the tumour if it alone has changed in this share of the genome. */
    private static final double SWAPPED = 0.1;

    /** Fractions of a copy are told in tenths. */
    private static final int PARTS = 10;

    /** The bins of one sample. */
    public record Sample(DepthBins bins, Libraries libraries) {}

    /** The segments of the contigs that were searched, in order, each contig's changes after its others. */
    public record Result(List<Segment> segments, PairFit fit) {}

    /** The share of the normal's homozygous sites that the tumour lacks, if the two are not of one person. */
    public OptionalDouble mismatch(Sample tumour, PairedSites sites) {
        return sites.mismatch(
                contigs,
                site -> tumour.bins.depthAt(site.contig(), site.position(), tumour.libraries.readLength())
                        >= PairedSites.FEWEST_READS);
    }

    /** The normal's bins are null if there are none. Its sites are null if they are another person's. */
    public Result segment(Sample tumour, @Nullable Sample normal, @Nullable PairedSites sites) {
        GenomeDepth own = GenomeDepth.of(tumour.bins, searched, tumour.libraries);
        List<String> warnings = new ArrayList<>();
        if (sites == null) {
            return new Result(own.tiled(List.of()), none("the normal is of another person"));
        }
        GenomeDepth depth = normal == null || !own.isEnough()
                ? own
                : corrected(own, GenomeDepth.of(normal.bins, searched, normal.libraries), warnings);
        Result result = depth.isEnough() && ploidy.usual(contigs) <= 2
                ? fit(depth, sites)
                : new Result(
                        own.tiled(List.of()),
                        none(
                                depth.isEnough()
                                        ? "the normal has more than two haplotypes"
                                        : whyTooLittle(tumour.libraries.model())));
        return new Result(result.segments, result.fit.with(warnings));
    }

    /** Why the depth of a sample without segments tells no copies. */
    public static String whyTooLittle(SampleModel model) {
        return model.coverage().isTargeted()
                ? "coverage is very uneven, as in an exome or a panel"
                : "the reads cover too little of the searched contigs, as in a slice or a panel";
    }

    private GenomeDepth corrected(GenomeDepth tumour, GenomeDepth ofNormal, List<String> warnings) {
        if (!ofNormal.isEnough()) {
            return tumour;
        }
        NormalDepth normal = NormalDepth.of(ofNormal, ploidy, contigs, threads);
        GcCurve curve = GcCurve.of(tumour.libraries());
        double changed =
                normal.changedAlone(tumour.tracks().stream().map(curve::apply).toList());
        if (changed > SWAPPED) {
            warnings.add("The normal has lost or gained copies in " + Math.round(100 * changed)
                    + " % of the genome, where the tumour has not: the two may be swapped. Give the tumour with -i.");
        }
        NavigableMap<Integer, DepthTrack> tracks = new TreeMap<>();
        tumour.tracks().forEach(track -> normal.correct(track).ifPresent(own -> tracks.put(own.contig(), own)));
        return new GenomeDepth(tumour.scopes(), tracks, tumour.libraries());
    }

    private Result fit(GenomeDepth depth, PairedSites sites) {
        Map<Integer, Imbalance> balances =
                depth.byContig().keySet().stream().collect(Collectors.toMap(contig -> contig, sites::imbalance));
        GenomeSegmentation genome = GenomeSegmentation.of(depth, balances, null, threads);
        List<TumourContig> all = genome.contigs().stream()
                .map(segmentation -> new TumourContig(segmentation, depth, contigs, ploidy, genome.level()))
                .toList();
        List<TumourPiece> pieces =
                all.stream().flatMap(contig -> contig.measured().stream()).toList();
        PuritySearch search = new PuritySearch(pieces, given);
        if (given.purity() == null
                && pieces.stream().noneMatch(piece -> piece.balance().isKnown())) {
            return new Result(depth.tiled(List.of()), none("the normal has no heterozygous sites"));
        }
        List<PuritySearch.Scored> peaks = search.peaks(threads);
        PuritySearch.Scored best = peaks.get(0);
        if (!search.isTumour(best)) {
            return new Result(
                    depth.tiled(Parallel.map(all, threads, contig -> contig.unchanged(search.unchanged()))),
                    none("the tumour shows no change of copy number"));
        }
        CopyStates states = new CopyStates(best.history(), PARTS);
        return new Result(
                depth.tiled(Parallel.map(all, threads, contig -> contig.segments(best.fit(), states, best.history()))),
                PuritySearch.result(peaks, ploidy.usual(contigs)));
    }

    private PairFit none(String why) {
        return PairFit.none(why, ploidy.usual(contigs));
    }
}
