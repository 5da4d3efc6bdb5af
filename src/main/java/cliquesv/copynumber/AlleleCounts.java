package cliquesv.copynumber;

import cliquesv.evidence.AlleleCount;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** All the sites at which a sample has another base than the reference's. */
public final class AlleleCounts {

    private static final int MOST_READS = (1 << Short.SIZE) - 1;

    /** Each site is its position, then the reads of the reference, then the others, in one number. */
    private final Map<Integer, LongStream.Builder> added = new HashMap<>();

    private final Map<Integer, long[]> sorted = new HashMap<>();

    public void add(AlleleCount site) {
        double kept = Math.min(1, (double) MOST_READS / Math.max(site.referenceReads(), site.otherReads()));
        added.computeIfAbsent(site.contig(), contig -> LongStream.builder())
                .add((long) site.position() << Integer.SIZE
                        | Math.round(kept * site.referenceReads()) << Short.SIZE
                        | Math.round(kept * site.otherReads()));
    }

    /** No more may be added afterwards. */
    private synchronized long[] packed(int contig) {
        return sorted.computeIfAbsent(contig, key -> Optional.ofNullable(added.remove(contig))
                .orElseGet(LongStream::builder)
                .build()
                .sorted()
                .toArray());
    }

    private static AlleleCount site(int contig, long packed) {
        return new AlleleCount(
                contig,
                (int) (packed >> Integer.SIZE),
                'N',
                (int) (packed >> Short.SIZE) & MOST_READS,
                (int) packed & MOST_READS);
    }

    /** Those of a contig, in order. */
    Stream<AlleleCount> of(int contig) {
        return Arrays.stream(packed(contig)).mapToObj(one -> site(contig, one));
    }

    /** This sample's counts at the place of another's site; empty if it has too few reads of any other base. */
    Optional<AlleleCount> at(AlleleCount other) {
        long[] all = packed(other.contig());
        int found = Arrays.binarySearch(all, (long) other.position() << Integer.SIZE);
        int index = found < 0 ? -found - 1 : found;
        return index < all.length && all[index] >> Integer.SIZE == other.position()
                ? Optional.of(site(other.contig(), all[index]))
                : Optional.empty();
    }
}
