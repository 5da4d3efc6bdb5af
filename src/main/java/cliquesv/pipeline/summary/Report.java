package cliquesv.pipeline.summary;

import cliquesv.base.InputException;
import cliquesv.copynumber.CopySteps;
import cliquesv.copynumber.PairFit;
import cliquesv.copynumber.Segment;
import cliquesv.copynumber.SpanDepth;
import cliquesv.evidence.PairGeometry;
import cliquesv.format.bed.CopyFiles;
import cliquesv.format.json.Json;
import cliquesv.format.parquet.CliqueTable;
import cliquesv.format.parquet.Footer;
import cliquesv.format.parquet.SegmentTable;
import cliquesv.format.sites.VcfCopyNumber;
import cliquesv.format.sites.VcfSites;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.genome.Breakend;
import cliquesv.genome.UnknownReference;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Results;
import cliquesv.pipeline.common.ShardSet;
import cliquesv.pipeline.common.Workers;
import cliquesv.report.HtmlReport;
import cliquesv.report.Pictures;
import cliquesv.report.SomaticCalls;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stage that describes one sample's results, from the folder that holds its calls and its significant cliques. */
public final class Report {
    private final Path folder;
    private final Footer footer;
    private final Summary summary;
    private final List<VcfLine> calls = new ArrayList<>();
    private final List<VcfLine> structural = new ArrayList<>();
    private final List<Segment> segments = new ArrayList<>();

    /** Those of the tumour, if the sample is its normal. */
    private final @Nullable List<VcfLine> somatic;

    /** The segments that tile that tumour, with the ends that its junctions give; none if it has no table of them. */
    private final List<Segment> ofTumour = new ArrayList<>();

    public Report(Path folder) {
        this.folder = folder;
        Path significant = folder.resolve(Results.SIGNIFICANT);
        if (!has(Results.CALLS) || !has(Results.SIGNIFICANT)) {
            throw new InputException(folder + " lacks " + Results.CALLS + " or " + Results.SIGNIFICANT
                    + ": pass the folder that 'cliquesv run' wrote, or put the results of "
                    + "'gather' and 'fdr' in one under these names.");
        }
        Map<String, Long> passed = new TreeMap<>();
        footer = CliqueTable.SIGNIFICANT.readPValues(
                significant, (family, log10P) -> passed.merge(family.label(), 1L, Long::sum));
        VcfHeader header = read(folder.resolve(Results.CALLS), calls);
        if (has(Results.SV)) {
            read(folder.resolve(Results.SV), structural);
        }

        summary = Summary.of(footer, passed, calls, structural, header);
        boolean segmented = has(Results.SEGMENTS);
        if (segmented) {
            Path table = folder.resolve(Results.SEGMENTS);
            ShardSet.requireAlike(table, SegmentTable.SEGMENTS.read(table, segments::add), significant, footer);
        }
        summary.json().set("copy_number", CopySummary.of(footer, segmented ? segments : null, structural));

        somatic = has(Results.SOMATIC) ? new ArrayList<>() : null;
        if (somatic != null) {
            List<String> samples = VcfReader.read(folder.resolve(Results.SOMATIC), somatic::add)
                    .samples();
            summary.addSomatic(somatic);
            if (has(Results.TUMOUR_SIGNIFICANT)) {
                Footer tumour = CliqueTable.SIGNIFICANT.footer(folder.resolve(Results.TUMOUR_SIGNIFICANT));
                summary.addTumour(samples.get(samples.size() - 1), tumour.requireSearch());
            }
            if (has(Results.TUMOUR_SEGMENTS)) {
                readTumourSegments(somatic);
            }
        }
    }

    private boolean has(String name) {
        return Files.exists(folder.resolve(name));
    }

    private void readTumourSegments(List<VcfLine> calls) {
        Path table = folder.resolve(Results.TUMOUR_SEGMENTS);
        List<Segment> all = new ArrayList<>();
        Footer own = SegmentTable.SEGMENTS.read(table, all::add);
        ShardSet.requireSameContigs(table, folder.resolve(Results.SIGNIFICANT), own.contigs(), footer.contigs());
        PairFit fit = own.fit();
        if (fit == null) {
            throw new InputException(
                    table + " has the segments of one sample: give 'segment' the normal's tables too.");
        }
        summary.addFit(fit);
        VcfSites parser = new VcfSites(folder.resolve(Results.SOMATIC), new UnknownReference(footer.contigs()));
        List<Breakend> ends = calls.stream()
                .filter(line -> line.passes() && !VcfCopyNumber.isByDepth(line))
                .flatMap(line -> parser.sites(line, 0, SpanDepth.SHORTEST).stream())
                .flatMap(site -> site.allele().junction().stream())
                .flatMap(junction -> junction.ends().stream())
                .toList();
        ofTumour.addAll(new CopySteps(all).placed(all, ends));
    }

