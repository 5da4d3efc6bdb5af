package cliquesv.pipeline.summary;

import static cliquesv.report.LocusText.format;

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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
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

        Footer.Search search = footer.requireSearch();
        ObjectNode root = Json.document("summary").put("cliquesv", Version.get());
        root.setAll(model(search));
        root.set("settings", Footer.toJson(search.settings()).put("fdr", search.fdr()));
        root.put("bases_searched", footer.scope().regions().bases());
        root.set("records", Json.counts(search.records()));
        root.set("cliques_tested", Json.counts(search.tests()));
        root.set("cliques_significant", Json.counts(passed));
        List<VcfLine> passing = calls.stream().filter(VcfLine::passes).toList();
        long deletions = passing.stream().filter(VcfLine::isDeletion).count();
        long imprecise =
                passing.stream().filter(line -> line.has(VcfField.IMPRECISE)).count();
        root.putObject("calls")
                .put("deletions", deletions)
                .put("insertions", passing.size() - deletions)
                .put("imprecise", imprecise)
                .put("filtered", calls.size() - passing.size());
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
                .filter(line ->
                        line.passes() && seen.add(line.info(VcfField.EVENT).orElse(line.id())));
    }

    /** The sum of their error rates, to one decimal; empty for the records of a release that had none. */
    private static Optional<Double> expectedFalse(List<VcfLine> lines) {
        double sum = passingEvents(lines)
                .mapToDouble(
                        line -> line.info(VcfField.LFDR).flatMap(Cells::decimal).orElse(Double.NaN))
                .sum();
        return Double.isNaN(sum) ? Optional.empty() : Optional.of(Math.round(10 * sum) / 10.0);
    }

    /** The passing events by kind. */
    private static Map<String, Long> events(List<VcfLine> lines) {
        Map<String, Long> counts = new LinkedHashMap<>();
        List.of("deletions", "insertions", "duplications", "inversions", "translocations", "copies", "other_junctions")
                .forEach(key -> counts.put(key, 0L));
        passingEvents(lines).forEach(line -> counts.merge(kind(line), 1L, Long::sum));
        return counts;
    }

    private static String kind(VcfLine line) {
        boolean leavesContig = VcfJunction.of(line, 0).stream()
                .anyMatch(one -> !one.farContig().equals(line.contig()));
        String type = line.info(VcfField.EVENTTYPE)
                .or(() -> line.info(VcfField.SVTYPE))
                .orElse("");
        return switch (type) {
            case "DEL" -> "deletions";
            case "INS" -> "insertions";
            case "DUP" -> "duplications";
            case "INV" -> "inversions";
            case "TRA:BALANCED" -> "translocations";
            case "DUP:DISPERSED" -> "copies";
            default -> leavesContig ? "translocations" : "other_junctions";
        };
    }

    /** Such as "1 deletion" and "2 copies". */
    private static String counted(long count, String plural) {
        String name = plural.replace('_', ' ');
        return format(
                "%,d %s", count, count == 1 ? name.replaceFirst("ies$", "y").replaceFirst("s$", "") : name);
    }

    /** A few lines for the terminal. */
    public String text() {
        List<String> lines = new ArrayList<>();
        boolean paired = json.has("somatic_variants");
        lines.add(format(
                "Sample   %s%s, about %.0fx",
                json.path("sample").asText(),
                paired ? " (the normal, as are all lines but Somatic and Purity)" : "",
                json.path("depth").asDouble()));
        for (JsonNode library : json.path("libraries")) {
            lines.add(format(
                    "Library  %s: 2 x %d bp, fragments of %.0f +- %.0f bp",
                    library.path("name").asText(),
                    library.path("read_length").asInt(),
                    library.path("mean").asDouble(),
                    library.path("sd").asDouble()));
        }
        lines.add(format("Reads    %,d alignment records", total("records")));
        lines.add(
                format("Cliques  %,d tested, %,d significant", total("cliques_tested"), total("cliques_significant")));
        long called = json.path("loci_called").asLong();
        long uncalled = total("loci_without_record");
        if (called + uncalled > 0) {
            lines.add(format("Loci     %,d with a record, %,d without%s", called, uncalled, reasons()));
        }
        JsonNode calls = json.path("calls");
        lines.add(format(
                "Calls    %s and %s from 20 bp pass (%,d imprecise); %,d filtered",
                counted(calls.path("deletions").asLong(), "deletions"),
                counted(calls.path("insertions").asLong(), "insertions"),
                calls.path("imprecise").asLong(),
                calls.path("filtered").asLong()));
        lines.add("SVs      from 50 bp: " + kinds("structural_variants"));
        lines.add("Copies   " + CopySummary.text(json.path("copy_number")));
        if (json.has("expected_false_calls")) {
            lines.add(format(
                    "False    about %.1f of those calls and %.1f of those SVs are expected to be wrong",
                    json.path("expected_false_calls").asDouble(),
                    json.path("expected_false_structural_variants").asDouble()));
        }
        if (paired) {
            double depth = json.at("/tumour/depth").asDouble();
            lines.add(
                    format("Somatic  in its tumour at about %.0fx, from 20 bp: %s", depth, kinds("somatic_variants")));
        }
        if (json.has("tumour_fit")) {
            lines.add("Purity   " + PairSummary.text(json));
        }
        json.path("warnings").forEach(warning -> lines.add("Warning  " + warning.asText()));
        return String.join("\n", lines) + "\n";
    }

    private String reasons() {
        StringJoiner reasons = new StringJoiner(", ", " (", ")").setEmptyValue("");
        Json.counts(json.path("loci_without_record"))
                .forEach((reason, count) -> reasons.add(reason.replace('_', ' ') + " " + count));
        return reasons.toString();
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
}
