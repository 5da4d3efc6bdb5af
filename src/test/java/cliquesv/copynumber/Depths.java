package cliquesv.copynumber;

import cliquesv.evidence.DepthBin;
import cliquesv.genome.Region;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Series of depth for tests. */
final class Depths {
    /** The fragments of a bin at 30x. */
    static final double USUAL = 50;

    static final DepthNoise QUIET = new DepthNoise(new double[] {1e-4}, new double[] {0});

    private Depths() {}

    /** Takes the number of bins and their copies, in turn. */
    static double[] copies(double... runs) {
        return IntStream.range(0, runs.length / 2)
                .boxed()
                .flatMapToDouble(
                        run -> DoubleStream.generate(() -> runs[2 * run + 1]).limit((int) runs[2 * run]))
                .toArray();
    }

    static int poisson(Random random, double mean) {
        return (int) Math.max(0, Math.round(mean + Math.sqrt(mean) * random.nextGaussian()));
    }

    static DepthSeries series(Random random, double[] copies) {
        return new DepthSeries(
                new Region(0, 0, copies.length * DepthBin.LENGTH),
                IntStream.range(0, copies.length).toArray(),
                bin -> poisson(random, USUAL * copies[bin] / 2),
                bin -> USUAL);
    }
}
