package cliquesv.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.genome.Breakend;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.variant.Indels;
import cliquesv.variant.SingleBreakend;
import cliquesv.weigh.FlankedPath;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RouteFitterTest {
    private final Genome genome = new Genome(1);
    private final String bases = genome.contig("a", 9000);

    private RouteFitter fitter(BreakpointGraph graph, int[]... haplotypes) {
        return new RouteFitter(graph, Graphs.reads(new Random(1), bases, haplotypes), genome, Models.LIBRARIES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1000] 5000[", "1000[ 1080]", "1000] 1350[", "1000] 5000]"})
    void theEffectiveLengthIsTheCountOfFragmentsAcrossAStep(String edge) {
        RouteFit route = fitter(Graphs.graph(edge, "1100] 7000[")).alone(0);
        List<FlankedPath.Step> steps = route.paths().get(0).steps();
        double counted = 0;
        for (int start = -Graphs.REACH; start < steps.get(steps.size() - 1).to(); start++) {
            int from = start;
            int next = steps.stream()
                    .mapToInt(FlankedPath.Step::from)
                    .filter(at -> at > from)
                    .min()
                    .orElseThrow();
            counted += 1 - Models.LIBRARIES.pooled().shareBelow(next - start + 1);
        }
        assertThat(route.fit().effectiveLength().total()).isCloseTo(counted, within(0.04 * counted));
    }

    /** A fragment that lies on the haplotype as a pair of its usual length is found there, on either strand. */
    @Test
    void aFragmentFitsTheRouteThatSpellsItAndNotTheOthers() {
        RouteFitter fitter = fitter(Graphs.graph("3000] 6000]", "3000] 7000["), Graphs.positions(0, 3000, 6000, 4000));
        double floor = Models.LIBRARIES.get(0).typicalDensity() * Math.exp(-6);
        Function<RouteFit, Long> fitting = route -> Arrays.stream(route.fit().likelihoods())
                .filter(own -> own > floor)
                .count();
        assertThat(fitting.apply(fitter.alone(0)))
                .isEqualTo(fitter.fragments().size())
                .isGreaterThan(15);
        assertThat(fitter.alone(0).turned().cardinality())
                .isLessThan(fitter.fragments().size());
        assertThat(fitting.apply(fitter.alone(1))).isLessThan(3);
    }

    @Test
    void anUnknownMiddleEndsOnePathAndStartsAnother() {
        Edge open = Edge.found(Indels.between(
                genome,
                new SingleBreakend(new Breakend(0, 3000, true), "ACCA".repeat(9)),
                new SingleBreakend(new Breakend(0, 3000, false), "GGAT".repeat(7))));
        assertThat(fitter(new BreakpointGraph(List.of(open), Graphs.REACH))
                        .alone(0)
                        .paths())
                .map(own -> own.path().openLeft() + " " + own.path().core().length + " "
                        + own.path().openRight())
                .containsExactly("false 36 true", "true 28 false");
    }
}
