package cliquesv.evidence;

import cliquesv.genome.Region;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * For each large contig, how many sampled places have any read, and how many of those have about half the sample's
 * depth. Those of shards add up.
 */
public record ContigDepths(Map<String, Long> covered, Map<String, Long> halved) {
    public static final ContigDepths NONE = new ContigDepths(Map.of(), Map.of());

    private static final int SPACING = 1000;

    /** A large contig has this share of the genome, which bounds their number, and this many places. */
    private static final double LARGE = 0.005;

    private static final int FEWEST_PLACES = 30;

    /**
     * A place has half the depth if it has between these shares of it; a contig, if the last share of its places has.
     */
    private static final double LOWEST = 0.25;

    private static final double HIGHEST = 0.75;
    private static final double MOST_PLACES = 0.7;

    /** The places that a window answers for. */
    static ContigDepths of(SearchWindow window, Depth reads, double usual) {
        Region region = window.region();
        if (window.contigs().length(region.contig()) < LARGE * window.contigs().bases()) {
            return NONE;
        }
        int[] depths = IntStream.iterate(
                        Math.floorMod(-region.start(), SPACING), at -> at < region.length(), at -> at + SPACING)
                .filter(window::owns)
                .map(reads::at)
                .filter(depth -> depth > 0)
                .toArray();
        String name = window.contigs().name(region.contig());
        return depths.length == 0
                ? NONE
                : new ContigDepths(
                        Map.of(name, (long) depths.length),
                        Map.of(
                                name,
                                Arrays.stream(depths)
                                        .filter(depth -> depth >= LOWEST * usual && depth < HIGHEST * usual)
                                        .count()));
    }

    public ContigDepths plus(ContigDepths other) {
        return new ContigDepths(sum(covered, other.covered), sum(halved, other.halved));
    }

    private static Map<String, Long> sum(Map<String, Long> one, Map<String, Long> other) {
        Map<String, Long> sum = new TreeMap<>(one);
        other.forEach((contig, count) -> sum.merge(contig, count, Long::sum));
        return sum;
    }

    /** The names of the contigs that have about half the sample's depth. */
    public List<String> atHalfDepth() {
        return covered.entrySet().stream()
                .filter(contig -> contig.getValue() >= FEWEST_PLACES
                        && halved.getOrDefault(contig.getKey(), 0L) >= MOST_PLACES * contig.getValue())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }
}
