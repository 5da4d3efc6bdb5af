package cliquesv.format.json;

import cliquesv.base.InputException;
import cliquesv.library.Checksum;
import cliquesv.library.Coverage;
import cliquesv.library.Histogram;
import cliquesv.library.InsertModel;
import cliquesv.library.Karyotype;
import cliquesv.library.Noise;
import cliquesv.library.SampleModel;
import cliquesv.reads.Clipping;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The file that {@code estimate-insert} writes. */
public final class InsertJson {
    private static final String KIND = "insert-model";

    /** No length, rate or factor of a model is greater. */
    private static final int LARGEST = 1_000_000;

    private InsertJson() {}

    public static void write(Path file, SampleModel model) {
        Json.write(file, Json.document(KIND).setAll(toJson(model)));
    }

    public static SampleModel read(Path file) {
        JsonNode root = Json.read(file, KIND, "cliquesv estimate-insert");
        try {
            return fromJson(root);
        } catch (IllegalArgumentException e) {
            throw InputException.damaged(file, e);
        }
    }

    public static ObjectNode toJson(SampleModel model) {
        ObjectNode root = Json.object().put("sample", model.sample()).put("depth", model.depth());
        Noise noise = model.noise();
        root.putObject("noise")
                .put("split", noise.split())
                .put("clip", noise.clip())
                .put("stray_mate", noise.discordantMate())
                .put("everted", noise.everted())
                .put("fold_back", noise.foldBack())
                .put("chimera", noise.chimera())
                .put("end_to_end", noise.clipping() == Clipping.END_TO_END)
                .put("unsplit", noise.clipping() == Clipping.CLIPS);
        ArrayNode byGc = root.putObject("coverage")
                .put("spread", model.coverage().spread())
                .put("level", model.karyotype().level())
                .putArray("by_gc");
        Arrays.stream(model.coverage().byGc()).forEach(byGc::add);
        ObjectNode contigs = root.putObject("contigs");
        model.karyotype().contigs().forEach((name, contig) -> contigs.putObject(name)
                .put("depth", contig.depth())
                .put("haploid", contig.haploid()));
        ArrayNode checksums = root.putArray("checksums");
        model.checksums().forEach(one -> checksums
                .addArray()
                .add(one.contig())
                .add(one.start())
                .add(one.end())
                .add(one.value()));
        ArrayNode libraries = root.putArray("libraries");
        for (InsertModel library : model.libraries()) {
            Histogram fragments = library.fragments();
            ObjectNode node = libraries
                    .addObject()
                    .put("name", library.library())
                    .put("orientation", "FR")
                    .put("read_length", library.readLength())
                    .put("pairs", library.pairs())
                    .put("mean", Math.round(100 * fragments.mean()) / 100.0)
                    .put("sd", Math.round(100 * fragments.sd()) / 100.0)
                    .put("outlier_rate", library.outlierRate());
            if (!Double.isNaN(library.rate())) {
                node.put("rate", library.rate());
            }
            ArrayNode masses =
                    node.putObject("histogram").put("first", fragments.first()).putArray("masses");
            for (double mass : fragments.masses()) {
                if (mass == (int) mass) {
                    masses.add((int) mass);
                } else {
                    masses.add(mass);
                }
            }
        }
        return root;
    }

    public static SampleModel fromJson(JsonNode root) {
        List<InsertModel> libraries = new ArrayList<>();
        root.path("libraries").forEach(library -> libraries.add(library(library)));
        if (libraries.isEmpty()) {
            throw new IllegalArgumentException("it lists no library");
        }
        JsonNode noise = root.path("noise");
        ToDoubleFunction<String> rate = field -> Json.number(noise, field, Double.MIN_VALUE, LARGEST);
        // Format 1 has no rates of junctions; that of discordant mates stands in, which is seldom lower.
        return new SampleModel(
                root.path("sample").asText(),
                Json.number(root, "depth", 0, Double.MAX_VALUE),
                root.has("coverage") ? coverage(root.path("coverage")) : Coverage.EVEN,
                new Noise(
                        rate.applyAsDouble("split"),
                        rate.applyAsDouble("clip"),
                        rate.applyAsDouble("stray_mate"),
                        rate.applyAsDouble("everted"),
                        rate.applyAsDouble(noise.has("fold_back") ? "fold_back" : "stray_mate"),
                        rate.applyAsDouble(noise.has("chimera") ? "chimera" : "stray_mate"),
                        noise.path("end_to_end").asBoolean()
                                ? Clipping.END_TO_END
                                : noise.path("unsplit").asBoolean() ? Clipping.CLIPS : Clipping.SPLITS),
                libraries,
                root.has("contigs") ? karyotype(root) : Karyotype.UNKNOWN,
                root.path("checksums")
                        .valueStream()
                        .map(one -> new Checksum(
                                one.path(0).asText(),
                                one.path(1).asInt(),
                                one.path(2).asInt(),
                                one.path(3).asLong()))
                        .toList());
    }

    private static Karyotype karyotype(JsonNode root) {
        Map<String, Karyotype.Contig> contigs = new LinkedHashMap<>();
        root.path("contigs")
                .forEachEntry((name, contig) -> contigs.put(
                        name,
                        new Karyotype.Contig(
                                Json.number(contig, "depth", 0, Double.MAX_VALUE),
                                contig.path("haploid").asBoolean())));
        return new Karyotype(Json.number(root.path("coverage"), "level", Double.MIN_VALUE, LARGEST), contigs);
    }

    private static Coverage coverage(JsonNode node) {
        double[] byGc = numbers(node.path("by_gc"));
        if (byGc.length < 2 || Arrays.stream(byGc).anyMatch(depth -> depth <= 0 || depth > LARGEST)) {
            throw new IllegalArgumentException("'by_gc' needs two or more positive numbers");
        }
        return new Coverage(byGc, Json.number(node, "spread", Coverage.LEAST_SPREAD, LARGEST));
    }

    /** Anything but a number is given as -1. */
    private static double[] numbers(JsonNode array) {
        return IntStream.range(0, array.size())
                .mapToDouble(i -> array.path(i).asDouble(-1))
                .toArray();
    }

    private static InsertModel library(JsonNode node) {
        JsonNode histogram = node.path("histogram");
        Histogram fragments = new Histogram(
                (int) Json.number(histogram, "first", -LARGEST, LARGEST), numbers(histogram.path("masses")));
        if (Arrays.stream(fragments.masses()).anyMatch(mass -> mass < 0) || !(fragments.total() > 0)) {
            throw new IllegalArgumentException("a histogram is empty, or has a mass that is no positive number");
        }
        if (Math.abs(Json.number(node, "mean", -LARGEST, LARGEST) - fragments.mean()) > 0.1
                || Math.abs(Json.number(node, "sd", 0, LARGEST) - fragments.sd()) > 0.1) {
            throw new IllegalArgumentException(
                    "'mean' and 'sd' are not those of the histogram; to set them, use estimate-insert --mean --sd");
        }
        return new InsertModel(
                node.path("name").asText(),
                (int) Json.number(node, "read_length", 1, LARGEST),
                fragments,
                (int) Json.number(node, "pairs", 0, Integer.MAX_VALUE),
                Json.number(node, "outlier_rate", 0, 1),
                node.has("rate") ? Json.number(node, "rate", 0, Double.MAX_VALUE) : Double.NaN);
    }
}
