package cliquesv.call;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.graph.Edge;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusSources;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Indels;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Variant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlleleOwnersTest {
    private final Genome genome = new Genome(1);
    private final Variant own;
    private final Edge near = Edge.found(new SingleBreakend(new Breakend(0, 1250, true), "ACGT"));
    private final Edge far = Edge.found(new SingleBreakend(new Breakend(0, 3000, true), "ACGT"));

    AlleleOwnersTest() {
        genome.contig("a", 5000);
        own = Models.call(Indels.deletion(genome, 0, 1000, 80), 0, 10);
    }

    private WindowCall window(boolean repeat, List<Variant> copies, List<Variant> certain) {
        return new WindowCall(
                new Locus(new Region(0, 940, 1140), repeat, List.of(), LocusSources.NONE),
                null,
                List.of(own),
                copies.stream().map(Variant::allele).toList(),
                certain,
                false,
                Map.of());
    }

    private AlleleOwners owners(WindowCall window, Edge... others) {
        return new AlleleOwners(
                List.of(window),
                Stream.concat(Stream.of(Edge.found(own.allele())), Stream.of(others))
                        .toList(),
                400);
    }

    private boolean keeps(WindowCall window, Edge... others) {
        return owners(window, others).isWindows(own.allele(), window);
    }

    @Test
    void aWindowKeepsItsAlleleUnlessAFragmentReachesAnotherEdge() {
        WindowCall window = window(false, List.of(), List.of());
        assertThat(keeps(window, far)).isTrue();
        assertThat(keeps(window, near)).isFalse();
    }

    @Test
    void itKeepsARepeatAndWhatItIsCertainOfBesideAnyEdge() {
        assertThat(keeps(window(true, List.of(), List.of()), near)).isTrue();
        assertThat(keeps(window(false, List.of(), List.of(own)), near)).isTrue();
    }

    @Test
    void theGraphCountsCopiesEvenInARepeat() {
        assertThat(keeps(window(true, List.of(own), List.of()))).isFalse();
    }

    @Test
    void noGraphIsWeighedWhereTheWindowsOwnEveryEdge() {
        WindowCall window = window(false, List.of(), List.of());
        assertThat(owners(window).leaveNothing()).isTrue();
        assertThat(owners(window, far).leaveNothing()).isFalse();
    }
}
