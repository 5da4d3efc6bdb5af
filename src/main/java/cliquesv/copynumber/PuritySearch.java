package cliquesv.copynumber;

import cliquesv.base.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the purity and the ploidy at which the stretches of a tumour lie nearest to likely copies of both haplotypes.
 * Doubling every number fits as well, so the priors choose the simpler history.
 */
final class PuritySearch {
    /** Below this purity, a change of one copy is lost among the waves. */
    private static final double LEAST_PURITY = 0.1;

    private static final double LEAST_PLOIDY = 1;
    private static final double MOST_PLOIDY = 8;

    /** The steps of the grid: in purity, and in the logarithm of the depth of a copy. Each peak is then climbed. */
    private static final double STEP = 0.02;

    private static final int FINER = 4;

    /**
     * The longest stretches are used, so many at most. One counts fully if it is a chromosome's share of the genome.
     */
    private static final int MOST_PIECES = 300;

    private static final double FULL_WEIGHT = 0.04;

    /** Stretches share their history and their errors, so all together count for no more than this. */
    private static final double MOST_WEIGHT = 40;

    /** The prior against any fit at all where there may be no change of copies. */
    private static final double FIT_COST = 6;

    /**
     * A stretch with this share of the genome is no paralog, so it shows a tumour if its haplotypes differ by the next
     * odds.
     */
    private static final double TELLING_SHARE = 0.002;

    private static final double TELLING_ODDS = 20;

    /** Two fits are alike if they differ by less than this in purity, and than the next share in ploidy. */
    private static final double ALIKE_PURITY = 0.06;

    private static final double ALIKE_PLOIDY = 0.12;

    /** Fractions of a copy are tried in sixths. */
    private static final int PARTS = 6;

    /** A fit with its history, and the natural logarithm of its probability up to a constant. */
    record Scored(TumourFit fit, CopyStates.History history, double score) {}

    private final List<TumourPiece> pieces;
    private final double genome;
    private final double allWeight;
    private final double meanRatio;
    private final double inNormal;
    private final GivenFit given;
    private final Map<CopyStates.History, CopyStates> states = new EnumMap<>(CopyStates.History.class);

    PuritySearch(List<TumourPiece> all, GivenFit given) {
        this.given = given;
        Stream.of(CopyStates.History.values()).forEach(history -> states.put(history, new CopyStates(history, PARTS)));
        pieces = all.stream()
                .sorted(Comparator.comparingInt(piece -> -piece.length()))
                .limit(MOST_PIECES)
                .toList();
        genome = all.stream().mapToDouble(TumourPiece::length).sum();
        allWeight = pieces.stream().mapToDouble(this::weight).sum();
        meanRatio = all.stream()
                        .mapToDouble(piece -> piece.length() * piece.ratio())
                        .sum()
                / genome;
        inNormal = all.stream()
                        .mapToDouble(piece -> (double) piece.length() * piece.inNormal())
                        .sum()
                / genome;
    }

    private TumourFit fit(double purity, double ploidy) {
        return new TumourFit(purity, ploidy, meanRatio / (purity * ploidy + (1 - purity) * inNormal));
    }

    /** That of a sample whose cells all have the normal's copies. */
    TumourFit unchanged() {
        return fit(1, inNormal);
    }

    private Scored score(double purity, double ploidy) {
        TumourFit fit = fit(purity, ploidy);
        return states.entrySet().stream()
                .map(one -> new Scored(
                        fit,
                        one.getKey(),
                        sum(piece -> one.getValue().logLikelihood(piece, fit))
                                - one.getKey().cost()))
                .max(Comparator.comparingDouble(Scored::score))
                .orElseThrow();
    }

    private double weight(TumourPiece piece) {
        return Math.min(1, Math.sqrt(piece.length() / (FULL_WEIGHT * genome)));
    }

    private double sum(ToDoubleFunction<TumourPiece> logLikelihood) {
        return Math.min(1, MOST_WEIGHT / allWeight)
                * pieces.stream()
                        .mapToDouble(piece -> weight(piece) * logLikelihood.applyAsDouble(piece))
                        .sum();
    }

    /** The peaks, the best first, of which no two are alike. */
    List<Scored> peaks(int threads) {
        Function<Double, List<Scored>> row = purity -> ploidies(purity, LEAST_PLOIDY, MOST_PLOIDY, STEP)
                .map(ploidy -> score(purity, ploidy))
                .toList();
        List<Scored> grid = Parallel.map(purities(LEAST_PURITY, 1, STEP), threads, row).stream()
                .flatMap(List::stream)
                .toList();
        return distinct(Parallel.map(distinct(grid).stream().limit(2L * FINER).toList(), threads, this::climbed));
    }

    private List<Double> purities(double from, double to, double step) {
        return given.purity() != null
                ? List.of(given.purity())
                : IntStream.rangeClosed((int) Math.round(Math.max(LEAST_PURITY, from) / step), (int)
                                Math.round(Math.min(1, to) / step))
                        .mapToObj(i -> i * step)
                        .toList();
    }

    /** They are spaced evenly in what the sample's depth shows of them. */
    private Stream<Double> ploidies(double purity, double from, double to, double step) {
        return given.ploidy() != null
                ? Stream.of(given.ploidy())
                : Stream.iterate(
                        from,
                        ploidy -> ploidy <= to,
                        ploidy -> ploidy + step * Math.min(ploidy + (1 - purity) * inNormal / purity, 2 * ploidy));
    }

    private Scored climbed(Scored from) {
        Scored best = from;
        for (Scored before = null; !best.equals(before); ) {
            before = best;
            TumourFit at = best.fit;
            for (double purity : purities(at.purity() - STEP, at.purity() + STEP, STEP / FINER)) {
                for (double ploidy : ploidies(
                                purity, at.ploidy() * (1 - 2 * STEP), at.ploidy() * (1 + 2 * STEP), STEP / FINER)
                        .toList()) {
                    Scored other = score(purity, ploidy);
                    best = other.score > best.score + STEP ? other : best;
                }
            }
        }
        return best;
    }

    private static List<Scored> distinct(List<Scored> all) {
        List<Scored> kept = new ArrayList<>();
        for (Scored one : all.stream()
                .sorted(Comparator.comparingDouble(own -> -own.score))
                .toList()) {
            if (kept.stream()
                    .noneMatch(other -> Math.abs(one.fit.purity() - other.fit.purity()) < ALIKE_PURITY
                            && Math.abs(one.fit.ploidy() / other.fit.ploidy() - 1) < ALIKE_PLOIDY)) {
                kept.add(one);
            }
        }
        return kept;
    }

    /**
     * Whether the user or one long stretch says that there is a tumour, or the best peak is plainly better than none.
     */
    boolean isTumour(Scored best) {
        TumourFit plain = unchanged();
        return given.purity() != null
                || pieces.stream()
                        .anyMatch(piece -> piece.length() >= TELLING_SHARE * genome
                                && piece.balance().againstEqual() > TELLING_ODDS)
                || best.score - FIT_COST
                        > sum(piece -> CopyStates.logLikelihood(
                                piece, plain, piece.inNormal() - piece.inNormal() / 2, piece.inNormal() / 2));
    }

    /** The best of some peaks, with its runner-up and its probability among them. */
    static PairFit result(List<Scored> peaks, int normalPloidy) {
        Scored best = peaks.get(0);
        return new PairFit(
                best.fit,
                peaks.size() > 1 ? peaks.get(1).fit : null,
                1
                        / peaks.stream()
                                .mapToDouble(one -> Math.exp(one.score - best.score))
                                .sum(),
                "",
                List.of(),
                normalPloidy);
    }
}
