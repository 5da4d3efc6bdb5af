package cliquesv.cli;

import cliquesv.evaluate.Evaluation;
import cliquesv.evaluate.Rule;
import cliquesv.format.json.Json;
import cliquesv.genome.Fasta;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Measure call sets against a truth set.",
        description = {
            "Prints, by type and size: precision, recall, F1, the share of true variants that only this set finds, "
                    + "genotype concordance, the share spelled exactly, and the mean distance and difference in "
                    + "length. Only records that pass and are not 0/0 count; a duplication is an insertion. "
                    + "Breakends, inversions and anything over 50 kb are compared as junctions, whose two ends must "
                    + "lie within 500 bp.%n",
            "strict       starts within 500 bp, lengths within 70 %%, each copy used once",
            "haplotype    also records that make the same haplotype of a locus; needs -r",
            "overlap      the CLEVER paper's: intervals overlap, lengths within 100 bp",
            "distance-20  centres and lengths within 20 bp; likewise distance-100"
        },
        footer = "  cliquesv evaluate --truth truth.vcf.gz calls.vcf.gz manta.vcf.gz -o scores.json")
final class EvaluateTool extends Tool {
    @Parameters(
            arity = "1..*",
            paramLabel = "CALLS",
            description = "VCF files of any tool. The first sample of each is used, and of somatic.vcf.gz the tumour.")
    List<Path> calls;

    @Option(names = "--truth", required = true, paramLabel = "VCF", description = "The true variants.")
    Path truth;

    @Option(
            names = "--rule",
            split = ",",
            paramLabel = "RULE",
            description = "When a call is right; one or more of those above. Default: strict.")
    List<Rule> rules = new ArrayList<>();

    @Option(
            names = "--confident",
            paramLabel = "BED",
            description = "Count only records whose POS is in these regions.")
    @Nullable
    Path confident;

    @Option(
            names = {"-r", "--reference"},
            paramLabel = "FASTA",
            description = "The reference, to tell which calls are exact.")
    @Nullable
    Path fasta;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "JSON",
            description = "Also write the figures here.")
    @Nullable
    Path output;

    @Override
    public void run() {
        require(fasta != null || !rules.contains(Rule.HAPLOTYPE), "--rule haplotype needs the reference: add -r.");
        checkOutputs(output);
        try (Fasta reference = fasta == null ? null : Fasta.open(fasta)) {
            Evaluation evaluation =
                    new Evaluation(truth, calls, rules.isEmpty() ? List.of(Rule.STRICT) : rules, confident, reference);
            if (output != null) {
                Json.write(output, evaluation.json());
            }
            out().print(evaluation.table());
        }
    }
}
