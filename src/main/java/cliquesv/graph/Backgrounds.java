package cliquesv.graph;

import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import java.util.Collections;
import java.util.function.ToDoubleFunction;

/**
 * The copies that each place of a graph is expected to have, apart from what its own edges change. They are those of
 * the reference on both sides of all the places that edges tie together, if both differ from the ploidy in one way.
 *
 * @param copiesIn the mean copies of a stretch; NaN if they are not known
 * @param spread the relative spread of depth in the sample
 */
record Backgrounds(BreakpointGraph graph, Contigs contigs, ToDoubleFunction<Region> copiesIn, double spread) {
    private static final int FLANK = 2000;

    /** A flank differs if it is this many spreads off. With less than the next share it was not sequenced. */
    private static final double DEVIATIONS = 2;

    private static final double LEAST_SHARE = 0.25;

    double[] of(int[] ploidies) {
        double[] copies = new double[ploidies.length];
        for (int first = 0, last = 0; first < copies.length; first = ++last) {
            while (isTiedToNext(last)) {
                last++;
            }
            Region all = graph.places().get(first).hull(graph.places().get(last));
            double before = copiesIn.applyAsDouble(contigs.clip(all.contig(), (long) all.start() - FLANK, all.start()));
            double after = copiesIn.applyAsDouble(contigs.clip(all.contig(), all.end(), (long) all.end() + FLANK));
            for (int place = first; place <= last; place++) {
                copies[place] = nearest(
                        ploidies[place], Double.isNaN(before) ? after : before, Double.isNaN(after) ? before : after);
            }
        }
        return copies;
    }

    private boolean isTiedToNext(int place) {
        return graph.follows(place + 1)
                && graph.isSpanned(2
                                * Collections.binarySearch(
                                        graph.cuts(),
                                        new Region(
                                                graph.places().get(place).contig(),
                                                graph.places().get(place).end(),
                                                graph.places().get(place).end()))
                        + 1);
    }

    private double nearest(int ploidy, double before, double after) {
        double nearest = Math.max(Math.min(before, after), Math.min(Math.max(before, after), ploidy));
        return Math.abs(nearest / ploidy - 1) > DEVIATIONS * spread && nearest > LEAST_SHARE * ploidy
                ? nearest
                : ploidy;
    }
}
