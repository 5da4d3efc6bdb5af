package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.bed.SexChromosomes;
import cliquesv.genome.Contigs;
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
        Ploidy ploidy = new Ploidy(
                SexChromosomes.haploid(new Contigs(List.of("1", "any name"), new int[] {1_000_000, length})));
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

    @Test
    void aContigAtHalfTheDepthIsWarnedOfUntilItIsCalledHaploid() {
        Genome genome = new Genome(1);
        String autosome = genome.contig("one", 80_000);
        List<Object> run = List.of(
                "run",
                genome.shear(15, autosome, autosome, genome.contig("Z", 40_000))
                        .sequence(folder)
                        .options(),
                "-o",
                folder.resolve("out"));
        assertThat(Cli.ok(run, "--shards", 3).out()).contains("Called diploid, but at half the sample's depth: Z. ");
        assertThat(Cli.ok(run, "--haploid", "Z").out()).doesNotContain("half the sample's depth");
    }
}
