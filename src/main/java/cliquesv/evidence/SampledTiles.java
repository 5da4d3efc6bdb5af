package cliquesv.evidence;

import cliquesv.base.IntList;
import cliquesv.clique.Change;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Checksum;
import cliquesv.library.Coverage;
import cliquesv.library.CoverageFit;
import cliquesv.reads.Clipping;
import cliquesv.reads.Read;
import cliquesv.reads.sample.SampleReads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Counts from a sample of the genome: fragment lengths, read lengths, depth and noise.
 *
 * <p>The genome is cut into tiles, which are taken in an order that spreads them evenly until there are enough pairs.
 * Which tiles are taken depends on coordinates alone, so the same reads give the same counts in any file format.
 */
public final class SampledTiles implements Signals.Visitor {
    private static final int TILE = 1 << 15;
    private static final int FIRST_TILES = 32;

    /** Enough to place a mean within a third of a percent of a standard deviation. */
    private static final int WANTED_PAIRS = 80_000;

    /** A library that is this rare in the sample is taken as it is, rather than reading the whole genome for it. */
    private static final int MOST_RECORDS = 4_000_000;

    /** An ambiguous record counts for this much of that limit, so that a satellite does not end the sampling early. */
    private static final double AMBIGUOUS_SHARE = 0.125;

    private static final int BIN = 1024;

    /** A bin keeps a sample of this many pairs, which is 300x. */
    private static final int PAIRS_PER_BIN = 1000;

    /** The deepest bins, this share of them, are left out of the typical depth: they can hold most of the bases. */
    private static final double PILED_UP = 0.05;

    private static final int LONGEST_COUNTED_READ = 4096;

    private static final int CHECKSUMS = 3;

    /** One library's counts. */
    static final class Counts {
        final IntList lengths = new IntList();
        final double[] readLengths = new double[LONGEST_COUNTED_READ + 1];
        long facing;
        long everted;
    }

    private record Pair(long fragment, int library, int length) {}

    /** The counts of the reads that start in a short stretch. */
    static final class Bin {
        long bases;
        long reads;
        long ambiguous;
        long splits;
        long clips;
        long discordantMates;
        long everted;
        long foldBacks;
        long chimeras;
        private final long[] byLibrary;
        private Region first = new Region(Integer.MAX_VALUE, 0, 0);
        private final List<Pair> pairs = new ArrayList<>();

        /** The breakpoints that were counted. One that recurs is a variant, so it counts as noise only once. */
        private final Set<List<Object>> breakpoints = new HashSet<>();

        private Bin(int libraries) {
            byLibrary = new long[libraries];
        }

        /** Keeps those with the lowest hashes, which does not depend on their order. */
        private void keep(int count) {
            if (pairs.size() > count) {
                pairs.sort(Comparator.comparingLong(Pair::fragment));
                pairs.subList(count, pairs.size()).clear();
            }
        }
    }

    final List<Counts> libraries = new ArrayList<>();
    final long[] byClass = new long[RecordClass.values().length];

    private final SampleReads reads;
    private final long[] offsets;
    private final Signals signals;
    private final Map<Long, Bin> bins = new TreeMap<>();
    private final MateTable mates = new MateTable(this::pair);
    private final CoverageBins coverage = new CoverageBins();
    private RegionSet scanned = RegionSet.EMPTY;
    private Clipping clipping = Clipping.END_TO_END;
    private double records;
    private int contig;
    private Bin bin = new Bin(0);

    private SampledTiles(SampleReads reads) {
        this.reads = reads;
        Contigs contigs = reads.contigs();
        offsets = new long[contigs.size() + 1];
        for (int i = 0; i < contigs.size(); i++) {
            offsets[i + 1] = offsets[i] + contigs.length(i);
        }
        reads.libraries().forEach(name -> libraries.add(new Counts()));
        signals = new Signals(contigs, Settings.MAX_LENGTH, Clipping.SPLITS, this);
    }

    public static SampledTiles of(SampleReads reads) {
        SampledTiles sampled = new SampledTiles(reads);
        long tiles = sampled.offsets[reads.contigs().size()] / TILE + 1;
        int bits = Long.SIZE - Long.numberOfLeadingZeros(tiles);
        // Counting with the bits reversed halves the spacing of the tiles in every round.
        for (long from = 0, to = FIRST_TILES; from < 1L << bits && !sampled.hasEnough(); from = to, to *= 2) {
            sampled.scan(LongStream.range(from, Math.min(to, 1L << bits))
                    .map(step -> Long.reverse(step) >>> (Long.SIZE - bits))
                    .filter(tile -> tile < tiles));
        }
        return sampled;
    }

    private boolean hasEnough() {
        return records >= MOST_RECORDS
                || libraries.stream().allMatch(counts -> counts.lengths.size() >= WANTED_PAIRS / libraries.size());
    }

    private void scan(LongStream tiles) {
        List<Region> regions = new ArrayList<>();
        tiles.forEach(tile -> {
            int found = Arrays.binarySearch(offsets, tile * TILE);
            for (int i = found >= 0 ? found : -found - 2;
                    i + 1 < offsets.length && offsets[i] < (tile + 1) * TILE;
                    i++) {
                regions.add(reads.contigs().clip(i, tile * TILE - offsets[i], (tile + 1) * TILE - offsets[i]));
            }
        });
        scanned = scanned.union(RegionSet.of(regions));
        regions.removeIf(region -> !reads.occupied().overlaps(region));
        RegionSet chosen = RegionSet.of(regions);
        reads.scan(chosen, read -> {
            if (chosen.contains(read.contig(), read.start())) {
                visit(read);
            }
        });
        double deepest = Coverage.PILE_UP * depth() * BIN;
        for (Bin one : bins.values()) {
            // Two reads make a pair.
            one.keep((int) Math.min(PAIRS_PER_BIN, Math.ceil(deepest / one.bases * one.reads / 2)));
            one.pairs.forEach(pair -> libraries.get(pair.library).lengths.add(pair.length));
            one.pairs.clear();
        }
    }

