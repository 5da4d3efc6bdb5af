package cliquesv.report;

import cliquesv.format.json.Json;
import cliquesv.format.sites.VcfCopyNumber;
import cliquesv.format.sites.VcfJunction;
import cliquesv.format.text.Cells;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Contigs;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The passing calls of a tumour, as the report's page draws them. */
public final class SomaticCalls {
    private SomaticCalls() {}

    /** Those that pass, and of a junction's two records the first. */
    public static List<VcfLine> shown(List<VcfLine> lines) {
        return lines.stream()
                .filter(line -> line.passes() && !line.id().endsWith("_2"))
                .toList();
    }

    static ObjectNode json(List<VcfLine> lines, Contigs contigs, JsonNode pictures) {
        ObjectNode root = Json.object();
        ArrayNode names = root.putArray("contigs");
        IntStream.range(0, contigs.size())
                .forEach(i -> names.addObject().put("name", contigs.name(i)).put("length", contigs.length(i)));
        ArrayNode calls = root.putArray("calls");
        shown(lines).forEach(line -> add(calls.addObject(), line, contigs));
        Stream.of("tumour", "normal").filter(pictures::has).forEach(sample -> root.set(sample, pictures.get(sample)));
        return root;
    }

    private static void add(ObjectNode call, VcfLine line, Contigs contigs) {
        double fraction =
                line.sampleField(1, VcfField.AF.name()).flatMap(Cells::decimal).orElse(0.0);
        call.put("id", line.id())
                .put("type", line.info(VcfField.SVTYPE).orElse(""))
                .put("quality", line.quality())
                .put("length", Math.abs(line.number(VcfField.SVLEN, 0).orElse(0)))
                .put("imprecise", line.has(VcfField.IMPRECISE))
                .put("fraction", fraction);
        line.info(VcfField.JCN).flatMap(Cells::decimal).ifPresent(copies -> call.put("copies", copies));
        call.put("byDepth", VcfCopyNumber.isByDepth(line))
                .put("event", line.info(VcfField.EVENTTYPE).orElse(""));
        call.putArray("from").add(contigs.indexOf(line.contig())).add(line.position());
        Optional<VcfJunction> far = VcfJunction.of(line, 0).stream()
                .filter(one -> line.isBreakend())
                .findFirst();
        call.putArray("to")
                .add(contigs.indexOf(far.map(VcfJunction::farContig).orElse(line.contig())))
                .add(far.map(VcfJunction::farPosition)
                        .or(() -> line.number(VcfField.END, 0))
                        .orElse(line.position()));
        call.putArray("normal").add(line.fragments(0, 1)).add(line.fragments(0, 0));
        call.putArray("tumour").add(line.fragments(1, 1)).add(line.fragments(1, 0));
    }
}
