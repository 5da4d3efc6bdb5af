package cliquesv.library;

import java.util.function.ToDoubleFunction;

/** A sample's libraries together. A limit is that of the most permissive one; an expectation, the sum over all. */
public final class Libraries {
    /** An amplicon's length changes with its allele, so on a panel a length that is off the histogram says little. */
    private static final double PANEL_OUTLIER_RATE = 0.3;

    private final SampleModel model;
    private final FragmentLengths[] lengths;
    private final int longestFragment;
    private final FragmentLengths pooled;
    private final double rate;
    private final int readLength;

    private final double divergence;

    public Libraries(SampleModel model) {
        this(model, 0);
    }

    /** With the share of good bases that differ from the reference, which only the search can measure. */
    public Libraries(SampleModel model, double divergence) {
        this.divergence = divergence;
        this.model = model;
        lengths = model.libraries().stream()
                .map(library -> model.coverage().isTargeted()
                        ? new FragmentLengths(library, PANEL_OUTLIER_RATE)
                        : new FragmentLengths(library))
                .toArray(FragmentLengths[]::new);
        longestFragment = (int) highest(FragmentLengths::longest);
        rate = model.libraries().stream().mapToDouble(this::rate).sum();
        readLength = (int) highest(FragmentLengths::readLength);
        pooled = lengths.length == 1 ? lengths[0] : pool();
    }

    /** Where a file gives no rates, the libraries are taken to be equally deep. */
    private double rate(InsertModel library) {
        return Double.isNaN(library.rate())
                ? model.depth() / (2.0 * library.readLength() * lengths.length)
                : library.rate();
    }

    private FragmentLengths pool() {
        Histogram all = model.libraries().stream()
                .map(library -> library.fragments().scaled(rate > 0 ? rate(library) : 1))
                .reduce(Histogram::plus)
                .orElseThrow();
        int pairs = model.libraries().stream().mapToInt(InsertModel::pairs).sum();
        return new FragmentLengths(new InsertModel("", readLength, all, pairs, 0));
    }

    /** How many fragments of any library typically start at a position. */
    public double rate() {
        return rate;
    }

    public SampleModel model() {
        return model;
    }

    public double divergence() {
        return divergence;
    }

    public int size() {
        return lengths.length;
    }

    public FragmentLengths get(int library) {
        return lengths[library];
    }

    public double highest(ToDoubleFunction<FragmentLengths> figure) {
        double highest = Double.NEGATIVE_INFINITY;
        for (FragmentLengths library : lengths) {
            highest = Math.max(highest, figure.applyAsDouble(library));
        }
        return highest;
    }

    public int longestFragment() {
        return longestFragment;
    }

    /** The lengths of all fragments, with each library in its share. */
    public FragmentLengths pooled() {
        return pooled;
    }

    public int meanFragment() {
        return (int) pooled.mean();
    }

    public int readLength() {
        return readLength;
    }

    public Noise noise() {
        return model.noise();
    }

    public Coverage coverage() {
        return model.coverage();
    }
}
