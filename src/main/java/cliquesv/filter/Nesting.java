package cliquesv.filter;

import cliquesv.genome.Region;
import cliquesv.locus.Locus;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.Indel;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gives an allele inside a long deletion, which no fragment links to its ends, only the copies that are left there. */
public final class Nesting {
    private final NavigableMap<Region, List<Map.Entry<Indel, Integer>>> deletions = new TreeMap<>();
    private final int longest;

    /** Only deletions up to this length take copies from the alleles inside them. */
    public Nesting(int longest) {
        this.longest = longest;
    }

    /** Takes note of an allele on so many haplotypes. */
    public void add(Allele allele, int copies) {
        if (allele instanceof Indel indel && indel.isDeletion() && indel.length() <= longest && copies > 0) {
            deletions.computeIfAbsent(indel.region(), key -> new ArrayList<>()).add(Map.entry(indel, copies));
        }
    }

    /** The copies of an allele's place that the deletions around it leave. */
    public int left(Allele allele, int ploidy) {
        if (!(allele instanceof Indel indel)) {
            return ploidy;
        }
        Region own = indel.affected();
        int first = own.start() - Locus.PAD;
        return Math.max(
                0,
                ploidy
                        - deletions
                                .subMap(
                                        new Region(own.contig(), first - longest, 0),
                                        new Region(own.contig(), first, 0))
                                .values()
                                .stream()
                                .flatMap(List::stream)
                                .filter(around -> around.getKey().region().end() > own.end() + Locus.PAD)
                                .mapToInt(Map.Entry::getValue)
                                .sum());
    }

    /** Each event with no more copies than are left; one for which none is left is filtered. */
    public static List<Event> apply(List<Event> events, int longest) {
        Nesting nesting = new Nesting(longest);
        events.stream()
                .map(Event::first)
                .filter(Variant::passes)
                .forEach(call -> nesting.add(call.allele(), call.genotype().copies()));
        return events.stream()
                .map(event -> {
                    Variant call = event.first();
                    int left = nesting.left(call.allele(), call.genotype().ploidy());
                    return call.genotype().copies() <= left
                            ? event
                            : Event.of(
                                    event.kind(),
                                    left == 0
                                            ? call.filtered(Filter.PLOIDY, true)
                                            : call.with(call.genotype().atMost(left)));
                })
                .toList();
    }
}
