package cliquesv.copynumber;

import cliquesv.evidence.DepthBin;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.variant.Range;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Tests and places the steps in one series of depth, and in a tumour's balance of alleles along it. */
record ChangePoints(DepthSeries series, DepthNoise noise, Imbalance balance) {
    /** The prior against a change at any one place: five standard deviations. */
    static final double COST = 12.5;

    /** That against one between two long repeats. Few places have those, and many of them vary. */
    static final double COST_BETWEEN_REPEATS = 2;

    /** A piece is compared with no more than so many times its length of a neighbour, so that long waves cancel. */
    static final int FLANK = 4;

    /** A step may lie wherever the likelihood is within this of the best. */
    private static final double INTERVAL = 3;

    /** A cut between its two neighbours. The weakest comes first. */
    private record Step(double evidence, int before, int cut, int after) implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            int order = Double.compare(evidence, other.evidence);
            return order != 0 ? order : Integer.compare(cut, other.cut);
        }
    }

    /** The same tests on other bins of the contig. */
    ChangePoints on(DepthSeries other) {
        return new ChangePoints(other, noise, balance);
    }

    /** The natural logarithm of the likelihood ratio for a step at a cut, given the cuts before and after it. */
    private double evidence(int before, int cut, int after) {
        int from = Math.max(before, cut - FLANK * (after - cut));
        int to = Math.min(after, cut + FLANK * (cut - before));
        double step = series.root(from, cut) - series.root(cut, to);
        return step * step / (2 * (noise.local(series.piece(from, cut)) + noise.local(series.piece(cut, to))))
                + balance.evidence(series.start(before), series.start(cut), series.end(after - 1));
    }

    /**
     * Takes out the weakest cut until all that are left are significant, or border on a piece between repeats.
     *
     * @param cost the prior against a step
     */
    int[] significant(int[] proposed, double cost, Predicate<Piece> liesBetweenRepeats) {
        BitSet cuts = new BitSet();
        Arrays.stream(proposed).forEach(cuts::set);
        PriorityQueue<Step> open = new PriorityQueue<>();
        IntConsumer weigh = cut -> {
            if (cut > 0 && cut < series.size()) {
                int before = cuts.previousSetBit(cut - 1);
                int after = cuts.nextSetBit(cut + 1);
                open.add(new Step(evidence(before, cut, after), before, cut, after));
            }
        };
        Arrays.stream(proposed).forEach(weigh);
        for (Step step = open.poll(); step != null; step = open.poll()) {
            // One that has lost a neighbour is in the queue again, with its new evidence.
            boolean current = cuts.get(step.before) && cuts.get(step.after);
            if (current
                    && step.evidence < cost
                    && (step.evidence < COST_BETWEEN_REPEATS + INTERVAL
                            || !(liesBetweenRepeats.test(series.piece(step.before, step.cut))
                                    || liesBetweenRepeats.test(series.piece(step.cut, step.after))))) {
                cuts.clear(step.cut);
                weigh.accept(step.before);
                weigh.accept(step.after);
            }
        }
        int[] steps = cuts.stream().toArray();
        for (int i = 1; i + 2 < steps.length; i++) {
            if (isSlope(cuts.previousSetBit(steps[i] - 1), steps[i], steps[i + 1], steps[i + 2])) {
                cuts.clear(steps[i]);
            }
        }
        int[] kept = cuts.stream().toArray();
        for (int i = 1; i + 1 < kept.length; i++) {
            kept[i] = places(kept[i - 1], kept[i], kept[i + 1])[1];
        }
        return kept;
    }

    /** The bins in which a step lies have a depth between those of its sides, and are no piece of their own. */
    private boolean isSlope(int before, int from, int to, int after) {
        double own = series.root(from, to);
        return to - from <= 2 && (own - series.root(before, from)) * (series.root(to, after) - own) > 0;
    }

    /** The first, the likeliest and the last index at which a step may lie. */
    int[] places(int before, int cut, int after) {
        double left = series.root(before, cut);
        double right = series.root(cut, after);
        int reach = Math.min(cut - before, after - cut);
        int first = cut - reach + 1;
        double[] scores = new double[2 * reach - 1];
        int best = 0;
        double beyondChance = left * right * FLANK * noise.ownOver(FLANK);
        ToDoubleFunction<Region> leaning =
                balance.leaning(series.start(before), series.start(cut), series.end(after - 1));
        for (int i = 1; i < scores.length; i++) {
            int bin = first + i - 1;
            double root = series.root(bin, bin + 1);
            double variance = (1 / series.expected(bin, bin + 1) + beyondChance) / 4;
            // One odd bin counts for no more than one that is plainly of the other side.
            double side = left == right ? 0 : Math.max(-1, Math.min(1, (root - (left + right) / 2) / (left - right)));
            scores[i] = scores[i - 1]
                    + side * Math.pow(left - right, 2) / variance
                    + leaning.applyAsDouble(new Region(series.contig(), series.start(bin), series.start(bin + 1)));
            best = scores[i] > scores[best] ? i : best;
        }
        double least = scores[best] - INTERVAL;
        IntSummaryStatistics near = IntStream.range(0, scores.length)
                .filter(i -> scores[i] >= least)
                .summaryStatistics();
        return new int[] {first + near.getMin(), first + best, first + near.getMax()};
    }

    /** The reference between two bins that are neighbours in the series, or beyond its first or last. */
    private Region gap(int first, int last, Contigs contigs) {
        return contigs.clip(
                series.contig(),
                first == 0 ? 0 : series.end(first - 1),
                last == series.size() ? Integer.MAX_VALUE : series.start(last));
    }

    /** The repeats at the two ends of a piece. One at the end of its contig has none. */
    Optional<FlankingRepeats> repeats(Piece piece, Reference reference) {
        if (piece.from() == 0 || piece.to() == series.size()) {
            return Optional.empty();
        }
        int[] start = places(Math.max(0, piece.from() - piece.size()), piece.from(), piece.to());
        int[] end = places(piece.from(), piece.to(), Math.min(series.size(), piece.to() + piece.size()));
        Contigs contigs = reference.contigs();
        return FlankingRepeats.find(reference, gap(start[0], start[2], contigs), gap(end[0], end[2], contigs));
    }

    /** How far from its position a step may lie, given the cuts before and after it. */
    Range interval(int before, int cut, int after, Contigs contigs) {
        int[] places = cut > 0 && cut < series.size() ? places(before, cut, after) : new int[] {cut, cut, cut};
        Region gap = contigs.pad(gap(places[0], places[2], contigs), DepthBin.LENGTH);
        int at = series.position(cut);
        return new Range(Math.min(0, gap.start() - at), Math.max(0, gap.end() - at));
    }
}
