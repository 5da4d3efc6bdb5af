package cliquesv.cli;

import cliquesv.pipeline.common.Planner;
import cliquesv.pipeline.run.Run;
import cliquesv.pipeline.run.RunRequest;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Go from aligned reads to VCF files.",
        description = {
            "Runs every stage. It writes DIR/sv.vcf.gz with every kind of variant from 50 bp, "
                    + "DIR/calls.vcf.gz with deletions and insertions from 20 bp, report.html and a summary. "
                    + "With --normal those are the normal's. DIR/somatic.vcf.gz then has what only the tumour "
                    + "has, and DIR/somatic.copies.bed its copies.%n",
            "The reads may also be SAM, unsorted or without an index: they are then prepared inside DIR. A run that "
                    + "was stopped goes on from its finished shards, if its inputs and settings are the same."
        },
        footer = "  cliquesv run -i reads.bam -r ref.fa -o results")
final class RunTool extends SampleTool {

    @Mixin
    FolderOutput output;

    @Mixin
    CallingOptions calling;

    @Mixin
    FitOptions fit;

    @Mixin
    BreakendsOption breakends;

    @Mixin
    SearchOptions search;

    @Mixin
    FdrOption fdr;

    @Option(
            names = "--insert",
            paramLabel = "JSON",
            description = "Use this result of estimate-insert, rather than making one.")
    @Nullable
    Path insert;

    @Option(
            names = "--shards",
            paramLabel = "N",
            description = "How many shards to work through. It never changes a result. Default: "
                    + "one for about 30 million records.")
    int shards;

    @Override
    public void run() {
        require(
                shards >= 0 && shards <= Planner.MOST_SHARDS,
                "--shards must be from 1 to " + Planner.MOST_SHARDS + ".");
        require(
                !search.settings().pairsOnly() || !calling.atAnyFraction(),
                "--normal and --mosaic need the reads' bases: leave out --evidence pairs.");
        require(
                !calling.normal.isGiven() || !calling.mosaic,
                "a tumour is called at any fraction already: give --normal or --mosaic, not both.");
        RunRequest request = new RunRequest(
                reads.inputs(),
                calling.normal.inputs(),
                reference.fasta,
                reads.choice(),
                calling.normal.choice(),
                insert,
                calling.known,
                search.settings(),
                fdr.rate(),
                contigs -> new RunRequest.Territory(regions.scope(contigs).regions(), calling.ploidy(contigs)),
                shards,
                fit.given(calling.normal.isGiven(), "--normal"),
                breakends.wanted,
                output.folder);
        out().println(execute(request, threads));
    }

    /** Returns the summary, to be printed once the progress is off the screen. */
    static String execute(RunRequest request, ThreadOptions threads) {
        StringBuilder summary = new StringBuilder();
        threads.run(workers -> summary.append(Run.execute(request, workers)));
        return summary.toString();
    }
}
