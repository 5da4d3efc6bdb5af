package cliquesv.format.json;

import cliquesv.copynumber.PairFit;
import cliquesv.copynumber.TumourFit;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.commons.math3.util.Precision;
import org.jspecify.annotations.Nullable;

/** A tumour's fit, as the table of its segments and the summary hold it. */
public final class FitJson {
    private FitJson() {}

    /** The fields {@code tumour_purity}, {@code tumour_ploidy} and {@code tumour_fit}. */
    public static ObjectNode toJson(PairFit fit) {
        ObjectNode root = Json.object();
        ObjectNode more = Json.object();
        TumourFit best = fit.best();
        root.put("tumour_purity", best == null ? null : Precision.round(best.purity(), 3))
                .put("tumour_ploidy", best == null ? null : Precision.round(best.ploidy(), 2));
        if (best == null) {
            more.put("none_because", fit.whyNone());
        } else {
            more.put("probability", Precision.round(fit.probability(), 2))
                    .put("depth_per_copy", Precision.round(best.perCopy(), 4));
        }
        TumourFit other = fit.runnerUp();
        if (other != null) {
            more.putObject("runner_up")
                    .put("purity", Precision.round(other.purity(), 3))
                    .put("ploidy", Precision.round(other.ploidy(), 2))
                    .put("depth_per_copy", Precision.round(other.perCopy(), 4));
        }
        more.put("normal_ploidy", fit.normalPloidy());
        fit.warnings().forEach(more.putArray("warnings")::add);
        root.set("tumour_fit", more);
        return root;
    }

    /** Null if an object has no such fields. */
    public static @Nullable PairFit fromJson(JsonNode root) {
        JsonNode more = root.path("tumour_fit");
        JsonNode other = more.path("runner_up");
        return more.isMissingNode()
                ? null
                : new PairFit(
                        root.hasNonNull("tumour_purity") ? fit(root, "tumour_", more) : null,
                        other.isMissingNode() ? null : fit(other, "", other),
                        more.path("probability").asDouble(),
                        more.path("none_because").asText(),
                        more.path("warnings")
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList(),
                        (int) Json.number(more, "normal_ploidy", 1, Integer.MAX_VALUE));
    }

    private static TumourFit fit(JsonNode node, String prefix, JsonNode depth) {
        return new TumourFit(
                Json.number(node, prefix + "purity", Double.MIN_VALUE, 1),
                Json.number(node, prefix + "ploidy", 0, Double.MAX_VALUE),
                Json.number(depth, "depth_per_copy", Double.MIN_VALUE, Double.MAX_VALUE));
    }
}
