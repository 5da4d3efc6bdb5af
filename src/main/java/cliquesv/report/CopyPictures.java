package cliquesv.report;

import cliquesv.copynumber.Segment;
import cliquesv.format.json.Json;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Depth and allele balance along the genome and around each loss or gain, as the report's page draws them. */
final class CopyPictures {
    /** A contig with less of the genome would have no pixel. */
    private static final double NARROWEST = 0.001;

    private CopyPictures() {}

    static ObjectNode json(List<Segment> segments, List<VcfLine> calls, Contigs contigs) {
        ObjectNode root = Json.object();
        List<Segment> tiles = segments.stream()
                .filter(one -> one.change() == null && one.isKnown())
                .toList();
        Map<Integer, Long> lengths = tiles.stream()
                .collect(Collectors.groupingBy(one -> one.region().contig(), Collectors.summingLong(one -> one.region()
                        .length())));
        long all = lengths.values().stream().mapToLong(length -> length).sum();
        ArrayNode genome = root.putArray("genome");
        tiles.stream()
                .filter(one -> lengths.getOrDefault(one.region().contig(), 0L) >= NARROWEST * all)
                .forEach(one -> genome.add(json(one, contigs)));

        Map<Integer, List<Segment>> changes = segments.stream()
                .filter(one -> one.change() != null)
                .collect(Collectors.groupingBy(one -> one.region().contig()));
        ObjectNode byCall = root.putObject("calls");
        calls.stream()
                .filter(line -> line.info(VcfField.SVCLAIM).orElse("").contains("D"))
                .forEach(line -> {
                    Region own = new Region(contigs.indexOf(line.contig()), line.position(), line.lastPosition());
                    changes.getOrDefault(own.contig(), List.of()).stream()
                            .filter(one -> one.region().overlaps(own)
                                    && one.region().hull(own).length() < 2L * own.length())
                            .min(Comparator.comparingInt(
                                    one -> Math.abs(one.region().start() - own.start())
                                            + Math.abs(one.region().end() - own.end())))
                            .ifPresent(one -> byCall.set(line.id(), json(one, contigs)));
                });
        return root;
    }

    private static ObjectNode json(Segment segment, Contigs contigs) {
        Segment.Profile profile = segment.profile();
        ObjectNode node = Json.object()
                .put("contig", contigs.name(segment.region().contig()))
                .put("start", segment.region().start())
                .put("end", segment.region().end())
                .put("copies", segment.copies())
                .put("minor", Double.isNaN(segment.minor()) ? -1 : segment.minor())
                .put("from", profile.view().start())
                .put("to", profile.view().end());
        add(node.putArray("depths"), profile.copies());
        add(node.putArray("shares"), profile.shares());
        return node;
    }

    /** In hundredths, and -1 for a value that is not known. */
    private static void add(ArrayNode array, float[] values) {
        for (float value : values) {
            array.add(Float.isNaN(value) ? -1 : Math.round(100 * value));
        }
    }
}
