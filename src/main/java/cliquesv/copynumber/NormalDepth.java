package cliquesv.copynumber;

import static java.util.Objects.requireNonNull;

import cliquesv.evidence.DepthBin;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.variant.Ploidy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the depth of a normal tells of its tumour's: the waves that both have, and the changes that were inherited. */
record NormalDepth(Map<Integer, ContigSegmentation> cuttings, Ploidy ploidy, int usual) {
    /** A wave is measured over so many bins on either side, and the tumour is taken to have this much of it. */
    private static final int REACH = 10;

    private static final double SHARED = 0.7;

    /**
     * A long stretch is off if its copies differ by this much from its ploidy, as one lost copy does at a low purity.
     */
    private static final double OFF = 0.15;

    static NormalDepth of(GenomeDepth normal, Ploidy ploidy, Contigs contigs, int threads) {
        return new NormalDepth(
                GenomeSegmentation.of(normal, ContigSegmentation.RepeatFinder.NONE, threads).cuttings().stream()
                        .collect(Collectors.toMap(cutting -> cutting.series().contig(), cutting -> cutting)),
                ploidy,
                ploidy.usual(contigs));
    }

    private int natural(DepthSeries series, Piece piece) {
        return ploidy.at(series.contig(), series.start(piece.from() + piece.size() / 2));
    }

    /** The tumour's bins at which the normal has its natural copies, each expected to follow the normal's waves. */
    Optional<DepthTrack> correct(DepthTrack tumour) {
        ContigSegmentation cutting = cuttings.get(tumour.contig());
        if (cutting == null) {
            return Optional.empty();
        }
        DepthSeries series = cutting.series();
        double[] factors = new double[tumour.bins().length];
        for (Piece piece : cutting.pieces()) {
            double level = (double) natural(series, piece) / usual;
            for (int i = piece.from();
                    i < piece.to() && Math.abs(cutting.ratio(piece) - level) * usual < 2 * CopyEstimate.LEAST_CHANGE;
                    i++) {
                int own = Arrays.binarySearch(tumour.bins(), series.start(i) / DepthBin.LENGTH);
                if (own >= 0) {
                    factors[own] = 1
                            + SHARED
                                    * (series.ratio(
                                                            Math.max(piece.from(), i - REACH),
                                                            Math.min(piece.to(), i + REACH + 1))
                                                    / level
                                            - 1);
                }
            }
        }
        return tumour.scaled(factors);
    }

    /** The share of the genome at which the normal has lost or gained copies, and a tumour of this depth has not. */
    double changedAlone(Map<Integer, DepthSeries> tumour) {
        double changed = 0;
        double all = 0;
        for (ContigSegmentation cutting : cuttings.values()) {
            DepthSeries series = cutting.series();
            DepthSeries other = tumour.get(series.contig());
            for (Piece piece : other == null ? List.<Piece>of() : cutting.pieces()) {
                double off = Math.abs(usual * cutting.ratio(piece) - natural(series, piece));
                double inTumour = usual
                        * requireNonNull(other)
                                .ratio(new Region(
                                        series.contig(), series.start(piece.from()), series.end(piece.to() - 1)));
                changed += off > OFF && 2 * Math.abs(inTumour - natural(series, piece)) < off ? piece.size() : 0;
                all += piece.size();
            }
        }
        return changed / Math.max(1, all);
    }
}
