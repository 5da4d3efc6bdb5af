package cliquesv.evidence;

import cliquesv.base.KeySort;
import cliquesv.genome.Region;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The multiply mapped reads that have a placement in or near a shard, each with all its placements in the genome. */
public final class Alternatives {

    private static final Comparator<Placement> BY_READ = (a, b) -> {
        int order = a.fragment() != b.fragment()
                ? Long.compare(a.fragment(), b.fragment())
                : Boolean.compare(a.second(), b.second());
        order = order != 0 ? order : a.region().compareTo(b.region());
        return order != 0
                ? order
                : a.reverse() != b.reverse()
                        ? Boolean.compare(a.reverse(), b.reverse())
                        : Boolean.compare(b.primary(), a.primary());
    };

    public static final Alternatives NONE = new Alternatives(new ArrayList<>());

    private final Map<Long, List<Placement>> byFragment = new HashMap<>();
    private final List<Placement> byPosition = new ArrayList<>();

    /** Spares most reads the look-up in the map; it is kept small enough to stay in the processor's cache. */
    private final BitSet filter = new BitSet();

    private final int filterShift;

    /** Takes over the list. */
    public Alternatives(List<Placement> placements) {
        KeySort.sort(placements, Placement::fragment, BY_READ);
        List<Placement> ofRead = new ArrayList<>();
        for (Placement placement : placements) {
            Placement last = ofRead.isEmpty() ? null : ofRead.get(ofRead.size() - 1);
            if (last != null && (last.fragment() != placement.fragment() || last.second() != placement.second())) {
                keepIfContested(ofRead);
            } else if (last != null
                    && last.region().equals(placement.region())
                    && last.reverse() == placement.reverse()) {
                continue;
            }
            ofRead.add(placement);
        }
        keepIfContested(ofRead);
        KeySort.sort(byPosition, placement -> placement.region().start());
        KeySort.sort(byPosition, placement -> placement.region().contig());
        filterShift = Math.max(Long.SIZE - 30, Long.numberOfLeadingZeros(byFragment.size()) - 4);
        byFragment.keySet().forEach(fragment -> filter.set(slot(fragment)));
    }

    /** Takes one read's distinct placements, if they are the aligner's choice and at least one more. */
    private void keepIfContested(List<Placement> ofRead) {
        if (ofRead.size() > 1 && ofRead.stream().anyMatch(Placement::primary)) {
            byFragment
                    .computeIfAbsent(ofRead.get(0).fragment(), key -> new ArrayList<>())
                    .addAll(ofRead);
            byPosition.addAll(ofRead);
        }
        ofRead.clear();
    }

    private int slot(long fragment) {
        return (int) (fragment >>> filterShift);
    }

    /** The placements of those of a fragment's reads that have several; empty for most. */
    List<Placement> of(long fragment) {
        return filter.get(slot(fragment)) ? byFragment.getOrDefault(fragment, List.of()) : List.of();
    }

    /** The fragments with a placement that starts in a region. */
    Set<Long> fragmentsIn(Region region) {
        int low = 0;
        int high = byPosition.size();
        Region first = new Region(region.contig(), region.start(), region.start());
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (byPosition.get(middle).region().compareTo(first) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return byPosition.subList(low, byPosition.size()).stream()
                .takeWhile(one -> one.region().overlaps(region))
                .map(Placement::fragment)
                .collect(Collectors.toSet());
    }

    /** Whether any placement starts in the region. */
    public boolean anyIn(Region region) {
        return !fragmentsIn(region).isEmpty();
    }
}
