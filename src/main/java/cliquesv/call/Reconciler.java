package cliquesv.call;

import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.Indel;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Settles the calls of different loci: one variant is reported once, and a place has no more copies than its ploidy. A
 * call's outcome depends only on the calls at its own ends, and at those of a junction that it is part of.
 */
public final class Reconciler {
    /** An order that depends only on content. */
    static final Comparator<Variant> BEST_FIRST = Comparator.comparing((Variant call) -> !call.passes())
            .thenComparing(call -> !call.allele().precise())
            .thenComparing(call -> call.allele() instanceof Indel indel && indel.length() == 0)
            .thenComparingDouble(call -> -call.quality())
            .thenComparingInt(call -> -call.fragments().length)
            .thenComparing(call -> call.allele().toString())
            .thenComparing(call -> call.cliques().get(0), ScoredClique.BEST_FIRST);

    private Reconciler() {}

    /**
     * The events of some loci.
     *
     * @param longest only deletions up to this length take copies from the calls inside them
     */
    public static List<Event> reconcile(List<Verdict> verdicts, Reference reference, int longest) {
        List<Event> events = Rearrangements.settle(
                verdicts.stream()
                        .flatMap(verdict -> verdict.variants().stream())
                        .toList(),
                reference);
        Predicate<Event> isLocal = event -> event.first().allele() instanceof Indel indel
                && indel.affected().length() <= longest;
        List<Event> indels = events.stream()
                .filter(isLocal)
                .sorted(Comparator.comparing(event -> allele(event).span()))
                .toList();
        List<List<Event>> neighbours =
                indels.stream().<List<Event>>map(event -> new ArrayList<>()).toList();
        for (int i = 0; i < indels.size(); i++) {
            Region span = allele(indels.get(i)).span();
            for (int j = i + 1;
                    j < indels.size() && allele(indels.get(j)).span().overlaps(span);
                    j++) {
                if (!indels.get(i)
                        .first()
                        .cliques()
                        .equals(indels.get(j).first().cliques())) {
                    neighbours.get(i).add(indels.get(j));
                    neighbours.get(j).add(indels.get(i));
                }
            }
        }
        return Stream.concat(
                        events.stream().filter(isLocal.negate()),
                        IntStream.range(0, indels.size())
                                .filter(i -> !isRepeated(indels.get(i), neighbours.get(i)))
                                .mapToObj(i ->
                                        Event.of(indels.get(i).kind(), withinPloidy(indels.get(i), neighbours.get(i)))))
                .toList();
    }

    private static Indel allele(Event event) {
        return (Indel) event.first().allele();
    }

    /** Two like alleles that are both precise and have reads of their own are two alleles. */
    private static boolean isRepeated(Event event, List<Event> others) {
        return others.stream()
                .anyMatch(other -> allele(event).isLike(allele(other))
                        && BEST_FIRST.compare(other.first(), event.first()) < 0
                        && (!allele(event).precise()
                                || !event.first().passes()
                                || event.first().sharesReadsWith(other.first())));
    }

    /** A haplotype that a longer deletion has removed cannot carry this call too. */
    private static Variant withinPloidy(Event event, List<Event> others) {
        Variant variant = event.first();
        int left = variant.genotype().ploidy()
                - others.stream()
                        .filter(other -> other.first().passes() && !isRepeated(other, others))
                        .filter(other -> allele(other).removes(allele(event))
                                && !allele(other).isLike(allele(event)))
                        .mapToInt(other -> other.first().genotype().copies())
                        .sum();
        if (variant.genotype().copies() <= left) {
            return variant;
        }
        return left <= 0
                ? variant.filtered(Filter.PLOIDY, true)
                : variant.with(variant.genotype().atMost(left));
    }
}
