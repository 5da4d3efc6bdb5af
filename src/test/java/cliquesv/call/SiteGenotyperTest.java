package cliquesv.call;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.evidence.Estimator;
import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.locus.Loci;
import cliquesv.locus.LocusReader;
import cliquesv.locus.Seeds;
import cliquesv.locus.Targets;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import cliquesv.reads.sample.SampleReads;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.Ploidy;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Site;
import cliquesv.variant.Support;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteGenotyperTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(4);
    private final String bases = genome.contig("c", 14_000);

    /** The dosage of each site, from its window or else its graph. */
    private List<Integer> dosages(Ploidy ploidy, List<Site> sites) {
        Dataset dataset = genome.sequence(folder);
        try (SampleReads reads =
                SampleReads.open(List.of(new ReadInput(dataset.reads(), null)), null, SampleChoice.ONLY)) {
            Libraries libraries = new Libraries(new Estimator(reads).estimate(null));
            Targets seeds = Targets.of(sites.stream()
                    .map(new Seeds(genome.contigs(), libraries)::of)
                    .toList());
            ShardPlan plan = new ShardPlan(
                    RegionSet.of(new Region(0, 0, bases.length())),
                    seeds.junctions(),
                    candidate -> true,
                    genome.contigs(),
                    libraries,
                    0);
            ClusterCaller caller = new ClusterCaller(
                    new WindowScorer(
                            new LocusReader(reads, genome, libraries, ploidy.mosaic()), ploidy, KnownAlleles.NONE),
                    plan,
                    plan.targets(seeds.windows(), new Loci(genome, libraries)),
                    CallObserver.NONE);
            Map<Site, Genotype> genotypes = caller.call(caller.clusters()).genotypes();
            return sites.stream().map(site -> genotypes.get(site).copies()).toList();
        }
    }

    private List<Site> sites() {
        return List.of(
                Site.of(Indels.deletion(genome, 0, 3000, 60)),
                Site.of(Indels.deletion(genome, 0, 5000, 2000)),
                Site.of(Indels.deletion(genome, 0, 11_000, 60)));
    }

    private String carrier() {
        return bases.substring(0, 3000) + bases.substring(3060, 5000) + bases.substring(7000);
    }

    @Test
    void aTetraploidsSitesHaveTheirDosage() {
        genome.shear(25, bases, carrier(), carrier(), carrier());
        assertThat(dosages(new Ploidy(RegionSet.EMPTY, 4, false), sites())).containsExactly(3, 3, 0);
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 0"})
    void aFewCellsCarryASiteOnlyInAMosaic(boolean mosaic, int dosage) {
        genome.shear(290, bases).shear(10, carrier());
        assertThat(dosages(new Ploidy(RegionSet.EMPTY, 2, mosaic), sites())).containsExactly(dosage, dosage, 0);
    }

    @Test
    void onlyADeletionThatHasLostItsDepthTakesCopiesAndNeverOverrulesReads() {
        Genome genome = new Genome(1);
        genome.contig("c", 20_000);
        Site inner = Site.of(Indels.deletion(genome, 0, 5000, 60));
        BiFunction<Double, Integer, Integer> copies = (depth, fragments) -> {
            Map<Site, Genotype> genotypes = new HashMap<>(Map.of(
                    Site.of(Indels.deletion(genome, 0, 1000, 9000)),
                    Genotype.of(new double[] {-50, 0}, new Support(0, 30, 0, 0, depth)),
                    inner,
                    Genotype.of(new double[] {-50, 0}, new Support(0, fragments, 0, 0, Double.NaN))));
            SiteGenotyper.nest(genotypes);
            return genotypes.get(inner).copies();
        };
        assertThat(List.of(copies.apply(1.0, 30), copies.apply(0.0, 30), copies.apply(0.0, 1)))
                .containsExactly(1, -1, 0);
    }

    @Test
    void aSingleBreakendIntoASitesOwnBasesStandsForIt() {
        Genome genome = new Genome(1);
        genome.contig("c", 2000);
        Indel insertion = Indels.insertion(genome, 0, 1000, Bases.of(genome.dna(100)));
        Function<String, Double> distance = bases ->
                Site.of(insertion).distance(new SingleBreakend(insertion.ends().get(0), bases));
        assertThat(distance.apply(insertion.inserted() + genome.dna(100))).isFinite();
        assertThat(distance.apply(genome.dna(100))).isInfinite();
    }
}
