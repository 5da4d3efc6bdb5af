package cliquesv.copynumber;

import static java.util.Objects.requireNonNull;

import cliquesv.evidence.DepthBin;
import cliquesv.evidence.Settings;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The usable bins of a sample.
 *
 * @param scopes for each contig that was searched, the stretch from the first base of that to the last
 */
record GenomeDepth(Map<Integer, Region> scopes, NavigableMap<Integer, DepthTrack> byContig, Libraries libraries) {
    /** Fewer bins, or 100 kb, are too few to learn the noise from. */
    private static final int FEWEST_BINS = 200;

    /** The picture of the whole genome has about so many windows. */
    private static final int WINDOWS = 1200;

    static GenomeDepth of(DepthBins bins, RegionSet searched, Libraries libraries) {
        GenomeDepth depth = new GenomeDepth(new TreeMap<>(), new TreeMap<>(), libraries);
        Map<Integer, List<Region>> regions = searched.regions().stream().collect(Collectors.groupingBy(Region::contig));
        Map<Integer, Long> dense = new HashMap<>();
        regions.forEach((contig, own) -> {
            depth.scopes.put(contig, own.stream().reduce(Region::hull).orElseThrow());
            long bases = RegionSet.of(own).bases();
            if (bins.isDense(contig, bases)) {
                dense.put(contig, bases);
            }
        });
        // A sample that was sequenced whole lacks what has no reads, as a strain may most of a plasmid.
        boolean whole = 2 * dense.values().stream().mapToLong(Long::longValue).sum() > searched.bases();
        depth.scopes.forEach((contig, scope) -> {
            if (dense.containsKey(contig) || (whole && scope.length() < DepthBin.LONGEST_EMPTY)) {
                bins.take(scope, libraries.rate()).ifPresent(track -> depth.byContig.put(contig, track));
            }
        });
        return depth;
    }

    List<DepthTrack> tracks() {
        return List.copyOf(byContig.values());
    }

    DepthTrack track(int contig) {
        return requireNonNull(byContig.get(contig));
    }

    long bins() {
        return byContig.values().stream()
                .mapToLong(track -> track.bins().length)
                .sum();
    }

    /** Whether its depth tells copies, as that of a panel or a slice does not. */
    boolean isEnough() {
        return bins() >= FEWEST_BINS && !libraries.coverage().isTargeted();
    }

    /** The width of a window in the picture of the genome. */
    int window() {
        return (int) Math.max(Settings.MIN_DEPTH_LENGTH / 4, bins() * DepthBin.LENGTH / WINDOWS);
    }

    boolean hasParalog(Region stretch) {
        return track(stretch.contig()).hasParalog(stretch, libraries.rate());
    }

    /** The segments of some contigs in order, with an unknown one for each other contig. */
    List<Segment> tiled(List<List<Segment>> known) {
        Map<Integer, List<Segment>> all = new TreeMap<>();
        scopes.forEach((contig, scope) -> all.put(contig, List.of(Segment.unknown(scope))));
        known.forEach(segments -> all.put(segments.get(0).region().contig(), segments));
        return all.values().stream().flatMap(List::stream).toList();
    }
}
