package cliquesv.call;

import cliquesv.genome.Bases;
import cliquesv.locus.CandidateJunction;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusSources;
import cliquesv.locus.Nearby;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Pairs the single breakends that face each other, and puts the deletion between them in their place if depth shows
 * one.
 */
public final class Replacements {
    private Replacements() {}

    /**
     * A candidate junction for each single breakend that keeps its left and is followed, within a distance, by one that
     * keeps its right.
     */
    public static List<CandidateJunction> of(List<Event> events, int longest) {
        List<Variant> ends = events.stream()
                .filter(event -> event.kind() == Event.Kind.SINGLE_BREAKEND)
                .map(Event::first)
                .sorted(Comparator.comparing(
                                (Variant call) -> call.allele().ends().get(0))
                        .thenComparing(Variant.BEST_FIRST))
                .toList();
        List<CandidateJunction> junctions = new ArrayList<>();
        for (int i = 1; i < ends.size(); i++) {
            List<Variant> both = ends.subList(i - 1, i + 1);
            replacement(
                            (SingleBreakend) both.get(0).allele(),
                            (SingleBreakend) both.get(1).allele(),
                            longest)
                    .ifPresent(hint -> junctions.add(candidate(hint, both)));
        }
        return junctions;
    }

    private static CandidateJunction candidate(Junction hint, List<Variant> ends) {
        return new CandidateJunction(
                hint.first().point(),
                hint.second().point(),
                List.of(hint),
                LocusSources.of(
                        ends.stream().flatMap(call -> call.cliques().stream()).toList()));
    }

    /**
     * Between two ends that face each other, foreign sequence that no fragment gets across may have replaced the
     * reference.
     */
    private static Optional<Junction> replacement(SingleBreakend left, SingleBreakend right, int longest) {
        int apart = left.end().distance(right.end());
        return left.end().keepsLeft() && !right.end().keepsLeft() && apart >= 2 * Locus.PAD && apart <= longest
                ? Optional.of(new Junction(
                        left.end(),
                        right.end(),
                        left.bases(),
                        Bases.reverseComplement(right.bases()),
                        true,
                        Range.EXACT,
                        Range.EXACT))
                : Optional.empty();
    }

    /** The events, with the single breakends replaced by the passing calls that their candidate junctions gave. */
    public static List<Event> settle(List<Event> events, List<Event> found) {
        Nearby<Variant> known = Nearby.of(events.stream()
                .filter(event -> event.kind() != Event.Kind.SINGLE_BREAKEND)
                .flatMap(event -> event.parts().stream())
                .filter(Variant::passes)
                .toList());
        Set<Allele> seen = new HashSet<>();
        List<Event> added = found.stream()
                .filter(event -> event.kind() == Event.Kind.INDEL
                        && event.first().passes()
                        && !isUnlinked(event.first())
                        && seen.add(event.first().allele()))
                .filter(event ->
                        known.near(event.ends(), Allele.SLACK).stream().noneMatch(event.first()::sharesReadsWith))
                .toList();
        Nearby<Variant> joined = Nearby.of(added.stream().map(Event::first).toList());
        return Stream.concat(
                        added.stream(),
                        events.stream()
                                .filter(event -> event.kind() != Event.Kind.SINGLE_BREAKEND
                                        || joined.near(event.ends(), Allele.SLACK)
                                                .isEmpty()))
                .toList();
    }

    /**
     * Whether nothing links the ends of a deletion: no read spells the bases between them, and the depth has fallen by
     * less than half of what it calls for. They may then be the ends of two copies that were inserted elsewhere.
     */
    private static boolean isUnlinked(Variant call) {
        Support support = call.genotype().support();
        return call.allele() instanceof Indel indel
                && !indel.insertedEnd().isEmpty()
                && 1 - support.depthRatio() < support.fraction() / 2;
    }
}
