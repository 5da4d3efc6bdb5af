package cliquesv.graph;

import cliquesv.artefact.Strands;
import cliquesv.locus.Molecule;
import cliquesv.reads.ReadSource;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Which way a fragment was read over an edge. A misreading shows in one direction only, and an allele in both. */
enum Direction {
    /** From the edge's first breakend towards its second; at an insertion of unknown length, out of a flank. */
    ONWARDS,
    BACKWARDS,
    /** Both its reads fit, and none by crossing a breakend in one direction alone, so it is no misreading. */
    EITHER,
    /** Only one read fits, and that crosses no breakend; the other is not aligned here. */
    UNKNOWN;

    /** A read tells by its bases if it has more than this many on both sides of a step. */
    static final int OVERLAP = 4;

    /**
     * That of a fragment which lies over a step of a route.
     *
     * @param turned whether the route takes the edge from its second breakend to its first
     */
    static Direction of(RouteFit.Layout layout, SpelledRoute.Mark mark, boolean turned) {
        boolean open = mark.openTo() > mark.openFrom();
        Set<Direction> seen = EnumSet.noneOf(Direction.class);
        for (RouteAligner.Placement read : layout.reads()) {
            boolean first = crosses(read, mark.from());
            if (first || crosses(read, mark.to())) {
                // The two ends of an unknown middle are misread from opposite sides.
                boolean back = open ? read.reverse() == first : read.reverse() != turned;
                seen.add(back ? BACKWARDS : ONWARDS);
            }
        }
        return seen.size() == 1 ? seen.iterator().next() : layout.reads().size() > 1 ? EITHER : UNKNOWN;
    }

    /** That of a fragment with a read that fits nothing. If it starts in a flank and breaks off, it runs onwards. */
    static Direction ofUnfitted(Molecule fragment, int longestFragment) {
        return fragment.span(longestFragment).isPresent()
                        && fragment.reads().stream()
                                .map(Molecule.End::record)
                                .anyMatch(read ->
                                        (read.reverse() ? read.leftClip() : read.rightClip()) >= ReadSource.LONG_CLIP)
                ? ONWARDS
                : UNKNOWN;
    }

    private static boolean crosses(RouteAligner.Placement read, int offset) {
        return read.start() + OVERLAP < offset && offset < read.end() - OVERLAP;
    }

    /** As strands. A fragment that is no misreading counts for both. */
    static Strands strands(List<Direction> directions) {
        int onwards = Collections.frequency(directions, ONWARDS);
        int backwards = Collections.frequency(directions, BACKWARDS);
        int either = Collections.frequency(directions, EITHER);
        return new Strands(onwards + either, backwards + either, 0, 0);
    }
}
