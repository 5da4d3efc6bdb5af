package cliquesv.graph;

import cliquesv.artefact.Account;
import cliquesv.clique.Change;

/**
 * What an edge stands for that is on no haplotype: some cells, or a trace of reads.
 *
 * @param reach that of a fragment
 * @param foldBacks the copies that the library's fold-backs can pass for
 */
record Fractions(int reach, double foldBacks, boolean mosaic) {
    /** The copies of a minor edge, and the prior against it. */
    private static final double MINOR = 0.35;

    private static final double MINOR_COST = 5;

    /** Whether a trace is the sample's own: hardly anyone inherits a distant junction, and a mosaic may have any. */
    boolean ownsTrace(Edge edge) {
        return edge.isFar() || mosaic;
    }

    double copies(Edge edge, boolean minor) {
        return minor ? MINOR : isFolded(edge) ? foldBacks : Account.TRACE;
    }

    /** A junction that was met by the way, or folds back, is likelier an artefact than a haplotype. */
    double cost(Edge edge, boolean minor) {
        if (edge.basis() == Edge.Basis.INCIDENTAL || (isFolded(edge) && !minor)) {
            return 0;
        }
        if (mosaic) {
            return edge.isFar() ? Account.TRACE_COST : 0;
        }
        return minor ? MINOR_COST : Account.TRACE_COST + (edge.isFar() ? MINOR_COST : 0);
    }

    /** Whether a fragment that folds back could make an edge. */
    private boolean isFolded(Edge edge) {
        return edge.junction()
                .filter(own -> own.change() == Change.INVERSION && own.first().distance(own.second()) <= reach)
                .isPresent();
    }
}
