package cliquesv.pipeline.common;

import cliquesv.base.InputException;
import cliquesv.format.bed.PlanPart;
import cliquesv.format.bed.Scope;
import cliquesv.format.json.InsertJson;
import cliquesv.format.parquet.Footer;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Checks that the files of a scattered stage belong together: that none overlap, and that no planned one is missing.
 */
public final class ShardSet {
    private final Map<Path, RegionSet> regionsByFile = new LinkedHashMap<>();
    private final Map<String, Set<PlanPart>> plans = new TreeMap<>();

    public void add(Path file, Scope scope) {
        if (regionsByFile.put(file.toAbsolutePath().normalize(), scope.regions()) != null) {
            throw new InputException(file + " is given twice: name each shard once.");
        }
        scope.parts().forEach(part -> plans.computeIfAbsent(part.plan(), plan -> new HashSet<>())
                .add(part));
    }

    /** All that the files cover. */
    public RegionSet requireDisjoint(Contigs contigs) {
        List<Map.Entry<Region, Path>> all = regionsByFile.entrySet().stream()
                .flatMap(file -> file.getValue().regions().stream().map(region -> Map.entry(region, file.getKey())))
                .sorted(Map.Entry.comparingByKey())
                .toList();
        for (int i = 1; i < all.size(); i++) {
            Region region = all.get(i).getKey();
            if (all.get(i - 1).getKey().overlaps(region)) {
                throw new InputException(
                        all.get(i - 1).getValue() + " and " + all.get(i).getValue() + " overlap at "
                                + contigs.name(region.contig()) + ":" + (region.start() + 1)
                                + ": pass each shard once, and all from one division of the genome.");
            }
        }
        return RegionSet.of(all.stream().map(Map.Entry::getKey).toList());
    }

    /** The same, and no planned shard may be missing. */
    public RegionSet requireComplete(Contigs contigs) {
        RegionSet covered = requireDisjoint(contigs);
        for (Set<PlanPart> parts : plans.values()) {
            int total = parts.iterator().next().total();
            Set<Integer> present = parts.stream().map(PlanPart::shard).collect(Collectors.toSet());
            if (present.size() < total) {
                int missing = IntStream.rangeClosed(1, total)
                        .filter(shard -> !present.contains(shard))
                        .findFirst()
                        .orElse(0);
                throw new InputException("only " + present.size() + " of the " + total + " planned shards were given; "
                        + Planner.name(missing) + " is the first that is missing: pass the files of all shards.");
            }
        }
        return covered;
    }

    public static void requireSameContigs(Path file, Path first, Contigs own, Contigs firsts) {
        if (!own.equals(firsts)) {
            throw mismatch(file, first, "their contigs", own.firstNames(), firsts.firstNames());
        }
    }

    /** An error for two files that differ where they must agree. */
    public static InputException mismatch(Path file, Path first, String what, Object own, Object firsts) {
        return new InputException(file + " and " + first + " differ in " + what + " (" + own + " and " + firsts
                + "): pass only shards of one sample, made with the same options.");
    }

    /** Refuses two tables that are not of one sample and one search. */
    public static void requireAlike(Path file, Footer footer, Path firstFile, Footer first) {
        if (!footer.sample().equals(first.sample())) {
            throw mismatch(file, firstFile, "their sample", footer.sample(), first.sample());
        }
        requireSameContigs(file, firstFile, footer.contigs(), first.contigs());
        if (footer.search() == null) {
            return;
        }
        Footer.Search own = footer.requireSearch();
        Footer.Search other = first.requireSearch();
        if (!own.settings().equals(other.settings())) {
            throw mismatch(
                    file, firstFile, "their settings", Footer.toJson(own.settings()), Footer.toJson(other.settings()));
        }
        if (!InsertJson.toJson(own.model()).equals(InsertJson.toJson(other.model()))) {
            throw mismatch(
                    file,
                    firstFile,
                    "their insert models",
                    own.model().describeLengths(),
                    other.model().describeLengths());
        }
    }
}
