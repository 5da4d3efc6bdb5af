package cliquesv.cli;

import cliquesv.pipeline.search.ControlFdr;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        header = "Keep the significant cliques of all shards.",
        description = "Applies the Benjamini-Hochberg procedure over the whole genome, to each family of cliques "
                + "apart, and adds q-values. The shards must be of one sample, made with the same settings, and "
                + "must not overlap; if they were planned, all must be there.",
        footer = "  cliquesv fdr *.scored.parquet -o significant.parquet")
final class FdrTool extends Tool {
    @Parameters(arity = "1..*", paramLabel = "SCORED", description = "The results of score-cliques, in any order.")
    List<Path> inputs;

    @Mixin
    TableOutput output;

    @Mixin
    FdrOption fdr;

    @Override
    public void run() {
        checkOutputs(output.file);
        ControlFdr.run(inputs, fdr.rate(), output.file, 1);
    }
}
