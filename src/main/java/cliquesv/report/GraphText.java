package cliquesv.report;

import static cliquesv.report.LocusText.format;
import static java.util.Objects.requireNonNull;

import cliquesv.call.ScoredGraph;
import cliquesv.graph.BreakpointGraph;
import cliquesv.graph.Edge;
import cliquesv.graph.EdgeEvidence;
import cliquesv.graph.WalkSearch;
import cliquesv.stats.LogMath;
import cliquesv.variant.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells how the walks of a neighbourhood were weighed. */
public record GraphText(LocusText words) {

    /** Each edge once with its fragments, then the likeliest ways to put them on the haplotypes. */
    public List<String> lines(ScoredGraph weighed) {
        WalkSearch search = weighed.search();
        List<Edge> edges = search.model().graph().edges();
        List<String> lines = new ArrayList<>();
        if (weighed.kept() < 1) {
            lines.add(format("The reads lie so deep that only %.0f %% were used.", 100 * weighed.kept()));
        }
        lines.add(edges.isEmpty() ? "Its reads spell no junction." : "The alleles in question:");
        for (int edge = 0; edge < edges.size(); edge++) {
            Support support = new EdgeEvidence(search, edge).support();
            lines.add(format(
                    "  A%d: %s; %d fragments take it, and %d go straight on%s",
                    edge + 1,
                    words.allele(edges.get(edge).allele()),
                    support.alt(),
                    support.ref(),
                    Double.isNaN(support.depthRatio())
                            ? ""
                            : format("; the depth inside is %.2f times the sample's", support.depthRatio())));
        }
        Map<String, Double> scores = new LinkedHashMap<>();
        search.posterior()
                .hypotheses()
                .forEach(one -> scores.merge(LocusText.parts(one, GraphText::names), one.score(), LogMath::add));
        double total = scores.values().stream().reduce(LogMath::add).orElseThrow();
        List<String> ranked = scores.keySet().stream()
                .sorted(Comparator.comparing(scores::get).reversed())
                .toList();
        lines.add("The likeliest haplotypes:");
        Stream.concat(
                        ranked.stream().limit(LocusText.GENOTYPES_SHOWN),
                        ranked.stream().filter(one -> !one.contains("A")).limit(1))
                .distinct()
                .forEach(one -> lines.add("  " + one + "  probability "
                        + LocusText.probability((requireNonNull(scores.get(one)) - total) / LogMath.LN_10)));
        IntStream.range(0, edges.size())
                .forEach(edge -> lines.addAll(LocusText.artefacts("A" + (edge + 1), weighed.artefacts(edge))));
        return lines;
    }

    private static String names(long edges) {
        return edges == 0
                ? "reference"
                : Arrays.stream(BreakpointGraph.members(edges))
                        .mapToObj(edge -> "A" + (edge + 1))
                        .collect(Collectors.joining("+"));
    }
}
