package cliquesv.locus;

import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.DepthProfile;
import cliquesv.library.Libraries;
import cliquesv.reads.Dispatcher;
import cliquesv.reads.ReadSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads what loci need: their surroundings, the mates that lie elsewhere, and the depth between two windows. */
public record LocusReader(ReadSource source, Reference reference, Libraries libraries) {
    /** The depth of a longer stretch is taken from this many tiles of this many bins, spread over it. */
    private static final int TILES = 6;

    private static final int TILE_BINS = 12;

    /** The reads of each locus, from one scan for all of them and one for their mates. */
    public List<LocusReads> read(List<? extends Locus<?>> loci) {
        List<LocusReads> all = loci.stream()
                .map(locus -> new LocusReads(locus, reference, libraries))
                .toList();
        Dispatcher dispatcher = new Dispatcher();
        all.forEach(reads ->
                reads.surroundings().regions().forEach(region -> dispatcher.add(region, reads.windows(), reads::add)));
        dispatcher.scan(source);
        Map<Long, List<Map.Entry<AlignedRead, LocusReads>>> wanted = new HashMap<>();
        Set<Region> starts = new HashSet<>();
        for (LocusReads reads : all) {
            for (AlignedRead read : reads.withDistantMates()) {
                wanted.computeIfAbsent(read.name(), name -> new ArrayList<>()).add(Map.entry(read, reads));
                starts.add(new Region(
                        read.mate().contig(), read.mate().start(), read.mate().start() + 1));
            }
        }
        source.fetchMates(starts, libraries.longestFragment(), read -> {
            for (Map.Entry<AlignedRead, LocusReads> anchor : wanted.getOrDefault(read.localName(), List.of())) {
                Region mate = anchor.getKey().mate();
                if (mate.contig() == read.contig() && mate.start() == read.start()) {
                    anchor.getValue().addMate(AlignedRead.of(read, true));
                }
            }
        });
        return all;
    }

    /** The reads that lie wholly between the two windows of a deletion or a duplication. */
    public ReadCount between(Locus<?> locus) {
        Region left = locus.left().region();
        Region right = locus.right().region();
        int start = Math.min(left.end(), right.end());
        long length = (long) Math.max(left.start(), right.start()) - libraries.readLength() - start;
        if (!locus.isJunction() || !locus.isCollinear() || length <= 0) {
            return ReadCount.NONE;
        }
        int bin = ReadSource.DEPTH_BIN;
        long first = -Math.floorDiv(-start, bin);
        long bins = (start + length) / bin - first;
        RegionSet tiles = RegionSet.of(IntStream.range(0, bins > 0 ? TILES : 0)
                .mapToObj(i -> reference
                        .contigs()
                        .clip(
                                left.contig(),
                                bin * (first + bins * i / TILES),
                                bin * (first + Math.min(bins * i / TILES + TILE_BINS, bins * (i + 1) / TILES))))
                .toList());
        int[] counts = new int[2];
        double bases = 0;
        for (Region tile : tiles.regions()) {
            int[] own = source.count(tile);
            Arrays.setAll(counts, i -> counts[i] + own[i]);
            LocalReference local = new Window(tile, false).read(reference, libraries.meanFragment());
            bases += new DepthProfile(libraries, local.whole())
                    .weightedBases(
                            local.before().length, local.before().length + tile.length(), libraries.readLength());
        }
        return new ReadCount(counts[0], counts[1], bases);
    }
}
