package cliquesv.library;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;

/** A sample's libraries together. Where one figure must serve them all, it is the most permissive. */
public final class Libraries {
    /** An amplicon's length changes with its allele, so on a panel a length that is off the histogram says little. */
    private static final double PANEL_OUTLIER_RATE = 0.3;

    private final SampleModel model;
    private final FragmentLengths[] lengths;
    private final int longestFragment;
    private final int meanFragment;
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
        meanFragment = (int) highest(FragmentLengths::mean);
        readLength = (int) highest(FragmentLengths::readLength);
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

    /** The library with the longest fragments. */
    public FragmentLengths widest() {
        return Arrays.stream(lengths)
                .max(Comparator.comparingDouble(FragmentLengths::mean))
                .orElseThrow();
    }

    public int meanFragment() {
        return meanFragment;
    }

    public int readLength() {
        return readLength;
    }
}
