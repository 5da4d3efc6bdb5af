package cliquesv.call;

import cliquesv.filter.ReferenceGaps;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.graph.ClipPile;
import cliquesv.graph.Edge;
import cliquesv.graph.InsertionFinder;
import cliquesv.locus.BreakendReads;
import cliquesv.locus.Nearby;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.Indel;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The places where every copy leaves the reference, and no call says where to. Such a breakend is a finding. */
public final class SingleBreakendCaller {

    private SingleBreakendCaller() {}

    /**
     * Those at which the reads of a neighbourhood are clipped, and its events and settled windows have no say. Two that
     * face each other are an insertion.
     */
    static List<Event> beside(
            List<Event> events, Neighbourhood neighbourhood, BreakendReads reads, GraphScorer scorer) {
        Reference reference = scorer.reader().reference();
        RegionSet open = neighbourhood
                .cluster()
                .own(reference.contigs())
                .minus(RegionSet.of(neighbourhood.windows().stream()
                        .filter(window -> !window.unsettled())
                        .map(window -> window.locus().region())
                        .toList()));
        List<Allele> known = new ArrayList<>(events.stream()
                .filter(event -> event.first().passes())
                .flatMap(event -> event.parts().stream())
                .map(Variant::allele)
                .toList());
        List<Event> found = new ArrayList<>();
        Predicate<SingleBreakend> isUntold = end -> known.stream().noneMatch(allele -> tellsOf(allele, end.end()));
        List<SingleBreakend> breaks = ClipPile.in(open, reads, reference).stream()
                .filter(pile -> isUntold.test(pile.end())
                        && pile.isBreak(reads, reference, scorer.reader().libraries()))
                .map(ClipPile::end)
                .filter(end -> !new ReferenceGaps(reference).areJoinedBy(end))
                .toList();
        List<Indel> insertions = breaks.isEmpty() ? List.of() : InsertionFinder.in(open, reads, reference);
        for (SingleBreakend end : breaks) {
            if (isUntold.test(end)) {
                Function<Allele, Stream<Variant>> weighed =
                        allele -> scorer.weigh(List.of(Edge.found(allele)), reads, false).calls().stream();
                Optional<Event> insertion = insertions.stream()
                        .filter(one -> tellsOf(one, end.end())
                                && one.ends().stream()
                                        .noneMatch(own -> known.stream().anyMatch(allele -> tellsOf(allele, own))))
                        .flatMap(weighed)
                        .filter(Variant::passes)
                        .findFirst()
                        .map(call -> Event.of(Event.Kind.INDEL, call));
                insertion.or(() -> single(end, events, weighed)).ifPresent(event -> {
                    found.add(event);
                    known.add(event.first().allele());
                });
            }
        }
        return found;
    }

    /** An assembly knows more of an end than the clips do, so its call comes first. */
    private static Optional<Event> single(
            SingleBreakend end, List<Event> events, Function<Allele, Stream<Variant>> weighed) {
        return events.stream()
                .map(Event::first)
                .filter(call ->
                        call.allele() instanceof SingleBreakend && tellsOf(call.allele(), end.end()) && mayPass(call))
                .findFirst()
                .or(() -> weighed.apply(end).findFirst())
                .map(call -> Event.of(Event.Kind.SINGLE_BREAKEND, mayPass(call) ? call.passing() : call));
    }

    /** Whether an allele has a breakend of that side there, wherever it may lie. */
    private static boolean tellsOf(Allele allele, Breakend end) {
        long doubt = allele instanceof Indel indel
                ? indel.position().width()
                : allele.junction()
                        .map(own -> Math.max(
                                own.firstRange().width(), own.secondRange().width()))
                        .orElse(0);
        return allele.ends().stream().anyMatch(own -> own.isWithin(end, Allele.SLACK + doubt));
    }

    private static boolean mayPass(Variant call) {
        return call.filters().equals(Set.of(Filter.SINGLE_BREAKEND))
                && call.genotype().isFixed();
    }

    /** The events, without the breakends that another passing call has. */
    public static List<Event> distinct(List<Event> events) {
        Nearby<Variant> passing = Nearby.of(events.stream()
                .filter(event -> event.kind() != Event.Kind.SINGLE_BREAKEND)
                .flatMap(event -> event.parts().stream())
                .filter(Variant::passes)
                .toList());
        return events.stream()
                .filter(event -> event.kind() != Event.Kind.SINGLE_BREAKEND
                        || passing.near(event.ends(), JunctionPair.REACH).stream()
                                .noneMatch(call ->
                                        tellsOf(call.allele(), event.ends().get(0))))
                .toList();
    }
}
