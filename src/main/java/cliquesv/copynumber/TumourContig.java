package cliquesv.copynumber;

import cliquesv.evidence.DepthBin;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import org.jspecify.annotations.Nullable;

/** One contig of a tumour, cut into pieces. Given a fit, it tells their copies, and which are losses and gains. */
record TumourContig(
        ChangePoints steps,
        ContigSegmentation cutting,
        GenomeDepth depth,
        Contigs contigs,
        Ploidy ploidy,
        double level) {
    /** However long a stretch is, its depth is in doubt by this share. */
    private static final double LEAST_ERROR = 0.015;

    /** A step of a tenth of the depth may be off by ten times so many bases. */
    private static final double WAVE_REACH = 700;

    /** The priors against a change of a whole contig, and of any part of one. */
    private static final double CHROMOSOME_COST = 1;

    private static final double CHANGE_COST = 6;

    /** A piece with the copies of a tumour cell, in all and of the rarer haplotype. */
    private record Called(Piece piece, double copies, double minor) {}

    private Region scope() {
        return depth.scope(cutting.series().contig());
    }

    private Region region(Piece piece) {
        return steps.region(piece, scope(), contigs);
    }

    List<TumourPiece> measured() {
        return cutting.pieces().stream().map(this::measure).toList();
    }

    private TumourPiece measure(Piece whole) {
        DepthSeries series = steps.series();
        Piece piece = whole.inner();
        double ratio = series.ratio(piece.from(), piece.to());
        double ofRoot = steps.noise().local(series, piece.from(), piece.to())
                + steps.noise().distant(series, piece.from(), piece.to());
        Region region = region(whole);
        int inNormal = ploidy.at(region.contig(), region.start() + region.length() / 2);
        // A few misplaced reads lie even where there is no copy.
        double variance = 4 * ratio * ofRoot + Math.pow(LEAST_ERROR * Math.max(1, ratio), 2);
        return new TumourPiece(
                whole.size(),
                level * ratio,
                level * level * variance,
                inNormal == 2 ? steps.balance().in(region) : Imbalance.Estimate.UNKNOWN,
                inNormal);
    }

    private Called call(Piece piece, TumourFit fit, CopyStates states) {
        TumourPiece own = measure(piece);
        boolean told = own.balance().isKnown() || own.inNormal() == 1;
        return states.likeliest(own, fit)
                .map(state -> new Called(piece, state.total(), told || state.total() <= 1 ? state.minor() : Double.NaN))
                .orElseGet(() -> {
                    double copies = fit.copies(own.ratio(), own.inNormal());
                    double rarer = own.balance().share() * own.ratio() / fit.perCopy();
                    return new Called(
                            piece,
                            Precision.round(copies, 1),
                            own.inNormal() == 1
                                    ? 0
                                    : Math.max(0, Math.rint((rarer - (1 - fit.purity())) / fit.purity())));
                });
    }

    /** Its pieces, of which neighbours that come to like copies are one. */
    private List<Called> called(TumourFit fit, CopyStates states) {
        List<Called> all = new ArrayList<>();
        for (Piece piece : cutting.pieces()) {
            Called own = call(piece, fit, states);
            while (!all.isEmpty()
                    && CopyEstimate.areAlike(all.get(all.size() - 1).copies, own.copies)
                    && !(Math.abs(all.get(all.size() - 1).minor - own.minor) >= CopyEstimate.LEAST_CHANGE)) {
                own = call(new Piece(all.remove(all.size() - 1).piece.from(), piece.to()), fit, states);
            }
            all.add(own);
        }
        return all;
    }

    /** Those that tile it, if no copies have changed. */
    List<Segment> unchanged(TumourFit plain) {
        List<Called> all = new ArrayList<>();
        for (Piece piece : cutting.pieces()) {
            int natural = measure(piece).inNormal();
            int from = !all.isEmpty() && all.get(all.size() - 1).copies == natural
                    ? all.remove(all.size() - 1).piece.from()
                    : piece.from();
            all.add(new Called(new Piece(from, piece.to()), natural, Math.floorDiv(natural, 2)));
        }
        return all.stream().map(one -> segment(one, plain, null)).toList();
    }

    /**
     * Those that tile it, and then its changes. A stretch that lacks the tumour's usual copies is one: against those on
     * both its sides, if they are alike and longer.
     */
    List<Segment> segments(TumourFit fit, CopyStates states, CopyStates.History history) {
        List<Called> tiles = called(fit, states);
        List<Called> runs = new ArrayList<>();
        for (Called tile : tiles) {
            Called last = runs.isEmpty() || !CopyEstimate.areAlike(runs.get(runs.size() - 1).copies, tile.copies)
                    ? null
                    : runs.remove(runs.size() - 1);
            runs.add(
                    last == null
                            ? tile
                            : new Called(new Piece(last.piece.from(), tile.piece.to()), last.copies, Double.NaN));
        }
        List<Segment> segments = new ArrayList<>(
                tiles.stream().map(one -> segment(one, fit, null)).toList());
        for (int i = 0; i < runs.size(); i++) {
            Called own = runs.get(i);
            Called before = runs.get(Math.max(0, i - 1));
            Called after = runs.get(Math.min(runs.size() - 1, i + 1));
            Piece around = new Piece(before.piece.from(), after.piece.to());
            TumourPiece measured = measure(own.piece);
            boolean inner = i > 0
                    && i + 1 < runs.size()
                    && CopyEstimate.areAlike(before.copies, after.copies)
                    && around.size() > 2 * own.piece.size();
            double usual = history.usual() * measured.inNormal();
            double background = inner && !CopyEstimate.areAlike(own.copies, usual) ? before.copies : usual;
            if (!CopyEstimate.areAlike(own.copies, background)) {
                Range[] ends = steps.ends(own.piece, around, scope(), contigs);
                ends[0] = widened(ends[0], before, own, fit);
                ends[1] = widened(ends[1], own, after, fit);
                double logOdds = likeliest(measured, fit, own.copies)
                        - likeliest(measured, fit, background)
                        - (around.equals(own.piece) ? CHROMOSOME_COST : CHANGE_COST);

                segments.add(segment(
                        own,
                        fit,
                        new CopyChange(
                                background,
                                measured.inNormal(),
                                logOdds,
                                !depth.hasParalog(region(own.piece)),
                                ends[0],
                                ends[1])));
            }
        }
        return segments;
    }

    /** The natural logarithm of the likelihood of so many copies, however the haplotypes share them. */
    private static double likeliest(TumourPiece piece, TumourFit fit, double copies) {
        return IntStream.rangeClosed(0, (int) copies)
                .mapToDouble(one -> piece.logLikelihood(fit, Math.max(one, copies - one), Math.min(one, copies - one)))
                .max()
                .orElseThrow();
    }

    /** A wave can move a step that is hardly higher, by a part of the shorter of its two sides. */
    private Range widened(Range range, Called left, Called right, TumourFit fit) {
        double step = Math.abs(fit.ratio(left.copies, 2) / fit.ratio(right.copies, 2) - 1);
        int shorter = DepthBin.LENGTH * Math.min(left.piece.size(), right.piece.size());
        int more = step == 0 ? 0 : (int) Math.min(shorter / 3.0, WAVE_REACH / step);
        return new Range(range.low() - more, range.high() + more);
    }

    private Segment segment(Called own, TumourFit fit, @Nullable CopyChange change) {
        TumourPiece measured = measure(own.piece);
        double error = Math.sqrt(measured.variance() / Math.max(1, own.copies)) / (2 * fit.perCopy() * fit.purity());
        return new Segment(
                region(own.piece),
                new CopyEstimate(own.copies, error),
                own.minor,
                change,
                Segment.Profile.of(
                        region(own.piece),
                        change != null,
                        depth.window(),
                        contigs,
                        window -> Math.max(0, fit.copies(level * cutting.all().ratio(window), measured.inNormal())),
                        window -> steps.balance().in(window).share()));
    }
}
