package cliquesv.cli;

import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.search.CollectPlacements;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        header = "List the placements of multiply mapped reads, for --evidence pairs.",
        description = {
            "A read's other placements (its XA tag, or secondary records) may land in any shard. Scatter this stage "
                    + "over the whole genome, and pass all its files to every 'enumerate-cliques' as --placements.%n",
            "It only saves time: without these files, each 'enumerate-cliques' that "
                    + "needs them scans all the reads itself."
        },
        footer = "  cliquesv collect-placements -i reads.bam -r ref.fa --region chr1 -o chr1.placements.parquet")
final class CollectPlacementsTool extends SampleTool {

    @Mixin
    TableOutput output;

    @Override
    public void run() {
        checkOutputs(output.file);
        try (Inputs inputs = open()) {
            threads.run(workers ->
                    new CollectPlacements(inputs).run(regions.scope(inputs.contigs()), output.file, workers));
        }
    }
}
