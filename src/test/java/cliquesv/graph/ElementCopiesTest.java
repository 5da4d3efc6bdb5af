package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.locus.CandidateJunction;
import cliquesv.locus.LocusSources;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ElementCopiesTest {
    private final Genome genome = new Genome(8);
    private final String element = genome.dna(280);

    private static CandidateJunction candidate(String ends) {
        Junction hint = Graphs.edge(ends).junction().orElseThrow();
        return new CandidateJunction(hint.first().point(), hint.second().point(), List.of(hint), LocusSources.NONE);
    }

    @Test
    void aCandidateIsExplainedOnlyFromTheInsertionToAPlaceThatIsLikeIt() {
        genome.contig("a", genome.dna(4000) + genome.mutate(element, 0.05) + genome.dna(4000));
        ElementCopies relatives = ElementCopies.of(
                Stream.of(Models.call(Indels.insertion(genome, 0, 1000, Bases.of(element)), 0, 20)),
                genome,
                Models.READ_LENGTH);
        assertThat(Stream.of("1000] 4280]", "1000[ 4000[", "1000] 6000]", "1150] 4280]", "1000] 4000[")
                        .map(ElementCopiesTest::candidate)
                        .map(candidate -> relatives.explain(candidate, List.of(candidate))))
                .containsExactly(true, true, false, false, false);
    }
}
