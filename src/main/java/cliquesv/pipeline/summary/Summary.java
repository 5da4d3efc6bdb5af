package cliquesv.pipeline.summary;

import cliquesv.base.Version;
import cliquesv.copynumber.PairFit;
import cliquesv.format.json.FitJson;
import cliquesv.format.json.InsertJson;
import cliquesv.format.json.Json;
import cliquesv.format.parquet.Footer;
import cliquesv.format.sites.VcfJunction;
import cliquesv.format.text.Cells;
import cliquesv.format.vcf.LocusCounts;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.pipeline.common.GivenPloidy;
import cliquesv.pipeline.common.Warnings;
import cliquesv.report.MultiQc;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures of a finished run, for people and as JSON. */
public record Summary(ObjectNode json) {

    /**
     * Takes the footer of the significant cliques, their number by family, the records of both VCF files, and the
     * header of the first.
     */
    static Summary of(
            Footer footer, Map<String, Long> passed, List<VcfLine> calls, List<VcfLine> structural, VcfHeader header) {

        Map<String, Long> counts = new LinkedHashMap<>();
        List.of("deletions", "insertions", "imprecise", "filtered").forEach(key -> counts.put(key, 0L));
        calls.forEach(line -> {
            counts.merge(!line.passes() ? "filtered" : line.isDeletion() ? "deletions" : "insertions", 1L, Long::sum);
            counts.merge(
                    "imprecise",
                    line.passes() && line.info(VcfField.IMPRECISE.name()).isPresent() ? 1L : 0L,
                    Long::sum);
        });
        Footer.Search search = footer.requireSearch();
        ObjectNode root = Json.document("summary").put("cliquesv", Version.get());
        root.setAll(model(search));
        root.set("settings", Footer.toJson(search.settings()).put("fdr", search.fdr()));
        root.put("bases_searched", footer.scope().regions().bases());
        root.set("records", Json.counts(search.records()));
        root.set("cliques_tested", Json.counts(search.tests()));
        root.set("cliques_significant", Json.counts(passed));
        root.set("calls", Json.counts(counts));
        root.set("structural_variants", Json.counts(events(structural)));

        expectedFalse(calls).ifPresent(sum -> root.put("expected_false_calls", sum));
        expectedFalse(structural).ifPresent(sum -> root.put("expected_false_structural_variants", sum));
        Map<String, Long> reasons = new TreeMap<>(LocusCounts.of(header).counts());
        root.put("loci_called", Objects.requireNonNullElse(reasons.remove(LocusCounts.CALLED), 0L));
        root.set("loci_without_record", Json.counts(reasons));
        ArrayNode warnings = root.putArray("warnings");
        Warnings.about(search.model(), search.records()).forEach(warnings::add);
        header.value(GivenPloidy.WARNING_KEY).ifPresent(warnings::add);
        return new Summary(root);
    }

    private static ObjectNode model(Footer.Search search) {
        ObjectNode model = InsertJson.toJson(search.model()).without("checksums");
        model.path("libraries").forEach(library -> ((ObjectNode) library).remove("histogram"));
        return model;
    }

    void addSomatic(List<VcfLine> somatic) {
        json.set("somatic_variants", Json.counts(events(somatic)));
        PairSummary.addTumourInNormal(json, passingEvents(somatic).toList());
    }

    void addFit(PairFit fit) {
        json.setAll(FitJson.toJson(fit));
        json.withObjectProperty("tumour_fit").remove("warnings");
        fit.warnings().forEach(warning -> json.withArray("warnings").add(MultiQc.OF_TUMOUR + warning));
    }

    /** Adds the model and the warnings of this normal's tumour. */
    void addTumour(String name, Footer.Search search) {
        json.set("tumour", model(search).put("sample", name));
        Warnings.about(search.model(), search.records())
                .forEach(warning -> json.withArray("warnings").add(MultiQc.OF_TUMOUR + warning));
    }

    /** The first passing record of each event. */
    private static Stream<VcfLine> passingEvents(List<VcfLine> lines) {
        Set<String> seen = new HashSet<>();
        return lines.stream()
                .filter(line -> line.passes()
                        && seen.add(line.info(VcfField.EVENT.name()).orElse(line.id())));
    }

    /** The sum of their error rates, to one decimal; empty for the records of a release that had none. */
    private static Optional<Double> expectedFalse(List<VcfLine> lines) {
        List<Optional<Double>> rates = passingEvents(lines)
                .map(line -> line.info(VcfField.LFDR.name()).flatMap(Cells::decimal))
                .toList();
        return rates.stream().allMatch(Optional::isPresent)
                ? Optional.of(Math.round(10
                                * rates.stream()
                                        .mapToDouble(Optional::orElseThrow)
                                        .sum())
                        / 10.0)
                : Optional.empty();
    }

