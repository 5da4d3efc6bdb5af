package cliquesv.copynumber;

import cliquesv.evidence.DepthBin;
import cliquesv.genome.Region;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Some bins of a contig, with their fragments and those that the usual copies would give, summed for any range. */
final class DepthSeries {
    private final Region scope;
    private final int[] bins;
    private final double[] observed;
    private final double[] expected;

    /** Takes the stretch that was searched, and the fragments of each bin by its index. */
    DepthSeries(Region scope, int[] bins, IntToDoubleFunction seen, IntToDoubleFunction usual) {
        this.scope = scope;
        this.bins = bins;
        observed = new double[bins.length + 1];
        expected = new double[bins.length + 1];
        for (int i = 0; i < bins.length; i++) {
            observed[i + 1] = observed[i] + seen.applyAsDouble(i);
            expected[i + 1] = expected[i] + usual.applyAsDouble(i);
        }
    }

    /** The same without the bins of these indices. */
    DepthSeries without(BitSet left) {
        int[] kept = new int[size() - left.get(0, size()).cardinality()];
        int[] keptBins = new int[kept.length];
        for (int i = 0, bin = left.nextClearBit(0); i < kept.length; i++, bin = left.nextClearBit(bin + 1)) {
            kept[i] = bin;
            keptBins[i] = bins[bin];
        }
        return new DepthSeries(
                scope, keptBins, i -> observed(kept[i], kept[i] + 1), i -> expected(kept[i], kept[i] + 1));
    }

    int contig() {
        return scope.contig();
    }

    int size() {
        return bins.length;
    }

    int start(int index) {
        return bins[index] * DepthBin.LENGTH;
    }

    int end(int index) {
        return (int) Math.min(Integer.MAX_VALUE, (bins[index] + 1L) * DepthBin.LENGTH);
    }

    /** Where a cut before a bin lies: in the middle of any gap between the bins, or at an end of the scope. */
    int position(int cut) {
        return cut == 0 ? scope.start() : cut == size() ? scope.end() : (end(cut - 1) + start(cut)) >>> 1;
    }

    Piece piece(int from, int to) {
        return new Piece(this, from, to);
    }

    Piece whole() {
        return piece(0, size());
    }

    /** The pieces between some cuts, which are in order and include both ends. */
    List<Piece> pieces(int[] cuts) {
        return IntStream.range(1, cuts.length)
                .mapToObj(i -> piece(cuts[i - 1], cuts[i]))
                .toList();
    }

    /** The index of the first bin that has its middle at a position or after it. */
    int indexAt(long position) {
        int found = Arrays.binarySearch(bins, (int) Math.floorDiv(position + DepthBin.LENGTH / 2 - 1, DepthBin.LENGTH));
        return found >= 0 ? found : -found - 1;
    }

    double observed(int from, int to) {
        return observed[to] - observed[from];
    }

    double expected(int from, int to) {
        return expected[to] - expected[from];
    }

    /** The depth of a range over the usual one; NaN if it is empty. */
    double ratio(int from, int to) {
        return observed(from, to) / expected(from, to);
    }

    double ratio(Region stretch) {
        return ratio(indexAt(stretch.start()), indexAt(stretch.end()));
    }

    /** The square root of a ratio. Chance moves it by the same amount at any depth, so all tests are made on it. */
    double root(int from, int to) {
        return Math.sqrt(ratio(from, to));
    }
}
