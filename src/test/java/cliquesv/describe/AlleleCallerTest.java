package cliquesv.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Bases;
import cliquesv.propose.Alignments;
import cliquesv.propose.Haplotype;
import cliquesv.propose.HaplotypeBuilder;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.testing.OneContig;
import cliquesv.testing.Sample;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Range;
import cliquesv.variant.Site;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.Hypothesis;
import cliquesv.weigh.Posterior;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlleleCallerTest {
    private final Random random = new Random(1);
    private final String before = Sample.dna(random, Models.FLANK + 80);
    private final String after = Sample.dna(random, Models.FLANK + 80);

    private static HaplotypeBuilder builder(String reference) {
        return new HaplotypeBuilder(
                new OneContig(reference), Models.locus(reference).region(), Bases.of(Models.core(reference)));
    }

    static WindowAlleles alleles(String reference) {
        byte[] window = Bases.of(Models.core(reference));
        return new WindowAlleles(
                builder(reference),
                Models.window(reference),
                new Alignments(window, false),
                Haplotype.of(Haplotype.Origin.REFERENCE, window));
    }

    private static Haplotype candidate(String haplotype) {
        return Haplotype.of(Haplotype.Origin.ASSEMBLY, Bases.of(Models.core(haplotype)));
    }

    private static List<Allele> allelesOf(String reference, String haplotype) {
        return alleles(reference).apply(candidate(haplotype)).stream()
                .map(CarriedAllele::allele)
                .toList();
    }

    /**
     * The findings of a sample with the first haplotype, under a posterior of these homozygous genotypes and scores.
     */
    private List<ScoredAllele> findings(String reference, List<String> haplotypes, double... scores) {
        Genotyper genotyper = Models.genotyper(
                Models.windowReads(random, reference, haplotypes.get(0), haplotypes.get(0)), Models.LIBRARIES);
        List<Haplotype> added = genotyper.add(
                haplotypes.stream().map(AlleleCallerTest::candidate).toList());
        Posterior<Haplotype> posterior = new Posterior<>(IntStream.range(0, scores.length)
                .mapToObj(i -> new Hypothesis<>(
                        List.of(new Hypothesis.Part<>(added.get(i), 2)), new double[] {2}, scores[i], 0))
                .toList());
        return new AlleleCaller(genotyper, posterior, alleles(reference), false, Models.LIBRARIES).findings();
    }

    @Test
    void aHaplotypeOfRandomNearbyEventsIsSpelledAgainByItsAlleles() {
        for (int trial = 0; trial < 200; trial++) {
            StringBuilder reference = new StringBuilder(before);
            StringBuilder haplotype = new StringBuilder(before);
            for (int event = random.nextInt(4); event >= 0; event--) {
                int kind = random.nextInt(4);
                String copied = Sample.dna(random, kind == 3 ? 30 + random.nextInt(100) : 0);
                String lost = Sample.dna(random, kind == 0 || kind == 2 ? 60 + random.nextInt(200) : 0);
                String gained = Sample.dna(random, kind == 1 || kind == 2 ? 25 + random.nextInt(200) : 0);
                String between = Sample.dna(random, 80 + random.nextInt(200));
                // The first and last new bases differ from those that they replace, so no substitution can stand for
                // them.
                reference
                        .append(copied)
                        .append(kind == 2 ? "AAAAAAAA" + lost + "AAAAAAAA" : lost)
                        .append(between);
                haplotype
                        .append(copied)
                        .append(copied)
                        .append(kind == 2 ? "CCCCCCCC" + gained + "CCCCCCCC" : gained)
                        .append(between);
            }
            String whole = reference + after;
            assertThat(builder(whole)
                            .of(allelesOf(whole, haplotype + after).stream()
                                    .map(Indel.class::cast)
                                    .map(allele -> new Site(
                                            allele, allele.region(), Indels.spell(new OneContig(whole), allele)))
                                    .toList())
                            .map(Bases::text))
                    .as("trial %d", trial)
                    .contains(Models.core(haplotype + after));
        }
    }

    @Test
    void aReplacedStretchIsOneAlleleWithTheBasesLostAndGained() {
        assertThat(allelesOf(before + Sample.dna(random, 300) + after, before + Sample.dna(random, 100) + after))
                .singleElement()
                .isInstanceOfSatisfying(Indel.class, allele -> {
                    assertThat(allele.length()).isCloseTo(300, within(8));
                    assertThat(allele.gained()).isEqualTo(-200);
                });
    }

    @Test
    void anAllelesProbabilityIsTheSumOverItsSpellings() {
        String reference = before + Sample.dna(random, 40) + after;
        List<String> haplotypes =
                List.of(before + after, before.substring(0, 520) + "N" + before.substring(521) + after, reference);
        assertThat(findings(reference, haplotypes, 0, 0, -1)).singleElement().satisfies(finding -> {
            assertThat(finding.logOdds()).isCloseTo(1 + Math.log(2), within(1e-9));
            assertThat(finding.allele().precise()).isTrue();
            assertThat(finding.genotype().copies()).isEqualTo(2);
        });
    }

    @Test
    void aHaplotypeThatIsFarBehindCarriesAnAlleleIfItsLengthHasChangedAlike() {
        String middle = Sample.dna(random, 100);
        String reference = before + middle + after;
        List<String> haplotypes = List.of(
                before + after,
                before + middle.substring(90) + after,
                before + middle.substring(30) + after,
                reference);
        assertThat(findings(reference, haplotypes, 0, -20, -30, -60))
                .singleElement()
                .satisfies(finding -> assertThat(finding.logOdds()).isCloseTo(30, within(1e-6)));
    }

    @Test
    void likelyGenotypesThatDisagreeOnTheLengthGiveAnEstimate() {
        String unit = Sample.dna(random, 30);
        assertThat(findings(
                        before + unit + after,
                        IntStream.of(2, 3, 4, 1)
                                .mapToObj(units -> before + unit.repeat(units) + after)
                                .toList(),
                        0,
                        -0.1,
                        -0.2,
                        -30))
                .singleElement()
                .satisfies(finding -> {
                    assertThat((Indel) finding.allele())
                            .returns(false, Indel::precise)
                            .returns(60, Indel::length)
                            .returns(Range.around(30), Indel::lengthRange);
                    assertThat(finding.logOdds()).isGreaterThan(30);
                });
    }

    @Test
    void anAlleleLongerThanTheReadsCanSizeIsNeverPrecise() {
        String unit = Sample.dna(random, 20);
        assertThat(findings(
                        before + unit.repeat(2) + after,
                        List.of(before + unit.repeat(9) + after, before + unit.repeat(2) + after),
                        0,
                        -50))
                .singleElement()
                .satisfies(finding -> assertThat(finding.allele().precise()).isFalse());
    }

    @Test
    void foreignBasesAtALongDeletionAreOneAlleleWithItThoughSomeMatchByChance() {
        int replacements = 0;
        for (int trial = 0; trial < 100; trial++) {
            List<Allele> alleles =
                    allelesOf(before + Sample.dna(random, 80) + after, before + Sample.dna(random, 25) + after);
            replacements += alleles.size() == 1
                            && ((Indel) alleles.get(0)).gained() == -55
                            && ((Indel) alleles.get(0)).length() > 65
                    ? 1
                    : 0;
        }
        assertThat(replacements).isGreaterThanOrEqualTo(95);
    }

    @Test
    void severalCopiesOfAUnitThatNoPairGetsAcrossAreNeverPrecise() {
        String unit = Sample.dna(random, 400);
        String other = new Genome(2).mutate(unit, 0.01);
        assertThat(findings(
                        before + unit + after,
                        List.of(
                                before + unit + other + new Genome(3).mutate(unit, 0.01) + after,
                                before + unit + after),
                        0,
                        -50))
                .singleElement()
                .satisfies(finding -> assertThat(finding.allele().precise()).isFalse());
    }
}
