package cliquesv.cli;

import cliquesv.copynumber.GivenFit;
import cliquesv.copynumber.PairFit;
import cliquesv.format.json.FitJson;
import cliquesv.format.json.Json;
import cliquesv.genome.Contigs;
import cliquesv.genome.Fasta;
import cliquesv.genome.Reference;
import cliquesv.genome.UnknownReference;
import cliquesv.pipeline.search.SegmentGenome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Cut the genome into segments of one copy number.",
        description = "Takes the depth and the allele counts of all shards, and learns from them how depth varies "
                + "with base composition and from place to place. 'call' turns the losses and gains into records. "
                + "Give both the same --sex and --haploid. With the tables of a normal, the sample is its tumour: "
                + "purity and ploidy are fitted, and the copies are those of a tumour cell.",
        footer = "  cliquesv segment --depth *.depth.parquet --alleles *.alleles.parquet -r ref.fa \\%n    -o "
                + "segments.parquet --bed copies.bed")
final class SegmentTool extends Tool {
    @Option(
            names = "--depth",
            required = true,
            arity = "1..*",
            paramLabel = "PARQUET",
            description = "The results of 'enumerate-cliques --depth', in any order.")
    List<Path> depth;

    @Option(
            names = "--alleles",
            arity = "1..*",
            paramLabel = "PARQUET",
            description = "Those of 'enumerate-cliques --alleles'. Without them, depth alone decides.")
    List<Path> alleles = new ArrayList<>();

    @Option(
            names = "--normal-alleles",
            arity = "1..*",
            paramLabel = "PARQUET",
            description = "The allele counts of a normal, which make the sample its tumour.")
    List<Path> normalAlleles = new ArrayList<>();

    @Option(
            names = "--normal-depth",
            arity = "1..*",
            paramLabel = "PARQUET",
            description = "The depth of that normal, which tells the waves and the changes that the tumour shares.")
    List<Path> normalDepth = new ArrayList<>();

    @Mixin
    FitOptions fit;

    @Option(
            names = {"-r", "--reference"},
            paramLabel = "FASTA",
            description = "The reference. Without it, the changes between repeats are found only from 10 kb, and are "
                    + "placed less well.")
    @Nullable
    Path fasta;

    @Mixin
    TableOutput output;

    @Option(names = "--bed", paramLabel = "BED", description = "Also write the segments as BED.")
    @Nullable
    Path bed;

    @Option(names = "--seg", paramLabel = "SEG", description = "Also write them for IGV and GISTIC.")
    @Nullable
    Path seg;

    @Option(names = "--summary", paramLabel = "JSON", description = "Also write a tumour's purity and ploidy here.")
    @Nullable
    Path summary;

    @Mixin
    PloidyOption ploidy;

    @Mixin
    ThreadOptions threads;

    @Override
    public void run() {
        boolean paired = !normalAlleles.isEmpty();
        GivenFit given = fit.given(paired, "--normal-alleles");
        require(
                paired || (normalDepth.isEmpty() && summary == null),
                "--normal-depth and --summary are of a tumour and its normal: add --normal-alleles.");
        require(!paired || !alleles.isEmpty(), "a tumour is fitted by its alleles too: add --alleles.");
        checkOutputs(output.file, bed, seg, summary);
        SegmentGenome.Outputs outputs = new SegmentGenome.Outputs(output.file, bed, seg);
        SegmentGenome stage = new SegmentGenome(depth, alleles);
        Contigs contigs = stage.footer().contigs();
        if (paired) {
            threads.run(workers -> {
                PairFit found = stage.runAgainst(
                        new SegmentGenome(normalDepth, normalAlleles),
                        ploidy.ploidy(contigs),
                        given,
                        outputs,
                        workers.threads());
                found.warnings().forEach(warning -> workers.progress().note("warning: " + warning));
                if (summary != null) {
                    Json.write(summary, FitJson.toJson(found));
                }
            });
            return;
        }
        try (Fasta bases = fasta == null ? null : Fasta.open(fasta)) {
            Reference reference = bases == null ? new UnknownReference(contigs) : bases.fitting(contigs, depth.get(0));
            threads.run(workers -> stage.run(reference, ploidy.ploidy(contigs), outputs, workers.threads()));
        }
    }
}
