package cliquesv.copynumber;

import cliquesv.evidence.DepthBin;
import cliquesv.genome.Contigs;
import cliquesv.variant.Ploidy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the depth of a normal tells of its tumour's: the waves that both have, and the changes that were inherited. */
record NormalDepth(Map<Integer, List<Piece>> byContig, Ploidy ploidy, int usual) {
    /** A wave is measured over so many bins on either side, and the tumour is taken to have this much of it. */
    private static final int REACH = 10;

    private static final double SHARED = 0.7;

    /**
     * A long stretch is off if its copies differ by this much from its ploidy, as one lost copy does at a low purity.
     */
    private static final double OFF = 0.15;

    static NormalDepth of(GenomeDepth normal, Ploidy ploidy, Contigs contigs, int threads) {
        List<Piece> pieces = GenomeSegmentation.pieces(
                GenomeSegmentation.of(normal, Map.of(), null, threads).contigs());
        return new NormalDepth(
                pieces.stream()
                        .collect(Collectors.groupingBy(piece -> piece.series().contig())),
                ploidy,
                ploidy.usual(contigs));
    }

    private int natural(Piece piece) {
        return ploidy.at(piece.series().contig(), piece.middle());
    }

    /** The tumour's bins at which the normal has its natural copies, each expected to follow the normal's waves. */
    Optional<DepthTrack> correct(DepthTrack tumour) {
        double[] factors = new double[tumour.bins().length];
        for (Piece piece : byContig.getOrDefault(tumour.contig(), List.of())) {
            DepthSeries series = piece.series();
            double level = (double) natural(piece) / usual;
            boolean unchanged = Math.abs(piece.ratio() - level) * usual < 2 * CopyEstimate.LEAST_CHANGE;
            for (int i = piece.from(); unchanged && i < piece.to(); i++) {
                int own = Arrays.binarySearch(tumour.bins(), series.start(i) / DepthBin.LENGTH);
                if (own >= 0) {
                    double wave = series.ratio(Math.max(piece.from(), i - REACH), Math.min(piece.to(), i + REACH + 1));
                    factors[own] = 1 + SHARED * (wave / level - 1);
                }
            }
        }
        return tumour.scaled(factors);
    }

    /** The share of the genome at which the normal has lost or gained copies, and a tumour of this depth has not. */
    double changedAlone(List<DepthSeries> tumour) {
        double changed = 0;
        double all = 0;
        for (DepthSeries other : tumour) {
            for (Piece piece : byContig.getOrDefault(other.contig(), List.of())) {
                double off = Math.abs(usual * piece.ratio() - natural(piece));
                double offInTumour = Math.abs(usual * other.ratio(piece.span()) - natural(piece));
                changed += off > OFF && 2 * offInTumour < off ? piece.size() : 0;
                all += piece.size();
            }
        }
        return changed / Math.max(1, all);
    }
}
