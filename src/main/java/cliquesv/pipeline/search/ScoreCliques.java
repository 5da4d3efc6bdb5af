package cliquesv.pipeline.search;

import cliquesv.format.parquet.CliqueTable;
import cliquesv.format.parquet.Footer;
import cliquesv.format.parquet.Stage;
import cliquesv.format.parquet.TableWriter;
import cliquesv.score.ScoredClique;
import java.nio.file.Path;

/** The stage that gives each clique of one shard its p-value. */
public final class ScoreCliques {
    private ScoreCliques() {}

    public static void run(Path input, Path output) {
        Footer footer = CliqueTable.CLIQUES.footer(input);
        try (TableWriter<ScoredClique> table = CliqueTable.SCORED.create(output, footer.contigs())) {
            CliqueTable.CLIQUES.read(input, row -> table.add(ScoredClique.of(row.clique())));
            table.finish(footer.at(Stage.SCORED));
        }
    }
}
