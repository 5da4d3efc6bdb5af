package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.json.InsertJson;
import cliquesv.genome.Contigs;
import cliquesv.genome.SexChromosomes;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import cliquesv.variant.Ploidy;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SexTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"155270560, 2699520, 154931043", "156040895, 2781479, 155701382", "154259566, 2394410, 153925834"})
    void anXIsKnownByItsLengthAndHasOneCopyBetweenItsPseudoautosomalRegions(int length, int from, int to) {
        Ploidy ploidy = new Ploidy(SexChromosomes.withoutSharedEnds(
                new Contigs(List.of("1", "any name"), new int[] {1_000_000, length}), 1));
        assertThat(IntStream.of(from - 1, from, to - 1, to).map(position -> ploidy.at(1, position)))
                .containsExactly(2, 1, 1, 2);
        assertThat(ploidy.at(0, 500)).isEqualTo(2);
    }

    @Test
    void anUnknownAssemblyIsPointedToHaploid() {
        assertThat(Cli.refused("run", Dataset.DEMO.options(), "--sex", "male", "-o", folder))
                .contains("GRCh38", "--haploid");
    }

    @Test
    void aFemaleNeedsNoKnownAssembly() {
        assertThat(Dataset.DEMO.call(folder.resolve("XX"), "--sex", "XX"))
                .isEqualTo(Dataset.DEMO.call(folder.resolve("plain")));
    }

    @ParameterizedTest
    @CsvSource({"chrX, chr1, X", "z, 1, Z", "chromosome_W, 1, W", "chrX, chrIX, ''", "chrX_random, 1, ''"})
    void aSexChromosomeIsKnownByItsName(String name, String other, String letter) {
        assertThat(SexChromosomes.letter(new Contigs(List.of(name, other), new int[] {1000, 1000}), 0)
                        .orElse(""))
                .isEqualTo(letter);
    }

    private Dataset withOne(String name) {
        Genome genome = new Genome(1);
        String autosome = genome.contig("one", 120_000);
        String single = genome.contig(name, 60_000);
        return genome.shear(15, autosome, autosome, single.substring(0, 30_000) + single.substring(30_200))
                .sequence(folder);
    }

    @Test
    void aMaleNeedsNoOptionAndAWrongOneIsWarnedOf() {
        Dataset male = withOne("chrX");
        assertThat(male.structural(folder.resolve("out"))).map(Dataset::summary).containsExactly("DEL -200 1");
        assertThat(Cli.ok("run", male.options(), "--sex", "female", "-o", folder.resolve("XX"))
                        .out())
                .contains("chrX is called diploid but has");
        assertThat(Dataset.records(folder.resolve("XX/calls.vcf.gz")))
                .map(Dataset::summary)
                .containsExactly("DEL -200 1/1");
    }

    @Test
    void anotherContigWithOneCopyHasLostOneUnlessItIsCalledHaploid() {
        Dataset reads = withOne("two");
        assertThat(reads.structural(folder.resolve("out")))
                .map(line -> line.sampleField(0, "CN").orElseThrow() + " "
                        + line.sampleField(0, "GT").orElseThrow())
                .containsExactly("1.00 0/1", ". 1");
        assertThat(reads.structural(folder.resolve("told"), "--haploid", "two"))
                .map(Dataset::summary)
                .containsExactly("DEL -200 1");
    }

    @Test
    void aMalesXIsHaploidThoughNearlyHalfOfItHasOtherCopies() {
        Genome genome = new Genome(1);
        String autosome = genome.contig("one", 200_000);
        String x = genome.contig("chrX", 100_000);
        Dataset reads = genome.shear(10, autosome, autosome, x, x.substring(10_000, 54_000))
                .sequence(folder);
        Cli.ok("estimate-insert", reads.options(), "-o", folder.resolve("insert.json"));
        assertThat(InsertJson.read(folder.resolve("insert.json"))
                        .karyotype()
                        .contigs()
                        .get("chrX")
                        .haploid())
                .isTrue();
    }
}
