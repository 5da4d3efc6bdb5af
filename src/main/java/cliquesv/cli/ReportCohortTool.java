package cliquesv.cli;

import cliquesv.pipeline.cohort.ReportCohort;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        header = "Describe a cohort: its sites, and each sample's calls, missing genotypes and sex.",
        description = "Writes cohort.html, which needs no network, and cohort_mqc.json "
                + "for MultiQC. Both name the samples that stand out.",
        footer = "  cliquesv report-cohort cohort.vcf.gz -o report")
final class ReportCohortTool extends Tool {
    @Parameters(paramLabel = "VCF", description = "The result of merge-genotypes.")
    Path cohort;

    @Mixin
    FolderOutput output;

    @Override
    public void run() {
        ReportCohort.run(cohort, output.folder);
    }
}
