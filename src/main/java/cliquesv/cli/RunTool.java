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
                    + "With --normal those are the normal's, and DIR/somatic.vcf.gz has what only the tumour has.%n",
            "The reads may also be SAM, unsorted or without an index: they are then prepared inside DIR. A run that "
                    + "was stopped goes on from its finished shards, if its inputs and settings are the same."
        },
        footer = "  cliquesv run -i reads.bam -r ref.fa -o results")
final class RunTool extends Tool {
    @Mixin
    ReadOptions reads;

    @Mixin
    ReferenceOption reference;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write to.")
    Path output;

    @Mixin
    RegionOptions regions;

    @Mixin
    PloidyOption ploidy;

    @Mixin
    NormalOption normal;

    @Mixin
    MosaicOption mosaic;

    @Mixin
    KnownOption known;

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

    @Mixin
    ThreadOptions threads;

    @Override
    public void run() {
        require(
                spec,
                shards >= 0 && shards <= Planner.MOST_SHARDS,
                "--shards must be from 1 to " + Planner.MOST_SHARDS + ".");
        require(
                spec,
                !search.settings().pairsOnly() || (normal.files.isEmpty() && !mosaic.wanted),
                "--normal and --mosaic need the reads' bases: leave out --evidence pairs.");
        require(
                spec,
                normal.files.isEmpty() || !mosaic.wanted,
                "a tumour is called at any fraction already: give --normal or --mosaic, not both.");
        RunRequest request = new RunRequest(
                reads.inputs(spec),
                normal.inputs(spec),
                reference.fasta,
                reads.choice(spec),
                insert,
                known.file,
                search.settings(),
                fdr.rate(),
                contigs -> new RunRequest.Territory(
                        regions.scope(contigs).regions(), ploidy.ploidy(contigs).withMosaic(mosaic.wanted)),
                shards,
                output);
        StringBuilder summary = new StringBuilder();
        threads.run(workers -> summary.append(Run.execute(request, workers).text()));
        out().println(summary + Run.outputLine(output));
    }
}
