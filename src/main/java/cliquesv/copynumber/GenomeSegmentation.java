package cliquesv.copynumber;

import cliquesv.base.Parallel;
import cliquesv.evidence.DepthBin;
import cliquesv.evidence.Settings;
import cliquesv.genome.Reference;
import cliquesv.stats.Medians;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The contigs of a genome, cut into pieces, once the noise and the bias of their depth are learned.
 *
 * @param level what the usual depth turned out to be, over that of the sample's model
 */
record GenomeSegmentation(List<ContigSegmentation> contigs, double level) {
    /** The bias, the noise and the cuts each need the others, so they are found in turn, so many times. */
    private static final int ROUNDS = 3;

    /** A tumour is expected to have about so many steps, whatever the size of its genome. */
    private static final int TUMOUR_STEPS = 50;

    /**
     * Cuts all contigs.
     *
     * @param balances a tumour's balance of alleles along each; empty for a sample whose cells are alike
     * @param reference where to look for the repeats that may hide a junction; null if none are looked for
     */
    static GenomeSegmentation of(
            GenomeDepth depth, Map<Integer, Imbalance> balances, @Nullable Reference reference, int threads) {
        List<DepthTrack> tracks = depth.tracks();
        double cost = balances.isEmpty()
                ? ChangePoints.COST
                : Math.min(ChangePoints.COST, Math.log((double) depth.bins() / TUMOUR_STEPS + 1) + 1);
        double wave = balances.isEmpty() ? DepthNoise.WAVE : 0;
        GcCurve curve = GcCurve.of(depth.libraries());
        List<DepthSeries> uncut = tracks.stream().map(curve::apply).toList();
        double assumed = expected(uncut.stream());
        DepthNoise noise =
                DepthNoise.learn(uncut.stream().map(DepthSeries::whole).toList(), DepthNoise.SHORT_SCALES, wave);
        for (int round = 1; ; round++) {
            Reference repeatsIn = round == ROUNDS ? reference : null;
            GcCurve bias = curve;
            DepthNoise known = noise;
            List<ContigSegmentation> contigs = new ArrayList<>();
            Parallel.allInOrder(
                    tracks,
                    threads,
                    track -> {
                        Imbalance balance = balances.getOrDefault(track.contig(), Imbalance.NONE);
                        return ContigSegmentation.of(
                                new ChangePoints(bias.apply(track), known, balance), cost, repeatsIn);
                    },
                    contigs::add);
            if (round == ROUNDS) {
                return new GenomeSegmentation(
                        contigs, expected(contigs.stream().map(ContigSegmentation::all)) / assumed);
            }
            List<Piece> pieces = pieces(contigs);
            curve = curve.refined(depth, pieces, usualDepth(pieces));
            noise = DepthNoise.learn(pieces, DepthNoise.ALL_SCALES, wave);
        }
    }

    static List<Piece> pieces(List<ContigSegmentation> contigs) {
        return contigs.stream().flatMap(contig -> contig.pieces().stream()).toList();
    }

    private static double expected(Stream<DepthSeries> series) {
        return series.mapToDouble(all -> all.expected(0, all.size())).sum();
    }

    /** The median depth in the pieces that have the usual copies, over that which was assumed. */
    private static double usualDepth(List<Piece> pieces) {
        int width = Settings.MIN_DEPTH_LENGTH / DepthBin.LENGTH;
        double[] ratios = pieces.stream()
                .filter(piece -> Math.abs(piece.ratio() - 1) < DepthNoise.WAVE)
                .flatMapToDouble(
                        piece -> IntStream.iterate(piece.from(), at -> at + width <= piece.to(), at -> at + width)
                                .mapToDouble(at -> piece.series().ratio(at, at + width)))
                .toArray();
        return ratios.length == 0 ? 1 : Medians.of(ratios);
    }
}