    @SuppressWarnings("EnumOrdinal") // An array is the cheapest counter.
    private void visit(Read read) {
        RecordClass recordClass = RecordClass.of(read, Settings.MAX_LENGTH);
        records += recordClass == RecordClass.LOW_MAPQ ? AMBIGUOUS_SHARE : 1;
        byClass[recordClass.ordinal()]++;
        if (read.isUsable() && !read.isUnmapped()) {
            libraries.get(read.library())
                    .readLengths[Math.min(Math.max(0, read.cigar().readLength()), LONGEST_COUNTED_READ)]++;
        }
        if (!recordClass.isAligned()) {
            return;
        }
        contig = read.contig();
        bin = binAt(read.start());
        bin.reads++;
        bin.first = Collections.min(List.of(bin.first, new Region(contig, read.start(), read.start() + 1)));
        bin.byLibrary[read.library()]++;
        bin.ambiguous += read.mapq() < Read.CONFIDENT_MAPQ ? 1 : 0;
        bin.bases += read.end() - read.start();
        signals.inspect(read, recordClass);
        coverage.add(read);
        if (clipping != Clipping.SPLITS
                && read.cigar().leftClip() + read.cigar().rightClip() > 0) {
            clipping = read.tag("SA") == null ? Clipping.CLIPS : Clipping.SPLITS;
        }
        if (recordClass == RecordClass.USED) {
            mates.add(read.fragment(), read);
        }
    }

    private Bin binAt(int position) {
        return bins.computeIfAbsent((offsets[contig] + position) / BIN, key -> new Bin(libraries.size()));
    }

    private void pair(long fragment, int library, ReadEnd forward, ReadEnd reverse) {
        Bin first = binAt(Math.min(forward.start, reverse.start));
        if (ReadEnd.face(forward, reverse)) {
            // A long gap or clip can make a pair of any length, and a histogram has a cell for each.
            int length = Math.min(ReadEnd.fragmentLength(forward, reverse), Settings.MAX_LENGTH);
            first.pairs.add(new Pair(fragment, library, length));
            if (first.pairs.size() >= 2 * PAIRS_PER_BIN) {
                first.keep(PAIRS_PER_BIN);
            }
            libraries.get(library).facing++;
        } else {
            first.everted += 2;
            libraries.get(library).everted++;
        }
    }

    @Override
    public void split(Read read, Change change, int position, int length) {
        bin.splits += bin.breakpoints.add(List.of(change, position, length)) ? 1 : 0;
    }

    @Override
    public void clip(Read read, int position, boolean left) {
        bin.clips += bin.breakpoints.add(List.of(position, left)) ? 1 : 0;
    }

    @Override
    public void discordantMate(Read read) {
        bin.discordantMates++;
    }

    @Override
    public void junction(Read read, Breakend own, Breakend other, boolean split) {
        if (JunctionGraph.isFoldBack(own, other)) {
            bin.foldBacks++;
        } else {
            bin.chimeras++;
        }
    }

    /** Those of a few places, spread over the bins that have reads. */
    List<Checksum> checksums() {
        List<Region> places = bins.values().stream()
                .filter(one -> one.reads > 0)
                .map(one -> reads.contigs().pad(one.first, BIN / 2))
                .toList();
        return IntStream.rangeClosed(1, CHECKSUMS)
                .mapToObj(i -> places.get(places.size() * i / (CHECKSUMS + 1)))
                .distinct()
                .map(place -> new Checksum(
                        reads.contigs().name(place.contig()), place.start(), place.end(), reads.checksum(place)))
                .toList();
    }

    Coverage coverage() {
        return CoverageFit.of(coverage.inside(scanned));
    }

    /** The most that the aligner did with any read. */
    Clipping clipping() {
        return clipping;
    }

    /** How often a read shows a sign. One is added, so that a sign which never came up is rare and not impossible. */
    double rate(ToLongFunction<Bin> count) {
        double deepest = Coverage.PILE_UP * depth() * BIN;
        double seen = 1;
        double total = 1;
        for (Bin one : unique()) {
            double weight = Math.min(1, deepest / Math.max(1, one.bases));
            seen += weight * count.applyAsLong(one);
            total += weight * one.reads;
        }
        return seen / total;
    }

    /** The bins in which most reads are well placed. The others are satellites, whose reads come from anywhere. */
    private List<Bin> unique() {
        return bins.values().stream()
                .filter(one -> 2 * one.ambiguous <= one.reads)
                .toList();
    }

    /** The depth at which half the aligned bases lie deeper, so that thin off-target coverage does not count. */
    double depth() {
        long[] bases = unique().stream().mapToLong(one -> one.bases).sorted().toArray();
        int count = bases.length - (int) (PILED_UP * bases.length);
        long left = Arrays.stream(bases, 0, count).sum() / 2;
        for (int i = 0; i < count; i++) {
            left -= bases[i];
            if (left <= 0) {
                return (double) bases[i] / BIN;
            }
        }
        return 0;
    }

    /**
     * How many of a library's fragments typically start at a position: its share of the reads, at the typical depth.
     */
    double fragmentRate(int library) {
        long bases = unique().stream().mapToLong(one -> one.bases).sum();
        return depth()
                * unique().stream().mapToLong(one -> one.byLibrary[library]).sum()
                / (2.0 * Math.max(1, bases));
    }
}
