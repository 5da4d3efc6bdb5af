package cliquesv.graph;

import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.library.Libraries;
import cliquesv.locus.LocalReference;
import cliquesv.propose.HaplotypePath;
import cliquesv.weigh.FlankedPath;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Spells the routes of a graph, with as much of the reference on either side as a fragment reaches. */
final class RouteSpeller {
    private final BreakpointGraph graph;
    private final Reference reference;
    private final Libraries libraries;
    private final Map<Integer, byte[]> segments = new HashMap<>();

    RouteSpeller(BreakpointGraph graph, Reference reference, Libraries libraries) {
        this.graph = graph;
        this.reference = reference;
        this.libraries = libraries;
    }

    /** The bases of a node's segment, read away from the node. A flank ends at a gap that hides a read. */
    private byte[] segment(int node) {
        return graph.isSingle(node)
                ? new byte[0]
                : segments.computeIfAbsent(node, key -> {
                    Breakend end = graph.breakend(node);
                    if (graph.across(node) != BreakpointGraph.NONE) {
                        return reference.leaving(end, end.distance(graph.breakend(graph.across(node))));
                    }
                    byte[] flank = reference.leaving(end, libraries.longestFragment());
                    return Arrays.copyOf(flank, Bases.beforeGap(flank, libraries.readLength() / 2));
                });
    }

    /** An unknown middle ends one path, and starts the next. Only the wanted steps are marked. */
    List<FlankedPath> paths(List<Routes.Step> route, Predicate<Routes.Step> wanted) {
        Routes.Step last = route.get(route.size() - 1);
        LocalReference flanks = new LocalReference(
                Bases.reverseComplement(segment(route.get(0).from())), new byte[0], segment(last.to()));
        List<FlankedPath> paths = new ArrayList<>();
        ByteArrayOutputStream core = new ByteArrayOutputStream();
        List<FlankedPath.Step> steps = new ArrayList<>();
        for (int i = 0; i < route.size(); i++) {
            Routes.Step step = route.get(i);
            List<byte[]> parts = parts(step);
            for (int part = 0; part < parts.size(); part++) {
                if (part > 0) {
                    paths.add(new FlankedPath(
                            flanks, new HaplotypePath(!paths.isEmpty(), core.toByteArray(), true), List.copyOf(steps)));
                    core.reset();
                    steps.clear();
                }
                if (wanted.test(step)) {
                    steps.add(new FlankedPath.Step(
                            core.size(), core.size() + parts.get(part).length, step.edge() == Routes.Step.STRAIGHT));
                }
                core.writeBytes(parts.get(part));
            }
            core.writeBytes(i + 1 < route.size() ? segment(step.to()) : new byte[0]);
        }
        paths.add(new FlankedPath(flanks, new HaplotypePath(!paths.isEmpty(), core.toByteArray(), false), steps));
        return paths.subList(
                graph.isSingle(route.get(0).from()) ? 1 : 0, paths.size() - (graph.isSingle(last.to()) ? 1 : 0));
    }

    /** The new bases of a step as it is taken: all of them, or those before and after an unknown middle. */
    private List<byte[]> parts(Routes.Step step) {
        if (step.edge() == Routes.Step.STRAIGHT) {
            return List.of(new byte[0]);
        }
        Edge edge = graph.edges().get(step.edge());
        List<byte[]> parts = new ArrayList<>(List.of(edge.bases()));
        Stream.ofNullable(edge.lastBases()).forEach(parts::add);
        if (step.from() != graph.node(step.edge(), 0)) {
            Collections.reverse(parts);
            parts.replaceAll(Bases::reverseComplement);
        }
        return parts;
    }
}
