package cliquesv.cli;

import cliquesv.format.bed.Scope;
import cliquesv.genome.Region;
import cliquesv.pipeline.calling.Explain;
import cliquesv.pipeline.common.Inputs;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Say why a variant was, or was not, called at a place.",
        description = "Goes through the steps again at that place, and prints each: the reads there and those not "
                + "used, the cliques and their q-values, the candidate haplotypes with their probabilities, and the "
                + "verdict. Give the same reads, --normal, --haploid, --mosaic and --known as for the run.",
        footer = "  cliquesv explain results -i reads.bam -r ref.fa --at chr1:931634")
final class ExplainTool extends Tool {
    @Parameters(paramLabel = "DIR", description = "A folder with significant.parquet, as run writes it.")
    Path folder;

    @Mixin
    ReadOptions reads;

    @Mixin
    ReferenceOption reference;

    @Option(
            names = "--at",
            required = true,
            paramLabel = "CHROM:POS",
            description = "The place: a breakpoint of the variant, or near one.")
    String place;

    @Mixin
    CallingOptions calling;

    @Override
    public void run() {
        try (Inputs inputs = reads.open(reference.fasta);
                Inputs other = calling.normal.open(reference.fasta)) {
            Region at = Scope.position(place, inputs.contigs());
            out().print(new Explain(inputs, other, folder, calling.ploidy(inputs.contigs()), calling.known, at).text());
        }
    }
}
