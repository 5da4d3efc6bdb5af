package cliquesv.call;

import static java.util.Objects.requireNonNull;

import cliquesv.locus.Nearby;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.Variant;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps one of the events that several neighbourhoods have made of the same reads. */
public final class DistinctEvents {
    private DistinctEvents() {}

    /**
     * The events of some neighbourhoods. Two that a limit on their size has parted share reads, and of two events that
     * were made of the same ones, that with more stays, unless its length is unknown. Two that were weighed side by
     * side both stay. */
    public static List<Event> of(List<List<Event>> neighbourhoods) {
        Comparator<Event> order = Comparator.comparing(
                        (Event event) -> !event.first().passes())
                .thenComparing(event -> event.kind() == Event.Kind.SINGLE_BREAKEND
                        && event.first().passes())
                .thenComparing(event -> event.first().allele() instanceof Indel indel && indel.length() == 0)
                .thenComparingInt(event -> -event.parts().stream()
                        .mapToInt(part -> part.fragments().length)
                        .sum())
                .thenComparing(Event::first, Variant.BEST_FIRST);
        IdentityHashMap<Event, Integer> homes = new IdentityHashMap<>();
        for (int i = 0; i < neighbourhoods.size(); i++) {
            for (Event event : neighbourhoods.get(i)) {
                homes.put(event, i);
            }
        }
        List<Event> events =
                neighbourhoods.stream().flatMap(List::stream).sorted(order).toList();
        Nearby<Integer> nearby =
                new Nearby<>(IntStream.range(0, events.size()).boxed().toList(), i -> events.get(i)
                        .ends());
        BitSet kept = new BitSet();
        for (int own = 0; own < events.size(); own++) {
            Event event = events.get(own);
            int home = requireNonNull(homes.get(event));
            kept.set(
                    own,
                    nearby.near(event.ends(), JunctionPair.REACH).stream()
                            .filter(kept::get)
                            .map(events::get)
                            .filter(better -> requireNonNull(homes.get(better)) != home
                                    && (isLike(event, better)
                                            || neighbourhoods.get(home).stream()
                                                    .noneMatch(beside -> isLike(beside, better))))
                            .noneMatch(better -> event.parts().stream()
                                    .allMatch(part ->
                                            part.fragments().length > 0 && part.sharesReadsWith(better.parts()))));
        }
        return kept.stream().mapToObj(events::get).toList();
    }

    private static boolean isLike(Event one, Event other) {
        return one.first().allele().isLike(other.first().allele());
    }
}
