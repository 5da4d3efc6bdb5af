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
record TumourContig(ContigSegmentation segmentation, GenomeDepth depth, Contigs contigs, Ploidy ploidy, double level) {
    /** However long a stretch is, its depth is in doubt by this share. */
    private static final double LEAST_ERROR = 0.015;

    /** A step of a tenth of the depth may be off by ten times so many bases. */
    private static final double WAVE_REACH = 700;

    /** The priors against a change of a whole contig, and of any part of one. */
    private static final double ANEUPLOIDY_COST = 1;

    private static final double CHANGE_COST = 6;

    /** A piece with the copies of a tumour cell, in all and of the rarer haplotype. */
    private record Called(Piece piece, double copies, double minor) {}

    List<TumourPiece> measured() {
        return segmentation.pieces().stream().map(this::measure).toList();
    }

    private TumourPiece measure(Piece whole) {

        Piece piece = whole.inner();
        double ratio = piece.ratio();
        DepthNoise noise = segmentation.steps().noise();
        double ofRoot = noise.local(piece) + noise.distant(piece);
        Region region = whole.region();
        int inNormal = ploidy.at(region.contig(), region.start() + region.length() / 2);
        // A few misplaced reads lie even where there is no copy.
        double variance = 4 * ratio * ofRoot + Math.pow(LEAST_ERROR * Math.max(1, ratio), 2);
        return new TumourPiece(
                whole.size(),
                level * ratio,
                level * level * variance,
                inNormal == 2 ? segmentation.steps().balance().in(region) : Imbalance.Estimate.UNKNOWN,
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
        for (Piece piece : segmentation.pieces()) {
            Called own = call(piece, fit, states);
            while (!all.isEmpty()
                    && CopyEstimate.areAlike(all.get(all.size() - 1).copies, own.copies)
                    && !(Math.abs(all.get(all.size() - 1).minor - own.minor) >= CopyEstimate.LEAST_CHANGE)) {
                own = call(all.remove(all.size() - 1).piece.through(piece), fit, states);
            }
            all.add(own);
        }
        return all;
    }

    /** Those that tile it, if no copies have changed. */
    List<Segment> unchanged(TumourFit plain) {
        List<Called> all = new ArrayList<>();
        for (Piece piece : segmentation.pieces()) {
            int natural = measure(piece).inNormal();
            boolean goesOn = !all.isEmpty() && all.get(all.size() - 1).copies == natural;
            Piece joined = goesOn ? all.remove(all.size() - 1).piece.through(piece) : piece;
            all.add(new Called(joined, natural, Math.floorDiv(natural, 2)));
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
            runs.add(last == null ? tile : new Called(last.piece.through(tile.piece), last.copies, Double.NaN));
        }
        List<Segment> segments = new ArrayList<>(
                tiles.stream().map(one -> segment(one, fit, null)).toList());
        for (int i = 0; i < runs.size(); i++) {
            Called own = runs.get(i);
            Called before = runs.get(Math.max(0, i - 1));
            Called after = runs.get(Math.min(runs.size() - 1, i + 1));
            Piece around = before.piece.through(after.piece);
            TumourPiece measured = measure(own.piece);
            boolean inner = i > 0
                    && i + 1 < runs.size()
                    && CopyEstimate.areAlike(before.copies, after.copies)
                    && around.size() > 2 * own.piece.size();
            double usual = history.usual() * measured.inNormal();
            double background = inner && !CopyEstimate.areAlike(own.copies, usual) ? before.copies : usual;
            if (!CopyEstimate.areAlike(own.copies, background)) {
                Range start = interval(before, own.piece.from(), own, fit);
                Range end = interval(own, own.piece.to(), after, fit);
                double logOdds = likeliest(measured, fit, own.copies)
                        - likeliest(measured, fit, background)
                        - (around.equals(own.piece) ? ANEUPLOIDY_COST : CHANGE_COST);

                boolean plausible = !depth.hasParalog(own.piece.region());
                CopyChange change = new CopyChange(background, measured.inNormal(), logOdds, plausible, start, end);
                segments.add(segment(own, fit, change));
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

    /** Where a step may lie. A wave can move one that is hardly higher, by a part of the shorter of its two sides. */
    private Range interval(Called left, int cut, Called right, TumourFit fit) {
        Range range = segmentation.steps().interval(left.piece.from(), cut, right.piece.to(), contigs);
        double step = Math.abs(fit.ratio(left.copies, 2) / fit.ratio(right.copies, 2) - 1);
        int shorter = DepthBin.LENGTH * Math.min(left.piece.size(), right.piece.size());
        int more = step == 0 ? 0 : (int) Math.min(shorter / 3.0, WAVE_REACH / step);
        return new Range(range.low() - more, range.high() + more);
    }

    private Segment segment(Called own, TumourFit fit, @Nullable CopyChange change) {
        TumourPiece measured = measure(own.piece);
        double error = Math.sqrt(measured.variance() / Math.max(1, own.copies)) / (2 * fit.perCopy() * fit.purity());
        return new Segment(
                own.piece.region(),
                new CopyEstimate(own.copies, error),
                own.minor,
                change,
                Segment.Profile.of(
                        own.piece.region(),
                        change != null,
                        depth.window(),
                        contigs,
                        window -> Math.max(
                                0, fit.copies(level * segmentation.all().ratio(window), measured.inNormal())),
                        window -> segmentation.steps().balance().in(window).share()));
    }
}
