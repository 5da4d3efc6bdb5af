package cliquesv.pipeline.common;

import cliquesv.evidence.Divergence;
import cliquesv.evidence.SearchResult;
import cliquesv.evidence.Settings;
import cliquesv.format.parquet.Footer;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.SampleModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Adds up the counts of chunks or shards. */
public final class Totals {
    private final Map<String, Long> tests = new TreeMap<>();
    private final Map<String, Long> records = new LinkedHashMap<>();
    private final Map<String, List<Region>> capped = new TreeMap<>();

    private Divergence divergence = Divergence.NONE;

    public void add(SearchResult found) {
        add(found.tests(), found.records(), found.divergence());
        addCapped(Map.of("pairs_subsampled", found.subsampled(), "search_stopped", found.unfinished()));
        if (!found.satellites().isEmpty()) {
            addCapped(Map.of("satellite", found.satellites()));
        }
    }

    public void add(Footer.Search search) {
        add(search.tests(), search.records(), search.divergence());
        addCapped(search.capped());
    }

    private void add(Map<String, Long> moreTests, Map<String, Long> moreRecords, Divergence moreBases) {
        divergence = divergence.plus(moreBases);

        moreTests.forEach((family, count) -> tests.merge(family, count, Long::sum));
        moreRecords.forEach((recordClass, count) -> records.merge(recordClass, count, Long::sum));
    }

    public void addCapped(Map<String, RegionSet> moreCapped) {
        moreCapped.forEach((reason, set) ->
                capped.computeIfAbsent(reason, key -> new ArrayList<>()).addAll(set.regions()));
    }

    public Map<String, RegionSet> capped() {
        Map<String, RegionSet> sets = new TreeMap<>();
        capped.forEach((reason, regions) -> sets.put(reason, RegionSet.of(regions)));
        return sets;
    }

    public Footer.Search search(SampleModel model, Settings settings, double fdr) {
        return new Footer.Search(model, settings, tests, records, capped(), divergence, fdr);
    }
}
