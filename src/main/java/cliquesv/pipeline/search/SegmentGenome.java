package cliquesv.pipeline.search;

import cliquesv.base.InputException;
import cliquesv.copynumber.AlleleCounts;
import cliquesv.copynumber.DepthBins;
import cliquesv.copynumber.GivenFit;
import cliquesv.copynumber.HeterozygousSites;
import cliquesv.copynumber.PairFit;
import cliquesv.copynumber.PairedSites;
import cliquesv.copynumber.Segment;
import cliquesv.copynumber.Segmenter;
import cliquesv.copynumber.TumourSegmenter;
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
import cliquesv.pipeline.common.GivenPloidy;
import cliquesv.pipeline.common.ShardSet;
import cliquesv.pipeline.common.Totals;
import cliquesv.variant.Ploidy;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The stage that cuts the genome into segments of one copy number, from the depth and allele counts of all shards. */
public record SegmentGenome(List<Path> depthFiles, List<Path> alleleFiles) {
    /** The table of segments, and the text files, each of which is null if it is not wanted. */
    public record Outputs(
            Path table, @Nullable Path bed, @Nullable Path seg) {}

    /** That of the first table of depth. */
    public Footer footer() {
        return DepthTable.DEPTH.footer(depthFiles.get(0));
    }

    /** The reference has the tables' contigs. */
    public void run(Reference reference, GivenPloidy given, Outputs outputs, int threads) {
        Footer first = footer();
        RegionSet searched = searched();
        HeterozygousSites sites = new HeterozygousSites();
        alleleFiles.forEach(file -> AlleleTable.ALLELES.read(file, sites::add));
        Ploidy ploidy = given.expected(first.requireSearch().model(), first.contigs());
        TumourSegmenter.Sample sample = bins();
        Segmenter segmenter = new Segmenter(reference, sample.libraries(), ploidy, threads);
        write(segmenter.segment(sample.bins(), sites, searched), null, ploidy, searched, outputs);
    }

    /** The same for a tumour, in copies of one of its cells. Its normal may lack tables of depth. */
    public PairFit runAgainst(
            SegmentGenome normal, GivenPloidy given, GivenFit givenFit, Outputs outputs, int threads) {
        Footer first = footer();
        Contigs contigs = first.contigs();
        RegionSet searched = searched();
        Path other = normal.alleleFiles.get(0);
        ShardSet.requireSameContigs(
                other, depthFiles.get(0), AlleleTable.ALLELES.footer(other).contigs(), contigs);
        if (!normal.searched().equals(searched)) {
            throw new InputException(other + " and " + depthFiles.get(0)
                    + " are of sets of shards that cover different regions: search the same regions of the "
                    + "tumour and its normal, and pass the tables of every shard.");
        }
        boolean hasDepth = !normal.depthFiles.isEmpty();
        Ploidy ploidy = given.expected(
                (hasDepth ? normal.footer() : first).requireSearch().model(), contigs);
        TumourSegmenter segmenter = new TumourSegmenter(contigs, searched, ploidy, givenFit, threads);
        TumourSegmenter.Sample tumour = bins();
        PairedSites sites = new PairedSites(counts(), normal.counts());
        OptionalDouble mismatch = segmenter.mismatch(tumour, sites);
        String differs = "the tumour '" + first.sample() + "' and the normal '"
                + AlleleTable.ALLELES.footer(other).sample() + "' are not of one person, since the tumour has "
                + "the reference's base at " + Math.round(100 * mismatch.orElse(0))
                + " % of the sites where the normal has only another";
        if (mismatch.isPresent() && !givenFit.unmatched()) {
            throw new InputException(
                    differs + ": give the patient's own normal, or add --unmatched-normal to go on, and expect "
                            + "inherited variants among the somatic ones.");
        }
        TumourSegmenter.Result result =
                segmenter.segment(tumour, hasDepth ? normal.bins() : null, mismatch.isPresent() ? null : sites);
        PairFit own = result.fit();
        PairFit fit = mismatch.isEmpty()
                ? own
                : own.with(List.of(StringUtils.capitalize(differs) + ": inherited variants pass as somatic."));
        write(result.segments(), fit, ploidy, searched, outputs);
        return fit;
    }

    private TumourSegmenter.Sample bins() {
        Footer first = footer();
        DepthBins bins = new DepthBins(first.contigs());
        depthFiles.forEach(file -> DepthTable.DEPTH.read(file, bins::add));
        return new TumourSegmenter.Sample(
                bins, new Libraries(first.requireSearch().model()));
    }

    private AlleleCounts counts() {
        AlleleCounts counts = new AlleleCounts();
        alleleFiles.forEach(file -> AlleleTable.ALLELES.read(file, counts::add));
        return counts;
    }

    /** What the shards cover, which must be the same for both kinds of table. */
    private RegionSet searched() {
        if (depthFiles.isEmpty()) {
            return covered(alleleFiles, AlleleTable.ALLELES::footer, AlleleTable.ALLELES.footer(alleleFiles.get(0)));
        }
        RegionSet searched = covered(depthFiles, DepthTable.DEPTH::footer, footer());
        if (!alleleFiles.isEmpty()
                && !covered(alleleFiles, AlleleTable.ALLELES::footer, footer()).equals(searched)) {
            throw new InputException(alleleFiles.get(0) + " and " + depthFiles.get(0)
                    + " are of sets of shards that cover different regions: pass both tables of every shard.");
        }
        return searched;
    }

    private void write(
            List<Segment> segments, @Nullable PairFit fit, Ploidy ploidy, RegionSet searched, Outputs outputs) {
        Footer first = footer();
        Contigs contigs = first.contigs();
        Footer.Search search = first.requireSearch();
        try (TableWriter<Segment> table = SegmentTable.SEGMENTS.create(outputs.table, contigs)) {
            segments.forEach(table::add);
            CopyFiles.write(outputs.bed, outputs.seg, first.sample(), contigs, segments, ploidy.usual(contigs));
            Footer.Search settings = new Totals().search(search.model(), search.settings(), 1);
            table.finish(new Footer(Stage.SEGMENTS, first.sample(), contigs, Scope.of(searched), settings, fit));
        }
    }

    private RegionSet covered(List<Path> files, Function<Path, Footer> footers, Footer first) {
        ShardSet shards = new ShardSet();
        for (Path file : files) {
            Footer footer = footers.apply(file);
            ShardSet.requireAlike(file, footer, (depthFiles.isEmpty() ? files : depthFiles).get(0), first);
            shards.add(file, footer.scope());
        }
        return shards.requireComplete(first.contigs());
    }
}
