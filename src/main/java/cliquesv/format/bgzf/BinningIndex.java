package cliquesv.format.bgzf;

import static htsjdk.samtools.LinearIndex.BAM_LIDX_SHIFT;
import static java.nio.charset.StandardCharsets.UTF_8;

import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import htsjdk.samtools.GenomicIndexUtil;
import htsjdk.samtools.util.BinaryCodec;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Builds the binning index of a sorted, bgzipped file, in the tabix or the CSI layout (hts-specs, "The Tabix index
 * file format" and "CSIv1"). htsjdk writes no CSI, which contigs longer than 2^29 need.
 */
public final class BinningIndex {
    /** The levels of bins below the root in the tabix layout. */
    private static final int TABIX_DEPTH = 5;

    /** One contig: the chunks of each bin as pairs of offsets, and the first offset that reaches each window. */
    private static final class Entry {
        final Map<Integer, List<long[]>> bins = new TreeMap<>();
        final List<Long> windows = new ArrayList<>();

        /** The offset after its last record, and how many of them are aligned and unaligned. */
        long end;

        long aligned;
        long unaligned;
    }

    private final int depth;
    private long unplaced;
    private final Map<Integer, Entry> entries = new TreeMap<>();

    public BinningIndex(Contigs contigs) {
        depth = IntStream.range(0, contigs.size())
                        .anyMatch(contig -> contigs.length(contig) >= GenomicIndexUtil.BIN_GENOMIC_SPAN)
                ? TABIX_DEPTH + 1
                : TABIX_DEPTH;
    }

    /** Whether the contigs are too long for the tabix layout. */
    public boolean needsCsi() {
        return depth > TABIX_DEPTH;
    }

    /** Adds the next record, with the virtual offsets of its first byte and of the byte after it. */
    public void add(Region record, boolean aligned, long from, long to) {
        if (record.contig() < 0) {
            unplaced++;
            return;
        }
        Entry entry = entries.computeIfAbsent(record.contig(), contig -> new Entry());
        entry.end = to;
        entry.aligned += aligned ? 1 : 0;
        entry.unaligned += aligned ? 0 : 1;
        int last = Math.max(record.start(), record.end() - 1);
        int level = depth;
        while (record.start() >> shift(level) != last >> shift(level) && level > 0) {
            level--;
        }
        int bin = firstBin(level) + (level == 0 ? 0 : record.start() >> shift(level));
        List<long[]> chunks = entry.bins.computeIfAbsent(bin, key -> new ArrayList<>());
        long[] previous = chunks.isEmpty() ? null : chunks.get(chunks.size() - 1);
        if (previous != null && previous[1] >>> 16 == from >>> 16) {
            previous[1] = to;
        } else {
            chunks.add(new long[] {from, to});
        }
        while (entry.windows.size() <= last >> BAM_LIDX_SHIFT) {
            entry.windows.add(from);
        }
    }

    private int shift(int level) {
        return Math.min(Integer.SIZE - 1, BAM_LIDX_SHIFT + 3 * (depth - level));
    }

    private static int firstBin(int level) {
        return ((1 << (3 * level)) - 1) / 7;
    }

    /** The index of a VCF file, which names only the contigs that have records. */
    public void writeForVcf(Path file, Contigs contigs) throws IOException {

        byte[] names = entries.keySet().stream()
                .map(contig -> contigs.name(contig) + "\0")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        try (Output out = new Output(file)) {
            // VCF; the contig is in column 1 and the start in column 2; '#' starts a header line.
            int[] header = {2, 1, 2, 0, '#', 0, names.length};
            out.writeString(needsCsi() ? "CSI\1" : "TBI\1", false, false);
            out.ints(
                    needsCsi()
                            ? new int[] {BAM_LIDX_SHIFT, depth, Integer.BYTES * header.length + names.length}
                            : new int[] {entries.size()});
            out.ints(header);
            out.writeBytes(names);
            if (needsCsi()) {
                out.ints(entries.size());
            }
            entries.values().forEach(entry -> write(out, entry, needsCsi()));
            out.writeLong(unplaced);
        }
    }

    /** The CSI index of a BAM file. */
    public void writeForBam(Path file, Contigs contigs) throws IOException {
        try (Output out = new Output(file)) {
            out.writeString("CSI\1", false, false);
            out.ints(BAM_LIDX_SHIFT, depth, 0, contigs.size());
            for (int contig = 0; contig < contigs.size(); contig++) {
                write(out, entries.getOrDefault(contig, new Entry()), true);
            }
            out.writeLong(unplaced);
        }
    }

    private void write(Output out, Entry entry, boolean csi) {
        out.ints(entry.bins.isEmpty() ? 0 : entry.bins.size() + 1);
        entry.bins.forEach((bin, chunks) -> {
            out.ints(bin);
            if (csi) {
                out.writeLong(entry.windows.get(firstWindow(bin)));
            }
            out.ints(chunks.size());
            chunks.stream().flatMapToLong(Arrays::stream).forEach(out::writeLong);
        });
        if (!entry.bins.isEmpty()) {
            // A bin beyond the real ones holds the counts that 'samtools idxstats' and 'bcftools index -n' print.
            out.ints(firstBin(depth + 1) + 1);
            if (csi) {
                out.writeLong(0);
            }
            out.ints(2);
            LongStream.of(entry.windows.get(0), entry.end, entry.aligned, entry.unaligned)
                    .forEach(out::writeLong);
        }
        if (!csi) {
            out.ints(entry.windows.size());
            entry.windows.forEach(out::writeLong);
        }
    }

    private int firstWindow(int bin) {
        int level = depth;
        while (bin < firstBin(level)) {
            level--;
        }
        return (bin - firstBin(level)) << (3 * (depth - level));
    }

    /** Little-endian numbers, into a bgzipped file. */
    private static final class Output extends BinaryCodec {
        Output(Path file) throws IOException {
            super(new BlockCompressedOutputStream(Files.newOutputStream(file), (Path) null));
        }

        void ints(int... values) {
            Arrays.stream(values).forEach(this::writeInt);
        }
    }
}
