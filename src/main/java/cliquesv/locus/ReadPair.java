package cliquesv.locus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records of one fragment. The second is missing if it lies elsewhere and was not fetched. */
record ReadPair(AlignedRead first, @Nullable AlignedRead second) {
    /** Joins the mates among records that are sorted by name. */
    static List<ReadPair> of(List<AlignedRead> sorted) {
        List<ReadPair> pairs = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int i = 0; i < sorted.size(); i = taken.nextClearBit(i + 1)) {
            AlignedRead read = sorted.get(i);
            AlignedRead mate = null;
            for (int j = i + 1;
                    mate == null && j < sorted.size() && sorted.get(j).name() == read.name();
                    j++) {
                if (!taken.get(j) && read.isMateOf(sorted.get(j))) {
                    mate = sorted.get(j);
                    taken.set(j);
                }
            }
            pairs.add(new ReadPair(read, mate));
        }
        return pairs;
    }
}
