package cliquesv.copynumber;

import static java.util.Objects.requireNonNull;

import cliquesv.base.Parallel;
import cliquesv.evidence.DepthBin;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.stats.Medians;
import cliquesv.variant.Ploidy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts a genome into segments of one copy number, and learns from the sample how far its depth can be trusted. */
public final class Segmenter {
    /** The bias, the noise and the cuts each need the others, so they are found in turn, so many times. */
    private static final int ROUNDS = 3;

    /** Fewer bins, or 100 kb, are too few to learn the noise from. */
    private static final int FEWEST_BINS = 200;

    /** The picture of the whole genome has about so many windows. */
    private static final int WINDOWS = 1200;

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
        Contigs contigs = reference.contigs();
        Map<Integer, RegionSet> scopes = searched.regions().stream()
                .collect(Collectors.groupingBy(
                        Region::contig,
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), RegionSet::of)));
        List<DepthTrack> tracks = scopes.entrySet().stream()
                .flatMap(scope -> bins.take(scope.getKey(), scope.getValue().bases(), libraries.rate()).stream())
                .toList();
        long usable = tracks.stream().mapToLong(track -> track.bins().length).sum();
        Map<Integer, List<Segment>> byContig = new TreeMap<>();
        scopes.forEach((contig, scope) -> byContig.put(contig, List.of(Segment.unknown(hull(scope)))));
        if (usable >= FEWEST_BINS && !libraries.model().coverage().isTargeted()) {
            Fit fit = fit(tracks);
            double density = tracks.stream()
                            .mapToInt(track ->
                                    sites.in(contigs.whole(track.contig())).sites())
                            .sum()
                    / (double) usable;
            int window = (int) Math.max(Cutting.SHORTEST / 4, usable * DepthBin.LENGTH / WINDOWS);
            Map<Integer, DepthTrack> trackOf =
                    tracks.stream().collect(Collectors.toMap(DepthTrack::contig, track -> track));
            ContigSegmenter.Sample sample = new ContigSegmenter.Sample(
                    contigs,
                    ploidy,
                    fit.noise,
                    sites,
                    density,
                    this::repeats,
                    region -> requireNonNull(trackOf.get(region.contig())).hasParalog(region, libraries.rate()),
                    window);
            Parallel.allInOrder(
                    fit.cuttings,
                    threads,
                    cutting -> new ContigSegmenter(
                                    sample,
                                    cutting,
                                    hull(requireNonNull(
                                            scopes.get(cutting.series().contig()))))
                            .segments(),
                    segments -> byContig.put(segments.get(0).region().contig(), segments));
        }
        return byContig.values().stream().flatMap(List::stream).toList();
    }

    private static Region hull(RegionSet scope) {
        return scope.regions().stream().reduce(Region::hull).orElseThrow();
    }

    private record Fit(List<Cutting> cuttings, DepthNoise noise) {}

    private Fit fit(List<DepthTrack> tracks) {
        GcCurve curve = GcCurve.of(libraries);
        List<Cutting> cuttings = new ArrayList<>(
                tracks.stream().map(curve::apply).map(Cutting::whole).toList());
        DepthNoise noise = DepthNoise.learn(cuttings, DepthNoise.SHORT_SCALES);
        for (int round = 1; ; round++) {
            Cutting.RepeatFinder repeats = round == ROUNDS ? this::repeats : (steps, piece) -> Optional.empty();
            GcCurve bias = curve;
            DepthNoise known = noise;
            cuttings.clear();
            Parallel.allInOrder(tracks, threads, track -> Cutting.of(bias.apply(track), known, repeats), cuttings::add);
            if (round == ROUNDS) {
                return new Fit(cuttings, noise);
            }
            curve = curve.refined(tracks, cuttings, usualDepth(cuttings));
            noise = DepthNoise.learn(cuttings, DepthNoise.ALL_SCALES);
        }
    }

    /** The median depth in the pieces that have the usual copies, over that which was assumed. */
    private static double usualDepth(List<Cutting> cuttings) {
        int width = Cutting.SHORTEST / DepthBin.LENGTH;
        double[] ratios = cuttings.stream()
                .flatMapToDouble(cutting -> cutting.pieces().stream()
                        .filter(piece -> Math.abs(cutting.ratio(piece) - 1) < DepthNoise.WAVE)
                        .flatMapToDouble(piece -> IntStream.iterate(
                                        piece.from(), at -> at + width <= piece.to(), at -> at + width)
                                .mapToDouble(at -> cutting.series().ratio(at, at + width))))
                .toArray();
        return ratios.length == 0 ? 1 : Medians.of(ratios);
    }

    /** A piece at the end of its contig has none. */
    private Optional<FlankingRepeats> repeats(Steps steps, Piece piece) {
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
