package cliquesv.cli;

import cliquesv.pipeline.cohort.MergeSites;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        header = "Join several samples' calls into one list of distinct alleles.",
        description = "Takes the passing variants of any tool's files, of any kind, and counts what it leaves out. "
                + "Sequence-resolved alleles are left-aligned, and are one if they are equal or, from 50 bp, differ "
                + "by up to three substitutions. An imprecise allele joins a better-known one that its intervals "
                + "allow. Its own results may be merged again.",
        footer = "  cliquesv merge-sites */calls.vcf.gz -r ref.fa -o sites.vcf.gz")
final class MergeSitesTool extends Tool {
    @Mixin
    VcfInputs inputs;

    @Mixin
    ReferenceOption reference;

    @Mixin
    VcfOutput output;

    @Override
    public void run() {
        checkVcfOutput(output.file);
        MergeSites.Result result = MergeSites.run(inputs.files(output.file), reference.fasta, output.file);
        err().println(result.distinct() + " distinct alleles; a rearrangement is one, in several records");
        result.leftOut().forEach((reason, count) -> err().println("Left out, " + reason + ": " + count));
    }
}
