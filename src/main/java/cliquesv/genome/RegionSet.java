package cliquesv.genome;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A set of genome positions, held as sorted regions that neither overlap nor touch. */
public final class RegionSet {
    public static final RegionSet EMPTY = new RegionSet(List.of());

    private final List<Region> regions;

    private RegionSet(List<Region> regions) {
        this.regions = Collections.unmodifiableList(regions);
    }

    public static RegionSet of(Collection<Region> any) {
        List<Region> sorted = new ArrayList<>(any);
        Collections.sort(sorted);
        List<Region> merged = new ArrayList<>();
        for (Region region : sorted) {
            int last = merged.size() - 1;
            if (region.length() <= 0) {
                continue;
            }
            if (last >= 0
                    && merged.get(last).contig() == region.contig()
                    && merged.get(last).end() >= region.start()) {
                merged.set(last, merged.get(last).hull(region));
            } else {
                merged.add(region);
            }
        }
        return new RegionSet(merged);
    }

    public static RegionSet of(Region region) {
        return of(List.of(region));
    }

    public static RegionSet whole(Contigs contigs) {
        return of(IntStream.range(0, contigs.size()).mapToObj(contigs::whole).toList());
    }

    public List<Region> regions() {
        return regions;
    }

    /** Whether every base of a region is in the set. */
    public boolean covers(Region region) {
        int first = firstEndingAfter(region.contig(), region.start());
        return region.length() <= 0
                || (first < regions.size()
                        && regions.get(first).overlaps(region)
                        && regions.get(first).encloses(region));
    }

    public boolean isEmpty() {
        return regions.isEmpty();
    }

    public long bases() {
        return regions.stream().mapToLong(Region::length).sum();
    }

    public boolean contains(int contig, int position) {
        return overlaps(new Region(contig, position, position + 1));
    }

    public boolean overlaps(Region region) {
        int first = firstEndingAfter(region.contig(), region.start());
        return first < regions.size() && regions.get(first).overlaps(region);
    }

    /** The regions that overlap this one, whole. */
    public List<Region> overlapping(Region region) {
        int first = firstEndingAfter(region.contig(), region.start());
        int end = first;
        while (end < regions.size() && regions.get(end).overlaps(region)) {
            end++;
        }
        return regions.subList(first, end);
    }

    public RegionSet pad(Contigs contigs, long margin) {
        return of(regions.stream().map(region -> contigs.pad(region, margin)).toList());
    }

    public RegionSet union(RegionSet other) {
        List<Region> both = new ArrayList<>(regions);
        both.addAll(other.regions);
        return of(both);
    }

    public RegionSet intersect(RegionSet other) {
        return minus(minus(other));
    }

    public RegionSet minus(RegionSet other) {
        List<Region> left = new ArrayList<>();
        for (Region region : regions) {
            int from = region.start();
            for (Region cut : other.overlapping(region)) {
                left.add(new Region(region.contig(), from, cut.start()));
                from = cut.end();
            }
            left.add(new Region(region.contig(), from, region.end()));
        }
        return of(left);
    }

    private int firstEndingAfter(int contig, int position) {
        int low = 0;
        int high = regions.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            Region region = regions.get(middle);
            if (region.contig() < contig || (region.contig() == contig && region.end() <= position)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RegionSet that && regions.equals(that.regions);
    }

    @Override
    public int hashCode() {
        return regions.hashCode();
    }
}
