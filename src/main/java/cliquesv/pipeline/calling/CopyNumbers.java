package cliquesv.pipeline.calling;

import cliquesv.base.InputException;
import cliquesv.base.Parallel;
import cliquesv.call.CopyCaller;
import cliquesv.call.CopyNumberCaller;
import cliquesv.call.TumourCopyCaller;
import cliquesv.copynumber.PairFit;
import cliquesv.copynumber.Segment;
import cliquesv.copynumber.SpanDepth;
import cliquesv.copynumber.TumourFit;
import cliquesv.format.parquet.Footer;
import cliquesv.format.parquet.SegmentTable;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.library.SampleModel;
import cliquesv.pipeline.common.GivenPloidy;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Workers;
import cliquesv.variant.Event;
import cliquesv.variant.Ploidy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What calling knows of a sample's copies: its ploidy at each place, and its segments if it was given them.
 *
 * @param person the model that tells the ploidy, which for a tumour is that of its normal
 * @param fit that of a tumour, if it has one
 */
record CopyNumbers(
        SampleModel person,
        Ploidy ploidy,
        List<Segment> segments,
        @Nullable TumourFit fit,
        CopyCaller caller) {
    static CopyNumbers of(
            Inputs inputs, Footer significant, @Nullable Path file, GivenPloidy given, @Nullable Normal normal) {
        Libraries libraries = significant.requireSearch().libraries();
        List<Segment> segments = new ArrayList<>();
        TumourFit fit = null;
        if (file != null) {
            Footer own = SegmentTable.SEGMENTS.read(file, segments::add);
            inputs.requireOwn(file, own);
            PairFit pair = own.fit();
            if ((pair == null) != (normal == null)) {
                throw new InputException(file
                        + (pair == null
                                ? " has the segments of one sample: give 'segment' the normal's tables too, with"
                                        + " --normal-alleles and --normal-depth."
                                : " has the segments of a tumour: add --normal."));
            }
            fit = pair == null ? null : pair.best();
            if (!own.scope().regions().equals(significant.scope().regions())) {
                throw new InputException(file
                        + " covers other regions than the significant cliques do: give 'segment' and "
                        + "'fdr' the tables of the same shards.");
            }
        }
        SampleModel person =
                normal == null ? libraries.model() : normal.libraries().model();
        // The part of a sex chromosome that both have is known by its two haplotypes, on any reference.
        RegionSet diploid = RegionSet.of(segments.stream()
                .filter(one -> normal == null && one.change() == null && one.copies() == 2 && one.minor() == 1)
                .map(Segment::region)
                .toList());
        RegionSet changed = RegionSet.of(segments.stream()
                .filter(one -> one.change() != null && one.change().plausible())
                .map(Segment::region)
                .toList());
        Ploidy plain = given.actual(person, inputs.contigs());
        RegionSet haploid = plain.haploid();
        // Without a fit, a tumour's segments have no copies.
        NavigableMap<Region, Double> tiles = fit != null
                ? tiles(segments, inAllCells(fit, libraries, plain, inputs.contigs()))
                : tiles(normal == null ? segments : List.of(), Segment::copies);
        Ploidy ploidy = new Ploidy(
                given.male() == null ? haploid.minus(diploid.minus(changed)).union(given.haploid()) : haploid,
                given.haplotypes(),
                given.mosaic(),
                tiles);
        SpanDepth depth = new SpanDepth(inputs.source(), inputs.reference(), libraries, ploidy);
        return new CopyNumbers(
                person,
                ploidy,
                segments,
                fit,
                fit == null ? new CopyNumberCaller(segments, depth) : new TumourCopyCaller(segments, fit, depth));
    }

    /** The same calls with the losses and gains among them, and with the copies of those that start in some regions. */
    List<Event> addTo(List<Event> events, RegionSet regions, Workers workers) {
        return Parallel.map(caller.merge(events, regions), workers.threads(), event -> {
            Breakend start = event.ends().get(0);
            return regions.overlaps(new Region(start.contig(), start.position() - 1, start.position() + 1))
                    ? caller.withCopies(event)
                    : event;
        });
    }

    /** The same for any shard of a sample. */
    String fingerprint() {
        return ploidy.haploid().regions() + " " + ploidy.haplotypes() + (ploidy.mosaic() ? "mosaic" : "")
                + (fit == null ? "" : fit)
                + segments.stream()
                        .map(segment -> segment.region() + " " + segment.change())
                        .toList();
    }

    private static NavigableMap<Region, Double> tiles(List<Segment> segments, Function<Segment, Double> copies) {
        return segments.stream()
                .filter(one -> one.change() == null && one.isKnown())
                .collect(Collectors.toMap(Segment::region, copies, Math::max, TreeMap::new));
    }

    /** From the copies in a tumour's own cells to those that its depth stands for, with the normal cells in it. */
    private static Function<Segment, Double> inAllCells(
            TumourFit fit, Libraries libraries, Ploidy normal, Contigs contigs) {
        return segment -> normal.usual(contigs)
                * libraries.model().karyotype().level()
                * fit.ratio(
                        segment.copies(),
                        normal.at(segment.region().contig(), segment.region().start()));
    }
}
