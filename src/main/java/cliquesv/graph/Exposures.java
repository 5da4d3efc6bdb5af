package cliquesv.graph;

import cliquesv.clique.Change;
import cliquesv.genome.Breakend;
import cliquesv.library.FragmentLengths;
import java.util.List;

/** From how many places a fragment tells an edge by itself from the reference. */
record Exposures(FragmentLengths lengths, int reach) {
    /** A fragment that only just reaches out of new bases is aligned nowhere near. */
    double across(Edge edge) {
        int added = edge.isOpen() ? reach : edge.bases().length;
        return edge.second() == null
                ? lengths.spanning(1)
                : overEither(added)
                        - silent(edge)
                        - (added > lengths.readLength() ? 2 * lengths.readLength() / 3.0 : 0);
    }

    /** That of the reference at one or both of an edge's breakends. */
    double straightOn(Edge edge, List<Breakend> ends) {
        return overEither(ends.get(0).distance(ends.get(ends.size() - 1))) - silent(edge);
    }

    private double overEither(int apart) {
        return 2 * lengths.spanning(1) - lengths.spanning(Math.min(reach, apart) + 1);
    }

    /** A fragment with both reads outside a short inversion fits either way. */
    private double silent(Edge edge) {
        return edge.junction()
                .filter(junction -> junction.change() == Change.INVERSION)
                .map(junction -> lengths.spanning(
                        Math.min(reach, junction.first().distance(junction.second())) + 2 * lengths.readLength()))
                .orElse(0.0);
    }
}