    /** Writes the copies of the tumour's cells. Either file may be null. */
    public void writeCopies(@Nullable Path bed, @Nullable Path seg) {
        if (ofTumour.isEmpty()) {
            throw new InputException(folder + " lacks " + Results.TUMOUR_SEGMENTS
                    + ": pass the folder that 'cliquesv run --normal' wrote, or leave out --bed and --seg.");
        }
        CopyFiles.write(
                bed,
                seg,
                summary.json().path("tumour").path("sample").asText(),
                footer.contigs(),
                ofTumour,
                summary.json().at("/tumour_fit/normal_ploidy").asInt());
    }

    private VcfHeader read(Path vcf, List<VcfLine> lines) {
        VcfHeader header = VcfReader.read(vcf, lines::add);
        if (!header.samples().equals(List.of(footer.sample()))
                || lines.stream().anyMatch(line -> footer.contigs().indexOf(line.contig()) < 0)) {
            throw ShardSet.mismatch(
                    vcf,
                    folder.resolve(Results.SIGNIFICANT),
                    "their sample or contigs",
                    header.samples(),
                    List.of(footer.sample()));
        }
        return header;
    }

    public Summary summary() {
        return summary;
    }

    /** The evidence that {@code run} saved, if it did. */
    public JsonNode savedPictures() {
        return has(Results.EVIDENCE) ? Pictures.read(folder.resolve(Results.EVIDENCE)) : Pictures.empty();
    }

    /**
     * Reads the evidence for so many calls, and for those named. With a normal, those are its calls, and the somatic
     * ones are drawn too, in both samples: half as many, so that they take as much room.
     */
    public ObjectNode draw(Inputs inputs, @Nullable Inputs normal, int count, List<String> named, Workers workers) {
        ObjectNode root = Pictures.empty();
        if (normal == null) {
            return root.set("calls", draw(inputs, Results.SIGNIFICANT, Pictures.choose(rows(), count, named), workers));
        }
        if (somatic == null || !has(Results.TUMOUR_SIGNIFICANT)) {
            throw new InputException(folder + " lacks " + Results.SOMATIC + " or " + Results.TUMOUR_SIGNIFICANT
                    + ": pass the folder that 'cliquesv run --normal' wrote, or leave out --normal.");
        }
        List<VcfLine> shown = SomaticCalls.shown(somatic);
        List<String> somaticNames = named.stream()
                .filter(name -> !Pictures.named(shown, name).isEmpty())
                .toList();
        List<String> otherNames =
                named.stream().filter(name -> !somaticNames.contains(name)).toList();
        List<VcfLine> chosen = Pictures.choose(shown, (count + 1) / 2, somaticNames);
        root.set("calls", draw(normal, Results.SIGNIFICANT, Pictures.choose(rows(), count, otherNames), workers));
        root.set("tumour", draw(inputs, Results.TUMOUR_SIGNIFICANT, chosen, workers));
        return root.set("normal", draw(normal, Results.SIGNIFICANT, chosen, workers));
    }

    /** The pictures of some records by their IDs, in the sample whose cliques are in a table of this name. */
    private ObjectNode draw(Inputs inputs, String table, List<VcfLine> lines, Workers workers) {
        Footer.Search search = inputs.readFooter(folder.resolve(table)).requireSearch();
        PairGeometry geometry = new PairGeometry(search.libraries(), search.settings());
        ObjectNode pictures = Json.object();
        workers.inBatches(
                "Drawing the evidence",
                lines.stream().filter(line -> !VcfCopyNumber.isByDepth(line)).toList(),
                new Drawing(inputs, geometry, folder.resolve(Results.CALLS))::draw,
                pictures::setAll);
        return pictures;
    }

    /**
     * The records of both files: each once, in the form of sv.vcf.gz if it is there, and a junction by its first end.
     */
    private List<VcfLine> rows() {
        Set<String> ids = structural.stream().map(VcfLine::id).collect(Collectors.toSet());
        return Stream.concat(
                        calls.stream().filter(line -> !ids.contains(line.id())),
                        structural.stream()
                                .filter(line ->
                                        !line.info(VcfField.MATEID).orElse("").endsWith("_1")))
                .sorted(Comparator.comparingInt(
                                (VcfLine line) -> footer.contigs().indexOf(line.contig()))
                        .thenComparingInt(VcfLine::position))
                .toList();
    }

    public void writeHtml(Path file, JsonNode pictures) {
        HtmlReport.write(
                file,
                summary.json(),
                footer.requireSearch().model(),
                footer.contigs(),
                rows(),
                segments,
                somatic == null ? null : new HtmlReport.Tumour(somatic, ofTumour),
                pictures);
    }
}
