package cliquesv.copynumber;

import cliquesv.evidence.DepthBin;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.stats.Medians;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the pieces of one contig their copies, and tells which of them are losses and gains. */
final class ContigSegmenter {
    /** A chromosome has this share of the genome, and the next of the longest contig. Others may have any depth. */
    private static final double OF_GENOME = 0.005;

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
     * @param window the width of one in the picture of the genome
     */
    record Sample(
            Contigs contigs,
            Ploidy ploidy,
            DepthNoise noise,
            HeterozygousSites sites,
            double density,
            ContigSegmentation.RepeatFinder repeats,
            Predicate<Region> hasParalog,
            int window) {}

    private final Sample sample;
    private final ContigSegmentation cutting;
    private final Region scope;
    private final int usual;
    private final ChangePoints steps;

    /** The copies of an organelle, a plasmid or a scaffold that has its own depth; else NaN. */
    private final double ownCopies;

    /** Whether depth alone is believed on it: not where it has its own, or most of it has none. */
    private final boolean believed;

    ContigSegmenter(Sample sample, ContigSegmentation cutting, Region scope) {
        this.sample = sample;
        this.cutting = cutting;
        this.scope = scope;
        usual = sample.ploidy.usual(sample.contigs);
        steps = new ChangePoints(cutting.series(), sample.noise);
        double typical = usual * Medians.weighted(cutting.pieces(), cutting::ratio, Piece::size);
        int natural = cutting.pieces().stream()
                .filter(piece ->
                        Math.abs(usual * cutting.ratio(piece) - ploidy(steps, piece)) < CopyEstimate.LEAST_CHANGE)
                .mapToInt(Piece::size)
                .sum();
        boolean chromosome = sample.contigs.length(scope.contig())
                        >= Math.max(OF_GENOME * sample.contigs.bases(), OF_LONGEST * sample.contigs.longest())
                && typical <= MOST_TIMES * usual;
        boolean ordinary =
                chromosome || natural >= NATURAL_SHARE * cutting.series().size();
        boolean lacking = typical < CopyEstimate.LEAST_CHANGE && natural > 0;
        ownCopies = ordinary || lacking ? Double.NaN : typical;
        believed = ordinary && !lacking;
    }

    private int ploidy(ChangePoints own, Piece piece) {
        return sample.ploidy.at(scope.contig(), own.series().start(piece.from() + piece.size() / 2));
    }

    private double baseline(Piece piece) {
        return Double.isNaN(ownCopies) ? ploidy(steps, piece) : ownCopies;
    }

