package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KnownAllelesTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(20);
    private final String unit = genome.dna(60);
    private final String before = genome.dna(8000);
    private final String after = genome.dna(16_000);
    private final String c = genome.contig("c", before + unit.repeat(4) + after);

    private Path known(String contigLine, String... records) throws IOException {
        return Files.writeString(
                folder.resolve("known.vcf"),
                "##fileformat=VCFv4.2\n" + contigLine
                        + "\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tother\n"
                        + String.join("", records));
    }

    private String record(int position, int lost, String gained) {
        String anchor = c.substring(position - 1, position);
        return "c\t" + position + "\t.\t" + c.substring(position - 1, position + lost) + "\t" + anchor + gained
                + "\t.\tPASS\t.\tGT\t0|1\n";
    }

    private Dataset sample() {
        return genome.shear(30, before + unit.repeat(15) + after.substring(0, 5000) + after.substring(5080))
                .sequence(folder);
    }

    @Test
    void aKnownLengthSizesARepeatAndAnAlleleThatTheReadsLackIsNotCalled() throws IOException {
        Path known = known(
                "##contig=<ID=chrOther>",
                record(8000, 0, unit.repeat(11)),
                record(13_300, 200, ""),
                record(20_000, 0, genome.dna(90)));
        assertThat(sample().passing(folder.resolve("out"), "--known", known))
                .map(line -> Dataset.summary(line) + " " + line.info("KNOWN").isPresent())
                .containsExactly("INS 660~ 1/1 true", "DEL -80 1/1 false");
    }

    @Test
    void aRepeatThatNoReadGetsAcrossIsLookedAtWithoutASignificantClique() throws IOException {
        Dataset sample = genome.shear(30, before + unit.repeat(6) + after).sequence(folder);
        Path known = known("##contig=<ID=c>", record(8000, 0, unit.repeat(2)));
        assertThat(sample.passing(folder.resolve("blind"), "--fdr", "1e-100"))
                .map(Dataset::summary)
                .singleElement()
                .asString()
                .matches("INS 120~? 1/1");
        assertThat(sample.passing(folder.resolve("out"), "--fdr", "1e-100", "--known", known))
                .singleElement()
                .matches(line -> line.info("KNOWN").isPresent());
    }

    @Test
    void shardsAgreeAndAreGatheredOnlyWithTheSameFile() throws IOException {
        Path known = known("##contig=<ID=c>", record(8000, 0, unit.repeat(11)));
        Dataset sample = sample();
        List<VcfLine> whole = sample.call(folder.resolve("out"), "--known", known);
        List<Object> call = List.of("call", folder.resolve("out/significant.parquet"), sample.options());
        Path first = folder.resolve("1.vcf.gz");
        Path second = folder.resolve("2.vcf.gz");
        Cli.ok(call, "--region", "c:1-8100", "--known", known, "-o", first);
        Cli.ok(call, "--region", "c:8101-24240", "--known", known, "-o", second);
        Cli.ok("gather", first, second, "-o", folder.resolve("all.vcf.gz"));
        assertThat(Dataset.records(folder.resolve("all.vcf.gz"))).isEqualTo(whole);

        Cli.ok(call, "--region", "c:8101-24240", "-o", second);
        assertThat(Cli.refused("gather", first, second, "-o", folder.resolve("mixed.vcf.gz")))
                .contains("2.vcf.gz");
    }

    @Test
    void aFileOfAnotherBuildIsRefusedByName() throws IOException {
        Dataset sample = sample();
        String deletion = record(13_300, 200, "");
        for (List<String> wrong : List.of(
                List.of("##contig=<ID=c,length=999999>", deletion, "has 999999 bp"),
                List.of("##contig=<ID=c>", deletion.replace("13300", "13400"), "REF that is not the reference's"),
                List.of("##contig=<ID=chrc>", "chr" + deletion, "such as chrc"))) {
            assertThat(Cli.refused(
                            "run",
                            sample.options(),
                            "--known",
                            known(wrong.get(0), wrong.get(1)),
                            "-o",
                            folder.resolve("out")))
                    .contains("known.vcf", wrong.get(2));
            assertThat(folder.resolve("out/calls.vcf.gz")).doesNotExist();
        }
    }
}
