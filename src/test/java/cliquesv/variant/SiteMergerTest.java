package cliquesv.variant;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.testing.Genome;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class SiteMergerTest {
    private final Genome genome = new Genome(2);
    private final String bases = genome.contig("a", 6000);

    private static String substituted(String plain, int at) {
        return plain.substring(0, at) + (plain.charAt(at) == 'A' ? 'C' : 'A') + plain.substring(at + 1);
    }

    private Indel insertion(String inserted) {
        return Indels.insertion(genome, 0, 1000, Bases.of(inserted));
    }

    private static Indel open(int position, String inserted) {
        return new Indel(
                Change.INSERTION,
                new Region(0, position, position),
                0,
                true,
                Range.EXACT,
                Range.EXACT,
                inserted.substring(0, 300),
                inserted.substring(700));
    }

    private List<Indel> merge(Indel... alleles) {
        return SiteMerger.merge(Set.of(alleles), genome);
    }

    @Test
    void anInsertionWithAnotherSamplesSubstitutionIsOneSite() {
        String own = genome.dna(300);
        assertThat(merge(insertion(own), insertion(substituted(own, 150)), insertion(substituted(own, 299))))
                .hasSize(1);
        assertThat(merge(insertion(own), insertion(genome.mutate(own, 0.1)), insertion(own + "ACGTA")))
                .hasSize(3);
    }

    @Test
    void aDeletionThatASubstitutionMovesIsOneSite() {
        Indel plain = Indels.deletion(genome, 0, 1000, 500);
        assertThat(merge(
                        plain,
                        Indels.replacement(
                                genome,
                                new Region(0, 997, 1500),
                                Bases.of(substituted(bases, 997).substring(997, 1000)))))
                .containsExactly(plain);
        assertThat(merge(plain, Indels.deletion(genome, 0, 1020, 500))).hasSize(2);
    }

    @Test
    void unrelatedInsertionsAtOnePlaceAreTwoSites() {
        String own = genome.dna(1000);
        assertThat(merge(open(1000, own), open(1000, genome.mutate(own, 0.01)), open(1000, genome.dna(1000))))
                .hasSize(2);
    }

    @Test
    void anInsertionInsideADuplicationIsNotThatDuplication() {
        assertThat(merge(Indels.duplication(genome, 0, 1000, 600), open(1300, genome.dna(1000))))
                .hasSize(2);
    }

    @Test
    void junctionsAreOneWithinAFewBases() {
        IntFunction<List<Junction>> at = shift -> List.of(new Junction(
                new Breakend(0, 1000 + shift, true),
                new Breakend(0, 3000 - shift, true),
                "",
                "",
                true,
                Range.EXACT,
                Range.EXACT));
        assertThat(SiteMerger.mergeJunctions(Set.of(at.apply(0), at.apply(3), at.apply(40))))
                .hasSize(2);
    }
}
