package cliquesv.copynumber;

import cliquesv.evidence.DepthBin;
import cliquesv.genome.Region;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The usable bins of one contig, in order.
 *
 * @param scope the stretch from the first base that was searched to the last
 * @param bins the number of each along the contig
 * @param gc the percentage of G and C in its fragments
 */
record DepthTrack(Region scope, int[] bins, int[] reads, int[] rivalled, short[] bases, byte[] gc) {
    /** The few reads that are left where no copy is count as this share of the usual ones. */
    private static final double FEWEST = 0.25;

    int contig() {
        return scope.contig();
    }

    /**
     * Whether most reads of a stretch fit another place nearly as well. Then the sample's own substitutions move reads
     * between the two, with a good MAPQ, and one looks lost and the other gained.
     *
     * @param rate how many fragments typically start at a position
     */
    boolean hasParalog(Region stretch, double rate) {
        int found = Arrays.binarySearch(bins, stretch.start() / DepthBin.LENGTH);
        double all = 0;
        double usual = 0;
        double withRival = 0;
        for (int i = found < 0 ? -found - 1 : found;
                i < bins.length && (long) bins[i] * DepthBin.LENGTH < stretch.end();
                i++) {
            all += reads[i];
            usual += 2 * rate * bases[i];
            withRival += rivalled[i];
        }
        return 2 * withRival > Math.max(all, FEWEST * usual);
    }

    /** Its bins whose factor is not 0, each expected to have so many times the reads; empty if there is none. */
    Optional<DepthTrack> scaled(double[] factors) {
        int[] kept = IntStream.range(0, bins.length).filter(i -> factors[i] > 0).toArray();
        UnaryOperator<int[]> chosen =
                values -> Arrays.stream(kept).map(i -> values[i]).toArray();
        DepthTrack track = new DepthTrack(
                scope,
                chosen.apply(bins),
                chosen.apply(reads),
                chosen.apply(rivalled),
                new short[kept.length],
                new byte[kept.length]);
        for (int i = 0; i < kept.length; i++) {
            track.bases[i] =
                    (short) Math.max(1, Math.min(Short.MAX_VALUE, Math.round(factors[kept[i]] * bases[kept[i]])));
            track.gc[i] = gc[kept[i]];
        }
        return Optional.of(track).filter(any -> kept.length > 0);
    }
}
