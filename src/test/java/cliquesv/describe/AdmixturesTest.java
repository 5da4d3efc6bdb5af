package cliquesv.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.testing.Models;
import cliquesv.testing.Sample;
import cliquesv.variant.Indel;
import cliquesv.weigh.CopyPrior;
import cliquesv.weigh.Genotyper;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AdmixturesTest {
    private final Random random = new Random(1);
    private final String before = Sample.dna(random, Models.FLANK + 80);
    private final String middle = Sample.dna(random, 200);
    private final String after = Sample.dna(random, Models.FLANK + 80);
    private final String reference = before + middle + after;
    private final String deleted = before + middle.substring(60) + after;
    private final String inserted = before + middle + Sample.dna(random, 40) + after;

    private List<ScoredAllele> findings(CopyPrior prior, String... copies) {
        Genotyper genotyper = Models.genotyper(
                Models.windowReads(random, reference, copies), Models.LIBRARIES, prior, deleted, inserted);
        genotyper.conclude(candidate -> 0, false);
        WindowAlleles alleles = AlleleCallerTest.alleles(reference);
        return new AlleleCaller(genotyper, Admixtures.of(genotyper, alleles, false), alleles, false, Models.LIBRARIES)
                .findings();
    }

    /** The alleles of a sample with so many parts of each haplotype, by their change in length. */
    private Map<Integer, Double> fractions(int ofReference, int ofDeleted, int ofInserted) {
        String[] parts = Stream.of(
                        Collections.nCopies(ofReference, reference),
                        Collections.nCopies(ofDeleted, deleted),
                        Collections.nCopies(ofInserted, inserted))
                .flatMap(List::stream)
                .toArray(String[]::new);
        return findings(CopyPrior.of(2, true, Models.LIBRARIES), parts).stream()
                .collect(Collectors.toMap(
                        finding -> ((Indel) finding.allele()).gained(),
                        finding -> finding.genotype().support().fraction()));
    }

    @Test
    void aCandidateWithoutReadsIsNotAdded() {
        assertThat(fractions(20, 0, 0)).isEmpty();
    }

    @Test
    void twoRareAllelesHaveTheirFractions() {
        Map<Integer, Double> fractions = fractions(37, 2, 1);
        assertThat(fractions).containsOnlyKeys(-60, 40);
        assertThat(fractions.get(-60)).isCloseTo(0.05, within(0.025));
        assertThat(fractions.get(40)).isCloseTo(0.025, within(0.015));
    }

    @Test
    void anAlleleOfTheGenotypeIsThereOnceBesideARareOne() {
        Map<Integer, Double> fractions = fractions(10, 9, 1);
        assertThat(fractions).containsOnlyKeys(-60, 40);
        assertThat(fractions.get(-60)).isCloseTo(0.45, within(0.1));
    }

    @Test
    void aTetraploidMayHaveThreeHaplotypes() {
        String[] copies = Collections.nCopies(3, List.of(reference, deleted, deleted, inserted)).stream()
                .flatMap(List::stream)
                .toArray(String[]::new);
        assertThat(findings(CopyPrior.of(4, false, Models.LIBRARIES), copies))
                .map(one ->
                        ((Indel) one.allele()).gained() + " x" + one.genotype().copies())
                .containsExactlyInAnyOrder("-60 x2", "40 x1");
    }

    @Test
    void outsideAMosaicAFewReadsOfTheReferenceAreAnotherPersons() {
        String[] copies = IntStream.range(0, 10)
                .mapToObj(i -> i == 0 ? reference : deleted)
                .toArray(String[]::new);
        assertThat(findings(CopyPrior.of(2, false, Models.LIBRARIES), copies))
                .singleElement()
                .returns(2, one -> one.genotype().copies());
    }
}
