package cliquesv.evaluate;

import cliquesv.genome.Fasta;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How one call set does in one size class. Recall is classed by the true length, precision by the called one. Shares
 * are in percent; a figure with nothing to average over is NaN.
 *
 * @param exclusive the share of the true variants that only this call set finds
 * @param genotype the share of those found that have the right number of copies
 * @param exact the share of those found whose call spells the same haplotype
 * @param distance the mean distance of those found from their best call: of centres, or of an insertion's breakpoints
 * @param lengthDifference their mean difference in length, where the call has one
 */
record Measures(
        int truth,
        int calls,
        double precision,
        double recall,
        double exclusive,
        double genotype,
        double exact,
        double distance,
        double lengthDifference) {

    /**
     * Measures one of several call sets that were matched to the same list of true variants.
     *
     * @param fasta null if there is no reference to tell exact calls by
     */
    static Measures of(SizeClass size, Matching own, List<Matching> others, @Nullable Fasta fasta) {
        List<ListedIndel> truth = own.truth().stream().filter(size::contains).toList();
        List<ListedIndel> calls = own.calls().stream().filter(size::contains).toList();
        List<ListedIndel> found = truth.stream().filter(own::isMatched).toList();
        UnaryOperator<ListedIndel> best = one -> own.partners(one).get(0);
        List<ListedIndel> sized =
                found.stream().filter(one -> best.apply(one).length() > 0).toList();
        return new Measures(
                truth.size(),
                calls.size(),
                percent(calls, own::isMatched),
                percent(truth, own::isMatched),
                percent(truth, one -> own.isMatched(one) && others.stream().noneMatch(set -> set.isMatched(one))),
                percent(found, own::hasRightCopies),
                fasta == null
                        ? Double.NaN
                        : percent(found, one -> new SameHaplotype(fasta).any(one, own.partners(one))),
                mean(found, one -> Math.abs(one.centre() - best.apply(one).centre())),
                mean(sized, one -> Math.abs(one.length() - best.apply(one).length())));
    }

    static <T> double percent(Collection<T> items, Predicate<T> test) {
        return 100.0 * items.stream().filter(test).count() / items.size();
    }

    static <T> double mean(Collection<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    /** The harmonic mean of precision and recall; 0 if nothing is found. */
    double f1() {
        return precision > 0 && recall > 0
                ? 2 * precision * recall / (precision + recall)
                : truth + calls == 0 ? Double.NaN : 0;
    }

    /** Every figure by its name, in the order of the table. */
    Map<String, Number> columns() {
        Map<String, Number> columns = new LinkedHashMap<>();
        columns.put("truth", truth);
        columns.put("calls", calls);
        columns.put("precision", precision);
        columns.put("recall", recall);
        columns.put("f1", f1());
        columns.put("exclusive", exclusive);
        columns.put("genotype", genotype);
        columns.put("exact", exact);
        columns.put("distance", distance);
        columns.put("length_diff", lengthDifference);
        return columns;
    }
}
