package cliquesv.report;

import cliquesv.format.json.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The summary as "custom content", which MultiQC picks up from any file whose name ends in _mqc.json. */
public final class MultiQc {
    /** What the warnings of a pair begin with if they are the tumour's. */
    public static final String OF_TUMOUR = "Tumour: ";

    private MultiQc() {}

    public static void write(Path file, JsonNode summary) {
        ObjectNode root = Json.object()
                .put("id", "cliquesv")
                .put("section_name", "cliquesv")
                .put(
                        "description",
                        "Calls that pass all filters: deletions and insertions from 20 bp, and other kinds from 50 bp. "
                                + "Those of a tumour with a normal are its somatic ones.")
                .put("plot_type", "table");
        root.putObject("pconfig").put("id", "cliquesv_table").put("title", "cliquesv: calls");
        JsonNode calls = summary.path("calls");
        long ofTumour = summary.path("warnings")
                .valueStream()
                .filter(warning -> warning.asText().startsWith(OF_TUMOUR))
                .count();
        ObjectNode data = root.putObject("data");
        row(data, summary, calls, summary.path("structural_variants"))
                .put("Imprecise", calls.path("imprecise").asLong())
                .put("Filtered", calls.path("filtered").asLong())
                .put("Warnings", summary.path("warnings").size() - ofTumour);
        if (summary.has("tumour")) {
            JsonNode somatic = summary.path("somatic_variants");
            row(data, summary.path("tumour"), somatic, somatic).put("Warnings", ofTumour);
        }
        // MultiQC takes a number's format from its column, and has no such setting for a table.
        ObjectNode headers = root.putObject("headers");
        root.path("data").forEach(row -> row.fieldNames()
                .forEachRemaining(name -> headers.putObject(name).put("format", "{:,.0f}")));
        Json.write(file, root);
    }

    /** The table of a cohort, which has a row for each sample. */
    public static void write(Path file, CohortSummary cohort) {
        ObjectNode root = Json.object()
                .put("id", "cliquesv_cohort")
                .put("section_name", "cliquesv cohort")
                .put(
                        "description",
                        "Each sample's genotypes at the cohort's passing "
                                + "sites. Those whose FT is not PASS are missing.")
                .put("plot_type", "table");
        root.putObject("pconfig").put("id", "cliquesv_cohort_table").put("title", "cliquesv: cohort");
        root.set("data", cohort.rows());
        ObjectNode headers = root.putObject("headers");
        root.path("data").forEach(row -> row.properties().forEach(cell -> headers.putObject(cell.getKey())
                .put("format", cell.getValue().isInt() ? "{:,.0f}" : "{:,.1f}")));
        Json.write(file, root);
    }

    private static ObjectNode row(ObjectNode data, JsonNode model, JsonNode calls, JsonNode events) {
        JsonNode library = model.path("libraries").path(0);
        return data.putObject(model.path("sample").asText())
                .put("Deletions", calls.path("deletions").asLong())
                .put("Insertions", calls.path("insertions").asLong())
                .put("Duplications", events.path("duplications").asLong())
                .put("Inversions", events.path("inversions").asLong())
                .put(
                        "Other junctions",
                        Stream.of("translocations", "copies", "other_junctions")
                                .mapToLong(kind -> events.path(kind).asLong())
                                .sum())
                .put("Depth", Math.round(model.path("depth").asDouble()))
                .put("Fragment mean", Math.round(library.path("mean").asDouble()))
                .put("Fragment sd", Math.round(library.path("sd").asDouble()));
    }
}
