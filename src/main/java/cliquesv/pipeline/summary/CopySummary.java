package cliquesv.pipeline.summary;

import cliquesv.copynumber.Segment;
import cliquesv.copynumber.TumourSegmenter;
import cliquesv.format.json.Json;
import cliquesv.format.parquet.Footer;
import cliquesv.format.sites.VcfCopyNumber;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Contigs;
import cliquesv.library.SampleModel;
import cliquesv.stats.Medians;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the summary says of copy number. */
final class CopySummary {
    private CopySummary() {}

    /** The segments are null if there is no table of them. */
    static ObjectNode of(Footer footer, @Nullable List<Segment> segments, List<VcfLine> structural) {
        Contigs contigs = footer.contigs();
        SampleModel model = footer.requireSearch().model();
        List<Segment> known = Objects.requireNonNullElse(segments, List.<Segment>of()).stream()
                .filter(one -> one.change() == null && one.isKnown())
                .toList();
        long bases = known.stream().mapToLong(one -> one.region().length()).sum();
        long byDepth = structural.stream()
                .filter(line -> line.passes() && VcfCopyNumber.isByDepth(line))
                .count();
        ObjectNode root = Json.object()
                .put("sex_chromosomes", model.karyotype().sexChromosomes(contigs))
                .put("bases_segmented", bases)
                .put("calls_by_depth_alone", byDepth);
        if (known.isEmpty()) {
            root.put(
                    "no_calls_by_depth_because",
                    segments == null ? "no segments were made" : TumourSegmenter.whyTooLittle(model));
        }
        ObjectNode copies = root.putObject("copies_by_contig");
        known.stream()
                .collect(Collectors.groupingBy(one -> one.region().contig(), TreeMap::new, Collectors.toList()))
                .forEach((contig, own) ->
                        copies.put(contigs.name(contig), Medians.weighted(own, Segment::copies, one -> one.region()
                                .length())));
        return root;
    }

    /** A line for the terminal. */
    static String text(JsonNode json) {
        String sex = json.path("sex_chromosomes").asText();
        return (sex.isEmpty() ? "" : sex + "; ")
                + (json.has("no_calls_by_depth_because")
                        ? "no call by depth alone, since "
                                + json.path("no_calls_by_depth_because").asText()
                        : "depth is the only evidence for "
                                + json.path("calls_by_depth_alone").asLong() + " of those SVs");
    }
}
