package cliquesv.locus;

import cliquesv.base.Hashing;
import cliquesv.evidence.Settings;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.reads.Dispatcher;
import cliquesv.reads.Read;
import cliquesv.reads.ReadSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The records around some windows. However many there are, it keeps a bounded, unbiased sample. */
final class ReadSample {

    /** At this depth, an allele in one copy of a hundred still has a few fragments. */
    private static final double DEEP = 600;

    /** Several times the expected reads are kept, since an expansion brings more. */
    private static final int SURPLUS = 4;

    private final Libraries libraries;
    private final RegionSet windows;
    private final RegionSet padded;

    private final int capacity;
    private final List<AlignedRead> reads = new ArrayList<>();
    private final Map<String, Integer> unused = new TreeMap<>();
    private double kept;

    /**
     * The reads that touch a window keep their bases, and so do the discordant reads and those that have a long clip.
     */
    ReadSample(RegionSet windows, LocusReader reader) {
        this.windows = windows;

        libraries = reader.libraries();
        padded = windows.pad(reader.reference().contigs(), libraries.longestFragment());
        double enough = reader.deep() ? DEEP : Settings.ENOUGH_DEPTH;
        capacity = (int) (SURPLUS * enough * padded.bases() / libraries.readLength());
        // The typical depth of a panel says nothing about any one of its targets.
        kept = libraries.coverage().isTargeted()
                ? 1
                : Math.min(1, enough / libraries.model().depth());
    }

    /** Asks for its records. One that reaches from a region into the next is taken with the first. */
    void listen(Dispatcher dispatcher) {
        for (Region region : padded.regions()) {
            dispatcher.add(region, windows, read -> {
                if (read.start() >= region.start()
                        || !padded.overlaps(new Region(region.contig(), read.start(), region.start()))) {
                    add(read);
                }
            });
        }
    }

    void add(Read read) {
        if (!read.isUsable() || !read.isPaired()) {
            if (read.isPrimary()) {
                unused.merge(
                        read.isDuplicate()
                                ? "are marked as duplicates"
                                : read.isFailed() ? "failed the instrument's checks" : "have no mate",
                        1,
                        Integer::sum);
            }
            return;
        }
        if (kept < 1 && Hashing.fraction(read.localName()) >= kept) {
            return;
        }
        reads.add(AlignedRead.of(read, needsSequence(read), libraries));
        while (reads.size() > capacity) {
            kept /= 2;
            reads.removeIf(one -> Hashing.fraction(one.name()) >= kept);
        }
    }

    private boolean needsSequence(Read read) {
        return read.isDiscordant(libraries.longestFragment())
                || Math.max(read.cigar().leftClip(), read.cigar().rightClip()) >= ReadSource.LONG_CLIP
                || windows.overlaps(new Region(
                        read.contig(),
                        read.start() - read.cigar().leftClip(),
                        read.end() + read.cigar().rightClip()));
    }

    RegionSet windows() {
        return windows;
    }

    RegionSet padded() {
        return padded;
    }

    List<AlignedRead> reads() {
        return reads;
    }

    /** The records that were not used, by reason. */
    Map<String, Integer> unused() {
        return unused;
    }

    /** The share of all fragments that was kept. */
    double kept() {
        return kept;
    }
}
