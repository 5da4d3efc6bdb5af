package cliquesv.reads;

import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.util.List;
import java.util.function.Consumer;

/** Where the records of one sample come from. Several threads may use it at once. */
public interface ReadSource {
    /** A read's mate, by the hash of their name and the start of its record. */
    record MateQuery(long fragment, int contig, int start) {}

    /** Visits each record that overlaps the regions once. */
    void scan(RegionSet regions, Consumer<Read> visitor);

    /** Visits the usable records that are asked for, once each, and perhaps others. */
    default void fetchMates(List<MateQuery> mates, Consumer<Read> visitor) {
        scan(
                RegionSet.of(mates.stream()
                        .map(mate -> new Region(mate.contig, mate.start, mate.start + 1))
                        .toList()),
                read -> {
                    if (read.isUsable()) {
                        visitor.accept(read);
                    }
                });
    }
}
