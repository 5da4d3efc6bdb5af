package cliquesv.reads.cram;

import cliquesv.base.InputException;
import cliquesv.genome.Fasta;
import cliquesv.genome.Region;
import cliquesv.genome.RegionCursor;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Read;
import cliquesv.reads.file.AlignmentFile;
import cliquesv.reads.file.Header;
import cliquesv.reads.file.SortCheck;
import htsjdk.samtools.CRAMCRAIIndexer;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.cram.CRAIEntry;
import htsjdk.samtools.cram.common.CRAMVersion;
import htsjdk.samtools.cram.structure.Container;
import htsjdk.samtools.cram.structure.ContainerHeader;
import htsjdk.samtools.cram.structure.Slice;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An indexed CRAM file, read container by container so that a scan of many regions decodes each only once. */
public final class CramFile implements AlignmentFile {
    /** The compressed size of a typical short-read record. */
    private static final double BYTES_PER_RECORD = 32;

    /** The part of one contig that one slice covers. */
    private record Span(Region region, long container, int bytes) {}

    private final Path path;
    private final Path indexPath;
    private final CramReference reference;
    private final CRAMVersion version;
    private final SAMFileHeader samHeader;
    private final Header header;
    private final Map<Integer, List<Span>> spans = new HashMap<>();

    /** The containers with records that have no position. */
    private final Set<Long> unplaced = new TreeSet<>();

    /** Each thread's last container: the next scan often starts in it, and small contigs share one. */
    @SuppressWarnings("ThreadLocalUsage") // It belongs to this file.
    private final ThreadLocal<Map.Entry<Long, List<CramSlice>>> lastDecoded = new ThreadLocal<>();

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<CramCodecs> codecs = ThreadLocal.withInitial(CramCodecs::new);

    public CramFile(Path path, Path indexPath, @Nullable Fasta fasta) {
        this.path = path;
        this.indexPath = indexPath;
        CramHeader start = CramHeader.read(path);
        version = start.version();
        header = start.header();
        samHeader = header.numbered();
        reference = CramReference.of(fasta, path, header.contigs());
        readIndex();
    }

    private void readIndex() {
        List<CRAIEntry> entries;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(indexPath))) {
            entries = CRAMCRAIIndexer.readIndex(in).getCRAIEntries();
        } catch (IOException | RuntimeException e) {
            throw foreignIndex("it cannot be read as a CRAI file");
        }
        long last = -1;
        for (CRAIEntry entry : entries) {
            int contig = entry.getSequenceId();
            last = Math.max(last, entry.getContainerStartByteOffset());
            if (contig >= header.contigs().size()) {
                throw foreignIndex("it has more contigs");
            }
            if (contig >= 0) {
                long start = entry.getAlignmentStart() - 1L;
                Region region = header.contigs().clip(contig, start, start + Math.max(1, entry.getAlignmentSpan()));
                spans.computeIfAbsent(contig, key -> new ArrayList<>())
                        .add(new Span(region, entry.getContainerStartByteOffset(), entry.getSliceByteSize()));
            } else {
                unplaced.add(entry.getContainerStartByteOffset());
            }
        }
        requireNothingAfter(last);
    }

    /** The last indexed container must be the last one that has records. */
    private void requireNothingAfter(long lastIndexed) {
        boolean ends;
        try (FileChannel channel = FileChannel.open(path)) {
            InputStream in = stream(channel, Math.max(0, lastIndexed));
            if (lastIndexed < 0) {
                CramHeader.read(path, in);
            } else {
                in.skipNBytes(new ContainerHeader(version, in).getContainerBlocksByteSize());
            }
            ends = new ContainerHeader(version, in).getNumberOfRecords() == 0;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw foreignIndex("no whole container is where it says; or the CRAM file is corrupt");
        }
        if (!ends) {
            throw foreignIndex("records follow the last one that it knows");
        }
    }

    private InputException foreignIndex(String cause) {
        return AlignmentFile.foreignIndex(path, indexPath, cause);
    }

    private static InputStream stream(FileChannel channel, long offset) throws IOException {
        return new BufferedInputStream(Channels.newInputStream(channel.position(offset)), 1 << 16);
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public RegionSet occupied() {
        return RegionSet.of(
                spans.values().stream().flatMap(List::stream).map(Span::region).toList());
    }

    @Override
    public double load(Region region) {
        double bytes = 0;
        for (Span span : spans.getOrDefault(region.contig(), List.of())) {
            int shared = Math.min(region.end(), span.region.end()) - Math.max(region.start(), span.region.start());
            bytes += shared > 0 ? (double) span.bytes * shared / span.region.length() : 0;
        }
        return bytes / BYTES_PER_RECORD;
    }

    @Override
    public void scan(RegionSet regions, Consumer<Read> visitor) {
        long[] containers = regions.regions().stream()
                .mapToInt(Region::contig)
                .distinct()
                .boxed()
                .flatMap(contig -> spans.getOrDefault(contig, List.of()).stream())
                .filter(span -> regions.overlaps(span.region))
                .mapToLong(Span::container)
                .distinct()
                .sorted()
                .toArray();
        RegionCursor wanted = new RegionCursor(regions);
        SortCheck order = new SortCheck(path, header.contigs());
        for (long container : containers) {
            for (CramSlice slice : slices(container)) {
                for (int i = 0; i < slice.size(); i++) {
                    Read read = slice.at(i);
                    order.next(read.contig(), read.start());
                    if (wanted.overlaps(read.contig(), read.start(), read.end())) {
                        visitor.accept(read);
                    }
                }
            }
        }
    }

    @Override
    public void scanUnplaced(Consumer<Read> visitor) {
        for (long container : unplaced) {
            for (CramSlice slice : slices(container)) {
                for (int i = 0; i < slice.size(); i++) {
                    Read read = slice.at(i);
                    if (read.contig() < 0) {
                        visitor.accept(read);
                    }
                }
            }
        }
    }

    private List<CramSlice> slices(long offset) {
        Map.Entry<Long, List<CramSlice>> last = lastDecoded.get();
        if (last != null && last.getKey() == offset) {
            return last.getValue();
        }
        lastDecoded.remove();
        try (FileChannel channel = FileChannel.open(path)) {
            List<CramSlice> slices = new Container(version, stream(channel, offset), offset)
                    .getSlices().stream()
                            .filter(slice -> slice.getNumberOfRecords() > 0)
                            .map(this::decode)
                            .toList();
            lastDecoded.set(Map.entry(offset, slices));
            return slices;
        } catch (IOException | RuntimeException e) {
            throw reference.explain(e);
        }
    }

    private CramSlice decode(Slice slice) {
        reference.requireSameBases(slice);
        return LazySlice.of(slice, reference, codecs.get(), header.groups())
                .orElseGet(() -> new HtsjdkSlice(
                        new DecodedSlice(
                                slice,
                                reference,
                                samHeader.getSequenceDictionary(),
                                codecs.get().library()),
                        header.groups()));
    }

    @Override
    public void close() {
        lastDecoded.remove();
        codecs.remove();
    }
}
