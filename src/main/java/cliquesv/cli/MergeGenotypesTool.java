package cliquesv.cli;

import cliquesv.pipeline.cohort.MergeGenotypes;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Put several samples' genotypes of the same sites in one file.",
        description =
                "Takes the results of genotype, and its own. Together they must hold each sample once at each site. "
                        + "The samples are written in the order of their names, and "
                        + "their genotypes are refined by the cohort's frequencies.",
        footer = "  cliquesv merge-genotypes */genotypes.vcf.gz -o cohort.vcf.gz")
final class MergeGenotypesTool extends Tool {
    @Mixin
    VcfInputs inputs;

    @Option(
            names = "--sites",
            paramLabel = "VCF",
            description = "Write only these sites. In a cohort that has grown, they "
                    + "leave out the old ones that better-known ones replace.")
    @Nullable
    Path sites;

    @Mixin
    VcfOutput output;

    @Override
    public void run() {
        checkVcfOutput(output.file);
        MergeGenotypes.run(inputs.files(output.file), sites, output.file);
    }
}
