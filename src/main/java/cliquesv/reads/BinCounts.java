package cliquesv.reads;

import static java.util.Objects.requireNonNull;

import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;

/** A source that has the depth of some whole bins at hand, once a scan that was made anyway has counted them. */
public final class BinCounts implements ReadSource {
    private final ReadSource source;
    private final RegionSet wanted;

    /** For each block, the two counts of {@link #count} for each of its bins. */
    private final NavigableMap<Region, int[]> blocks = new ConcurrentSkipListMap<>();

    public BinCounts(ReadSource source, RegionSet wanted) {
        this.source = source;
        this.wanted = wanted;
    }

    public RegionSet wanted() {
        return wanted;
    }

    /**
     * Takes the counted reads of a scan that covers what is wanted of a block. Blocks start at a bin, and do not
     * overlap.
     */
    public Consumer<Read> counter(Region block) {
        if (!wanted.overlaps(block)) {
            return read -> {};
        }
        int[] counts = new int[2 * (block.length() / DEPTH_BIN + 1)];
        blocks.put(block, counts);
        return read -> {
            if (block.contains(read.start())) {
                int at = 2 * ((read.start() - block.start()) / DEPTH_BIN);
                counts[at]++;
                counts[at + 1] += read.mapq() > 0 ? 1 : 0;
            }
        };
    }

    @Override
    public void scan(RegionSet regions, Consumer<Read> visitor) {
        source.scan(regions, visitor);
    }

    @Override
    public int[] count(Region bins) {
        if (!wanted.covers(bins)) {
            return source.count(bins);
        }
        int[] sums = new int[2];
        for (int start = bins.start(); start < bins.end(); start += DEPTH_BIN) {
            Map.Entry<Region, int[]> block =
                    requireNonNull(blocks.floorEntry(new Region(bins.contig(), start, Integer.MAX_VALUE)));
            int at = 2 * ((start - block.getKey().start()) / DEPTH_BIN);
            sums[0] += block.getValue()[at];
            sums[1] += block.getValue()[at + 1];
        }
        return sums;
    }
}
