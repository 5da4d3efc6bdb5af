package cliquesv.pipeline.run;

import cliquesv.copynumber.GivenFit;
import cliquesv.evidence.Settings;
import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.pipeline.common.GivenPloidy;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What {@code run} is asked to do.
 *
 * @param normal the reads of a normal, which make the others a tumour's; else none
 * @param insert a ready insert model, or null to estimate one
 * @param known a file of alleles that are already known, or null
 * @param choose reads the options that name contigs, once those are known
 * @param shards how many shards to make; 0 to go by the number of reads
 * @param breakends whether to write every junction as breakends
 */
public record RunRequest(
        List<ReadInput> reads,
        List<ReadInput> normal,
        Path fasta,
        SampleChoice sample,
        SampleChoice normalSample,
        @Nullable Path insert,
        @Nullable Path known,
        Settings settings,
        double fdr,
        Function<Contigs, Territory> choose,
        int shards,
        GivenFit fit,
        boolean breakends,
        Path folder) {

    /** Where to search, and how many copies the sample has there. */
    public record Territory(RegionSet regions, GivenPloidy ploidy) {}
}
