package cliquesv.cli;

import cliquesv.pipeline.cohort.MergeGenotypes;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        header = "Put several samples' genotypes of the same sites in one file.",
        description = "Writes one multi-sample VCF file, with the samples in the order of their names.",
        footer = "  cliquesv merge-genotypes */genotypes.vcf.gz -o cohort.vcf.gz")
final class MergeGenotypesTool extends Tool {
    @Parameters(arity = "1..*", paramLabel = "VCF", description = "The results of genotype, one for each sample.")
    List<Path> inputs;

    @Mixin
    VcfOutput output;

    @Override
    public void run() {
        checkVcfOutput(output.file);
        MergeGenotypes.run(inputs, output.file);
    }
}
