package cliquesv.locus;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Breakend;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import cliquesv.variant.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CandidateJunctionsTest {
    private final Genome genome = new Genome(1);
    private final CandidateJunctions junctions;
    private final Map<Site, String> names = new HashMap<>();

    CandidateJunctionsTest() {
        genome.contig("a", 400_000);
        junctions = new CandidateJunctions(genome.contigs(), Models.LIBRARIES);
    }

    private CandidateJunction candidate(
            String name, int first, boolean keepsLeft, int second, boolean secondKeepsLeft, int radius) {
        Junction hint = Junction.estimated(
                new Breakend(0, first, keepsLeft),
                Range.around(radius),
                new Breakend(0, second, secondKeepsLeft),
                Range.around(radius));
        names.put(Site.of(hint), name);
        return new CandidateJunction(
                hint.first().point(), hint.second().point(), List.of(hint), LocusSources.of(Site.of(hint)));
    }

    private List<String> groups(List<CandidateJunction> all) {
        return junctions.group(all, 12).stream()
                .map(group -> group.stream()
                        .map(candidate -> names.get(candidate.sources().sites().get(0)))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void theTwoEndsOfAJunctionGiveOneCandidate() {
        assertThat(junctions.merge(List.of(
                        candidate("low", 1000, true, 7000, true, 0),
                        candidate("high", 1000, true, 6970, true, 90),
                        candidate("other side", 1000, true, 7000, false, 0))))
                .extracting(candidate ->
                        candidate.sources().sites().stream().map(names::get).toList())
                .containsExactly(List.of("low", "high"), List.of("other side"));
    }

    @Test
    void halvesNeighboursAndNestedJunctionsAreGrouped() {
        assertThat(groups(List.of(
                        candidate("half", 1000, true, 90_000, true, 0),
                        candidate("deletion", 200_000, true, 230_000, false, 0),
                        candidate("other-half", 4000, false, 93_000, false, 0),
                        candidate("inside", 212_000, false, 215_000, true, 0),
                        candidate("neighbour", 230_300, true, 232_000, false, 0),
                        candidate("apart", 236_000, true, 238_000, false, 0))))
                .containsExactly("half other-half", "deletion inside neighbour", "apart");
    }

    @Test
    void aChainIsCutAndKeepsItsHalvesTogether() {
        List<CandidateJunction> chain = IntStream.range(0, 40)
                .mapToObj(i -> candidate(
                        "inversion" + i / 2, 1000 + 900 * (i / 2), i % 2 == 0, 1500 + 900 * (i / 2), i % 2 == 0, 0))
                .toList();
        assertThat(junctions.group(chain, 12))
                .hasSizeGreaterThan(1)
                .allMatch(group -> group.size() <= 12 && group.size() % 2 == 0);
    }
}