    /** The passing events by kind. */
    private static Map<String, Long> events(List<VcfLine> lines) {
        Map<String, Long> counts = new LinkedHashMap<>();
        List.of("deletions", "insertions", "duplications", "inversions", "translocations", "copies", "other_junctions")
                .forEach(key -> counts.put(key, 0L));
        for (VcfLine line : passingEvents(lines).toList()) {
            counts.merge(
                    switch (line.info(VcfField.EVENTTYPE.name())
                            .or(() -> line.info(VcfField.SVTYPE.name()))
                            .orElse("")) {
                        case "DEL" -> "deletions";
                        case "INS" -> "insertions";
                        case "DUP" -> "duplications";
                        case "INV" -> "inversions";
                        case "TRA:BALANCED" -> "translocations";
                        case "DUP:DISPERSED" -> "copies";
                        default ->
                            VcfJunction.of(line, 0).stream().anyMatch(junction -> !junction.farContig()
                                            .equals(line.contig()))
                                    ? "translocations"
                                    : "other_junctions";
                    },
                    1L,
                    Long::sum);
        }
        return counts;
    }

    /** Such as "1 deletion" and "2 copies". */
    private static String counted(long count, String plural) {
        String name = plural.replace('_', ' ');
        return String.format(
                Locale.ROOT,
                "%,d %s",
                count,
                count == 1 ? name.replaceFirst("ies$", "y").replaceFirst("s$", "") : name);
    }

    /** A few lines for the terminal. */
    public String text() {
        StringBuilder text = new StringBuilder();
        line(
                text,
                "Sample",
                "%s%s, about %.0fx",
                json.path("sample").asText(),
                json.has("somatic_variants") ? " (the normal, as are all lines but Somatic and Purity)" : "",
                json.path("depth").asDouble());
        for (JsonNode library : json.path("libraries")) {
            line(
                    text,
                    "Library",
                    "%s: 2 x %d bp, fragments of %.0f +- %.0f bp",
                    library.path("name").asText(),
                    library.path("read_length").asInt(),
                    library.path("mean").asDouble(),
                    library.path("sd").asDouble());
        }
        line(text, "Records", "%,d in the files of reads", total("records"));
        line(text, "Cliques", "%,d tested, %,d significant", total("cliques_tested"), total("cliques_significant"));
        Map<String, Long> reasons = Json.counts(json.path("loci_without_record"));
        if (total("loci_without_record") + json.path("loci_called").asLong() > 0) {
            line(
                    text,
                    "Loci",
                    "%,d with a record, %,d without%s",
                    json.path("loci_called").asLong(),
                    total("loci_without_record"),
                    reasons.isEmpty()
                            ? ""
                            : reasons.entrySet().stream()
                                    .map(reason -> reason.getKey().replace('_', ' ') + " " + reason.getValue())
                                    .collect(Collectors.joining(", ", " (", ")")));
        }
        JsonNode calls = json.path("calls");
        line(
                text,
                "Calls",
                "%s and %s from 20 bp pass (%,d imprecise); %,d filtered",
                counted(calls.path("deletions").asLong(), "deletions"),
                counted(calls.path("insertions").asLong(), "insertions"),
                calls.path("imprecise").asLong(),
                calls.path("filtered").asLong());
        line(text, "SVs", "from 50 bp: %s", kinds("structural_variants"));
        line(text, "Copies", "%s", CopySummary.text(json.path("copy_number")));
        if (json.has("expected_false_calls")) {
            line(
                    text,
                    "False",
                    "about %.1f of those calls and %.1f of those SVs are expected to be wrong",
                    json.path("expected_false_calls").asDouble(),
                    json.path("expected_false_structural_variants").asDouble());
        }
        if (json.has("somatic_variants")) {
            line(
                    text,
                    "Somatic",
                    "in its tumour at about %.0fx, from 20 bp: %s",
                    json.path("tumour").path("depth").asDouble(),
                    kinds("somatic_variants"));
        }
        if (json.has("tumour_fit")) {
            line(text, "Purity", "%s", PairSummary.text(json));
        }
        json.path("warnings").forEach(warning -> line(text, "Warning", "%s", warning.asText()));
        return text.toString();
    }

    private String kinds(String field) {
        String events = Json.counts(json.path(field)).entrySet().stream()
                .filter(kind -> kind.getValue() > 0)
                .map(kind -> counted(kind.getValue(), kind.getKey()))
                .collect(Collectors.joining(", "));
        return events.isEmpty() ? "none" : events;
    }

    private long total(String field) {
        return Json.counts(json.path(field)).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency.
    private static void line(StringBuilder text, String label, String format, Object... values) {
        text.append(String.format(Locale.ROOT, "%-9s", label))
                .append(String.format(Locale.ROOT, format, values))
                .append('\n');
    }
}
