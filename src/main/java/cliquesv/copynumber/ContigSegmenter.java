package cliquesv.copynumber;

import cliquesv.evidence.DepthBin;
import cliquesv.evidence.Settings;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.stats.Medians;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the pieces of one contig their copies, and tells which of them are losses and gains. */
final class ContigSegmenter {

    /** A chromosome also has this share of the longest contig. Other contigs may have any depth. */
    private static final double OF_LONGEST = 0.1;

    /** Nor is one with more than so many times the usual copies a chromosome. */
    private static final double MOST_TIMES = 2.25;

    /** A contig has its natural copies if this share of it has. */
    private static final double NATURAL_SHARE = 0.2;

    /** Two pieces with like copies are one change if what lies between them is less than this share of them. */
    private static final double BRIDGED = 0.2;

    /** The prior against the loss or gain of a whole chromosome. */
    private static final double ANEUPLOIDY_COST = 5;

    /**
     * What all contigs share.
     *
     * @param density the heterozygous sites of an average bin
     */
    record Sample(Reference reference, Ploidy ploidy, GenomeDepth depth, HeterozygousSites sites, double density) {}

    private final Sample sample;
    private final ContigSegmentation segmentation;

    private final Contigs contigs;
    private final DepthNoise noise;
    private final int usual;

    /** The copies of an organelle, a plasmid or a scaffold that has its own depth; else NaN. */
    private final double ownCopies;

    /** Whether depth alone is believed on it: not where it has its own, or most of it has none. */
    private final boolean believed;

    ContigSegmenter(Sample sample, ContigSegmentation segmentation) {
        this.sample = sample;
        this.segmentation = segmentation;
        contigs = sample.reference.contigs();
        noise = segmentation.steps().noise();

        usual = sample.ploidy.usual(contigs);

        double typical = usual * Medians.weighted(segmentation.pieces(), Piece::ratio, Piece::size);
        int natural = segmentation.pieces().stream()
                .filter(piece -> Math.abs(usual * piece.ratio() - ploidy(piece)) < CopyEstimate.LEAST_CHANGE)
                .mapToInt(Piece::size)
                .sum();
        boolean chromosome = contigs.length(segmentation.all().contig())
                        >= Math.max(Contigs.CHROMOSOME_SHARE * contigs.bases(), OF_LONGEST * contigs.longest())
                && typical <= MOST_TIMES * usual;
        boolean ordinary = chromosome
                || natural >= NATURAL_SHARE * segmentation.steps().series().size();
        boolean lacking = typical < CopyEstimate.LEAST_CHANGE && natural > 0;
        ownCopies = ordinary || lacking ? Double.NaN : typical;
        believed = ordinary && !lacking;
    }

    private int ploidy(Piece piece) {
        return sample.ploidy.at(piece.series().contig(), piece.middle());
    }

    private double baseline(Piece piece) {
        return Double.isNaN(ownCopies) ? ploidy(piece) : ownCopies;
    }

