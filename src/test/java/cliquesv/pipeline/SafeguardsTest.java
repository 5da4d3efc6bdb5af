package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cliquesv.cli.Main;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.genome.Bases;
import cliquesv.genome.Contigs;
import cliquesv.pipeline.common.Prepare;
import cliquesv.pipeline.common.Progress;
import cliquesv.reads.file.AlignmentFile;
import cliquesv.reads.sample.ReadInput;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeguardsTest {
    @TempDir
    Path folder;

    @Test
    void readsThatWereReplacedBetweenStagesAreRefusedButASliceOfThemIsNot() {
        Path out = folder.resolve("out");
        Dataset.DEMO.call(out);
        Dataset thinned = Dataset.DEMO.rewrite(
                folder.resolve("thin.bam"),
                header -> {},
                read -> read.getReadName().hashCode() % 3 == 0 ? List.of(read) : List.of());
        Dataset slice = Dataset.DEMO.rewrite(
                folder.resolve("slice.bam"),
                header -> {},
                read -> read.getReferenceName().equals("chrB") ? List.of(read) : List.of());
        Path vcf = folder.resolve("x.vcf.gz");

        assertThat(Cli.refused("call", out.resolve("significant.parquet"), thinned.options(), "-o", vcf))
                .contains("significant.parquet", "other reads", "thin.bam");
        assertThat(Cli.refused(
                        "genotype",
                        "--sites",
                        Dataset.DEMO_TRUTH,
                        "--insert",
                        out.resolve("insert.json"),
                        thinned.options(),
                        "-o",
                        vcf))
                .contains("insert.json", "other reads");
        assertThat(Cli.ok("explain", out, slice.options(), "--at", "chrB:13245").out())
                .contains("Verdict");
    }

    @Test
    void aContigThatVcfCannotNameIsRefusedBeforeAnyWork() {
        assertThatThrownBy(() -> VcfHeader.requireNameable(
                        new Contigs(List.of("c(1)", "scaffold1,300"), new int[] {9, 9}), "a.bam"))
                .hasMessageContainingAll("a.bam", "scaffold1,300", "rename");
    }

    @Test
    void aResultThatCannotBePrintedIsAnError() {
        StringWriter err = new StringWriter();
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        assertThat(Main.run(closed, new PrintWriter(err), "--version")).isEqualTo(4);
        assertThat(err.toString()).contains("standard output");
    }

    @Test
    void aFileAgreesWithItselfUnderEveryRule() {
        Dataset.DEMO.call(folder);
        Path calls = folder.resolve("sv.vcf.gz");
        assertThat(Cli.ok("evaluate", "--rule", "strict,overlap,distance-20", "--truth", calls, calls)
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("all  ")))
                .hasSize(3)
                .allMatch(line -> line.matches("all +(\\d+) +\\1 +100.0 +100.0 .*"));
    }

    @Test
    void aLimitOnAGraphIsListedThoughItsJunctionsEndAtSingleBases() {
        Genome genome = new Genome(5);
        String c = genome.contig("c", 20_000);
        genome.shear(120, c.substring(0, 5000) + c.substring(12_000))
                .sequence(folder)
                .call(folder.resolve("out"));
        assertThat(folder.resolve("out/capped.bed"))
                .content()
                .containsPattern("c\\t4[0-9]{3}\\t5[0-9]{3}\\treads_subsampled");
    }

    @Test
    void unplacedPairsSurviveTheSortingOfAnInput() throws IOException {
        Path sam = Files.writeString(
                folder.resolve("a.sam"),
                "@SQ\tSN:c\tLN:9\nu\t77\t*\t0\t0\t*\t*\t0\t0\tACGT\tIIII\nm\t0\tc\t1\t60\t4M\t*\t0\t0\tACGT\tIIII\n");
        Path fasta = Files.writeString(folder.resolve("a.fa"), ">c\nACGTACGTA\n");
        List<String> unplaced = new ArrayList<>();
        try (AlignmentFile sorted = Prepare.of(new ReadInput(sam, null), fasta, folder, Progress.SILENT)
                .open(null)) {
            sorted.scanUnplaced(read -> unplaced.add(Bases.text(read.bases())));
        }
        assertThat(unplaced).containsExactly("ACGT");
    }
}
