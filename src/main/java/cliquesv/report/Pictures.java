package cliquesv.report;

import cliquesv.base.InputException;
import cliquesv.base.Labels;
import cliquesv.evidence.Snapshot;
import cliquesv.format.json.Json;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Region;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The evidence for some calls, as JSON by their IDs. */
public final class Pictures {
    public static final int DEFAULT_COUNT = 200;

    static final String KIND = "evidence";

    private Pictures() {}

    /**
     * The calls to draw: all if they are few; else passing ones, evenly spread from the shortest to the longest. Those
     * that the user names, by ID or as contig:position, are added.
     */
    public static List<VcfLine> choose(List<VcfLine> calls, int count, List<String> named) {
        List<VcfLine> byLength = calls.stream()
                .filter(line -> calls.size() <= count || line.passes())
                .sorted(Comparator.comparingInt(line -> Math.abs(
                        line.number(VcfField.SVLEN, 0).orElse(line.id().startsWith("BND") ? Integer.MAX_VALUE : 0))))
                .toList();
        int shown = Math.min(count, byLength.size());
        Set<VcfLine> chosen = new HashSet<>();
        IntStream.range(0, shown)
                .forEach(i -> chosen.add(byLength.get((int) ((i + 1L) * byLength.size() / shown) - 1)));
        for (String name : named) {
            List<VcfLine> found = named(calls, name);
            if (found.isEmpty()) {
                throw new InputException("no call is '" + name + "': give --show a call's ID, or its CHROM:POS.");
            }
            chosen.addAll(found);
        }
        return calls.stream().filter(chosen::contains).toList();
    }

    /** The calls with this ID, or at this contig:position. */
    public static List<VcfLine> named(List<VcfLine> calls, String name) {
        return calls.stream()
                .filter(line -> name.equals(line.id()) || name.equals(line.contig() + ":" + line.position()))
                .toList();
    }

    public static ObjectNode empty() {
        ObjectNode root = Json.document(KIND);
        root.putObject("calls");
        return root;
    }

    public static JsonNode read(Path file) {
        return Json.read(file, KIND, "cliquesv run");
    }

    /** The overview of a deletion or an insertion. Positions count from the start of its view. */
    static ObjectNode of(Region call, Snapshot snapshot) {
        int origin = snapshot.view().start();
        ObjectNode picture =
                Json.object().put("origin", origin).put("width", snapshot.view().length());
        picture.putArray("call").add(call.start() - origin).add(call.end() - origin);
        ArrayNode depth = picture.putArray("depth");
        Arrays.stream(snapshot.depth()).forEach(value -> depth.add(Math.round(value)));
        ArrayNode pairs = picture.putArray("pairs");
        snapshot.pairs().forEach(pair -> pairs.addArray()
                .add(pair.start() - origin)
                .add(pair.end() - origin)
                .add(pair.length())
                .add(pair.inClique() ? 1 : 0));
        ArrayNode reads = picture.putArray("reads");
        for (Snapshot.SplitRead read : snapshot.splitReads()) {
            ArrayNode breaks = reads.addArray()
                    .add(read.start() - origin)
                    .add(read.end() - origin)
                    .addArray();
            read.breaks().forEach(one -> breaks.addArray()
                    .add(Labels.of(one.change()))
                    .add(one.start() - origin)
                    .add(one.end() - origin));
        }
        return picture;
    }
}
