package cliquesv.evidence;

import cliquesv.base.Hashing;
import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Coverage;
import cliquesv.library.CoverageFit;
import cliquesv.reads.Read;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** Counts fragments and their composition in short bins. The composition is the reads', so no reference is needed. */
final class CoverageBins {
    /** With the reads that overhang it, a bin is about as long as a fragment. */
    private static final int BIN_BITS = 8;

    /** No fragment lies in two bins this far apart. */
    private static final int NEXT = 2;

    /** Mates farther apart than this are counted where the forward read is. */
    private static final int FARTHEST_MATE = 2000;

    /** Composition is taken from the reads of one fragment in so many, which is plenty. */
    private static final int SAMPLED_ONE_IN = 3;

    /** A bin is left out if a greater share of its reads are tandem repeats. */
    private static final double MOST_REPEATED = 0.25;

    private static final class Counts {
        int fragments;
        int gc;
        int bases;

        /** The sampled bases of reads that are tandem repeats. The depth of one goes by its length in the sample. */
        int repeated;

        /** The ambiguous reads less the well-placed ones. Where that is positive, the depth is not the sample's. */
        int ambiguity;

        boolean isOrdinary() {
            return ambiguity <= 0 && repeated <= MOST_REPEATED * bases;
        }
    }

    private final Map<Long, Counts> bins = new HashMap<>();

    private static long key(int contig, long position) {
        return (long) contig << Integer.SIZE | position >> BIN_BITS;
    }

    /** Takes an aligned read. Both reads of a pair count at its middle. */
    void add(Read read) {
        Counts counts =
                bins.computeIfAbsent(key(read.contig(), read.fragmentMiddle(FARTHEST_MATE)), key -> new Counts());
        counts.ambiguity += read.mapq() < Read.CONFIDENT_MAPQ ? 1 : -1;
        counts.fragments += read.isReverse() ? 0 : 1;
        if (Hashing.fraction(read.fragment()) * SAMPLED_ONE_IN < 1) {
            byte[] bases = read.bases();
            counts.gc += Bases.countGc(bases, 0, bases.length);
            counts.bases += bases.length;
            counts.repeated += TandemRepeats.isRepeat(bases) ? bases.length : 0;
        }
    }

    /** The bins that lie well inside the regions that were read. */
    List<CoverageFit.Bin> inside(RegionSet read) {
        List<CoverageFit.Bin> inside = new ArrayList<>();
        new TreeMap<>(bins).forEach((key, counts) -> {
            if (counts.bases > 0 && counts.isOrdinary() && isCounted(key, read)) {
                Counts next = bins.getOrDefault(key + NEXT, new Counts());
                double gc = (double) counts.gc / counts.bases;
                inside.add(new CoverageFit.Bin(
                        counts.fragments,
                        gc,
                        isCounted(key + NEXT, read) && next.isOrdinary() ? next.fragments : -1,
                        next.bases == 0 ? gc : (double) next.gc / next.bases));
            }
        });
        return inside;
    }

    private static boolean isCounted(long key, RegionSet read) {
        int contig = (int) (key >> Integer.SIZE);
        int bin = (int) key;
        return read.contains(contig, (bin - 1) << BIN_BITS) && read.contains(contig, (bin + 2) << BIN_BITS);
    }

    /**
     * How many fragments start at a position of a region that was read, had they an ordinary composition. It is 0 if
     * most of its bins are not ordinary.
     */
    double rateIn(Region region, Coverage coverage) {
        List<Counts> all = LongStream.range(
                        key(region.contig(), region.start()) + NEXT, key(region.contig(), region.end()) - 1)
                .mapToObj(key -> bins.getOrDefault(key, new Counts()))
                .toList();
        List<Counts> ordinary = all.stream().filter(Counts::isOrdinary).toList();
        double expected = ordinary.stream()
                .mapToDouble(one -> one.bases == 0 ? 1 : coverage.at((double) one.gc / one.bases))
                .sum();
        return 2 * ordinary.size() <= all.size()
                ? 0
                : ordinary.stream().mapToInt(one -> one.fragments).sum() / expected / (1 << BIN_BITS);
    }
}
