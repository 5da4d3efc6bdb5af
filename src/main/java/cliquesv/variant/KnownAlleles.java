package cliquesv.variant;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Alleles that other samples have, as a pangenome or a cohort lists them. */
public final class KnownAlleles {
    public static final KnownAlleles NONE = new KnownAlleles(List.of());

    /** A call is a known allele if their lengths differ by at most this share. */
    private static final double SAME_LENGTH = 0.05;

    /**
     * One known allele.
     *
     * @param span the reference that its record replaces
     * @param whole the allele as that record spells it, substitutions and all
     * @param changes the deletions, insertions or junctions that it holds, in order
     * @param haplotypes the numbers of the phased haplotypes that have it
     */
    public record Entry(Region span, Site whole, List<Site> changes, BitSet haplotypes) {
        /** All of it if a window holds that, and else the changes that it does hold. */
        private List<Site> in(Region window) {
            Predicate<Site> inside = site -> site.allele() instanceof Indel && window.encloses(site.replaced());
            return inside.test(whole)
                    ? List.of(whole)
                    : changes.stream().filter(inside).toList();
        }
    }

    private final NavigableMap<Region, List<Entry>> entries = new TreeMap<>();

    /** Each is filed under all its changes. */
    public KnownAlleles(List<Entry> all) {
        all.forEach(entry ->
                entry.changes.forEach(site -> entries.computeIfAbsent(site.replaced(), key -> new ArrayList<>())
                        .add(entry)));
    }

    private Stream<Entry> startingIn(int contig, int start, int end) {
        return entries.subMap(new Region(contig, start, 0), new Region(contig, end, 0)).values().stream()
                .flatMap(List::stream)
                .distinct();
    }

    /**
     * The distinct haplotypes of a window, each as its deletions and insertions in order, the commonest first. Then
     * follows each allele alone.
     */
    public List<List<Site>> haplotypes(Region window) {
        Map<Integer, List<Site>> phased = new TreeMap<>();
        Map<Integer, Integer> reached = new HashMap<>();
        List<List<Site>> alone = new ArrayList<>();
        for (Entry entry : startingIn(window.contig(), window.start(), window.end())
                .sorted(Comparator.comparingInt((Entry one) -> one.span.start())
                        .thenComparingInt(one -> -one.span.end()))
                .toList()) {
            List<Site> inside = entry.in(window);
            alone.add(inside);
            for (int one :
                    inside.isEmpty() ? new int[0] : entry.haplotypes.stream().toArray()) {
                // The allele of an outer bubble holds the changes of those that are nested in it.
                if (entry.span.end() > reached.getOrDefault(one, 0)) {
                    reached.put(one, entry.span.end());
                    phased.computeIfAbsent(one, key -> new ArrayList<>()).addAll(inside);
                }
            }
        }
        Map<List<Site>, Integer> counts = new LinkedHashMap<>();
        phased.values().forEach(sites -> counts.merge(sites, 1, Integer::sum));
        alone.stream().filter(sites -> !sites.isEmpty()).forEach(sites -> counts.putIfAbsent(sites, 0));
        return counts.entrySet().stream()
                .sorted(Comparator.comparingInt(count -> -count.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The alleles that lie where some hint says that a junction is. */
    public List<Allele> like(List<Junction> hints) {
        return hints.stream()
                .flatMap(hint -> near(hint).filter(site -> Double.isFinite(site.distance(hint))))
                .map(Site::allele)
                .filter(Allele::precise)
                .distinct()
                .toList();
    }

    private Stream<Site> near(Allele allele) {
        Breakend end = Collections.min(allele.ends());
        return startingIn(end.contig(), end.position() - Site.SHIFT, end.position() + Site.SHIFT)
                .flatMap(entry -> entry.changes.stream());
    }

    public boolean has(Allele allele) {
        return near(allele).anyMatch(site -> site.distance(allele) <= SAME_LENGTH);
    }
}
