package cliquesv.call;

import cliquesv.locus.Nearby;

import cliquesv.genome.Breakend;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Groups the junctions of all loci into events. */
final class JunctionEvents {

    /** The junctions of one event, and how they fit if they are two. */
    record Group(List<Variant> parts, @Nullable JunctionPair pair) {
        boolean is(Event.Kind kind) {
            return pair != null && pair.kind() == kind;
        }

        List<Breakend> ends() {
            return parts.stream().flatMap(part -> part.allele().ends().stream()).toList();
        }
    }

    private JunctionEvents() {}

    private static Junction junction(Variant variant) {
        return (Junction) variant.allele();
    }

    /** Each junction once. Two are one event if each is the other's best partner. */
    static List<Group> of(List<Variant> junctions) {
        Nearby<Variant> all = Nearby.of(junctions);
        List<Variant> distinct = junctions.stream()
                .filter(own -> all.near(own.allele().ends(), JunctionPair.REACH).stream()
                        .noneMatch(other -> Reconciler.BEST_FIRST.compare(other, own) < 0
                                && junction(own).isLike(junction(other))
                                && own.sharesReadsWith(other)))
                .toList();
        Nearby<Variant> nearby = Nearby.of(distinct);
        IdentityHashMap<Variant, Variant> partners = new IdentityHashMap<>();
        for (Variant own : distinct) {
            nearby.near(own.allele().ends(), JunctionPair.REACH).stream()
                    .flatMap(other ->
                            JunctionPair.of(junction(own), junction(other))
                                    .map(pair -> Map.entry(other, pair.gaps()))
                                    .stream())
                    .min(Map.Entry.<Variant, Long>comparingByValue()
                            .thenComparing(Map.Entry.comparingByKey(Reconciler.BEST_FIRST)))
                    .ifPresent(best -> partners.put(own, best.getKey()));
        }
        List<Group> groups = new ArrayList<>();
        for (Variant own : distinct) {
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
        if (Stream.of(own, partner)
                .noneMatch(part -> Set.of(Filter.NO_DEPTH_CHANGE).containsAll(part.filters()))) {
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
