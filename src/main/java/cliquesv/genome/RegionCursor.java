package cliquesv.genome;

/** Tests many intervals against a set of regions, which is quick if they come nearly in order. */
public final class RegionCursor {
    private final Region[] regions;

    /** The first region that ended after the start of the last interval. */
    private int next;

    public RegionCursor(RegionSet set) {
        regions = set.regions().toArray(Region[]::new);
    }

    public boolean overlaps(int contig, int start, int end) {
        while (next > 0 && !endsBy(regions[next - 1], contig, start)) {
            next--;
        }
        while (next < regions.length && endsBy(regions[next], contig, start)) {
            next++;
        }
        return next < regions.length && regions[next].contig() == contig && regions[next].start() < end;
    }

    private static boolean endsBy(Region region, int contig, int position) {
        return region.contig() < contig || (region.contig() == contig && region.end() <= position);
    }
}
