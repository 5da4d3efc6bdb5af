package cliquesv.variant;

import cliquesv.genome.Breakend;
import cliquesv.genome.TandemRepeats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Joins the calls of several samples into one list of distinct alleles. */
public final class SiteMerger {
    /** No allele that starts farther from another than this, beyond its uncertainty, is the same. */
    private static final int REACH = TandemRepeats.LONGEST + 1000;

    /** The better known first, and then by content, so that the order of the samples leaves no trace. */
    private static final Comparator<Indel> BEST_KNOWN = Comparator.comparing((Indel allele) -> !allele.isResolved())
            .thenComparing(allele -> !allele.precise())
            .thenComparingLong(allele ->
                    (long) allele.lengthRange().high() - allele.lengthRange().low())
            .thenComparingInt(
                    allele -> -allele.inserted().length() - allele.insertedEnd().length())
            .thenComparing(Indel::toString);

    private SiteMerger() {}

    /** Precise junctions are one only if they are equal; an estimate joins a like one. Each list is an event's. */
    public static List<List<Junction>> mergeJunctions(Set<List<Junction>> events) {
        NavigableMap<Breakend, List<List<Junction>>> kept = new TreeMap<>();
        Predicate<List<Junction>> isPrecise = event -> event.stream().allMatch(Junction::precise);
        for (List<Junction> event : events.stream()
                .sorted(Comparator.comparing((List<Junction> one) -> -one.size())
                        .thenComparing(one -> !isPrecise.test(one))
                        .thenComparing(Object::toString))
                .toList()) {
            boolean known = event.stream().allMatch(own -> kept
                    .subMap(
                            own.first().extended(own.first().keepsLeft() ? -REACH : REACH),
                            own.first().extended(own.first().keepsLeft() ? REACH : -REACH))
                    .values()
                    .stream()
                    .flatMap(List::stream)
                    .flatMap(List::stream)
                    .anyMatch(other -> (own.precise() && other.precise()) ? own.equals(other) : own.isLike(other)));
            if (!known) {
                event.forEach(own -> kept.computeIfAbsent(own.first(), key -> new ArrayList<>())
                        .add(event));
            }
        }
        return kept.values().stream().flatMap(List::stream).distinct().toList();
    }

    /**
     * Sequence-resolved alleles, which must be normalised, are one only if they are equal. Any other joins the most
     * similar allele that is better known, if there is one.
     */
    public static List<Indel> merge(Set<Indel> alleles) {
        NavigableMap<Long, List<Indel>> kept = new TreeMap<>();
        for (Indel allele : alleles.stream().sorted(BEST_KNOWN).toList()) {
            long place = ((long) allele.region().contig() << Integer.SIZE)
                    + allele.region().start();
            Site site = new Site(allele, allele.region(), null);
            if (allele.isResolved()
                    || kept.subMap(place - REACH, place + REACH).values().stream()
                            .flatMap(List::stream)
                            .noneMatch(other -> Double.isFinite(site.distance(other)))) {
                kept.computeIfAbsent(place, key -> new ArrayList<>()).add(allele);
            }
        }
        return kept.values().stream().flatMap(List::stream).toList();
    }
}
