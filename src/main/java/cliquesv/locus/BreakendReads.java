package cliquesv.locus;

import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The reads around the breakends of a neighbourhood.
 *
 * @param regions every record that overlaps these was looked at
 * @param records those that were kept
 * @param kept the share of all fragments that was kept; below 1 where they lay too deep
 */
public record BreakendReads(RegionSet regions, List<AlignedRead> records, List<Fragment> fragments, double kept) {

    /** A pair whose reads both align as well elsewhere is counted as depth, and is no evidence of a junction. */
    public static BreakendReads of(RegionSet regions, List<AlignedRead> records, double kept, Libraries libraries) {
        List<AlignedRead> sorted = new ArrayList<>(records);
        AlignedRead.sortByName(sorted);
        List<Fragment> fragments = new ArrayList<>();
        for (ReadPair pair : ReadPair.of(sorted)) {
            AlignedRead second = pair.second();
            if (pair.first().mapq() > 0 || (second != null && second.mapq() > 0)) {
                Optional.ofNullable(FragmentLayout.asSequenced(pair, libraries)).ifPresent(fragments::add);
            }
        }
        return new BreakendReads(regions, sorted, fragments, kept);
    }
}
