package cliquesv.call;

import cliquesv.filter.Filters;
import cliquesv.variant.Allele;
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
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Groups the junctions of a neighbourhood into events. */
final class JunctionPartners {

    /** The junctions of one event, and how they fit if they are two. */
    record Group(List<Variant> parts, @Nullable JunctionPair pair) {}

    private JunctionPartners() {}

    private static Junction junction(Variant variant) {
        return (Junction) variant.allele();
    }

    /** Two are one event if each is the other's best partner. Halves of two inversions can look like a copy, so that
     * comes second.
     */
    static List<Group> of(List<Variant> junctions, BiPredicate<Allele, Allele> apart) {
        IdentityHashMap<Variant, Variant> partners = new IdentityHashMap<>();
        for (Variant own : junctions) {
            junctions.stream()
                    .filter(other -> (own.quality() > 0) == (other.quality() > 0))
                    .flatMap(other -> JunctionPair.of(junction(own), junction(other))
                            // A deletion and a duplication on different haplotypes are no copy.
                            .filter(pair -> !junction(own).isCollinear()
                                    || (own.genotype().copies()
                                                    == other.genotype().copies()
                                            && !apart.test(own.allele(), other.allele())))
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
        double quality = Math.min(Variant.HIGHEST_QUALITY, own.quality() + partner.quality());
        // Depth says nothing about one half of a copy. If either half is sound, it bears the other out.
        if (Stream.of(own, partner).noneMatch(Variant::isSound)) {
            // What casts doubt on both halves may have one cause, so they do not add up.
            quality = Math.max(own.quality(), partner.quality());
            Stream.of(own, partner).forEach(part -> filters.addAll(part.filters()));
            filters.remove(Filter.NO_DEPTH_CHANGE);
            if (quality >= Filters.LEAST_QUALITY) {
                filters.remove(Filter.LOW_QUALITY);
            }
        }
        Genotype genotype = own.genotype()
                .and(partner.genotype())
                .with(own.genotype().support().withDepthRatio(Double.NaN));
        return new Variant(own.allele(), genotype, quality, filters, own.cliques(), own.fragments());
    }
}