    /** Those that tile the contig, and then its changes. */
    List<Segment> segments() {
        List<Piece> pieces = joined(cutting.pieces());
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Region region = region(steps, pieces.get(i));
            segments.add(segment(steps, pieces.get(i), region, estimate(pieces, i), null));
        }
        List<Segment> changes =
                changes(pieces, segments.stream().map(Segment::estimate).toList());
        cutting.spots()
                .forEach(spot -> changes.addAll(spot(spot, segments).stream().toList()));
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
                            copies(steps, last).likeliest(),
                            copies(steps, piece).likeliest())) {
                joined.set(joined.size() - 1, new Piece(last.from(), piece.to()));
            } else {
                joined.add(piece);
            }
        }
        return joined;
    }

    /** By its depth alone. */
    private CopyEstimate copies(ChangePoints own, Piece whole) {
        Piece piece = whole.inner();
        DepthSeries series = own.series();
        double variance = sample.noise.local(series, piece.from(), piece.to())
                + sample.noise.distant(series, piece.from(), piece.to());
        return new CopyEstimate(usual * series.ratio(piece.from(), piece.to()), Math.sqrt(usual * variance));
    }

    private CopyEstimate estimate(List<Piece> pieces, int index) {
        Piece piece = pieces.get(index);
        List<Piece> flanks = Stream.of(index - 1, index + 1)
                .filter(i -> i >= 0 && i < pieces.size())
                .map(pieces::get)
                .filter(other -> CopyEstimate.areAlike(copies(steps, other).likeliest(), baseline(other))
                        && other.size() >= piece.size())
                .map(other -> other.to() == piece.from()
                        ? new Piece(piece.from() - piece.size(), piece.from())
                        : new Piece(piece.to(), piece.to() + piece.size()))
                .toList();
        return againstFlanks(steps, piece, flanks, flanks.isEmpty() ? 1 : baseline(flanks.get(0)));
    }

    /** Flanks whose copies are known show the long waves, as far as their own noise lets them. */
    private CopyEstimate againstFlanks(ChangePoints own, Piece piece, List<Piece> flanks, double known) {
        DepthSeries series = own.series();
        if (flanks.isEmpty() || known < 1) {
            return copies(own, piece);
        }
        double wave = flanks.stream()
                .mapToDouble(flank -> copies(own, flank).copies() / known)
                .average()
                .orElseThrow();
        double shared =
                sample.noise.distant(series, flanks.get(0).from(), flanks.get(0).to());
        double weight = shared
                / (shared
                        + sample.noise.local(
                                        series,
                                        flanks.get(0).from(),
                                        flanks.get(0).to())
                                / flanks.size());
        double variance = sample.noise.local(series, piece.from(), piece.to())
                + (1 - weight) * sample.noise.distant(series, piece.from(), piece.to());
        return new CopyEstimate(copies(own, piece).copies() / (1 + weight * (wave - 1)), Math.sqrt(usual * variance));
    }

    private Region region(ChangePoints own, Piece piece) {
        return own.region(piece, scope, sample.contigs);
    }

    private Segment segment(
            ChangePoints own, Piece piece, Region region, CopyEstimate estimate, @Nullable CopyChange change) {
        Segment.Profile profile = Segment.Profile.of(
                region,
                change != null,
                sample.window,
                sample.contigs,
                window -> usual * cutting.all().ratio(window),
                window -> sample.sites.in(window).share());
        AlleleBalance balance = balance(own, piece);
        return new Segment(
                region,
                balance.refine(estimate),
                balance.minor(estimate.likeliest(), sample.density * piece.size()),
                change,
                profile);
    }

    private AlleleBalance balance(ChangePoints own, Piece piece) {
        return sample.sites.in(new Region(
                scope.contig(), own.series().start(piece.from()), own.series().end(piece.to() - 1)));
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
                if (CopyEstimate.areAlike(outer.likeliest(), estimates.get(next).likeliest())
                        && piece.from() - whole.to()
                                < BRIDGED
                                        * Math.min(
                                                whole.size() + piece.size(),
                                                4 * Math.min(whole.size(), piece.size()))) {
                    whole = new Piece(whole.from(), piece.to());
                    last = next;
                }
            }
            change(steps, whole, around(pieces, first, last), outer, baseline(whole))
                    .ifPresent(changes::add);
            for (int inner = first + 1; inner < last; inner++) {
                if (!CopyEstimate.areAlike(estimates.get(inner).likeliest(), baseline(pieces.get(inner)))) {
                    change(
                                    steps,
                                    pieces.get(inner),
                                    around(pieces, inner, inner),
                                    estimates.get(inner),
                                    outer.likeliest())
                            .ifPresent(changes::add);
                }
            }
        }
        return changes;
    }

    /** Some pieces with their two neighbours. */
    private static Piece around(List<Piece> pieces, int first, int last) {
        return new Piece(
                pieces.get(Math.max(0, first - 1)).from(),
                pieces.get(Math.min(pieces.size() - 1, last + 1)).to());
    }

    /** A spot is a change of the segment that it lies in. */
    private Optional<Segment> spot(Piece spot, List<Segment> segments) {
        ChangePoints all = new ChangePoints(cutting.all(), sample.noise);
        int middle = all.series().start(spot.from() + spot.size() / 2);
        double background = segments.stream()
                .filter(one -> one.region().end() > middle)
                .findFirst()
                .orElse(segments.get(0))
                .copies();
        Piece around = new Piece(
                Math.max(0, spot.from() - ChangePoints.FLANK * spot.size()),
                Math.min(all.series().size(), spot.to() + ChangePoints.FLANK * spot.size()));
        List<Piece> flanks = Stream.of(
                        new Piece(spot.from() - spot.size(), spot.from()),
                        new Piece(spot.to(), spot.to() + spot.size()))
                .filter(flank -> flank.from() >= 0
                        && flank.to() <= all.series().size()
                        && copies(all, flank).logLikelihood(background) > -ChangePoints.COST_BETWEEN_REPEATS * 2)
                .toList();
        return change(all, spot, around, againstFlanks(all, spot, flanks, background), background);
    }

    /**
     * None if its copies are those around it, if it is only what a loss has left, or if it is the part of a sex
     * chromosome that both have.
     */
    private Optional<Segment> change(
            ChangePoints own, Piece piece, Piece around, CopyEstimate estimate, double background) {
        double copies = estimate.likeliest();
        int ploidy = ploidy(own, piece);
        AlleleBalance balance = balance(own, piece);
        double sites = sample.density * piece.size();
        if (CopyEstimate.areAlike(copies, background)
                || (copies > background && copies <= ploidy)
                || (ploidy < usual && copies == 2 && balance.isDiploid(sites))) {
            return Optional.empty();
        }
        Optional<FlankingRepeats> repeats = sample.repeats.around(own, piece);

        Region region = region(own, piece);
        Range[] ends = own.ends(piece, around, scope, sample.contigs);
        double cost = repeats.isPresent()
                ? ChangePoints.COST_BETWEEN_REPEATS
                : piece.size() == own.series().size() ? ANEUPLOIDY_COST : ChangePoints.COST;
        double logOdds = -estimate.logLikelihood(background)
                - cost
                - (copies == Math.rint(copies) ? 0 : CopyEstimate.UNUSUAL_COST)
                + (background == 2 ? balance.evidence(copies, sites) : 0);
        if (repeats.isPresent()) {
            Region first = repeats.get().first();
            region = sample.contigs.clip(
                    first.contig(),
                    first.start(),
                    (long) first.start() + repeats.get().apart());
            Arrays.fill(ends, new Range(0, first.length()));
        }
        boolean isLong = believed
                && !cutting.spots().contains(piece)
                && piece.size() * DepthBin.LENGTH >= ContigSegmentation.SHORTEST;
        boolean plausible = (isLong || repeats.isPresent()) && !sample.hasParalog.test(region(own, piece));
        return Optional.of(segment(
                own,
                piece,
                region,
                estimate,
                new CopyChange(background, ploidy, logOdds, plausible, ends[0], ends[1])));
    }
}
