package cliquesv.overlap;

import cliquesv.base.Hashing;
import cliquesv.library.FragmentLengths;
import cliquesv.stats.LogProduct;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of a window's fragments under paths through its graph. Fragments arise as a Poisson process, so the
 * paths pay its rate for each base, and gain the logarithm of each fragment's likelihood: a sum over the places where
 * it lies.
 */
final class PathLikelihood {
    /** Beside an ordinary pair: a fragment that fits nowhere, and a read whose mate is elsewhere in the graph. */
    static final double UNEXPLAINED = Math.exp(-9);

    private static final double WITHOUT_MATE = Math.exp(-7);

    /** The same for a read whose mate is not in the graph. */
    private static final double ALONE = Math.exp(-4);

    /** So many paths are remembered, since a search comes back to the same ones. */
    private static final int REMEMBERED = 256;

    /** A path, its length, and what it adds to each fragment's likelihood. */
    private record Laid(int[] path, int length, float[] likelihoods) {}

    private final @Nullable Laid[] remembered = new Laid[REMEMBERED];
    private final Unitigs unitigs;
    private final List<LocalPair> pairs;

    /** For each node's reads by turns: which of the fragments' reads it is, and where its outer end lies. */
    private final int[][] outerEnds;

    private final double rate;
    private final float[] ofRead;
    private final int[] before;
    private final int[] endingBeyond;

    /** For each fragment, the likelihood of each length. */
    private final float[][] ofLength;

    /** The path's forward reads so far: each fragment's latest, and for each its start and the one before. */
    private final int[] latest;

    private int[] starts = new int[0];
    private int[] earlier = new int[0];
    private long work;

    /**
     * Takes the fragments of a graph's reads.
     *
     * @param owners for each read, which it is of the fragments' forward and reverse reads by turns
     * @param rate how many fragments start at each base of all haplotypes together, which the paths share
     */
    PathLikelihood(Unitigs unitigs, List<LocalPair> pairs, int[] owners, int[] readLengths, double rate) {
        this.unitigs = unitigs;
        this.pairs = pairs;
        outerEnds = new int[unitigs.size()][];
        Arrays.setAll(outerEnds, node -> outerEnds(unitigs.reads(node), unitigs.starts(node), owners, readLengths));
        this.rate = rate;
        latest = new int[pairs.size()];
        int[] ends = pairs.stream()
                .mapToInt(pair -> Integer.signum(pair.before()) + Integer.signum(pair.beyond()))
                .toArray();
        IntStream.range(0, unitigs.size())
                .flatMap(node -> Arrays.stream(unitigs.reads(node)))
                .forEach(read -> ends[owners[read] / 2]++);
        ofRead = floats(pairs.size(), fragment -> ends[fragment] < 2 ? ALONE : WITHOUT_MATE);
        before = pairs.stream().mapToInt(LocalPair::before).toArray();
        endingBeyond = IntStream.range(0, pairs.size())
                .filter(i -> pairs.get(i).beyond() > 0)
                .toArray();
        Map<FragmentLengths, float[]> tables = new HashMap<>();
        ofLength = pairs.stream()
                .map(pair -> tables.computeIfAbsent(pair.lengths(), PathLikelihood::table))
                .toArray(float[][]::new);
    }

    private static int[] outerEnds(int[] reads, int[] starts, int[] owners, int[] readLengths) {
        int[] ends = new int[2 * reads.length];
        for (int i = 0; i < reads.length; i++) {
            ends[2 * i] = owners[reads[i]];
            ends[2 * i + 1] = starts[i] + (owners[reads[i]] & 1) * readLengths[reads[i]];
        }
        return ends;
    }

    private static float[] table(FragmentLengths lengths) {
        return floats(lengths.longest() + 1, length -> lengths.density(length) / lengths.typicalDensity());
    }

    private static float[] floats(int size, IntToDoubleFunction value) {
        float[] values = new float[size];
        for (int i = 0; i < size; i++) {
            values[i] = (float) value.applyAsDouble(i);
        }
        return values;
    }

    /** How many reads have been laid. */
    long work() {
        return work;
    }

    private Laid laid(int[] path) {
        int slot = (int) Hashing.mix(Arrays.hashCode(path)) & (REMEMBERED - 1);
        Laid known = remembered[slot];
        Laid laid = known != null && Arrays.equals(known.path, path) ? known : lay(path);
        remembered[slot] = laid;
        return laid;
    }

    private Laid lay(int[] path) {
        float[] likelihoods = new float[latest.length];
        Arrays.fill(latest, -1);
        int forward = 0;
        int offset = 0;
        for (int i = 0; i + 1 < path.length; i++) {
            int[] ends = outerEnds[path[i]];
            if (forward + ends.length > starts.length) {
                starts = Arrays.copyOf(starts, 2 * (forward + ends.length));
                earlier = Arrays.copyOf(earlier, starts.length);
            }
            for (int j = 0; j < ends.length; j += 2) {
                int fragment = ends[j] >> 1;
                likelihoods[fragment] += ofRead[fragment];
                if ((ends[j] & 1) == 0) {
                    earlier[forward] = latest[fragment];
                    latest[fragment] = forward;
                    starts[forward++] = offset + ends[j + 1];
                } else {
                    likelihoods[fragment] += endingAt(fragment, offset + ends[j + 1]);
                }
            }
            work += ends.length / 2;
            offset += unitigs.step(path[i], path[i + 1]);
        }
        for (int fragment : endingBeyond) {
            likelihoods[fragment] +=
                    endingAt(fragment, offset + pairs.get(fragment).beyond());
        }
        return new Laid(path, offset, likelihoods);
    }

    private float endingAt(int fragment, int end) {
        float[] table = ofLength[fragment];
        int length = end + before[fragment];
        float sum = before[fragment] > 0 && length >= 0 && length < table.length ? table[length] : 0;
        for (int i = latest[fragment]; i >= 0 && end - starts[i] < table.length; i = earlier[i]) {
            sum += table[end - starts[i]];
        }
        return sum;
    }

    /** The natural logarithm of the likelihood of one or two paths, up to a constant. */
    double of(int[][] paths) {
        Laid first = laid(paths[0]);
        Laid last = laid(paths[paths.length - 1]);
        double sum = -rate * (first.length + last.length) / 2;
        LogProduct product = new LogProduct();
        for (int fragment = 0; fragment < latest.length; fragment++) {
            product.times(UNEXPLAINED + first.likelihoods[fragment] + last.likelihoods[fragment]);
        }
        return sum + product.log();
    }
}
