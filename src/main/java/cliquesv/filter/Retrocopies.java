package cliquesv.filter;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.variant.Filter;
import cliquesv.variant.Variant;
import java.util.List;

/**
 * Tells the introns that a spliced copy lacks from deletions of the gene. Depth shows that a long one is still there,
 * and the fragments that run on from it show that a short one is lacking in the same copy.
 */
public final class Retrocopies {
    /** A deletion that has left less than this share of the depth is one whatever its neighbours are. */
    private static final double FALLEN = 0.7;

    private Retrocopies() {}

    /** The calls, with each deletion filtered that fragments link to one without a fall in depth. */
    public static List<Variant> filter(List<Variant> calls) {
        List<Variant> flat = calls.stream()
                .filter(call -> isDeletion(call) && call.filters().contains(Filter.NO_DEPTH_CHANGE))
                .toList();
        List<Variant> more = calls.stream()
                .map(call -> call.filtered(
                        Filter.NO_DEPTH_CHANGE,
                        call.passes()
                                && isDeletion(call)
                                && !(call.genotype().support().depthRatio() < FALLEN)
                                && call.sharedWith(flat) >= Settings.FEWEST_FRAGMENTS))
                .toList();
        return more.equals(calls) ? calls : filter(more);
    }

    private static boolean isDeletion(Variant call) {
        return call.allele()
                .junction()
                .filter(junction -> junction.change() == Change.DELETION)
                .isPresent();
    }
}
