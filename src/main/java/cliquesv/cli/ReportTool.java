package cliquesv.cli;

import cliquesv.format.json.Json;
import cliquesv.pipeline.common.Folders;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.summary.Report;
import cliquesv.report.MultiQc;
import cliquesv.report.Pictures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Describe one sample's results in an HTML page that works offline.",
        description = {
            "Shows the libraries, what became of the reads, the sizes and places of the calls, and a table in which a "
                    + "click shows a call's evidence.%n",
            "Without reads, the pictures are those that 'run' saved. With -i they are drawn anew, also for any call "
                    + "that you name. With -r too, they show the reads on the called allele."
        },
        footer = "  cliquesv report results -i reads.bam -r ref.fa --show chr1:931634 -o report.html")
final class ReportTool extends Tool {
    @Parameters(
            paramLabel = "DIR",
            description = "A folder with calls.vcf.gz, significant.parquet and perhaps sv.vcf.gz, as run writes it.")
    Path folder;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "HTML",
            description = "The file to write.")
    Path output;

    @ArgGroup(exclusive = false, heading = "%nTo draw pictures:%n")
    @Nullable
    ReadOptions reads;

    @Mixin
    CramReferenceOption reference;

    @Mixin
    NormalOption normal;

    @Option(
            names = "--pictures",
            paramLabel = "N",
            description = "How many calls to draw, spread evenly over their lengths. Default: " + Pictures.DEFAULT_COUNT
                    + ".")
    @Nullable
    Integer pictures;

    @Option(
            names = "--show",
            paramLabel = "CALL",
            description = "Draw this call too: its ID, or its CHROM:POS. May be repeated.")
    List<String> named = new ArrayList<>();

    @Option(names = "--summary", paramLabel = "JSON", description = "Also write the summary here.")
    @Nullable
    Path summary;

    @Option(
            names = "--multiqc",
            paramLabel = "JSON",
            description = "Also write the summary for MultiQC, under a name that ends in _mqc.json.")
    @Nullable
    Path multiqc;

    @Option(
            names = "--bed",
            paramLabel = "BED",
            description = "Also write a tumour's segments, with the ends that its junctions give.")
    @Nullable
    Path bed;

    @Option(names = "--seg", paramLabel = "SEG", description = "Also write them for IGV and GISTIC.")
    @Nullable
    Path seg;

    @Mixin
    ThreadOptions threads;

    @Override
    public void run() {
        require(
                reads != null || (pictures == null && named.isEmpty()),
                "--pictures and --show need the reads: add -i.");
        require(
                !normal.isGiven() || (reads != null && reference.fasta != null),
                "--normal needs the tumour's reads and the reference: add -i and -r.");
        require(pictures == null || pictures >= 0, "--pictures cannot be negative.");
        Report report = new Report(folder);
        checkOutputs(output, summary, multiqc, bed, seg);
        require(
                Stream.of(output, summary, multiqc, bed, seg)
                        .filter(Objects::nonNull)
                        .noneMatch(file -> Folders.name(file).matches(".*\\.(vcf\\.gz|parquet)")),
                "a .vcf.gz or .parquet file is an input of the report: write to another file.");
        if (bed != null || seg != null) {
            report.writeCopies(bed, seg);
        }
        if (reads == null) {
            report.writeHtml(output, report.savedPictures());
        } else {
            try (Inputs inputs = reads.open(reference.fasta);
                    Inputs other = normal.open(reference.fasta)) {
                int count = pictures == null ? Pictures.DEFAULT_COUNT : pictures;
                threads.run(workers -> report.writeHtml(output, report.draw(inputs, other, count, named, workers)));
            }
        }
        if (summary != null) {
            Json.write(summary, report.summary().json());
        }
        if (multiqc != null) {
            MultiQc.write(multiqc, report.summary().json());
        }
    }
}
