package cliquesv.cli;

import cliquesv.genome.RegionSet;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Planner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Divide the genome into shards of about equal work, by their reads and their length.",
        description = "Writes DIR/shard-00001.bed and so on, to pass as --region to the scattered stages. Only the "
                + "index is read. Each file names its plan, so that 'fdr' notices a missing shard.",
        footer = "  cliquesv plan-shards -i reads.bam -n 24 -o shards")
final class PlanShardsTool extends Tool {
    @Mixin
    ReadOptions reads;

    @Mixin
    CramReferenceOption reference;

    @Option(
            names = {"-n", "--shards"},
            paramLabel = "N",
            description = "How many shards to make, at most.")
    int shards;

    @Option(
            names = "--by-contig",
            description = "Make one shard for each contig instead. Those under 0.5 %% of the genome share shards.")
    boolean byContig;

    @Mixin
    FolderOutput output;

    @Mixin
    RegionOptions regions;

    @Override
    public void run() {
        require(
                byContig ? shards == 0 : shards >= 1 && shards <= Planner.MOST_SHARDS,
                "give either -n, from 1 to " + Planner.MOST_SHARDS + ", or --by-contig.");
        try (Inputs inputs = reads.open(reference.fasta)) {
            RegionSet chosen = regions.scope(inputs.contigs()).regions();
            Planner.write(
                    output.folder,
                    inputs.contigs(),
                    byContig ? Planner.byContig(chosen) : Planner.balanced(inputs.reads(), chosen, shards));
        }
    }
}
