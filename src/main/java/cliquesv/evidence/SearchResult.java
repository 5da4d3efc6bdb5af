package cliquesv.evidence;

import cliquesv.clique.Clique;
import cliquesv.clique.Family;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the search of some regions found. */
public final class SearchResult {
    final long[] byClass = new long[RecordClass.values().length];

    RegionSet satellites = RegionSet.EMPTY;
    Divergence divergence = Divergence.NONE;
    final List<DepthBin> bins = new ArrayList<>();
    final List<AlleleCount> alleles = new ArrayList<>();
    final List<Region> repeats = new ArrayList<>();
    private final List<Clique> cliques = new ArrayList<>();
    private final Map<String, Long> tests = new TreeMap<>();
    private final List<Region> subsampled = new ArrayList<>();
    private final List<Region> unfinished = new ArrayList<>();

    /** The cliques that were kept, in order. */
    public List<Clique> cliques() {
        return cliques.stream().sorted(Clique.ORDER).toList();
    }

    /** The number of maximal cliques of each family, kept or not. */
    public Map<String, Long> tests() {
        return tests;
    }

    /** The number of records by {@link RecordClass}. */
    public Map<String, Long> records() {
        return RecordClass.labelled(byClass);
    }

    /** The tandem repeats of all that was read. */
    public RegionSet repeats() {
        return RegionSet.of(repeats);
    }

    public List<DepthBin> bins() {
        return bins;
    }

    public List<AlleleCount> alleles() {
        return alleles;
    }

    public Divergence divergence() {
        return divergence;
    }

    /** Where nodes were left out because they lay too deep. */
    public RegionSet subsampled() {
        return RegionSet.of(subsampled);
    }

    /** What was not searched, being a long pile-up of ambiguous reads. */
    public RegionSet satellites() {
        return satellites;
    }

    /** Where the search stopped at its work limit. */
    public RegionSet unfinished() {
        return RegionSet.of(unfinished);
    }

    void add(Clique clique) {
        cliques.add(clique);
    }

    void count(Family family, long count) {
        if (count > 0) {
            tests.merge(family.label(), count, Long::sum);
        }
    }

    void markSubsampled(Region region) {
        mark(subsampled, region);
    }

    void markUnfinished(Region region) {
        mark(unfinished, region);
    }

    private static void mark(List<Region> regions, Region region) {
        if (regions.isEmpty() || !regions.get(regions.size() - 1).equals(region)) {
            regions.add(region);
        }
    }
}
