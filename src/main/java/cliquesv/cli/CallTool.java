package cliquesv.cli;

import cliquesv.format.bed.Bed;
import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.pipeline.calling.CallVariants;
import cliquesv.pipeline.calling.Normal;
import cliquesv.pipeline.common.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Turn the significant cliques into the calls of one shard.",
        description = "Each locus is assembled from its reads, and its haplotypes are genotyped by likelihood. "
                + "Cliques found with --evidence pairs are placed and sized as in the paper instead. A call "
                + "belongs to the shard that holds its POS.",
        footer = "  cliquesv call significant.parquet -i reads.bam -r ref.fa --region chr1 -o chr1.vcf.gz")
final class CallTool extends SampleTool {
    @Parameters(paramLabel = "SIGNIFICANT", description = "The result of fdr.")
    Path significant;

    @Mixin
    VcfOutput output;

    @Option(
            names = "--segments",
            paramLabel = "PARQUET",
            description = "The result of segment. With it, the losses and gains that depth shows are called too.")
    @Nullable
    Path segments;

    @Option(
            names = "--sv-output",
            paramLabel = "VCF",
            description = "Also write every variant of 50 bp and more, of every kind, to this .vcf.gz file.")
    @Nullable
    Path structural;

    @Option(
            names = "--capped",
            paramLabel = "BED",
            description = "Also list the regions where work was limited, in this stage or before it.")
    @Nullable
    Path capped;

    @Option(
            names = "--set-aside",
            paramLabel = "FILE",
            description = "A result of 'enumerate-cliques --set-aside'. Repeat it for every shard. It saves "
                    + "time, and changes no record.")
    List<Path> setAside = new ArrayList<>();

    @Mixin
    CallingOptions calling;

    @Mixin
    BreakendsOption breakends;

    @Option(
            names = "--normal-insert",
            paramLabel = "JSON",
            description = "The result of estimate-insert for the normal. "
                    + "With it and --normal, the output has the somatic calls.")
    @Nullable
    Path normalInsert;

    private CallVariants.Outputs outputs(Inputs inputs, @Nullable Inputs other) {
        if (other == null || normalInsert == null) {
            return new CallVariants.Outputs(output.file, structural, null);
        }
        Normal.requirePair(inputs, reads.inputs(), other, calling.normal.inputs());
        return new CallVariants.Outputs(output.file, null, Normal.of(other, normalInsert));
    }

    @Override
    public void run() {
        require(calling.normal.isGiven() == (normalInsert != null), "give --normal and --normal-insert together.");
        require(
                normalInsert == null || structural == null,
                "the somatic calls are one file of every kind: leave out --sv-output.");

        checkVcfOutput(output.file);
        Optional.ofNullable(structural).ifPresent(this::checkVcfOutput);
        checkOutputs(capped);
        try (Inputs inputs = open();
                Inputs other = calling.normal.open(reference.fasta)) {
            Contigs contigs = inputs.contigs();
            inputs.useSetAside(setAside, significant);
            CallVariants stage = new CallVariants(inputs, calling.ploidy(contigs), calling.known, breakends.wanted);
            CallVariants.Outputs outputs = outputs(inputs, other);
            threads.run(workers -> {
                RegionSet included = regions.included(contigs).regions();
                Map<String, RegionSet> limited =
                        stage.run(significant, segments, included, regions.excluded(contigs), outputs, workers);
                if (capped != null) {
                    Bed.write(capped, contigs, limited);
                }
            });
        }
    }
}
