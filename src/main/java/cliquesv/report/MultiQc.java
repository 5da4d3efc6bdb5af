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
        JsonNode calls = summary.path("calls");
        long ofTumour = summary.path("warnings")
                .valueStream()
                .filter(warning -> warning.asText().startsWith(OF_TUMOUR))
                .count();
        ObjectNode data = Json.object();
        row(data, summary, calls, summary.path("structural_variants"))
                .put("Imprecise", calls.path("imprecise").asLong())
                .put("Filtered", calls.path("filtered").asLong())
                .put("Warnings", summary.path("warnings").size() - ofTumour);
        if (summary.has("tumour")) {
            JsonNode somatic = summary.path("somatic_variants");
            row(data, summary.path("tumour"), somatic, somatic).put("Warnings", ofTumour);
        }
        write(
                file,
                "cliquesv",
                "calls",
                "Calls that pass all filters: deletions and insertions from 20 bp, and other kinds from 50 bp. "
                        + "Those of a tumour with a normal are its somatic ones.",
                data);
    }

    /** The table of a cohort, which has a row for each sample. */
    public static void write(Path file, CohortSummary cohort) {
        write(
                file,
                "cliquesv cohort",
                "cohort",
                "Each sample's genotypes at the cohort's passing sites. Those whose FT is not PASS are missing.",
                cohort.rows());
    }

    private static void write(Path file, String section, String title, String description, ObjectNode rows) {
        String id = section.replace(' ', '_');
        ObjectNode root = Json.object()
                .put("id", id)
                .put("section_name", section)
                .put("description", description)
                .put("plot_type", "table");
        root.putObject("pconfig").put("id", id + "_table").put("title", "cliquesv: " + title);
        root.set("data", rows);
        // MultiQC takes a number's format from its column, and has no such setting for a table.
        ObjectNode headers = root.putObject("headers");
        rows.forEach(row -> row.properties().forEach(cell -> headers.putObject(cell.getKey())
                .put("format", cell.getValue().isIntegralNumber() ? "{:,.0f}" : "{:,.1f}")));
        Json.write(file, root);
    }

    private static ObjectNode row(ObjectNode data, JsonNode model, JsonNode calls, JsonNode events) {
        JsonNode library = model.path("libraries").path(0);
        long others = Stream.of("translocations", "copies", "other_junctions")
                .mapToLong(kind -> events.path(kind).asLong())
                .sum();
        return data.putObject(model.path("sample").asText())
                .put("Deletions", calls.path("deletions").asLong())
                .put("Insertions", calls.path("insertions").asLong())
                .put("Duplications", events.path("duplications").asLong())
                .put("Inversions", events.path("inversions").asLong())
                .put("Other junctions", others)
                .put("Depth", Math.round(model.path("depth").asDouble()))
                .put("Fragment mean", Math.round(library.path("mean").asDouble()))
                .put("Fragment sd", Math.round(library.path("sd").asDouble()));
    }
}
