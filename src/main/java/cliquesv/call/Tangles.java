package cliquesv.call;

import cliquesv.locus.CandidateJunction;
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
 * Finds the candidate junctions that a limit on size has parted from a group, though they share its places, as in a
 * shattered chromosome. Such a group is weighed one event at a time, each with only those candidate junctions beside
 * it.
 */
final class Tangles {
    /** So many are taken at each end, the best first. More are a pile of misplaced reads. */
    private static final int MOST_AT_AN_END = 2;

    private final List<CandidateJunction> junctions;
    private final Nearby<Integer> nearby;
    private final int reach;

    /** Takes candidate junctions with the best first, and the groups of those that are to be weighed. */
    Tangles(List<CandidateJunction> all, List<List<CandidateJunction>> groups, int reach) {
        Set<CandidateJunction> grouped = Collections.newSetFromMap(new IdentityHashMap<>());
        groups.forEach(grouped::addAll);
        junctions = all.stream().filter(grouped::contains).toList();
        nearby = new Nearby<>(
                IntStream.range(0, junctions.size()).boxed().toList(),
                i -> junctions.get(i).ends());
        this.reach = reach;
    }

    private boolean isChained(CandidateJunction candidate) {
        List<Junction> near = nearby.near(candidate.ends(), reach).stream()
                .flatMap(i -> junctions.get(i).hints().stream())
                .toList();
        return candidate.hints().stream().anyMatch(hint -> hint.isChainedTo(near));
    }

    /** Those among the wanted ones; none unless a candidate junction there joins two breaks. */
    List<CandidateJunction> beside(List<CandidateJunction> group, Predicate<CandidateJunction> wanted) {
        List<CandidateJunction> beside = group.stream()
                .flatMap(candidate -> candidate.ends().stream())
                .flatMap(end -> nearby.near(List.of(end), reach).stream()
                        .sorted()
                        .filter(i -> !group.contains(junctions.get(i)) && wanted.test(junctions.get(i)))
                        .limit(MOST_AT_AN_END))
                .distinct()
                .sorted()
                .map(junctions::get)
                .toList();
        return !beside.isEmpty()
                        && Stream.concat(group.stream(), beside.stream()).anyMatch(this::isChained)
                ? beside
                : List.of();
    }
}
