package cliquesv.reads.aside;

import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionCursor;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Read;
import cliquesv.reads.ReadSource;
import cliquesv.reads.bits.BitSink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;

/** Watches the scan of one chunk, and afterwards packs the records that calling is likely to ask for. */
public final class Extractor {
    /** A mate or a locus is fetched by unpacking its block, so a block is small. */
    private static final int BLOCK_RECORDS = 200;

    private static final int BLOCK_BINS = 1024;

    /** The usual size, in bits, of the step from the reads of one bin to those of the next. */
    static final int COUNT_STEP_BITS = 2;

    /** Extracts, and the blocks from whose start their offsets count. */
    public record Packed(List<Extract> extracts, byte[] blocks) {
        public static final Packed NONE = new Packed(List.of(), new byte[0]);
    }

    /**
     * One stretch of the scan, with the number of its first record, and its reads by bin: all, and those of MAPQ above
     * 0.
     */
    private static final class Stretch {
        final Region window;
        final byte[] bases;
        final int firstRecord;
        final int[] counts;

        /** The records that start before the window are not kept, and reach up to here. */
        int wholeFrom;

        Stretch(Region window, byte[] bases, int firstRecord) {
            this.bases = bases;
            this.window = window;
            this.firstRecord = firstRecord;
            counts = new int[2 * (bin(window.end()) - bin(window.start()) + 1)];
            wholeFrom = window.start();
        }
    }

    private final RecordBuffer buffer;
    private final Contigs contigs;
    private final List<Stretch> stretches = new ArrayList<>();
    private final UnsynchronizedByteArrayOutputStream blocks =
            UnsynchronizedByteArrayOutputStream.builder().get();

    /** Clears the buffer, and uses it until {@link #pack} has returned. */
    public Extractor(RecordBuffer buffer, Contigs contigs) {
        this.contigs = contigs;
        this.buffer = buffer;
        buffer.clear();
    }

    public RecordBuffer buffer() {
        return buffer;
    }

    private static int bin(int position) {
        return position / ReadSource.DEPTH_BIN;
    }

    /** The visitor for the scan of the next stretch, which has these bases. */
    public Consumer<Read> watch(Region window, byte[] bases) {
        Stretch stretch = new Stretch(window, bases, buffer.size());
        stretches.add(stretch);
        int firstBin = bin(window.start());
        return read -> {
            if (read.start() < window.start()) {
                stretch.wholeFrom = Math.max(stretch.wholeFrom, read.end());
            } else if (read.isPrimary()) {
                buffer.add(read);
                if (read.isCounted()) {
                    int at = 2 * (bin(read.start()) - firstBin);
                    stretch.counts[at]++;
                    stretch.counts[at + 1] += read.mapq() > 0 ? 1 : 0;
                }
            }
        };
    }

    /** Takes the three sets of {@link Extract}, for the whole chunk. If its records were too many, packs nothing. */
    public Packed pack(RegionSet owned, RegionSet covered, RegionSet detailed) {
        List<Extract> extracts = new ArrayList<>();

        for (int i = 0; i < stretches.size() && buffer.isWhole(); i++) {
            Stretch stretch = stretches.get(i);
            RegionSet whole =
                    RegionSet.of(new Region(stretch.window.contig(), stretch.wholeFrom, stretch.window.end()));
            Extract extract = new Extract(
                    stretch.window,
                    RegionSet.of(stretch.window).intersect(owned),
                    whole.intersect(covered),
                    whole.intersect(detailed),
                    new ArrayList<>(),
                    counts(stretch));
            addRecords(extract, stretch, i + 1 < stretches.size() ? stretches.get(i + 1).firstRecord : buffer.size());
            extracts.add(extract);
        }
        buffer.clear();
        return new Packed(extracts, blocks.toByteArray());
    }

    private void addRecords(Extract extract, Stretch stretch, int to) {
        int contig = extract.window().contig();
        RegionCursor owned = new RegionCursor(extract.owned());
        RegionCursor covered = new RegionCursor(extract.covered());
        RegionCursor detailed = new RegionCursor(extract.detailed());
        ReadPacker packer = new ReadPacker(stretch.window, stretch.bases);
        for (int record = stretch.firstRecord; record < to; record++) {
            int start = buffer.start(record);
            int end = buffer.end(record);
            if (covered.overlaps(contig, start, end)
                    || (buffer.isDistantMate(record) && owned.overlaps(contig, start, start + 1))) {
                Read read = buffer.read(record);
                int left = read.cigar().leftClip();
                int right = read.cigar().rightClip();
                if (read.isUsable()
                        && (read.isDiscordant(buffer.longestFragment())
                                || Math.max(left, right) >= ReadSource.LONG_CLIP
                                || detailed.overlaps(contig, start - left, end + right))) {
                    packer.addWithSequence(read, left + right > 0 ? splitNearby(read) : "");
                } else {
                    packer.add(read);
                }
            }
            if (packer.size() == BLOCK_RECORDS || (record == to - 1 && packer.size() > 0)) {
                extract.records().add(block(packer.region(), packer.finish()));
            }
        }
    }

    /** The pictures show the other parts of a read only if they are on its own contig. */
    private String splitNearby(Read read) {
        String parts = read.tag(ReadPacker.SPLIT);
        return parts != null && parts.contains(contigs.name(read.contig()) + ",") ? parts : "";
    }

    private List<Extract.Block> counts(Stretch stretch) {
        Region window = stretch.window;
        List<Extract.Block> packed = new ArrayList<>();
        for (int first = -Math.floorDiv(-window.start(), ReadSource.DEPTH_BIN);
                first < bin(window.end());
                first += BLOCK_BINS) {
            int end = Math.min(bin(window.end()), first + BLOCK_BINS);
            BitSink numbers = new BitSink();
            for (int at = 2 * (first - bin(window.start())), last = 0; at < 2 * (end - bin(window.start())); at += 2) {
                numbers.signed(stretch.counts[at] - last, COUNT_STEP_BITS);
                last = stretch.counts[at];
                numbers.number(last - stretch.counts[at + 1], 0);
            }
            packed.add(block(
                    new Region(window.contig(), first * ReadSource.DEPTH_BIN, end * ReadSource.DEPTH_BIN),
                    BitSink.drain(numbers)));
        }
        return packed;
    }

    private Extract.Block block(Region region, byte[] content) {
        blocks.write(content);
        return Extract.Block.of(region, blocks.size() - (long) content.length, content);
    }
}
