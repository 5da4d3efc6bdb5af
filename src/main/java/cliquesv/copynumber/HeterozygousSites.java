package cliquesv.copynumber;

import cliquesv.evidence.AlleleCount;
import cliquesv.evidence.AlleleCounter;
import cliquesv.genome.Region;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** The sites at which a sample has two bases. */
public final class HeterozygousSites {
    /** The rarer base has so many reads. Nearer sites than the next figure share their reads. */
    private static final int FEWEST_READS = 2;

    static final int APART = 200;

    /** More reads than this tell no more, since alignment favours one base a little. */
    private static final int MOST_READS = 60;

    /** Each site is its position, then its reads, then those of the rarer base, in one number. */
    private final Map<Integer, LongStream.Builder> added = new HashMap<>();

    private final Map<Integer, long[]> sorted = new HashMap<>();

    public void add(AlleleCount site) {
        int reads = site.referenceReads() + site.otherReads();
        int rarer = Math.min(site.referenceReads(), site.otherReads());
        if (rarer >= Math.max(FEWEST_READS, AlleleCounter.LEAST_SHARE * reads)) {
            double kept = Math.min(1, (double) MOST_READS / reads);
            added.computeIfAbsent(site.contig(), contig -> LongStream.builder())
                    .add((long) site.position() << Integer.SIZE
                            | Math.round(kept * reads) << Byte.SIZE
                            | Math.round(kept * rarer));
        }
    }

    private long[] thinned(int contig) {
        long[] all = added.getOrDefault(contig, LongStream.builder())
                .build()
                .sorted()
                .toArray();
        int size = 0;
        for (long site : all) {
            if (size == 0 || (site >> Integer.SIZE) - (all[size - 1] >> Integer.SIZE) >= APART) {
                all[size++] = site;
            }
        }
        return Arrays.copyOf(all, size);
    }

    /** Those of a region. No more may be added afterwards. */
    synchronized AlleleBalance in(Region region) {
        long[] all = sorted.computeIfAbsent(region.contig(), this::thinned);
        int from = -Arrays.binarySearch(all, (long) region.start() << Integer.SIZE) - 1;
        int to = -Arrays.binarySearch(all, (long) region.end() << Integer.SIZE) - 1;
        Map<Integer, Long> counts = Arrays.stream(all, from, to)
                .mapToObj(site -> (int) site)
                .collect(Collectors.groupingBy(site -> site, TreeMap::new, Collectors.counting()));
        return new AlleleBalance(counts.entrySet().stream()
                .map(kind -> new AlleleBalance.Sites(
                        kind.getKey() & 0xff,
                        kind.getKey() >> Byte.SIZE,
                        kind.getValue().intValue()))
                .toList());
    }
}
