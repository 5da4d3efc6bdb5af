package cliquesv.overlap;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The likelihood of some paths by the number of reads in each node alone, as if each were half a fragment. A change
 * costs only as much as the part of a path that it alters.
 */
final class PathDepths {
    /** What a read gains from a further copy of its node, after so many. */
    private static final double[] GAINS = IntStream.range(0, 1000)
            .mapToDouble(copies -> Math.log1p(1 / (copies + PathLikelihood.UNEXPLAINED)) / 2)
            .toArray();

    private final Unitigs unitigs;
    private final double rate;
    private final int[] copies;
    private int[][] paths;

    /** Takes the rate of all haplotypes together, which the paths share. */
    PathDepths(Unitigs unitigs, double rate, int[][] paths) {
        this.unitigs = unitigs;
        this.rate = rate / paths.length;
        this.paths = paths;
        copies = new int[unitigs.size()];
        Arrays.stream(paths).forEach(path -> count(path, 0, path.length - 1, 1));
    }

    /** Takes other paths in place of its own, and returns the logarithm of the likelihood that this gains. */
    double moveTo(int[][] others) {
        double gain = 0;
        for (int i = 0; i < paths.length; i++) {
            int[] old = paths[i];
            int[] path = others[i];
            int first = Arrays.mismatch(old, path) - 1;
            if (first >= 0) {
                int shared = 1;
                while (first + shared + 1 < Math.min(old.length, path.length)
                        && old[old.length - shared - 1] == path[path.length - shared - 1]) {
                    shared++;
                }
                gain += count(old, first, old.length - shared, -1) + count(path, first, path.length - shared, 1);
            }
        }
        paths = others;
        return gain;
    }

    /** Adds or takes away a copy of some nodes of a path, with the step after each. */
    private double count(int[] path, int from, int to, int by) {
        double gain = 0;
        for (int i = from; i < to; i++) {
            int others = copies[path[i]] + Math.min(0, by);
            copies[path[i]] += by;
            gain += unitigs.reads(path[i]).length * GAINS[Math.min(GAINS.length - 1, others)]
                    - rate * unitigs.step(path[i], path[i + 1]);
        }
        return by * gain;
    }

    boolean has(int node) {
        return copies[node] > 0;
    }
}
