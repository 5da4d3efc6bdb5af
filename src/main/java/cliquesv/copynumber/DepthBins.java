package cliquesv.copynumber;

import cliquesv.base.IntList;
import cliquesv.evidence.DepthBin;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Adds up the bins of all shards, and chooses those whose depth is the sample's own. */
public final class DepthBins {
    /** A bin is left out if a greater share of its reads, and of those that it should have, is ambiguous. */
    static final double MOST_AMBIGUOUS = 0.2;

    /** So is one in which less than this share of the bases counts. */
    private static final double LEAST_BASES = 0.3;

    /**
     * A contig was sequenced only in part if less of it has reads, or if the next share of its known bases has none.
     */
    private static final double LEAST_COVERED = 0.25;

    private static final double MOST_EMPTY = 1.0 / 3;

    private record Counts(int[] bases, int[] gc, int[] placed, int[] ambiguous, int[] rivalled) {
        boolean hasReads(int bin) {
            return placed[bin] + ambiguous[bin] > 0;
        }
    }

    private final Contigs contigs;
    private final Map<Integer, Counts> byContig = new HashMap<>();

    public DepthBins(Contigs contigs) {
        this.contigs = contigs;
    }

    public void add(DepthBin bin) {
        Counts counts = byContig.computeIfAbsent(bin.region().contig(), contig -> {
            int size = contigs.length(contig) / DepthBin.LENGTH + 1;
            return new Counts(new int[size], new int[size], new int[size], new int[size], new int[size]);
        });
        int at = bin.region().start() / DepthBin.LENGTH;
        counts.bases[at] += bin.bases();
        counts.gc[at] += bin.gc();
        counts.placed[at] += bin.placed();
        counts.ambiguous[at] += bin.ambiguous();
        counts.rivalled[at] += bin.rivalled();
    }

    /** The depth of the well-placed reads of this length around a position; 0 once its contig was taken. */
    double depthAt(int contig, int position, int readLength) {
        Counts counts = byContig.get(contig);
        return counts == null ? 0 : (double) counts.placed[position / DepthBin.LENGTH] * readLength / DepthBin.LENGTH;
    }

    /** Whether a contig has reads all along, of which so many bases were searched. */
    boolean isDense(int contig, long searched) {
        Counts counts = byContig.get(contig);
        if (counts == null) {
            return false;
        }
        int[] sequenced = sequenced(counts);
        long covered = Arrays.stream(sequenced).filter(counts::hasReads).count();
        return covered * DepthBin.LENGTH >= LEAST_COVERED * searched && covered >= (1 - MOST_EMPTY) * sequenced.length;
    }

    /**
     * Hands over the usable bins of a contig, if it has any.
     *
     * @param rate how many fragments typically start at a position
     */
    Optional<DepthTrack> take(Region scope, double rate) {
        Counts counts = byContig.remove(scope.contig());
        if (counts == null) {
            return Optional.empty();
        }
        int[] usable = Arrays.stream(sequenced(counts))
                .filter(bin -> counts.bases[bin] >= LEAST_BASES * DepthBin.LENGTH
                        && counts.ambiguous[bin]
                                <= MOST_AMBIGUOUS
                                        * Math.max(
                                                counts.placed[bin] + counts.ambiguous[bin],
                                                2 * rate * counts.bases[bin]))
                .toArray();
        DepthTrack track = new DepthTrack(
                scope,
                usable,
                new int[usable.length],
                new int[usable.length],
                new short[usable.length],
                new byte[usable.length]);
        for (int i = 0; i < usable.length; i++) {
            int bin = usable[i];
            track.reads()[i] = counts.placed[bin] + counts.ambiguous[bin];
            track.rivalled()[i] = counts.rivalled[bin];
            track.bases()[i] = (short) counts.bases[bin];
            track.gc()[i] =
                    (byte) Math.min(100, Math.round((double) DepthBin.CELL * counts.gc[bin] / counts.bases[bin]));
        }
        return usable.length == 0 ? Optional.empty() : Optional.of(track);
    }

    /** The bins that have reads, or lie in a short stretch without any between two that do. */
    private static int[] sequenced(Counts counts) {
        IntList bins = new IntList();
        for (int bin = 0, last = -1; bin < counts.bases.length; bin++) {
            if (counts.hasReads(bin)) {
                boolean bridged = last >= 0 && (long) (bin - last) * DepthBin.LENGTH < DepthBin.LONGEST_EMPTY;
                for (int other = bridged ? last + 1 : bin; other <= bin; other++) {
                    if (counts.bases[other] > 0) {
                        bins.add(other);
                    }
                }
                last = bin;
            }
        }
        return bins.toArray();
    }
}
