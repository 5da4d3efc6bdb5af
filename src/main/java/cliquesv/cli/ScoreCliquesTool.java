package cliquesv.cli;

import cliquesv.pipeline.search.ScoreCliques;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        header = "Give each clique of one shard its p-value.",
        description = "Cliques of pairs are tested for a deletion and for an insertion, against the lengths of the "
                + "fragments that lie over a point. The others are tested against the sample's own noise at "
                + "their depth.",
        footer = "  cliquesv score-cliques chr1.cliques.parquet -o chr1.scored.parquet")
final class ScoreCliquesTool extends Tool {
    @Parameters(paramLabel = "CLIQUES", description = "The result of enumerate-cliques.")
    Path input;

    @Mixin
    TableOutput output;

    @Override
    public void run() {
        checkOutputs(output.file);
        ScoreCliques.run(input, output.file);
    }
}
