package cliquesv.stats;

import java.util.Collection;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Medians, which a few wild values do not move. */
public final class Medians {
    /** The median distance of a normal variable from its mean, in standard deviations. */
    public static final double NORMAL_DEVIATION = 0.6745;

    private Medians() {}

    /** NaN if there is no value. */
    public static double of(double... values) {
        return new Median().evaluate(values);
    }

    /** The value that has half the weight below it; NaN if there is none. */
    public static <T> double weighted(Collection<T> items, ToDoubleFunction<T> value, ToDoubleFunction<T> weight) {
        double left = items.stream().mapToDouble(weight).sum() / 2;
        for (T item : items.stream().sorted(Comparator.comparingDouble(value)).toList()) {
            left -= weight.applyAsDouble(item);
            if (left <= 0) {
                return value.applyAsDouble(item);
            }
        }
        return Double.NaN;
    }
}
