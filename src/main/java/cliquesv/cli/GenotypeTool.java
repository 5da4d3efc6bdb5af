package cliquesv.cli;

import cliquesv.evidence.Estimator;
import cliquesv.genome.Contigs;
import cliquesv.library.Libraries;
import cliquesv.library.SampleModel;
import cliquesv.pipeline.cohort.GenotypeSites;
import cliquesv.pipeline.common.GivenPloidy;
import cliquesv.pipeline.common.Inputs;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Genotype one sample at given sites.",
        description = {
            "The sites may come from any tool, sequence-resolved or symbolic, in VCF 4.1 to 4.4. They compete with "
                    + "the haplotypes that the reads assemble to, under the model of 'call'.%n",
            "Every record is written, with its first eight columns as they were. Its genotype is "
                    + "./. if the reads say nothing, if it is shorter than 10 bp, or if it is not a "
                    + "deletion, insertion, duplication, <CNV>, inversion or breakend with a mate. "
                    + "Depth gives the copies from 1 kb, and the genotype of a site that may have no junction."
        },
        footer = "  cliquesv genotype --sites sites.vcf.gz -i reads.bam -r ref.fa -o genotypes.vcf.gz")
final class GenotypeTool extends SampleTool {
    @Option(names = "--sites", required = true, paramLabel = "VCF", description = "The sites to genotype.")
    Path sites;

    @Option(
            names = "--except",
            paramLabel = "VCF",
            description =
                    "Leave out the records that this file has too: the sites at which the sample was genotyped before.")
    @Nullable
    Path except;

    @Mixin
    VcfOutput output;

    @Option(
            names = "--insert",
            paramLabel = "JSON",
            description = "Use this result of estimate-insert, rather than making one.")
    @Nullable
    Path insert;

    @Mixin
    PloidyOption ploidy;

    @Option(names = "--mosaic", description = "Genotype alleles at any fraction, as 'run --mosaic' calls them.")
    boolean mosaic;

    @Override
    public void run() {
        checkVcfOutput(output.file);
        try (Inputs inputs = open()) {
            Contigs contigs = inputs.contigs();
            SampleModel model =
                    insert == null ? new Estimator(inputs.reads()).estimate(null) : inputs.readModel(insert);
            GivenPloidy given = ploidy.ploidy(contigs).withMosaic(mosaic);
            given.contradiction(model, contigs).ifPresent(warning -> err().println("warning: " + warning));
            GenotypeSites stage = new GenotypeSites(inputs, sites, new Libraries(model), given.actual(model, contigs));
            threads.run(workers -> stage.run(
                    regions.included(contigs).regions(), regions.excluded(contigs), except, output.file, workers));
        }
    }
}
