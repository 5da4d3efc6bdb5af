package cliquesv.report;

import cliquesv.format.json.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The summary as "custom content", which MultiQC picks up from any file whose name ends in _mqc.json. */
public final class MultiQc {
    private MultiQc() {}

    public static void write(Path file, JsonNode summary) {
        ObjectNode root = Json.object()
                .put("id", "cliquesv")
                .put("section_name", "cliquesv")
                .put(
                        "description",
                        "Calls that pass all filters: deletions and insertions from 20 bp, and other kinds from 50 bp.")
                .put("plot_type", "table");
        root.putObject("pconfig").put("id", "cliquesv_table").put("title", "cliquesv: calls");
        JsonNode calls = summary.path("calls");
        JsonNode events = summary.path("structural_variants");
        JsonNode library = summary.path("libraries").path(0);
        root.putObject("data")
                .putObject(summary.path("sample").asText())
                .put("Deletions", calls.path("deletions").asLong())
                .put("Insertions", calls.path("insertions").asLong())
                .put("Duplications", events.path("duplications").asLong())
                .put("Inversions", events.path("inversions").asLong())
                .put(
                        "Other junctions",
                        Stream.of("translocations", "copies", "other_junctions")
                                .mapToLong(kind -> events.path(kind).asLong())
                                .sum())
                .put("Imprecise", calls.path("imprecise").asLong())
                .put("Filtered", calls.path("filtered").asLong())
                .put("Depth", Math.round(summary.path("depth").asDouble()))
                .put("Fragment mean", Math.round(library.path("mean").asDouble()))
                .put("Fragment sd", Math.round(library.path("sd").asDouble()))
                .put("Warnings", summary.path("warnings").size());
        // MultiQC takes a number's format from its column, and has no such setting for a table.
        ObjectNode headers = root.putObject("headers");
        root.path("data").forEach(row -> row.fieldNames()
                .forEachRemaining(name -> headers.putObject(name).put("format", "{:,.0f}")));
        Json.write(file, root);
    }
}
