package cliquesv.call;

import cliquesv.locus.Lead;
import cliquesv.locus.Nearby;
import cliquesv.variant.Junction;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the leads that a limit on size has parted from a group, though they share its places, as in a shattered
 * chromosome. Such a group is weighed one event at a time, each with only those leads beside it.
 */
final class Tangles {
    /** So many are taken at each end, the best first. More are a pile of misplaced reads. */
    private static final int MOST_AT_AN_END = 2;

    private final List<Lead> leads;
    private final Nearby<Integer> nearby;
    private final int reach;

    /** Takes leads with the best first, and the groups of those that are to be weighed. */
    Tangles(List<Lead> all, List<List<Lead>> groups, int reach) {
        Set<Lead> grouped = Collections.newSetFromMap(new IdentityHashMap<>());
        groups.forEach(grouped::addAll);
        leads = all.stream().filter(grouped::contains).toList();
        nearby = new Nearby<>(IntStream.range(0, leads.size()).boxed().toList(), i -> leads.get(i)
                .ends());
        this.reach = reach;
    }

    private boolean isChained(Lead lead) {
        List<Junction> near = nearby.near(lead.ends(), reach).stream()
                .flatMap(i -> leads.get(i).hints().stream())
                .toList();
        return lead.hints().stream().anyMatch(hint -> hint.isChainedTo(near));
    }

    /** Those among the wanted ones; none unless a lead there joins two breaks. */
    List<Lead> beside(List<Lead> group, Predicate<Lead> wanted) {
        List<Lead> beside = group.stream()
                .flatMap(lead -> lead.ends().stream())
                .flatMap(end -> nearby.near(List.of(end), reach).stream()
                        .sorted()
                        .filter(i -> !group.contains(leads.get(i)) && wanted.test(leads.get(i)))
                        .limit(MOST_AT_AN_END))
                .distinct()
                .sorted()
                .map(leads::get)
                .toList();
        return !beside.isEmpty()
                        && Stream.concat(group.stream(), beside.stream()).anyMatch(this::isChained)
                ? beside
                : List.of();
    }
}
