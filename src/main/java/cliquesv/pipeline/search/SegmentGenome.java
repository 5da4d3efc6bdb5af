package cliquesv.pipeline.search;

import cliquesv.base.InputException;
import cliquesv.copynumber.DepthBins;
import cliquesv.copynumber.HeterozygousSites;
import cliquesv.copynumber.Segment;
import cliquesv.copynumber.Segmenter;
import cliquesv.format.bed.CopyFiles;
import cliquesv.format.bed.Scope;
import cliquesv.format.parquet.AlleleTable;
import cliquesv.format.parquet.DepthTable;
import cliquesv.format.parquet.Footer;
import cliquesv.format.parquet.SegmentTable;
import cliquesv.format.parquet.Stage;
import cliquesv.format.parquet.TableWriter;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.library.SampleModel;
import cliquesv.pipeline.common.GivenPloidy;
import cliquesv.pipeline.common.ShardSet;
import cliquesv.pipeline.common.Totals;
import cliquesv.variant.Ploidy;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The stage that cuts the genome into segments of one copy number, from the depth and allele counts of all shards. */
public record SegmentGenome(List<Path> depthFiles, List<Path> alleleFiles) {
    /** The table of segments, and the two text files, each of which is null if it is not wanted. */
    public record Outputs(
            Path table, @Nullable Path bed, @Nullable Path seg) {}

    /** That of the first table of depth. */
    public Footer footer() {
        return DepthTable.DEPTH.footer(depthFiles.get(0));
    }

    /** The reference has the tables' contigs. */
    public void run(Reference reference, GivenPloidy given, Outputs outputs, int threads) {
        Footer first = footer();
        Contigs contigs = first.contigs();
        DepthBins bins = new DepthBins(contigs);
        RegionSet searched = covered(depthFiles, DepthTable.DEPTH::footer, first);
        if (!alleleFiles.isEmpty()
                && !covered(alleleFiles, AlleleTable.ALLELES::footer, first).equals(searched)) {
            throw new InputException(alleleFiles.get(0) + " and " + depthFiles.get(0)
                    + " are of sets of shards that cover different regions: pass both tables of every shard.");
        }
        HeterozygousSites sites = new HeterozygousSites();
        depthFiles.forEach(file -> DepthTable.DEPTH.read(file, bins::add));
        alleleFiles.forEach(file -> AlleleTable.ALLELES.read(file, sites::add));

        SampleModel model = first.requireSearch().model();
        Ploidy ploidy = given.expected(model, contigs);
        List<Segment> segments =
                new Segmenter(reference, new Libraries(model), ploidy, threads).segment(bins, sites, searched);
        try (TableWriter<Segment> table = SegmentTable.SEGMENTS.create(outputs.table, contigs)) {
            segments.forEach(table::add);
            if (outputs.bed != null) {
                CopyFiles.writeBed(outputs.bed, contigs, segments);
            }
            if (outputs.seg != null) {
                CopyFiles.writeSeg(outputs.seg, first.sample(), contigs, segments, ploidy.usual(contigs));
            }
            table.finish(new Footer(
                    Stage.SEGMENTS,
                    first.sample(),
                    contigs,
                    Scope.of(searched),
                    new Totals().search(model, first.requireSearch().settings(), 1)));
        }
    }

    private RegionSet covered(List<Path> files, Function<Path, Footer> footers, Footer first) {
        ShardSet shards = new ShardSet();
        for (Path file : files) {
            Footer footer = footers.apply(file);
            ShardSet.requireAlike(file, footer, depthFiles.get(0), first);
            shards.add(file, footer.scope());
        }
        RegionSet covered = shards.requireDisjoint(first.contigs());
        shards.requireWholePlans();
        return covered;
    }
}
