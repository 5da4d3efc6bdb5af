package cliquesv.call;

import static java.util.Objects.requireNonNull;

import cliquesv.graph.Edge;
import cliquesv.locus.Nearby;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Groups the junctions of a neighbourhood into events. */
public final class JunctionPartners {

    /** The junctions of one event, and how they fit if they are two. */
    record Group(List<Variant> parts, @Nullable JunctionPair pair) {}

    private JunctionPartners() {}

    private static Junction junction(Variant variant) {
        return (Junction) variant.allele();
    }

    /**
     * The events of some neighbourhoods. Two that a limit on their size has parted share reads, and of two events that
     * were made of the same ones, that with more stays, unless its length is unknown. Two that were weighed side by
     * side both stay. */
    public static List<Event> once(List<List<Event>> neighbourhoods) {
        Comparator<Event> order = Comparator.comparing(
                        (Event event) -> !event.first().passes())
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
        return IntStream.range(0, events.size())
                .filter(own -> nearby.near(events.get(own).ends(), JunctionPair.REACH).stream()
                        .filter(better -> better < own
                                && (isLike(events.get(own), events.get(better))
                                        || neighbourhoods.get(requireNonNull(homes.get(events.get(own)))).stream()
                                                .noneMatch(beside -> isLike(beside, events.get(better))))
                                && !Objects.equals(homes.get(events.get(better)), homes.get(events.get(own))))
                        .noneMatch(better -> events.get(own).parts().stream()
                                .allMatch(part -> part.fragments().length > 0
                                        && part.sharesReadsWith(
                                                events.get(better).parts()))))
                .mapToObj(events::get)
                .toList();
    }

    private static boolean isLike(Event one, Event other) {
        return Edge.found(one.first().allele()).isLike(Edge.found(other.first().allele()));
    }

    /** Two are one event if each is the other's best partner. Halves of two inversions can look like a copy, so that
     * comes second.
     */
    static List<Group> of(List<Variant> junctions) {
        IdentityHashMap<Variant, Variant> partners = new IdentityHashMap<>();
        for (Variant own : junctions) {
            junctions.stream()
                    .filter(other -> (own.quality() > 0) == (other.quality() > 0))
                    .flatMap(other -> JunctionPair.of(junction(own), junction(other))
                            // A deletion and a duplication on different haplotypes are no copy.
                            .filter(pair -> !junction(own).isCollinear()
                                    || own.genotype().copies()
                                            == other.genotype().copies())
                            .map(pair ->
                                    Map.entry(other, pair.gaps() + (pair.kind() == Event.Kind.COPY ? Allele.SLACK : 0)))
                            .stream())
                    .min(Map.Entry.<Variant, Long>comparingByValue()
                            .thenComparing(Map.Entry.comparingByKey(Variant.BEST_FIRST)))
                    .ifPresent(best -> partners.put(own, best.getKey()));
        }
        List<Group> groups = new ArrayList<>();
        for (Variant own : junctions) {
            Variant partner = partners.get(own);
            if (partner == null || !own.equals(partners.get(partner))) {
                groups.add(new Group(List.of(own), null));
            } else if (Junction.ORDER.compare(junction(own), junction(partner)) < 0) {
                groups.add(new Group(
                        List.of(joined(own, partner), joined(partner, own)),
                        JunctionPair.of(junction(own), junction(partner)).orElseThrow()));
            }
        }
        return groups;
    }

    /** The two junctions of an event have one genotype, one quality and the same filters. */
    private static Variant joined(Variant own, Variant partner) {
        Set<Filter> filters = EnumSet.noneOf(Filter.class);
        // Depth says nothing about one half of a copy. If either half is sound, it bears the other out.
        if (Stream.of(own, partner).noneMatch(Variant::isSound)) {
            Stream.of(own, partner).forEach(part -> filters.addAll(part.filters()));
            filters.remove(Filter.NO_DEPTH_CHANGE);
        }
        Genotype genotype = own.genotype()
                .and(partner.genotype())
                .with(own.genotype().support().withDepthRatio(Double.NaN));
        return new Variant(
                own.allele(),
                genotype,
                Math.min(Variant.HIGHEST_QUALITY, own.quality() + partner.quality()),
                filters,
                own.cliques(),
                own.fragments());
    }
}
