package cliquesv.weigh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Bases;
import cliquesv.library.Coverage;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.locus.ReadCount;
import cliquesv.locus.WindowReads;
import cliquesv.propose.HaplotypePath;
import cliquesv.testing.Models;
import cliquesv.testing.Sample;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenotyperTest {
    private final Random random = new Random(1);
    private final String before = Sample.dna(random, Models.FLANK + 80);
    private final String after = Sample.dna(random, Models.FLANK + 80);

    private static List<Integer> changes(Genotyper genotyper) {
        genotyper.conclude(candidate -> 0, false);
        return genotyper.posterior().best().parts().stream()
                .flatMap(part -> Collections.nCopies((int) part.copies(), part.haplotype()).stream())
                .map(one -> one.length() - genotyper.reference().length())
                .sorted()
                .toList();
    }

    @Test
    void withoutReadsTheReferenceWins() {
        assertThat(changes(Models.genotyper(
                        Models.windowReads(random, before + after),
                        Models.LIBRARIES,
                        before + "ACGT".repeat(9) + after)))
                .containsExactly(0, 0);
    }

    @Test
    void theTrueGenotypeIsTheBestOfAllThatTheCandidatesMake() {
        for (int trial = 0; trial < 30; trial++) {
            String middle = Sample.dna(random, 200);
            List<String> haplotypes = List.of(
                    before + middle + after,
                    before + middle.substring(40) + after,
                    before + after,
                    before + Sample.dna(random, 60) + middle + after);
            List<String> carried = List.of(haplotypes.get(random.nextInt(4)), haplotypes.get(random.nextInt(4)));
            WindowReads windowReads = Models.windowReads(random, haplotypes.get(0), carried.toArray(String[]::new));
            assertThat(changes(Models.genotyper(windowReads, Models.LIBRARIES, haplotypes.toArray(String[]::new))))
                    .isEqualTo(carried.stream()
                            .map(one -> one.length() - haplotypes.get(0).length())
                            .sorted()
                            .toList());
        }
    }

    @Test
    void aFragmentsLikelihoodIsTheSumOverAllItsPlacements() {
        String reference = before + Sample.dna(random, 23).repeat(9) + after;
        WindowReads windowReads = Models.windowReads(random, reference, reference);
        ReadFit fit = new PathFitter(windowReads, Models.LIBRARIES)
                .fit(
                        FlankedPath.of(
                                windowReads.reference(),
                                HaplotypePath.through(windowReads.reference().window())),
                        i -> true);
        Function<Mate, int[]> places = mate -> mate.sequence() == null
                ? new int[] {Models.FLANK + mate.offset()}
                : IntStream.range(0, reference.length())
                        .filter(at ->
                                reference.startsWith(Bases.text(mate.sequence().bases()), at))
                        .toArray();
        for (int i = 0; i < windowReads.fragments().size(); i++) {
            Fragment fragment = windowReads.fragments().get(i);
            double sum = Arrays.stream(places.apply(fragment.forward()))
                    .mapToDouble(start -> Arrays.stream(places.apply(fragment.reverse()))
                            .mapToDouble(end -> Models.LIBRARIES.get(0).density(end + Models.READ_LENGTH - start))
                            .sum())
                    .sum();
            assertThat(fit.likelihoods()[i]).isCloseTo(sum, org.assertj.core.api.Assertions.withinPercentage(5));
        }
    }

    @Test
    void aPathIsExpectedToGiveFewerFragmentsWhereItsCompositionLosesThem() {
        String reference = before + Sample.dna(random, 1000).replace('A', 'G').replace('T', 'C') + after;
        ToDoubleFunction<Coverage> inside = coverage -> new PathFitter(
                        Models.windowReads(random, reference), Models.libraries(coverage))
                .fit(
                        FlankedPath.of(
                                Models.window(reference), HaplotypePath.through(Bases.of(Models.core(reference)))),
                        i -> true)
                .effectiveLength()
                .inside();
        assertThat(inside.applyAsDouble(Coverage.EVEN)).isCloseTo(800, within(20.0));
        assertThat(inside.applyAsDouble(new Coverage(new double[] {1, 1, 0.1}, 0.1)))
                .isLessThan(130);
    }

    @Test
    void readsThatAreMissingInsideAWindowSayLittle() {
        String reference = before + Sample.dna(random, 1500) + after;
        WindowReads all = Models.windowReads(random, reference, reference, reference);
        WindowReads holed = new WindowReads(
                all.reference(),
                all.fragments().stream()
                        .filter(one -> !LocalDepth.isInside(one))
                        .toList(),
                ReadCount.NONE,
                0,
                1,
                Map.of());
        assertThat(changes(Models.genotyper(
                        holed,
                        Models.LIBRARIES,
                        reference.substring(0, 900) + reference.substring(reference.length() - 900))))
                .containsExactly(0, 0);
    }

    @Test
    void theFragmentsAcrossARepeatGiveItsLength() {
        String unit = Sample.dna(random, 20);
        String longer = before + unit.repeat(11) + after;
        Genotyper genotyper = Models.genotyper(
                Models.windowReads(random, before + unit.repeat(5) + after, longer, longer), Models.LIBRARIES);
        genotyper.add(IntStream.rangeClosed(3, 20)
                .mapToObj(step -> genotyper.reference().resized(20 * step))
                .toList());
        assertThat(changes(genotyper)).allSatisfy(change -> assertThat(change).isBetween(80, 180));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aTetraploidHasAnyNumberOfCopies(int copies) {
        String reference = before + Sample.dna(random, 100) + after;
        String[] all = IntStream.range(0, 16)
                .mapToObj(i -> i < 4 * copies ? before + after : reference)
                .toArray(String[]::new);
        assertThat(changes(Models.genotyper(
                        Models.windowReads(random, reference, all),
                        Models.LIBRARIES,
                        CopyPrior.of(4, false, Models.LIBRARIES),
                        before + after)))
                .hasSize(4)
                .filteredOn(change -> change == -100)
                .hasSize(copies);
    }
}
