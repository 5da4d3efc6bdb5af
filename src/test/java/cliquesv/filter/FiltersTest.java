package cliquesv.filter;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.describe.ScoredAllele;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.library.Coverage;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Allele;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import cliquesv.weigh.UnexplainedReads;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FiltersTest {
    private final Genome genome = new Genome(1);
    private final Junction translocation = new Junction(
            new Breakend(0, 500, true), new Breakend(1, 500, false), "", "", true, Range.EXACT, Range.EXACT);

    FiltersTest() {
        genome.contig("a", genome.dna(1000) + "N".repeat(100) + genome.dna(9000));
        genome.contig("b", 1000);
    }

    private Filters filters(Coverage coverage, double relativeDepth, int misfits) {
        return new Filters(
                genome,
                Models.libraries(coverage),
                0,
                relativeDepth,
                0.075,
                new UnexplainedReads(misfits, 100, false),
                false);
    }

    private static ScoredAllele finding(Allele allele, int fragments, double depthRatio) {
        return new ScoredAllele(
                allele,
                new Genotype(2, List.of(90, 0, 90), List.of(90, 0, 90), new Support(9, fragments, 0, 0, depthRatio)),
                20,
                Models.tally(allele, fragments),
                "",
                new ScoredAllele.Context(
                        allele instanceof Junction junction && junction.change() == Change.DUPLICATION
                                ? depthRatio - 1
                                : 1 - depthRatio,
                        0.5,
                        false),
                true);
    }

    private Set<Filter> filtersOf(Allele allele, int fragments, double depthRatio) {
        return filters(Coverage.EVEN, 1, 0)
                .apply(finding(allele, fragments, depthRatio))
                .filters();
    }

    @Test
    void aJunctionBetweenParalogsIsUnconfirmedThoughTheyDifferByAGap() {
        String copy = genome.contig("c", 3000);
        genome.contig("d", genome.mutate(copy, 0.04));
        Stream.of(0, 220).forEach(gap -> assertThat(filtersOf(
                        new Junction(
                                new Breakend(2, 1500, true),
                                new Breakend(3, 1500 + gap, false),
                                "",
                                "",
                                true,
                                Range.EXACT,
                                Range.EXACT),
                        20,
                        Double.NaN))
                .contains(Filter.UNCONFIRMED));
        assertThat(filtersOf(translocation, 20, Double.NaN)).isEmpty();
    }

    @Test
    void aDuplicationJustLongerThanAFragmentIsNoParalogOfItself() {
        int length = Models.LIBRARIES.longestFragment() + 10;
        assertThat(filtersOf(Indels.duplication(genome, 0, 3000, length).toJunction(), 20, 1.2))
                .isEmpty();
    }

    @Test
    void aCallNeedsThreeFragments() {
        assertThat(filtersOf(Indels.deletion(genome, 0, 300, 40), 3, Double.NaN))
                .isEmpty();
        assertThat(filtersOf(Indels.deletion(genome, 0, 300, 40), 2, Double.NaN))
                .containsExactly(Filter.LOW_SUPPORT);
    }

    @Test
    void depthIsHighOnlyWhereItIsMeantToBeEven() {
        ScoredAllele finding = finding(Indels.deletion(genome, 0, 300, 40), 50, Double.NaN);
        assertThat(filters(Coverage.EVEN, 5, 0).apply(finding).filters())
                .containsExactly(Filter.LOW_QUALITY, Filter.HIGH_DEPTH);
        assertThat(filters(new Coverage(new double[] {1, 1}, 1.4), 5, 0)
                        .apply(finding)
                        .filters())
                .isEmpty();
    }

    @Test
    void readsWithNoneBesideThemAreFromElsewhere() {
        ScoredAllele finding = finding(Indels.deletion(genome, 0, 300, 40), 20, Double.NaN);
        assertThat(filters(Coverage.EVEN, 0.02, 0).apply(finding).filters())
                .containsExactly(Filter.LOW_QUALITY, Filter.UNCONFIRMED);
        assertThat(filters(Coverage.EVEN, 0.4, 0).apply(finding).filters()).isEmpty();
    }

    @Test
    void aChangeInTheSizeOfAGapIsFilteredButADeletionOverOneIsNot() {
        assertThat(filtersOf(Indels.deletion(genome, 0, 1000, 40), 9, Double.NaN))
                .containsExactly(Filter.REFERENCE_GAP);
        assertThat(filtersOf(Indels.insertion(genome, 0, 1000, Bases.of(genome.dna(40))), 9, Double.NaN))
                .containsExactly(Filter.REFERENCE_GAP);
        assertThat(filtersOf(Indels.deletion(genome, 0, 1000, 600), 9, Double.NaN))
                .isEmpty();
    }

    @Test
    void aLongDeletionMustShowInDepth() {
        Junction deletion = Indels.deletion(genome, 0, 3000, 4000).toJunction();
        assertThat(filtersOf(deletion, 9, 0.5)).isEmpty();
        assertThat(filtersOf(deletion, 9, 1)).containsExactly(Filter.NO_DEPTH_CHANGE);
    }

    @Test
    void aJunctionThatDepthCannotBearOutMustBeAssembledAndExplainItsReads() {
        assertThat(filtersOf(translocation, 9, Double.NaN)).isEmpty();
        assertThat(filtersOf(
                        Junction.estimated(
                                translocation.first(), Range.around(90), translocation.second(), Range.around(90)),
                        9,
                        Double.NaN))
                .containsExactly(Filter.LOW_QUALITY, Filter.UNCONFIRMED);
        assertThat(filters(Coverage.EVEN, 1, 50)
                        .apply(finding(translocation, 9, Double.NaN))
                        .filters())
                .containsExactly(Filter.LOW_QUALITY, Filter.UNCONFIRMED);
    }

    @Test
    void aJunctionIsAmplifiedIfItsReadsFitAndCollapsedIfNot() {
        ScoredAllele finding = finding(translocation, 30, Double.NaN);
        assertThat(filters(Coverage.EVEN, 6, 0).apply(finding).filters()).isEmpty();
        Variant collapsed = filters(Coverage.EVEN, 6, 28).apply(finding);
        assertThat(collapsed.filters()).containsExactly(Filter.LOW_QUALITY, Filter.HIGH_DEPTH);
        assertThat(collapsed.quality()).isLessThan(Filters.LEAST_QUALITY);
    }

    @Test
    void theJunctionOfAContigsTwoEndsIsNoVariant() {
        Filters filters = filters(Coverage.EVEN, 1, 0);
        assertThat(filters.onlyJoinsGaps(filters.apply(finding(
                        Junction.of(genome, new Breakend(1, 1000, true), new Breakend(1, 0, false), new byte[0]),
                        9,
                        1))))
                .isTrue();
        assertThat(filters.onlyJoinsGaps(filters.apply(finding(translocation, 9, 1))))
                .isFalse();
    }
}
