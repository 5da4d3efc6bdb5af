package cliquesv.pipeline.summary;

import static cliquesv.report.LocusText.format;

import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.apache.commons.math3.util.Precision;

/** What the summary says of a tumour beside its normal. */
final class PairSummary {
    /** Tumour in the normal is warned of from this share on, if so many somatic variants show it. */
    private static final double NOTABLE = 0.02;

    private static final int FEWEST_VARIANTS = 3;

    private PairSummary() {}

    /**
     * Takes a record of each passing somatic variant. Only split reads count, since a pair may have an odd length by
     * chance.
     */
    static void addTumourInNormal(ObjectNode json, List<VcfLine> somatic) {
        List<VcfLine> counted = somatic.stream()
                .filter(line -> reads(line, 0, 0) > 0 && reads(line, 1, 1) > 0)
                .toList();
        double expected = counted.stream()
                .mapToDouble(line -> (reads(line, 0, 0) + reads(line, 0, 1))
                        * reads(line, 1, 1)
                        / (reads(line, 1, 0) + reads(line, 1, 1)))
                .sum();
        if (expected > 0) {
            double share =
                    counted.stream().mapToDouble(line -> reads(line, 0, 1)).sum() / expected;
            json.put("tumour_in_normal", Precision.round(share, 3));
            if (share >= NOTABLE
                    && counted.stream().filter(line -> reads(line, 0, 1) > 0).count() >= FEWEST_VARIANTS) {
                json.withArray("warnings")
                        .add("The normal holds tumour: the somatic variants are about " + Math.round(100 * share)
                                + " % as common in it as in the tumour sample. From about 20 % on, many are missed.");
            }
        }
    }

    private static double reads(VcfLine line, int sample, int allele) {
        return line.fragments(VcfField.SR, sample, allele);
    }

    /** A line for the terminal. */
    static String text(JsonNode json) {
        JsonNode fit = json.path("tumour_fit");
        JsonNode other = fit.path("runner_up");
        if (fit.has("none_because")) {
            return "not fitted, since " + fit.path("none_because").asText();
        }
        String best = format(
                "%.2f at a ploidy of %.2f, with probability %.2f",
                json.path("tumour_purity").asDouble(),
                json.path("tumour_ploidy").asDouble(),
                fit.path("probability").asDouble());
        double purity = other.path("purity").asDouble();
        double ploidy = other.path("ploidy").asDouble();
        return other.isMissingNode() ? best : best + format("; the runner-up is %.2f at %.2f", purity, ploidy);
    }
}
