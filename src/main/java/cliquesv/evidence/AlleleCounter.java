package cliquesv.evidence;

import cliquesv.base.IntList;
import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Cigar;
import cliquesv.reads.Clipping;
import cliquesv.reads.Read;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the positions of a window at which its well-placed reads have another base than the reference. */
public final class AlleleCounter {
    /** A base is common if so many reads, and this share of all, have it at a good quality. */
    public static final int FEWEST_READS = 3;

    public static final double LEAST_SHARE = 0.1;

    /** A mismatch is kept as its position, and below that its base and whether it is good. */
    private static final int KIND_BITS = 3;

    private final Region window;
    private final byte[] reference;

    /** Those of the reads. A window with few reads is long, so it has no count for each base. */
    private final IntList starts = new IntList();

    private final IntList ends = new IntList();
    private final IntList mismatches = new IntList();
    private final IntList ofRead = new IntList();
    private final Cigar.MismatchVisitor collector = (inRead, inReference) -> {
        ofRead.add(inRead);
        ofRead.add(inReference);
    };

    /** Takes the bases of the window. */
    public AlleleCounter(Region window, byte[] reference) {
        this.window = window;
        this.reference = reference;
    }

    /** Takes an aligned read. One with a gap is left out, since the bases beside that may be misaligned. */
    public void add(Read read) {
        if (read.mapq() < Clipping.WELL_PLACED || read.cigar().gaps() > 0) {
            return;
        }
        byte[] bases = read.bases();
        int offset = read.start() - window.start();
        if (bases.length > 0) {
            starts.add(offset);
            ends.add(read.end() - window.start());
        }
        ofRead.clear();
        read.cigar().forEachMismatch(bases, reference, offset, collector);
        byte[] qualities = ofRead.size() > 0 ? read.qualities() : bases;
        for (int i = 0; i < ofRead.size(); i += 2) {
            int code = Bases.code(bases[ofRead.get(i)]);
            if (code >= 0) {
                mismatches.add(ofRead.get(i + 1) << KIND_BITS
                        | code << 1
                        | (qualities[ofRead.get(i)] >= Read.GOOD_QUALITY ? 1 : 0));
            }
        }
    }

    /** The sites in some regions. Poor bases find no site, but count at one, as those of the reference do. */
    public List<AlleleCount> sites(RegionSet owned) {
        int[] begun = starts.toArray();
        int[] ended = ends.toArray();
        Arrays.sort(begun);
        Arrays.sort(ended);
        int[] sorted = recurring();
        List<AlleleCount> sites = new ArrayList<>();
        int[] kinds = new int[1 << KIND_BITS];
        for (int first = 0, end = 0; first < sorted.length; first = end) {
            int at = sorted[first] >> KIND_BITS;
            Arrays.fill(kinds, 0);
            for (; end < sorted.length && sorted[end] >> KIND_BITS == at; end++) {
                kinds[sorted[end] & (kinds.length - 1)]++;
            }
            int depth = upTo(begun, at) - upTo(ended, at);
            int best = 1;
            for (int good = 3; good < kinds.length; good += 2) {
                best = kinds[good] > kinds[best] ? good : best;
            }
            if (isCommon(kinds[best], depth)
                    && reference[at] != Bases.N
                    && owned.contains(window.contig(), window.start() + at)) {
                sites.add(new AlleleCount(
                        window.contig(),
                        window.start() + at,
                        (char) Bases.letter(best >> 1),
                        depth - (end - first),
                        kinds[best] + kinds[best - 1]));
            }
        }
        return sites;
    }

    /** Whether so many reads of some make a site. */
    public static boolean isCommon(int reads, int depth) {
        return reads >= Math.max(FEWEST_READS, LEAST_SHARE * depth);
    }

    /** The mismatches at the positions that have enough good ones, in order. Most are lone errors. */
    private int[] recurring() {
        int[] all = mismatches.toArray();
        byte[] good = new byte[window.length()];
        for (int mismatch : all) {
            good[mismatch >> KIND_BITS] = (byte) Math.min(FEWEST_READS, good[mismatch >> KIND_BITS] + (mismatch & 1));
        }
        int size = 0;
        for (int mismatch : all) {
            if (good[mismatch >> KIND_BITS] == FEWEST_READS) {
                all[size++] = mismatch;
            }
        }
        Arrays.sort(all, 0, size);
        return Arrays.copyOf(all, size);
    }

    /** How many of some ordered positions are at most this one. */
    private static int upTo(int[] positions, int last) {
        int count = 0;
        for (int step = Integer.highestOneBit(positions.length); step > 0; step >>= 1) {
            if (count + step <= positions.length && positions[count + step - 1] <= last) {
                count += step;
            }
        }
        return count;
    }
}
