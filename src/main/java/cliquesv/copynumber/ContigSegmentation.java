package cliquesv.copynumber;

import cliquesv.evidence.DepthBin;
import cliquesv.evidence.Settings;
import cliquesv.genome.Reference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A contig, cut into pieces of one depth.
 *
 * @param steps the tests that cut it, on its bins without those of the spots
 * @param all all its bins
 * @param spots short pieces of those that stand out. Most are places that align badly, so they cut no piece
 */
record ContigSegmentation(ChangePoints steps, List<Piece> pieces, DepthSeries all, List<Piece> spots) {

    /**
     * Spots are taken out, and the steps of the rest are tested again, until none is left.
     *
     * @param reference where to look for the repeats that may hide a junction; null if none are looked for
     */
    static ContigSegmentation of(ChangePoints whole, double cost, @Nullable Reference reference) {
        DepthSeries all = whole.series();
        int[] proposed = IntStream.concat(
                        Arrays.stream(LevelPath.cuts(all, whole.noise()))
                                .map(cut -> cut == all.size() ? Integer.MAX_VALUE : all.start(cut)),
                        Arrays.stream(whole.balance().proposedCuts()))
                .sorted()
                .toArray();
        Map<List<Integer>, Boolean> known = new HashMap<>();
        BitSet left = new BitSet();
        while (true) {
            DepthSeries series = left.isEmpty() ? all : all.without(left);
            ChangePoints steps = whole.on(series);
            Predicate<Piece> between = piece -> reference != null
                    && !isUsual(piece)
                    && known.computeIfAbsent(
                            List.of(series.start(piece.from()), piece.size()),
                            key -> steps.repeats(piece, reference).isPresent());
            List<Piece> pieces = series.pieces(steps.significant(
                    Arrays.stream(proposed).map(series::indexAt).distinct().toArray(), cost, between));
            List<Piece> spots = spots(pieces, between);
            if (spots.isEmpty()) {
                return new ContigSegmentation(steps, pieces, all, runs(all, left));
            }
            spots.forEach(spot ->
                    left.set(all.indexAt(series.start(spot.from())), all.indexAt(series.start(spot.to() - 1)) + 1));
        }
    }

    /** Most pieces have the genome's depth, on a contig that has it too. They need no search for repeats. */
    private static boolean isUsual(Piece piece) {
        return Math.abs(piece.ratio() - 1) < CopyEstimate.LEAST_CHANGE / 2
                && Math.abs(piece.series().whole().ratio() - 1) < DepthNoise.WAVE;
    }

    /** Of short pieces in a row the shortest go first, since the others may then join a long one. */
    private static List<Piece> spots(List<Piece> pieces, Predicate<Piece> liesBetweenRepeats) {
        int[] sizes = pieces.stream()
                .mapToInt(piece ->
                        piece.size() * DepthBin.LENGTH < Settings.MIN_DEPTH_LENGTH && !liesBetweenRepeats.test(piece)
                                ? piece.size()
                                : Integer.MAX_VALUE)
                .toArray();
        return IntStream.range(0, sizes.length)
                .filter(i -> sizes.length > 1
                        && sizes[i] < Integer.MAX_VALUE
                        && (i == 0 || sizes[i] < sizes[i - 1])
                        && (i + 1 == sizes.length || sizes[i] <= sizes[i + 1]))
                .mapToObj(pieces::get)
                .toList();
    }

    private static List<Piece> runs(DepthSeries series, BitSet bins) {
        return IntStream.iterate(
                        bins.nextSetBit(0), from -> from >= 0, from -> bins.nextSetBit(bins.nextClearBit(from)))
                .mapToObj(from -> series.piece(from, bins.nextClearBit(from)))
                .toList();
    }
}