    /** Those that tile the contig, and then its changes. */
    List<Segment> segments() {
        List<Piece> pieces = joined(segmentation.pieces());
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            segments.add(segment(pieces.get(i), pieces.get(i).region(), estimate(pieces, i), null));
        }
        List<Segment> changes =
                changes(pieces, segments.stream().map(Segment::estimate).toList());
        segmentation.spots().forEach(spot -> spot(spot, segments).ifPresent(changes::add));
        changes.sort(Comparator.comparing(Segment::region));
        segments.addAll(changes);
        return segments;
    }

    /** Neighbours whose copies hardly differ are one piece, though a wave may step between them. */
    private List<Piece> joined(List<Piece> pieces) {
        List<Piece> joined = new ArrayList<>();
        for (Piece piece : pieces) {
            Piece last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null
                    && CopyEstimate.areAlike(
                            copies(last).likeliest(), copies(piece).likeliest())) {
                joined.set(joined.size() - 1, last.through(piece));
            } else {
                joined.add(piece);
            }
        }
        return joined;
    }

    /** By its depth alone. */
    private CopyEstimate copies(Piece whole) {
        Piece piece = whole.inner();
        double variance = noise.local(piece) + noise.distant(piece);
        return new CopyEstimate(usual * piece.ratio(), Math.sqrt(usual * variance));
    }

    private CopyEstimate estimate(List<Piece> pieces, int index) {
        Piece piece = pieces.get(index);
        List<Piece> flanks = Stream.of(index - 1, index + 1)
                .filter(i -> i >= 0 && i < pieces.size())
                .map(pieces::get)
                .filter(other -> CopyEstimate.areAlike(copies(other).likeliest(), baseline(other))
                        && other.size() >= piece.size())
                .map(other -> piece.shifted(other.to() == piece.from() ? -piece.size() : piece.size()))
                .toList();
        return againstFlanks(piece, flanks, flanks.isEmpty() ? 1 : baseline(flanks.get(0)));
    }

    /** Flanks whose copies are known show the long waves, as far as their own noise lets them. */
    private CopyEstimate againstFlanks(Piece piece, List<Piece> flanks, double known) {
        if (flanks.isEmpty() || known < 1) {
            return copies(piece);
        }
        double wave = flanks.stream()
                .mapToDouble(flank -> copies(flank).copies() / known)
                .average()
                .orElseThrow();
        double shared = noise.distant(flanks.get(0));
        double weight = shared / (shared + noise.local(flanks.get(0)) / flanks.size());
        double variance = noise.local(piece) + (1 - weight) * noise.distant(piece);
        return new CopyEstimate(copies(piece).copies() / (1 + weight * (wave - 1)), Math.sqrt(usual * variance));
    }

    private Segment segment(Piece piece, Region region, CopyEstimate estimate, @Nullable CopyChange change) {
        Segment.Profile profile = Segment.Profile.of(
                region,
                change != null,
                sample.depth.window(),
                contigs,
                window -> usual * segmentation.all().ratio(window),
                window -> sample.sites.in(window).share());
        AlleleBalance balance = sample.sites.in(piece.span());
        return new Segment(
                region,
                balance.refine(estimate),
                balance.minor(estimate.likeliest(), sample.density * piece.size()),
                change,
                profile);
    }

    /** A long change goes on across short pieces with other copies, which are then changes of it. */
    private List<Segment> changes(List<Piece> pieces, List<CopyEstimate> estimates) {
        List<Segment> changes = new ArrayList<>();
        for (int first = 0, last = 0; first < pieces.size(); first = ++last) {
            CopyEstimate outer = estimates.get(first);
            Piece whole = pieces.get(first);
            if (CopyEstimate.areAlike(outer.likeliest(), baseline(whole))) {
                continue;
            }
            for (int next = first + 2; next < pieces.size() && next <= last + 3; next++) {
                Piece piece = pieces.get(next);
                int beside = Math.min(whole.size() + piece.size(), 4 * Math.min(whole.size(), piece.size()));
                if (CopyEstimate.areAlike(outer.likeliest(), estimates.get(next).likeliest())
                        && piece.from() - whole.to() < BRIDGED * beside) {
                    whole = whole.through(piece);
                    last = next;
                }
            }
            change(whole, around(pieces, first, last), outer, baseline(whole)).ifPresent(changes::add);
            for (int inner = first + 1; inner < last; inner++) {
                if (!CopyEstimate.areAlike(estimates.get(inner).likeliest(), baseline(pieces.get(inner)))) {
                    change(pieces.get(inner), around(pieces, inner, inner), estimates.get(inner), outer.likeliest())
                            .ifPresent(changes::add);
                }
            }
        }
        return changes;
    }

    /** Some pieces with their two neighbours. */
    private static Piece around(List<Piece> pieces, int first, int last) {
        return pieces.get(Math.max(0, first - 1)).through(pieces.get(Math.min(pieces.size() - 1, last + 1)));
    }

    /** A spot is a change of the segment that it lies in. */
    private Optional<Segment> spot(Piece spot, List<Segment> segments) {
        DepthSeries all = spot.series();
        double background = segments.stream()
                .filter(one -> one.region().end() > spot.middle())
                .findFirst()
                .orElse(segments.get(0))
                .copies();
        int reach = ChangePoints.FLANK * spot.size();
        Piece around = all.piece(Math.max(0, spot.from() - reach), Math.min(all.size(), spot.to() + reach));
        List<Piece> flanks = Stream.of(spot.shifted(-spot.size()), spot.shifted(spot.size()))
                .filter(flank -> flank.from() >= 0
                        && flank.to() <= all.size()
                        && copies(flank).logLikelihood(background) > -ChangePoints.COST_BETWEEN_REPEATS * 2)
                .toList();
        return change(spot, around, againstFlanks(spot, flanks, background), background);
    }

    /**
     * None if its copies are those around it, if it is only what a loss has left, or if it is the part of a sex
     * chromosome that both have.
     */
    private Optional<Segment> change(Piece piece, Piece around, CopyEstimate estimate, double background) {
        double copies = estimate.likeliest();
        int ploidy = ploidy(piece);
        AlleleBalance balance = sample.sites.in(piece.span());
        double sites = sample.density * piece.size();
        if (CopyEstimate.areAlike(copies, background)
                || (copies > background && copies <= ploidy)
                || (ploidy < usual && copies == 2 && balance.isDiploid(sites))) {
            return Optional.empty();
        }
        ChangePoints steps = segmentation.steps().on(piece.series());
        Optional<FlankingRepeats> repeats = steps.repeats(piece, sample.reference);
        double cost = repeats.isPresent()
                ? ChangePoints.COST_BETWEEN_REPEATS
                : piece.size() == piece.series().size() ? ANEUPLOIDY_COST : ChangePoints.COST;
        double logOdds = -estimate.logLikelihood(background)
                - cost
                - (copies == Math.rint(copies) ? 0 : CopyEstimate.UNUSUAL_COST)
                + (background == 2 ? balance.evidence(copies, sites) : 0);

        boolean isLong = believed
                && !segmentation.spots().contains(piece)
                && piece.size() * DepthBin.LENGTH >= Settings.MIN_DEPTH_LENGTH;
        boolean plausible = (isLong || repeats.isPresent()) && !sample.depth.hasParalog(piece.region());
        Region region = repeats.map(found -> found.crossedOver(contigs)).orElse(piece.region());
        Optional<Range> inRepeat =
                repeats.map(found -> new Range(0, found.first().length()));
        Range start = inRepeat.orElseGet(() -> steps.interval(around.from(), piece.from(), piece.to(), contigs));
        Range end = inRepeat.orElseGet(() -> steps.interval(piece.from(), piece.to(), around.to(), contigs));
        CopyChange change = new CopyChange(background, ploidy, logOdds, plausible, start, end);
        return Optional.of(segment(piece, region, estimate, change));
    }
}
