package cliquesv.describe;

import cliquesv.assembly.GapAligner;
import cliquesv.propose.Haplotype;
import cliquesv.propose.HaplotypeBuilder;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells which of the given sites of one window each candidate carries. */
public final class GivenAlleles {
    /** Every combination of this many alleles is tried as the spelling of an assembled haplotype. */
    private static final int MOST_COMBINED = 10;

    /** Small variants may make a haplotype differ in length from its alleles by up to this. */
    private static final int SMALL = 9;

    private static final int MOST_SPELLINGS = 4;

    private final List<Site> sites;
    private final HaplotypeBuilder builder;
    private final WindowAlleles alleles;
    private final Map<Haplotype, List<Site>> carried = new HashMap<>();

    /** Takes the sites, and the haplotype of each alone. */
    public GivenAlleles(List<Site> sites, List<Haplotype> own, WindowAlleles alleles) {
        this.sites = sites.stream().sorted(Comparator.comparing(Site::replaced)).toList();
        builder = alleles.builder();
        this.alleles = alleles;
        for (int i = 0; i < sites.size(); i++) {
            if (own.get(i).isWhole()) {
                carried.computeIfAbsent(own.get(i), key -> new ArrayList<>()).add(sites.get(i));
            }
        }
    }

    public boolean carries(Haplotype haplotype, Site site) {
        return carried.computeIfAbsent(haplotype, this::sitesOn).contains(site);
    }

    /**
     * One change in a repeat can be written in several ways, so a set of sites that spells the haplotype is looked for
     * first; failing that, each of its alleles is the site most like it.
     */
    private List<Site> sitesOn(Haplotype haplotype) {
        List<Allele> own = alleles.downTo(haplotype, SMALL + 1);
        List<Site> similar = own.stream()
                .flatMap(allele -> closest(allele).stream())
                .distinct()
                .sorted(Comparator.comparing(Site::replaced))
                .toList();
        if (own.isEmpty()
                || !haplotype.isWhole()
                || sites.size() > MOST_COMBINED
                || (sites.size() == 1 && !similar.isEmpty())) {
            return similar;
        }
        int change = haplotype.length() - builder.bases().length;
        ToIntFunction<List<Site>> mismatch = set -> Math.abs(change
                - set.stream()
                        .mapToInt(site -> site.allele() instanceof Indel indel ? indel.gained() : 0)
                        .sum());
        ToIntFunction<List<Site>> cost =
                set -> new GapAligner(builder.of(set).orElse(builder.bases())).cost(haplotype.core());
        List<List<Site>> rivals = IntStream.range(1, 1 << sites.size())
                .mapToObj(bits -> IntStream.range(0, sites.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(sites::get)
                        .toList())
                .filter(set -> !set.equals(similar)
                        && mismatch.applyAsInt(set) <= SMALL
                        && builder.of(set).isPresent())
                .sorted(Comparator.comparingInt(mismatch).thenComparingInt(List::size))
                .limit(MOST_SPELLINGS)
                .toList();
        return rivals.isEmpty()
                ? similar
                : Stream.concat(Stream.of(similar), rivals.stream())
                        .map(set -> Map.entry(set, cost.applyAsInt(set)))
                        .min(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey();
    }

    /** The site most like an allele; several if the input repeats it, and none if none is like it. */
    private List<Site> closest(Allele allele) {
        return sites.stream()
                .map(site -> Map.entry(site.distance(allele), site.allele()))
                .filter(one -> Double.isFinite(one.getKey()))
                .min(Map.Entry.<Double, Allele>comparingByKey()
                        .thenComparing(one -> one.getValue().toString()))
                .map(best -> sites.stream()
                        .filter(site -> site.allele().equals(best.getValue()))
                        .toList())
                .orElse(List.of());
    }
}
