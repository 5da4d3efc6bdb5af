package cliquesv.graph;

import cliquesv.genome.Bases;
import cliquesv.library.DepthProfile;
import cliquesv.library.FragmentLengths;
import cliquesv.library.Libraries;
import cliquesv.variant.Allele;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * The bases of a route, with as much of the reference on either side as a fragment reaches.
 *
 * @param marks where its steps lie, in order
 */
record SpelledRoute(byte[] bases, List<Mark> marks) {
    /** Fragments are shared out among places in steps of this many bases. */
    private static final int STEP = 16;

    /**
     * A step, whose new bases lie from one offset to another.
     *
     * @param openFrom from here to the next offset lie bases that are unknown, of an unknown number
     */
    record Mark(Routes.Step step, int from, int to, int openFrom, int openTo) {
        /** Whether a stretch reaches over either of its ends . */
        boolean isCrossed(int start, int end) {
            return (start < from && from < end) || (start < to && to < end);
        }
    }

    /**
     * Spells a route.
     *
     * @param segments the bases of a node's segment, read away from the node
     * @param open how many bases stand for an unknown number
     */
    static SpelledRoute of(Graph graph, List<Routes.Step> route, IntFunction<byte[]> segments, int open) {
        ByteArrayOutputStream bases = new ByteArrayOutputStream();
        List<Mark> marks = new ArrayList<>();
        bases.writeBytes(Bases.reverseComplement(segments.apply(route.get(0).from())));
        for (Routes.Step step : route) {
            int from = bases.size();
            int openFrom = from;
            int unknown = 0;
            if (step.edge() != Routes.Step.STRAIGHT) {
                Edge edge = graph.edges().get(step.edge());
                byte[] last = Objects.requireNonNullElse(edge.lastBases(), new byte[0]);
                boolean forward = step.from() == graph.node(step.edge(), 0);
                unknown = edge.isOpen() ? open : 0;
                byte[] added = Bases.join(edge.bases(), Bases.unknown(unknown), last);
                bases.writeBytes(forward ? added : Bases.reverseComplement(added));
                openFrom += forward ? edge.bases().length : last.length;
            }
            marks.add(new Mark(step, from, bases.size(), openFrom, openFrom + unknown));
            bases.writeBytes(segments.apply(step.to()));
        }
        return new SpelledRoute(bases.toByteArray(), marks);
    }

    boolean isCrossed(int start, int end) {
        for (Mark mark : marks) {
            if (mark.isCrossed(start, end)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it goes straight on at a step only to take an edge a few bases later, as the halves of an event do. */
    boolean turnsOffBeside(Mark mark) {
        return mark.step.edge() == Routes.Step.STRAIGHT
                && marks.stream()
                        .anyMatch(other -> other.step.edge() != Routes.Step.STRAIGHT
                                && Math.max(other.from - mark.to, mark.from - other.to) <= Allele.SLACK);
    }

    /** How many of the bases of a stretch are of an unknown middle. */
    int unknown(int start, int end) {
        int count = 0;
        for (Mark mark : marks) {
            count += Math.max(0, Math.min(end, mark.openTo) - Math.max(start, mark.openFrom));
        }
        return count;
    }

    /** The places of the steps that a stretch crosses. */
    BitSet places(Graph graph, int start, int end) {
        BitSet places = new BitSet();
        for (Mark mark : marks) {
            if (mark.isCrossed(start, end)) {
                places.set(graph.placeOf(mark.step.from(), mark.step.to()));
                places.set(graph.placeOf(mark.step.to(), mark.step.from()));
            }
        }
        return places;
    }

    /** The exposure of each place. A fragment counts in equal parts for the places of all the steps that it crosses. */
    double[] exposure(Graph graph, Libraries libraries) {
        int length = libraries.meanFragment();
        double[] byPlace = new double[graph.places().size()];
        for (int start = STEP / 2 - length; start < bases.length; start += STEP) {
            BitSet places = places(graph, start, start + length);
            for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(place + 1)) {
                byPlace[place] += 1.0 / places.cardinality();
            }
        }
        double scale = exposure(libraries) / Math.max(1, Arrays.stream(byPlace).sum());
        return Arrays.stream(byPlace).map(share -> share * scale).toArray();
    }

    /**
     * How many fragments cross a step, where one starts at every base of ordinary composition. One that only just
     * reaches out of new bases is aligned nowhere near, and does not count.
     */
    double exposure(Libraries libraries) {
        FragmentLengths lengths = libraries.pooled();
        DepthProfile profile = new DepthProfile(libraries, bases);
        double exposure = 0;
        int last = 0;
        for (Mark mark : marks) {
            for (int point : new int[] {mark.from, mark.to}) {
                // The fragments whose first crossing is here.
                exposure += (lengths.spanning(1)
                                - lengths.spanning(bases.length - point + 1)
                                - lengths.spanning(point - last + 1)
                                + lengths.spanning(bases.length - last + 1))
                        * profile.startingAt(point - libraries.meanFragment() / 2);
                last = point;
            }
            if (mark.to - mark.from > libraries.readLength()) {
                exposure -= ((mark.from > 0 ? 1 : 0) + (mark.to < bases.length ? 1 : 0)) * libraries.readLength() / 3.0;
            }
        }
        return Math.max(0, exposure);
    }
}
