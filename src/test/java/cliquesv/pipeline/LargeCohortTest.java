package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.base.AtomicFile;
import cliquesv.format.vcf.VcfLine;
import cliquesv.pipeline.common.Folders;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Merging in steps, of many files, and of a cohort that grows. */
class LargeCohortTest {
    private static final String HEADER = "##fileformat=VCFv4.2\n##source=cliquesv\n##contig=<ID=chrA,length=9000>\n"
            + "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO";

    @TempDir
    Path folder;

    private final Random random = new Random(1);
    private int made;

    private Path write(String text) {
        Path file = folder.resolve(made++ + ".vcf");
        AtomicFile.write(file, text);
        return file;
    }

    private Path merge(String tool, Object... inputs) {
        Path output = folder.resolve(made++ + ".vcf.gz");
        Cli.ok(
                tool,
                List.of(inputs),
                tool.equals("merge-sites") ? List.of("-r", Dataset.DEMO.fasta()) : List.of(),
                "-o",
                output);
        return output;
    }

    private static String estimate(int position, int length, int doubt) {
        return "chrA\t%d\t.\tN\t<INS>\t.\t.\tSVLEN=%d;IMPRECISE;CIPOS=-30,30;CILEN=-%d,%d\n"
                .formatted(position, length, doubt, doubt);
    }

    private Path calls() {
        return write(HEADER.replace(",length=9000", "") + "\n"
                + IntStream.range(0, 4)
                        .mapToObj(i ->
                                estimate(2000 + random.nextInt(1500), 100 + random.nextInt(200), 5 + random.nextInt(60))
                                        + "chrA\t%d\t.\tN\tN[chrB:%d[\t.\t.\tIMPRECISE;CIPOS=-40,40\n"
                                                .formatted(6000 + random.nextInt(400), 3000 + random.nextInt(400)))
                        .collect(Collectors.joining()));
    }

    @Test
    void sitesThatAreMergedInATreeAreThoseOfMergingAtOnce() {
        for (int round = 0; round < 10; round++) {
            List<Path> files = Stream.generate(this::calls).limit(6).toList();
            Path tree = merge(
                    "merge-sites",
                    merge("merge-sites", merge("merge-sites", files.subList(0, 2)), files.get(2)),
                    merge("merge-sites", files.subList(3, 6)));
            assertThat(Dataset.records(tree))
                    .hasSizeBetween(4, 60)
                    .isEqualTo(Dataset.records(merge("merge-sites", files)));
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 2", "30, 1"})
    void anEstimateJoinsAnotherLengthOnlyIfItsIntervalReachesIt(int doubt, int sites) {
        assertThat(Dataset.records(merge(
                        "merge-sites",
                        write(HEADER.replace(",length=9000", "") + "\n" + estimate(2000, 60, 1)
                                + estimate(2000, 84, doubt)))))
                .hasSize(sites);
    }

    private Path genotypes(int sample, int... positions) {
        return write(HEADER + "\tFORMAT\ts" + sample + "\n"
                + Arrays.stream(positions)
                        .mapToObj(position -> {
                            int odds = new Random(1000L * sample + position).nextInt(30);
                            return "chrA\t" + position + "\t.\tA\t<DEL>\t.\t.\tSVCLAIM=J\tGT:GQ:PL:SR\t"
                                    + (odds % 3 == 0
                                            ? "0/1:9:" + odds + ",0,9:4,4\n"
                                            : "0/0:9:0," + odds + ",99:8,0\n");
                        })
                        .collect(Collectors.joining()));
    }

    @Test
    void moreGenotypesThanCanBeOpenAreThoseOfATree() throws IOException {
        List<Path> files = IntStream.range(0, 230)
                .mapToObj(sample -> genotypes(sample, 10, 10, 500))
                .toList();
        Path list = Files.write(
                folder.resolve("list.txt"), files.stream().map(Folders::name).toList());
        List<VcfLine> together = Dataset.records(merge("merge-genotypes", "--file-list", list));
        assertThat(together).hasSize(3).allMatch(line -> line.rest().size() == 231);
        assertThat(Dataset.records(merge(
                        "merge-genotypes",
                        merge("merge-genotypes", files.subList(0, 3)),
                        files.get(3),
                        merge("merge-genotypes", files.subList(4, 230)))))
                .isEqualTo(together);
        assertThat(folder).isDirectoryNotContaining("glob:**.batches");
    }

    @Test
    void aGrownCohortIsThatOfEveryoneAtTheLastSites() {
        Path old = merge("merge-genotypes", genotypes(1, 10, 500), genotypes(2, 10, 500));
        List<Path> parts = List.of(old, genotypes(1, 70), genotypes(2, 70), genotypes(3, 10, 70));
        assertThat(Dataset.records(merge("merge-genotypes", parts, "--sites", genotypes(0, 10, 70))))
                .isEqualTo(Dataset.records(
                        merge("merge-genotypes", genotypes(1, 10, 70), genotypes(2, 10, 70), genotypes(3, 10, 70))));
        Path output = folder.resolve("refused.vcf.gz");
        assertThat(Cli.refused("merge-genotypes", parts, "-o", output)).contains("sample s3 at the site chrA:500");
        assertThat(Cli.refused("merge-genotypes", old, genotypes(1, 10), "-o", output))
                .contains("pass each sample once");
        assertThat(Cli.refused("merge-genotypes", old, "--sites", genotypes(0, 10, 20), "-o", output))
                .contains("no input has genotypes");
        assertThat(Cli.refused("merge-genotypes", "-l", write("lost.vcf.gz\n"), "-o", output))
                .contains("line 1", "lost.vcf.gz");
        assertThat(output).doesNotExist();
    }

    @Test
    void aSampleIsGenotypedOnlyAtTheSitesThatItLacksAndAsAmongAll() throws IOException {
        Path sites = merge("merge-sites", Dataset.DEMO_TRUTH);
        List<VcfLine> all = Dataset.records(merge("genotype", Dataset.DEMO.options(), "--sites", sites));
        Path done = write(HEADER.replace(",length=9000", "") + "\n"
                + IntStream.range(0, all.size())
                        .filter(i -> i % 3 > 0)
                        .mapToObj(i -> all.get(i).withSamples(List.of()).text() + "\n")
                        .collect(Collectors.joining()));
        assertThat(Dataset.records(merge("genotype", Dataset.DEMO.options(), "--sites", sites, "--except", done)))
                .hasSizeGreaterThan(3)
                .isEqualTo(IntStream.range(0, all.size())
                        .filter(i -> i % 3 == 0)
                        .mapToObj(all::get)
                        .toList());
    }

    @Test
    void ourOwnBareBreakendsStaySoAndInversionsKeepTheirRecords() {
        String header = HEADER.replace(",length=9000", "") + "\n";
        Path once = merge(
                "merge-sites",
                write(header + "chrA\t100\t.\tN\tN[chrA:9000[\t.\t.\t.\n"
                        + IntStream.range(1, 40)
                                .mapToObj(i -> "chrB\t%d\t.\tN\t<INV>\t.\t.\tEND=%d;FLANKDEL=0,8\n"
                                        .formatted(500 * i, 500 * i + 300))
                                .collect(Collectors.joining())));
        assertThat(Dataset.records(once)).hasSize(41).isEqualTo(Dataset.records(merge("merge-sites", once)));
        assertThat(Dataset.records(once).get(0).isBreakend()).isTrue();
    }
}
