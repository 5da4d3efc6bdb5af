package cliquesv.format.parquet;

import static java.util.Objects.requireNonNull;

import cliquesv.base.Labels;
import cliquesv.copynumber.PairFit;
import cliquesv.evidence.Divergence;
import cliquesv.evidence.Settings;
import cliquesv.format.bed.PlanPart;
import cliquesv.format.bed.Scope;
import cliquesv.format.json.FitJson;
import cliquesv.format.json.InsertJson;
import cliquesv.format.json.Json;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.library.SampleModel;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a Parquet table says about itself, so that later stages need nothing else and can refuse what does not fit.
 *
 * @param search how its cliques were found; null in a table of placements or of allele counts
 * @param fit null but in the table of a tumour's segments
 */
public record Footer(
        Stage stage,
        String sample,
        Contigs contigs,
        Scope scope,
        @Nullable Search search,
        @Nullable PairFit fit) {
    public Footer(Stage stage, String sample, Contigs contigs, Scope scope, @Nullable Search search) {
        this(stage, sample, contigs, scope, search, null);
    }

    /**
     * The inputs and the totals of a search for cliques.
     *
     * @param tests the number of tests of each family, listed or not
     * @param records the number of alignment records, by what became of them
     * @param capped the regions where work was limited, by reason
     * @param fdr the rate that the cliques passed; 1 before that step
     */
    public record Search(
            SampleModel model,
            Settings settings,
            Map<String, Long> tests,
            Map<String, Long> records,
            Map<String, RegionSet> capped,
            Divergence divergence,

            double fdr) {
        public Libraries libraries() {
            return new Libraries(model, divergence.rate());
        }
    }

    public Search requireSearch() {
        return requireNonNull(search);
    }

    public Footer at(Stage next) {
        return new Footer(next, sample, contigs, scope, search);
    }

    public static ObjectNode toJson(Settings settings) {
        return Json.object()
                .put("evidence", settings.pairsOnly() ? "pairs" : "all")
                .put("alternatives", settings.alternatives())
                .put("max_length", settings.maxLength())
                .put("min_weight", settings.minWeight())
                .put("max_depth", settings.maxDepth());
    }

    String toJson() {
        ObjectNode root = Json.document(Labels.of(stage)).put("sample", sample);
        ObjectNode lengths = root.putObject("contigs");
        for (int contig = 0; contig < contigs.size(); contig++) {
            lengths.put(contigs.name(contig), contigs.length(contig));
        }
        put(root.putArray("regions"), scope.regions());
        ArrayNode parts = root.putArray("plan");
        scope.parts().forEach(part -> parts.addObject()
                .put("id", part.plan())
                .put("shard", part.shard())
                .put("of", part.total()));
        if (search != null) {
            root.set("insert_model", InsertJson.toJson(search.model));
            root.set("settings", toJson(search.settings));
            root.set("tests", Json.counts(search.tests));
            root.set("records", Json.counts(search.records));
            ObjectNode capped = root.putObject("capped");
            search.capped.forEach((reason, regions) -> put(capped.putArray(reason), regions));
            root.putObject("divergence")
                    .put("compared", search.divergence.compared())
                    .put("differing", search.divergence.differing());

            root.put("fdr", search.fdr);
        }
        if (fit != null) {
            root.setAll(FitJson.toJson(fit));
        }
        return root.toString();
    }

    private void put(ArrayNode array, RegionSet regions) {
        regions.regions().forEach(region -> array.addArray()
                .add(contigs.name(region.contig()))
                .add(region.start())
                .add(region.end()));
    }

    static Footer parse(Path file, String text, Stage stage) {
        JsonNode root = Json.parse(file, text, Labels.of(stage), stage.command());
        Map<String, Long> lengths = Json.counts(root.path("contigs"));
        Contigs contigs = new Contigs(
                List.copyOf(lengths.keySet()),
                lengths.values().stream().mapToInt(Long::intValue).toArray());
        List<PlanPart> parts = new ArrayList<>();
        for (JsonNode part : root.path("plan")) {
            parts.add(new PlanPart(
                    part.path("id").asText(),
                    part.path("shard").asInt(),
                    part.path("of").asInt()));
        }
        Scope scope = new Scope(regions(root.path("regions"), contigs), parts);
        return new Footer(
                stage,
                root.path("sample").asText(),
                contigs,
                scope,
                stage == Stage.PLACEMENTS || stage == Stage.ALLELES ? null : search(root, contigs),
                FitJson.fromJson(root));
    }

    private static Search search(JsonNode root, Contigs contigs) {
        JsonNode settings = root.path("settings");
        Map<String, RegionSet> capped = new TreeMap<>();
        root.path("capped").properties().forEach(set -> capped.put(set.getKey(), regions(set.getValue(), contigs)));
        return new Search(
                InsertJson.fromJson(root.path("insert_model")),
                new Settings(
                        settings.path("evidence").asText().equals("pairs"),
                        settings.path("alternatives").asBoolean(),
                        (int) Json.number(settings, "max_length", 1, Integer.MAX_VALUE),
                        Json.number(settings, "min_weight", 0, 1),
                        (int) Json.number(settings, "max_depth", 1, Integer.MAX_VALUE)),
                Json.counts(root.path("tests")),
                Json.counts(root.path("records")),
                capped,
                new Divergence(
                        root.path("divergence").path("compared").asLong(),
                        root.path("divergence").path("differing").asLong()),
                Json.number(root, "fdr", 0, 1));
    }

    private static RegionSet regions(JsonNode array, Contigs contigs) {
        List<Region> regions = new ArrayList<>();
        array.forEach(row -> regions.add(region(
                contigs, row.path(0).asText(), row.path(1).asInt(), row.path(2).asInt())));
        return RegionSet.of(regions);
    }

    static Region region(Contigs contigs, String name, int start, int end) {
        int contig = contigs.indexOf(name);
        if (contig < 0 || start < 0 || end < start) {
            throw new IllegalArgumentException("a region is not on the listed contigs");
        }
        return new Region(contig, start, end);
    }
}
