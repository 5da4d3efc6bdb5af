package cliquesv.copynumber;

import cliquesv.evidence.DepthBin;
import cliquesv.library.Libraries;
import cliquesv.library.SampleModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How many fragments the usual copies give at a position, for each percentage of G and C. */
record GcCurve(double[] rates) {
    private static final int PERCENTAGES = 101;

    /** A correction is smoothed over so many percent to either side, and is shrunk as if by so many fragments. */
    private static final int SMOOTHING = 2;

    private static final double PRIOR_FRAGMENTS = 100;

    /** The model's, which rests on a small part of the reads. */
    static GcCurve of(Libraries libraries) {
        SampleModel model = libraries.model();
        return new GcCurve(IntStream.range(0, PERCENTAGES)
                .mapToDouble(gc -> libraries.rate()
                        * model.karyotype().level()
                        * model.coverage().at(gc / 100.0))
                .toArray());
    }

    DepthSeries apply(DepthTrack track) {
        return new DepthSeries(
                track.scope(), track.bins(), i -> track.reads()[i] / 2.0, i -> rates[track.gc()[i]] * track.bases()[i]);
    }

    /** This curve, corrected by how the bins differ from their own pieces, and scaled to another usual depth. */
    GcCurve refined(GenomeDepth depth, List<Piece> pieces, double scale) {
        double[] observed = new double[PERCENTAGES];
        double[] expected = new double[PERCENTAGES];
        for (Piece piece : pieces) {
            DepthSeries series = piece.series();
            DepthTrack track = depth.track(series.contig());
            double ratio = piece.ratio();
            // An organelle or an amplicon would outweigh the rest.
            double weight = Math.min(1, 1 / ratio);
            for (int i = piece.from(), at = 0; i < piece.to(); i++) {
                at = Arrays.binarySearch(track.bins(), at, track.bins().length, series.start(i) / DepthBin.LENGTH);
                observed[track.gc()[at]] += weight * series.observed(i, i + 1);
                expected[track.gc()[at]] += weight * ratio * series.expected(i, i + 1);
            }
        }
        return new GcCurve(IntStream.range(0, PERCENTAGES)
                .mapToDouble(gc -> scale * rates[gc] * around(observed, gc) / around(expected, gc))
                .toArray());
    }

    private static double around(double[] fragments, int gc) {
        return PRIOR_FRAGMENTS
                + IntStream.rangeClosed(Math.max(0, gc - SMOOTHING), Math.min(PERCENTAGES - 1, gc + SMOOTHING))
                        .mapToDouble(other -> fragments[other] * (1 - Math.abs(other - gc) / (SMOOTHING + 1.0)))
                        .sum();
    }
}
