package cliquesv.call;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.evidence.Estimator;
import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.pipeline.common.Inputs;
import cliquesv.reads.BinCounts;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceScreenTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(4);
    private final String plain = genome.contig("c", genome.dna(15_000) + "CAG".repeat(70) + genome.dna(15_000));
    private final String novel = genome.dna(900);

    private Map<Site, Genotype> absent(Allele allele, double depth, String... haplotypes) {
        Dataset sample = genome.shear(depth / haplotypes.length, haplotypes).sequence(folder);
        try (Inputs inputs = Inputs.open(
                List.of(new ReadInput(sample.reads(), null)), sample.fasta(), new SampleChoice(null, null))) {
            BinCounts bins = new BinCounts(inputs.reads(), RegionSet.of(new Region(0, 1280, 6400)));
            Map<Site, Genotype> absent = new ReferenceScreen(
                            inputs.reads(),
                            genome,
                            new Libraries(new Estimator(inputs.reads()).estimate(null)),
                            new Ploidy(RegionSet.EMPTY))
                    .absent(List.of(Site.of(allele)), bins, 1);
            assertThat(bins.count(new Region(0, 2560, 3840)))
                    .isEqualTo(inputs.reads().count(new Region(0, 2560, 3840)));
            return absent;
        }
    }

    private Allele allele(String kind, int length) {
        return kind.equals("DEL")
                ? Indels.deletion(genome, 0, 5000, length)
                : kind.equals("DUP")
                        ? Indels.duplication(genome, 0, 5000, length)
                        : Indels.insertion(genome, 0, 5000, Bases.of(novel.substring(0, length)));
    }

    static Stream<Arguments> alleles() {
        return Stream.of("DEL", "INS", "DUP")
                .flatMap(kind -> Stream.of(20, 120, 550, 900).map(length -> Arguments.of(kind, length)));
    }

    @ParameterizedTest
    @MethodSource("alleles")
    void aSampleWithTheReferenceHasItsCountsAndIsSure(String kind, int length) {
        assertThat(absent(allele(kind, length), 30, plain).values())
                .singleElement()
                .satisfies(genotype -> {
                    assertThat(genotype.copies()).isZero();
                    assertThat(genotype.quality()).isGreaterThanOrEqualTo(20);
                    assertThat(genotype.support().refReads()).isBetween(10, 80);
                    assertThat(genotype.support().alt()).isZero();
                });
    }

    @ParameterizedTest
    @MethodSource("alleles")
    void aShallowCarrierIsLeftToTheCaller(String kind, int length) {
        Indel indel = (Indel) allele(kind, length);
        String changed = plain.substring(0, indel.region().start())
                + Bases.text(Indels.spell(genome, indel))
                + plain.substring(indel.region().end());
        assertThat(absent(indel, 14, plain, changed)).isEmpty();
    }

    @Test
    void soIsARepeatThatNoReadGetsAcross() {
        assertThat(absent(Indels.deletion(genome, 0, 15_030, 30), 30, plain)).isEmpty();
    }
}
