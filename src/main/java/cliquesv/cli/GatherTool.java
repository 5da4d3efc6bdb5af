package cliquesv.cli;

import cliquesv.pipeline.calling.Gather;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Join the VCF files of shards into one.",
        description = "Writes one sorted, indexed file. The shards must be of one sample and one analysis, must not "
                + "overlap, and must cover all that was searched.",
        footer = "  cliquesv gather shard-*.vcf.gz -o calls.vcf.gz")
final class GatherTool extends Tool {
    @Parameters(arity = "1..*", paramLabel = "VCF", description = "The results of call or genotype, in any order.")
    List<Path> inputs;

    @Mixin
    VcfOutput output;

    @Option(names = "--partial", description = "Accept shards that cover only a part of what was searched.")
    boolean partial;

    @Override
    public void run() {
        checkVcfOutput(output.file);
        Gather.run(inputs, partial, output.file);
    }
}
