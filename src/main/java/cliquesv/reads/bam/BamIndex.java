package cliquesv.reads.bam;

import cliquesv.base.InputException;
import cliquesv.base.TextFile;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.file.AlignmentFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A BAI or CSI index, reduced to what a forward scan needs: for a position, a file offset before which no record
 * overlaps or follows it.
 */
final class BamIndex {
    private static final int BAI_MAGIC = 0x01494142;
    private static final int CSI_MAGIC = 0x01495343;
    private static final int BAI_SHIFT = 14;
    private static final int BAI_DEPTH = 5;

    /** One contig: ascending positions with their offsets, and the offset after its last record. */
    private record Entry(int[] positions, long[] offsets, long end) {}

    private final Path path;
    private final Contigs contigs;
    private final Map<Integer, Entry> entries = new HashMap<>();
    private final List<Region> occupied = new ArrayList<>();
    private long firstOffset = Long.MAX_VALUE;
    private long lastOffset;
    private int shift = BAI_SHIFT;
    private int depth = BAI_DEPTH;

    BamIndex(Path path, Path bam, Contigs contigs) {
        this.path = path;
        this.contigs = contigs;
        try (InputStream content = TextFile.unpack(path)) {
            ByteBuffer in = ByteBuffer.wrap(content.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
            int magic = in.getInt();
            if (magic == CSI_MAGIC) {
                shift = in.getInt();
                depth = in.getInt();
                int auxiliary = in.getInt();
                in.position(in.position() + auxiliary);
            }
            if ((magic != BAI_MAGIC && magic != CSI_MAGIC) || shift < 0 || shift > 31 || depth < 0 || depth > 9) {
                throw AlignmentFile.foreignIndex(bam, path, "it is neither a BAI nor a CSI file");
            }
            int count = in.getInt();
            if (count != contigs.size()) {
                throw AlignmentFile.foreignIndex(bam, path, "it has " + count + " contigs, not " + contigs.size());
            }
            for (int contig = 0; contig < count; contig++) {
                readContig(in, contig, magic == CSI_MAGIC);
            }
        } catch (IOException | RuntimeException e) {
            throw InputException.damaged(path, e);
        }
    }

    private void readContig(ByteBuffer in, int contig, boolean csi) {
        NavigableMap<Integer, Long> offsets = new TreeMap<>();
        long first = Long.MAX_VALUE;
        long end = 0;
        for (int bins = in.getInt(); bins > 0; bins--) {
            Optional<Region> span = span(contig, in.getInt());
            long earliest = csi ? in.getLong() : 0;
            for (int chunks = in.getInt(); chunks > 0; chunks--) {
                long chunkStart = in.getLong();
                long chunkEnd = in.getLong();
                if (span.isPresent()) {
                    first = Math.min(first, chunkStart);
                    end = Math.max(end, chunkEnd);
                }
            }
            span.ifPresent(occupied::add);
            if (csi) {
                span.ifPresent(region -> offsets.merge(region.start(), earliest, Math::max));
            }
        }
        for (int window = 0, windows = csi ? 0 : in.getInt(); window < windows; window++) {
            offsets.put(window << BAI_SHIFT, in.getLong());
        }
        if (end == 0) {
            return;
        }
        offsets.put(0, first);
        long[] ascending = offsets.values().stream().mapToLong(Long::longValue).toArray();
        for (int i = 1; i < ascending.length; i++) {
            ascending[i] = Math.max(ascending[i], ascending[i - 1]);
        }
        entries.put(
                contig,
                new Entry(offsets.keySet().stream().mapToInt(Integer::intValue).toArray(), ascending, end));
        firstOffset = Math.min(firstOffset, first);
        lastOffset = Math.max(lastOffset, end);
    }

    /** The positions of a bin; empty for the pseudo-bin that holds counts. */
    private Optional<Region> span(int contig, int bin) {
        long firstOfLevel = 0;
        for (int level = 0; level <= depth && bin >= 0; level++) {
            long binsInLevel = 1L << (3 * level);
            if (bin < firstOfLevel + binsInLevel) {
                int bits = shift + 3 * (depth - level);
                return Optional.of(
                        contigs.clip(contig, (bin - firstOfLevel) << bits, (bin - firstOfLevel + 1) << bits));
            }
            firstOfLevel += binsInLevel;
        }
        return Optional.empty();
    }

    Path path() {
        return path;
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** The virtual offset of the first record with a position. */
    long firstOffset() {
        return firstOffset;
    }

    /** The virtual offset after the last record with a position. */
    long lastOffset() {
        return lastOffset;
    }

    RegionSet occupied() {
        return RegionSet.of(occupied);
    }

    /** The virtual offset to scan from for this position, or -1 if the contig has no records. */
    long offset(int contig, int position) {
        Entry entry = entries.get(contig);
        return entry == null ? -1 : entry.offsets[floor(entry, position)];
    }

    /** The compressed bytes that hold a region's records, interpolated between the indexed positions. */
    double bytes(Region region) {
        Entry entry = entries.get(region.contig());
        return entry == null ? 0 : address(entry, region, region.end()) - address(entry, region, region.start());
    }

    private double address(Entry entry, Region region, int position) {
        int at = floor(entry, position);
        boolean last = at + 1 == entry.positions.length;
        double from = entry.positions[at];
        double to = last ? contigs.length(region.contig()) : entry.positions[at + 1];
        double low = byteAddress(entry.offsets[at]);
        double high = Math.max(low, byteAddress(last ? entry.end : entry.offsets[at + 1]));
        return low + (high - low) * Math.min(1, (position - from) / Math.max(1, to - from));
    }

    /** Counts four inflated bytes as one, so that records in the same block still differ. */
    private static double byteAddress(long virtualOffset) {
        return (virtualOffset >>> 16) + (virtualOffset & 0xffff) / 4.0;
    }

    private static int floor(Entry entry, int position) {
        int found = Arrays.binarySearch(entry.positions, position);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
