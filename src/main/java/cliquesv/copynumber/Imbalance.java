package cliquesv.copynumber;

import cliquesv.genome.Region;
import cliquesv.stats.Medians;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The reads of a tumour at the sites of one contig that its normal has heterozygous, in order. How far their shares lie
 * from a half tells how unequal the two haplotypes are, even where one is lost.
 */
final class Imbalance {
    static final Imbalance NONE = new Imbalance(new int[0], new int[0], new int[0]);

    /** A step is tested on no more than so many sites of either side, so that a slow drift makes none. */
    private static final int MOST_SITES = 300;

    /** No sites scatter less than this. */
    private static final double LEAST_VARIANCE = 0.001;

    /**
     * However many sites there are, alignment leaves their share in doubt by this much, or the next figure near a half.
     */
    private static final double BIAS = 0.008;

    private static final double BIAS_AT_HALF = 0.025;

    /** A site that is so many standard deviations from the others is a paralog's. */
    private static final double OUTLYING = 3.5;

    private final int[] positions;
    private final int[] rarer;
    private final int[] reads;

    /** The sums of the distances from a half, and of their squares, before each site. */
    private final double[] sums;

    private final double[] squares;

    /**
     * The squared distance of a haplotype's share from a half. Chance can make it negative.
     *
     * @param variance that of the estimate; infinite without a site
     */
    record Estimate(double squared, double variance) {
        static final Estimate UNKNOWN = new Estimate(0, Double.POSITIVE_INFINITY);

        boolean isKnown() {
            return Double.isFinite(variance);
        }

        /** The natural logarithm of the odds against both haplotypes having as many copies. */
        double againstEqual() {
            return Math.pow(Math.max(0, squared), 2) / (2 * variance);
        }

        /** The share of the rarer haplotype; NaN if it is not known. */
        double share() {
            return isKnown() ? 0.5 - Math.sqrt(Math.max(0, squared)) : Double.NaN;
        }
    }

    /** Takes for each site the reads with its rarer base, and all its reads. */
    Imbalance(int[] positions, int[] rarer, int[] reads) {
        this.positions = positions;
        this.rarer = rarer;
        this.reads = reads;
        sums = new double[positions.length + 1];
        squares = new double[sums.length];
        for (int i = 0; i < positions.length; i++) {
            sums[i + 1] = sums[i] + distance(i);
            squares[i + 1] = squares[i] + distance(i) * distance(i);
        }
    }

    private double distance(int site) {
        return 0.5 - (double) rarer[site] / reads[site];
    }

    /** The first site at a position or after it. */
    private int at(int position) {
        int found = Arrays.binarySearch(positions, position);
        return found < 0 ? -found - 1 : found;
    }

    private double mean(int from, int to) {
        return (sums[to] - sums[from]) / (to - from);
    }

    /** That of one site, pooled over the two sides of a cut. A few sites can agree by chance, and so count for less. */
    private double variance(int from, int cut, int to) {
        double scatter = squares[to]
                - squares[from]
                - (cut - from) * Math.pow(mean(from, cut), 2)
                - (to - cut) * Math.pow(mean(cut, to), 2);
        return Math.max(LEAST_VARIANCE, (scatter + 2.0 / reads[cut]) / (to - from + 6));
    }

    /** The positions at which the balance may step. They are too many, like those of {@link LevelPath}. */
    int[] proposedCuts() {
        int[] cuts = LevelPath.cuts(
                IntStream.range(0, positions.length).mapToDouble(this::distance).toArray(),
                Arrays.stream(reads).mapToDouble(count -> 2.5 * count).toArray(),
                IntStream.rangeClosed(1, 20).mapToDouble(level -> level / 40.0).toArray());
        return Arrays.stream(cuts)
                .filter(cut -> cut > 0 && cut < positions.length)
                .map(cut -> (positions[cut - 1] + positions[cut]) >>> 1)
                .toArray();
    }

    /** The natural logarithm of the likelihood ratio for a step at a position, between two others. */
    double evidence(int before, int position, int after) {
        int cut = at(position);
        int from = Math.max(at(before), cut - MOST_SITES);
        int to = Math.min(at(after), cut + MOST_SITES);
        return from == cut || to == cut
                ? 0
                : Math.pow(mean(from, cut) - mean(cut, to), 2)
                        / (2 * (variance(from, cut, to) * (1.0 / (cut - from) + 1.0 / (to - cut)) + BIAS * BIAS / 2));
    }

    /** For any stretch, the natural logarithm of the odds that its sites are of the left side of such a step. */
    ToDoubleFunction<Region> leaning(int before, int position, int after) {
        int from = at(before);
        int cut = at(position);
        int to = at(after);
        if (from == cut || to == cut) {
            return stretch -> 0;
        }
        double step = mean(from, cut) - mean(cut, to);
        double middle = mean(cut, to) + step / 2;
        double variance = variance(from, cut, to);
        return stretch -> {
            int first = at(stretch.start());
            int end = at(stretch.end());
            return (sums[end] - sums[first] - (end - first) * middle) * step / variance;
        };
    }

    Estimate in(Region region) {
        int[] all = IntStream.range(at(region.start()), at(region.end())).toArray();
        if (all.length == 0) {
            return Estimate.UNKNOWN;
        }
        double typical =
                Medians.of(Arrays.stream(all).mapToDouble(this::distance).toArray());
        int[] sites = Arrays.stream(all)
                .filter(i -> Math.abs(distance(i) - typical) <= OUTLYING * Math.sqrt(0.25 / reads[i]))
                .toArray();
        if (sites.length == 0) {
            return Estimate.UNKNOWN;
        }
        // Chance adds a site's own variance to its squared distance.
        double squared = Arrays.stream(sites)
                .mapToDouble(i -> (reads[i] * distance(i) * distance(i) - 0.25) / (reads[i] - 1))
                .average()
                .orElseThrow();
        double chance = Arrays.stream(sites)
                .mapToDouble(i -> Math.max(BIAS, 0.25 - squared) / reads[i])
                .average()
                .orElseThrow();
        double size = Math.max(0, squared);
        return new Estimate(
                squared,
                (4 * size * chance + 2 * chance * chance) / sites.length
                        + 4 * size * BIAS * BIAS
                        + Math.pow(BIAS_AT_HALF, 4));
    }
}
