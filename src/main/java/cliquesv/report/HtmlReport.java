package cliquesv.report;

import static cliquesv.report.LocusText.format;

import cliquesv.base.AtomicFile;
import cliquesv.base.Resources;
import cliquesv.copynumber.Segment;
import cliquesv.format.json.Json;
import cliquesv.format.sites.VcfJunction;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Contigs;
import cliquesv.library.FragmentLengths;
import cliquesv.library.Histogram;
import cliquesv.library.InsertModel;
import cliquesv.library.SampleModel;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One HTML page that needs no network. All that comes from the input is in a block of JSON, and is shown as text. */
public final class HtmlReport {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

    /** The somatic calls and the segments of a tumour, whose normal the sample is. */
    public record Tumour(List<VcfLine> calls, List<Segment> segments) {}

    private HtmlReport() {}

    public static void write(
            Path file,
            JsonNode summary,
            SampleModel model,
            Contigs contigs,
            List<VcfLine> calls,
            List<Segment> segments,
            @Nullable Tumour tumour,
            JsonNode pictures) {
        ObjectNode data = Json.object();
        if (tumour != null) {
            JsonNode genome =
                    CopyPictures.json(tumour.segments, List.of(), contigs).get("genome");
            data.set(
                    "somatic",
                    SomaticCalls.json(tumour.calls, contigs, pictures).set("genome", genome));
        }
        data.set("summary", summary);
        data.set("copies", CopyPictures.json(segments, calls, contigs));
        data.set("pictures", pictures.path("calls"));
        ArrayNode libraries = data.putArray("histograms");
        model.libraries().forEach(library -> histogram(libraries.addObject(), library));
        Map<String, Integer> numbers = new LinkedHashMap<>();
        ArrayNode rows = data.putArray("calls");
        calls.forEach(
                line -> row(rows.addArray(), line, numbers.computeIfAbsent(line.contig(), name -> numbers.size())));
        ArrayNode names = data.putArray("contigs");
        numbers.keySet().forEach(name -> names.addArray().add(name).add(contigs.length(contigs.indexOf(name))));
        write(file, "page", "report", data, "charts", "reads", "evidence", "somatic", "copies");
    }

    /** The page of a cohort. */
    public static void write(Path file, CohortSummary cohort) {
        write(file, "cohort", "cohort", cohort.json(), "charts");
    }

    /** Fills the frame with a page, whose own script comes after some others. */
    private static void write(Path file, String name, String title, JsonNode data, String... scripts) {
        String[] page = Resources.text("/report/frame.html").split("@[A-Z0-9]+@", -1);
        // With every '<' escaped, no name can end the script element that holds the data.
        List<String> parts = List.of(
                title,
                Resources.text("/report/style.css"),
                Resources.text("/report/" + name + ".html"),
                data.toString().replace("<", "\\u003c"),
                "/* " + Resources.text(D3 + "LICENSE") + " */\n" + Resources.text(D3 + "dist/d3.min.js"),
                Stream.concat(Stream.of(scripts), Stream.of(name))
                        .map(script -> Resources.text("/report/" + script + ".js"))
                        .collect(Collectors.joining()));
        StringBuilder html = new StringBuilder(page[0]);
        for (int i = 0; i < parts.size(); i++) {
            html.append(parts.get(i)).append(page[i + 1]);
        }
        AtomicFile.write(file, html.toString());
    }

    /** The counted shares of each length, and the smooth model that the tests use. */
    private static void histogram(ObjectNode node, InsertModel library) {
        Histogram counted = library.fragments();
        FragmentLengths lengths = new FragmentLengths(library);
        double total = counted.total();
        node.put("first", counted.first());
        ArrayNode shares = node.putArray("counted");
        ArrayNode smooth = node.putArray("model");
        for (int i = 0; i < counted.masses().length; i++) {
            shares.add((float) (counted.masses()[i] / total));
            smooth.add((float) lengths.density(counted.first() + i));
        }
    }

    private static void row(ArrayNode row, VcfLine line, int contig) {
        row.add(line.id())
                .add(contig)
                .add(line.position())
                .add(line.info(VcfField.SVTYPE).orElse(""))
                .add(Math.abs(line.number(VcfField.SVLEN, 0).orElse(0)))
                .add(line.has(VcfField.IMPRECISE) ? 1 : 0)
                .add(line.quality())
                .add(line.filter())
                .add(line.info(VcfField.EVIDENCE).orElse(""));
        Stream.of(VcfField.GT, VcfField.SR, VcfField.PR, VcfField.CN)
                .forEach(field -> row.add(line.sampleField(0, field.name()).orElse("")));
        row.add(VcfJunction.of(line, 0).stream()
                .filter(junction -> !line.alt().startsWith("<"))
                .map(junction -> format(
                        "%s:%,d", junction.farContig(), junction.farPosition() + (junction.farKeepsLeft() ? 0L : 1L)))
                .findFirst()
                .orElse(""));
        row.add(line.info(VcfField.EVENTTYPE).orElse(""));
    }
}
