package cliquesv.variant;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Alleles that other samples have, as a pangenome or a cohort lists them. */
public final class KnownAlleles {
    public static final KnownAlleles NONE = new KnownAlleles(List.of());

    /** A call is a known allele if their lengths differ by at most this share. */
    private static final double SAME_LENGTH = 0.05;

    /**
     * One known allele.
     *
     * @param haplotypes the numbers of the phased haplotypes that have it
     */
    public record Entry(Site site, BitSet haplotypes) {}

    private final NavigableMap<Region, List<Entry>> entries = new TreeMap<>();

    public KnownAlleles(List<Entry> all) {
        all.forEach(entry -> entries.computeIfAbsent(entry.site.replaced(), key -> new ArrayList<>())
                .add(entry));
    }

    private List<Entry> startingIn(int contig, int start, int end) {
        return entries.subMap(new Region(contig, start, 0), new Region(contig, end, 0)).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    /**
     * The distinct haplotypes of a window, each as its deletions and insertions in order, the commonest first. Then
     * follows each allele alone.
     */
    public List<List<Site>> haplotypes(Region window) {
        List<Entry> inside = startingIn(window.contig(), window.start(), window.end()).stream()
                .filter(entry -> entry.site.allele() instanceof Indel
                        && entry.site.replaced().end() <= window.end())
                .toList();
        Map<Integer, List<Site>> phased = new TreeMap<>();
        for (Entry entry : inside) {
            entry.haplotypes.stream().forEach(one -> phased.computeIfAbsent(one, key -> new ArrayList<>())
                    .add(entry.site));
        }
        Map<List<Site>, Integer> counts = new LinkedHashMap<>();
        phased.values().forEach(sites -> counts.merge(sites, 1, Integer::sum));
        inside.forEach(entry -> counts.putIfAbsent(List.of(entry.site), 0));
        return counts.entrySet().stream()
                .sorted(Comparator.comparingInt(count -> -count.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Where its deletions and insertions of at least this length start. */
    public Stream<Breakend> starts(int shortest) {
        return entries.values().stream()
                .flatMap(List::stream)
                .map(entry -> entry.site.allele())
                .filter(allele -> allele instanceof Indel indel && indel.length() >= shortest)
                .map(allele -> Collections.min(allele.ends()))
                .distinct();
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
        return startingIn(end.contig(), end.position() - Site.SHIFT, end.position() + Site.SHIFT).stream()
                .map(Entry::site);
    }

    public boolean has(Allele allele) {
        return near(allele).anyMatch(site -> site.distance(allele) <= SAME_LENGTH);
    }
}
