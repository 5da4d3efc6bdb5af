package cliquesv.cli;

import cliquesv.evidence.Settings;
import cliquesv.format.parquet.Stage;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.search.EnumerateCliques;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Find the maximal cliques of one shard.",
        description = "Every well-oriented pair is a node, and a maximal clique is a group that could come from one "
                + "allele. The same pass makes cliques of split reads, clipped reads, everted pairs and the "
                + "pairs across each tandem repeat. All cliques are counted; those that can be significant are "
                + "written.",
        footer = "  cliquesv enumerate-cliques -i reads.bam -r ref.fa --insert insert.json "
                + "--region chr1 \\%n    -o chr1.cliques.parquet")
final class EnumerateCliquesTool extends SampleTool {

    @Option(names = "--insert", required = true, paramLabel = "JSON", description = "The result of estimate-insert.")
    Path insert;

    @Mixin
    TableOutput output;

    @Mixin
    SearchOptions search;

    @Option(
            names = "--placements",
            arity = "1..*",
            paramLabel = "PARQUET",
            description = "The results of collect-placements, for the whole genome.")
    List<Path> placements = new ArrayList<>();

    @Option(names = "--all-cliques", description = "Write every clique, with its members. The calls stay the same.")
    boolean allCliques;

    @Option(
            names = "--score",
            description = "Write what score-cliques would make of the cliques, which spares that stage.")
    boolean score;

    @Option(
            names = "--set-aside",
            paramLabel = "FILE",
            description =
                    "Also keep here the few reads that 'call' will want, so that it need not read the input again.")
    @Nullable
    Path setAside;

    @Option(names = "--depth", paramLabel = "PARQUET", description = "Also write the depth in bins, for 'segment'.")
    @Nullable
    Path depth;

    @Option(
            names = "--alleles",
            paramLabel = "PARQUET",
            description = "Also count both bases wherever the reads differ from the reference, for 'segment'.")
    @Nullable
    Path alleles;

    @Override
    public void run() {
        Settings settings = search.settings();
        require(
                placements.isEmpty() || settings.alternatives(),
                "--placements are used only with --evidence pairs or --alternatives.");
        require(
                !settings.pairsOnly() || (depth == null && alleles == null),
                "--depth and --alleles need the reads' bases: leave out --evidence pairs.");
        checkOutputs(output.file, setAside, depth, alleles);
        try (Inputs inputs = open();
                EnumerateCliques stage = new EnumerateCliques(inputs, insert, settings, placements, allCliques)) {
            threads.run(workers -> stage.run(
                    regions.scope(inputs.contigs()),
                    score ? Stage.SCORED : Stage.CLIQUES,
                    output.file,
                    new EnumerateCliques.Extras(setAside, depth, alleles),
                    workers));
        }
    }
}
