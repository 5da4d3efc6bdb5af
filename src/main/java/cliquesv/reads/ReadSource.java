package cliquesv.reads;

import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.util.Set;
import java.util.function.Consumer;

/** Where the records of one sample come from. Several threads may use it at once. */
public interface ReadSource {
    /** Reads are counted in whole bins of this many bases. */
    int DEPTH_BIN = 128;

    /** A clip of this length is a sign of a variant, and the pictures show its bases. */
    int LONG_CLIP = 10;

    /** Visits each record that overlaps the regions once. */
    void scan(RegionSet regions, Consumer<Read> visitor);

    /** Visits the pairs of which neither read is aligned, if they are at hand. */
    default void scanUnplaced(Consumer<Read> visitor) {}

    /**
     * Visits the primary records that overlap a region if they are at hand without a scan, and says whether they were.
     * Only the discordant reads, those with a long clip, and those that reach into the given set are sure to have their
     * bases. Names may be only {@link Read#localName local}, and qualities {@link Read#cappedQualities capped}.
     */
    default boolean replay(Region region, RegionSet withBases, Consumer<Read> visitor) {
        return false;
    }

    /** Visits, in any order, the usable discordant reads of aligned pairs that start at these single bases. */
    default void fetchMates(Set<Region> starts, int longestFragment, Consumer<Read> visitor) {
        RegionSet places = RegionSet.of(starts);
        scan(places, mates(places, longestFragment, visitor));
    }

    /** Passes on the records that {@link #fetchMates} is to visit. */
    static Consumer<Read> mates(RegionSet starts, int longestFragment, Consumer<Read> visitor) {
        return read -> {
            if (read.isDistantMate(longestFragment) && starts.contains(read.contig(), read.start())) {
                visitor.accept(read);
            }
        };
    }

    /** The {@link Read#isCounted counted} reads that start in some whole bins: all, and those whose MAPQ is above 0. */
    default int[] count(Region bins) {
        int[] counts = new int[2];
        scan(RegionSet.of(bins), read -> {
            if (read.isCounted() && read.start() >= bins.start()) {
                counts[0]++;
                counts[1] += read.mapq() > 0 ? 1 : 0;
            }
        });
        return counts;
    }
}
