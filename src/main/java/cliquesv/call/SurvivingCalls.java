package cliquesv.call;

import cliquesv.graph.Copies;
import cliquesv.graph.Edge;
import cliquesv.variant.Allele;
import cliquesv.variant.Filter;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.LooseEnd;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What becomes of the windows' calls, once their neighbourhood is weighed.
 *
 * <p>A window has assembled the sample's small variants too, so its calls stand unless the graph has a neighbour for
 * them; then the graph's genotype holds. A call that the graph does without is dropped if others have its reads. One
 * that explained its window gives way only to an allele that is spelled nearby: a distant paralog, or the two junctions
 * of a copy, may fit the reads as well.
 *
 * @param kept the calls that stay, of the windows and of the graph's own junctions
 * @param displaced the calls of windows whose reads the junctions took
 */
record SurvivingCalls(List<Variant> kept, List<Variant> displaced) {
    static SurvivingCalls of(List<? extends WindowCall<?>> windows, WeighedGraph graph) {
        SurvivingCalls surviving = new SurvivingCalls(new ArrayList<>(), new ArrayList<>());
        Set<Allele> assembled = new HashSet<>();
        for (WindowCall<?> window : windows) {
            boolean disturbed = graph.disturbs(window);
            window.variants().stream()
                    .filter(own -> assembled.add(own.allele()))
                    .forEach(own -> surviving.settle(own, window, disturbed, graph));
        }
        List<Variant> passing = surviving.kept.stream().filter(Variant::passes).toList();
        graph.calls().stream()
                .filter(call -> !assembled.contains(call.allele())
                        && passing.stream()
                                .noneMatch(own ->
                                        call.sharesReadsWith(own) && !(call.isSound() && graph.isWalked(own.allele()))))
                .forEach(surviving.kept::add);
        return surviving;
    }

    private void settle(Variant own, WindowCall<?> window, boolean disturbed, WeighedGraph graph) {
        Optional<Variant> again = graph.calls().stream()
                .filter(call -> call.allele().equals(own.allele()) && graph.isWalked(call.allele()))
                .findFirst();
        if (again.isPresent()) {
            kept.add(
                    !disturbed || window.sizesBest(own.allele())
                            ? own
                            : again.get()
                                    .from(own.cliques())
                                    .filtered(Filter.POOR_FIT, own.filters().contains(Filter.POOR_FIT)));
            return;
        }
        List<Variant> others = graph.calls().stream()
                .filter(call -> window.variants().stream()
                                .noneMatch(sibling -> sibling.allele().equals(call.allele())
                                        && (sibling.equals(own) || window.sizesBest(own.allele())))
                        && (own.allele() instanceof LooseEnd || (disturbed && call.isSound())))
                .toList();
        boolean taken = own.sharesReadsWith(others)
                || (!graph.has(own.allele()) && others.stream().anyMatch(call -> call.sharesReadsWith(own)))
                || (window.copies().contains(own)
                        && others.stream().anyMatch(call -> window.holdsDuplication(call.allele())));
        (taken && !isFirm(own, window, others, graph) ? displaced : kept).add(own);
    }

    /** Whether a call stays although others have its reads. */
    private static boolean isFirm(Variant own, WindowCall<?> window, List<Variant> others, WeighedGraph graph) {
        if (!(own.passes() && own.allele() instanceof Indel indel && indel.isResolved() && graph.has(indel))) {
            return false;
        }
        if (isToldAsCopy(indel, others)) {
            return !window.unsettled() || Copies.isNoCopy(indel);
        }
        return !window.unsettled()
                && others.stream()
                        .filter(call -> call.allele().precise()
                                && !Edge.found(call.allele()).isFar())
                        .noneMatch(call -> call.sharedWith(List.of(own)) > 0);
    }

    /** Whether a junction leaves from each end of an insertion. */
    private static boolean isToldAsCopy(Indel own, List<Variant> others) {
        return !own.isDeletion()
                && own.ends().stream().allMatch(end -> others.stream()
                        .anyMatch(call -> call.allele() instanceof Junction
                                && Edge.found(call.allele()).endsAt(end, Indels.LONGEST_TARGET)));
    }
}
