package cliquesv.cli;

import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.search.CollectPlacements;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "List the placements of multiply mapped reads, for --evidence pairs.",
        description = {
            "A read's other placements (its XA tag, or secondary records) may land in any shard. Scatter this stage "
                    + "over the whole genome, and pass all its files to every 'enumerate-cliques' as --placements.%n",
            "It only saves time: without these files, each 'enumerate-cliques' that "
                    + "needs them scans all the reads itself."
        },
        footer = "  cliquesv collect-placements -i reads.bam -r ref.fa --region chr1 -o chr1.placements.parquet")
final class CollectPlacementsTool extends Tool {
    @Mixin
    ReadOptions reads;

    @Mixin
    ReferenceOption reference;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PARQUET",
            description = "The file to write.")
    Path output;

    @Mixin
    RegionOptions regions;

    @Mixin
    ThreadOptions threads;

    @Override
    public void run() {
        checkOutputs(output);
        try (Inputs inputs = reads.open(spec, reference.fasta)) {
            threads.run(workers -> new CollectPlacements(inputs).run(regions.scope(inputs.contigs()), output, workers));
        }
    }
}
