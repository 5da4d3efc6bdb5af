package cliquesv.locus;

import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.reads.Dispatcher;
import cliquesv.reads.ReadSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads what loci need: their surroundings, the mates that lie elsewhere, and the depth between two places.
 *
 * @param deep whether to keep enough reads for alleles at a small fraction
 */
public record LocusReader(ReadSource source, Reference reference, Libraries libraries, boolean deep) {
    /** The depth of a longer stretch is taken from this many tiles of this many bins, spread over it. */
    private static final int TILES = 6;

    private static final int TILE_BINS = 12;

    public LocusReader(ReadSource source, Reference reference, Libraries libraries) {
        this(source, reference, libraries, false);
    }

    /** The reads of each locus, from one scan for all of them and one for their mates. */
    public List<WindowRecords> read(List<Locus> loci) {
        List<WindowRecords> all =
                loci.stream().map(locus -> new WindowRecords(locus, this)).toList();
        Dispatcher dispatcher = new Dispatcher();
        all.forEach(reads -> reads.sample().listen(dispatcher));
        dispatcher.scan(source);
        Map<Long, List<Map.Entry<AlignedRead, WindowRecords>>> wanted = new HashMap<>();
        Set<Region> starts = new HashSet<>();
        for (WindowRecords reads : all) {
            for (AlignedRead read : reads.withDistantMates()) {
                wanted.computeIfAbsent(read.name(), name -> new ArrayList<>()).add(Map.entry(read, reads));
                starts.add(new Region(
                        read.mate().contig(), read.mate().start(), read.mate().start() + 1));
            }
        }
        source.fetchMates(starts, libraries.longestFragment(), read -> {
            for (Map.Entry<AlignedRead, WindowRecords> anchor : wanted.getOrDefault(read.localName(), List.of())) {
                Region mate = anchor.getKey().mate();
                if (mate.contig() == read.contig() && mate.start() == read.start()) {
                    anchor.getValue().addMate(AlignedRead.of(read, true, libraries));
                }
            }
        });
        return all;
    }

    /** The reads around each of some sets of breakends. One scan brings all that are not held yet. */
    public Iterator<BreakendReads> around(List<RegionSet> ends, List<HeldReads> held) {
        Dispatcher dispatcher = new Dispatcher();
        IntStream.range(0, ends.size()).forEach(i -> held.get(i).listen(ends.get(i), dispatcher));
        dispatcher.scan(source);
        return IntStream.range(0, ends.size())
                .mapToObj(i -> held.get(i).around(ends.get(i)))
                .iterator();
    }

    /** The reads of a long stretch, or of tiles that are spread over it. Where most fall in gaps, more are taken. */
    public ReadCount count(Region stretch) {
        ReadCount count = ReadCount.NONE;
        int bin = ReadSource.DEPTH_BIN;
        long first = -Math.floorDiv(-stretch.start(), bin);
        long bins = stretch.end() / bin - first;
        for (int tiles = TILES; bins > 0 && tiles <= TILES * TILE_BINS; tiles *= 2) {
            count = count(tiles(stretch.contig(), first, bins, tiles));
            if (2 * count.bases() >= bin * Math.min(bins, TILES * TILE_BINS)) {
                break;
            }
        }
        return count;
    }

    private RegionSet tiles(int contig, long first, long bins, int tiles) {
        int bin = ReadSource.DEPTH_BIN;
        return RegionSet.of(IntStream.range(0, tiles)
                .mapToObj(i -> reference
                        .contigs()
                        .clip(
                                contig,
                                bin * (first + bins * i / tiles),
                                bin * (first + Math.min(bins * i / tiles + TILE_BINS, bins * (i + 1) / tiles))))
                .toList());
    }

    private ReadCount count(RegionSet tiles) {
        int[] counts = new int[2];
        double bases = 0;
        for (Region tile : tiles.regions()) {
            int[] own = source.count(tile);
            Arrays.setAll(counts, i -> counts[i] + own[i]);
            bases += ReadCount.weightedBases(tile, reference, libraries);
        }
        return new ReadCount(counts[0], counts[1], bases);
    }
}
