package cliquesv.reads.aside;

import cliquesv.base.AtomicFile;
import cliquesv.base.OutputException;
import cliquesv.genome.Region;
import cliquesv.genome.RegionCursor;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Read;
import cliquesv.reads.ReadSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The records of a scan, without their bases and tags, in a scratch file. A second look at where they lie then costs a
 * fraction of decoding the input again. Several threads may fill it at once, and afterwards scan it.
 */
public final class ReadSpool implements ReadSource, AutoCloseable {
    private static final int BLOCK_RECORDS = 4096;

    /** Blocks are scanned as the input is: file by file, and by position in each. */
    private static final Comparator<Entry> ORDER = Comparator.comparingInt(Entry::source)
            .thenComparingInt(entry -> entry.block.region().contig())
            .thenComparingInt(entry -> entry.block.region().start())
            .thenComparingLong(entry -> entry.block.offset());

    private record Entry(int source, Extract.Block block) {}

    private final Path path;
    private final FileChannel channel;
    private final Map<Integer, List<Entry>> byContig = new HashMap<>();
    private long size;

    /** The file lies beside this path. It goes when the spool is closed or the process ends. */
    public ReadSpool(Path path) {
        this.path = path;
        try {
            channel = FileChannel.open(
                    new AtomicFile(path).path(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new OutputException(path, e);
        }
    }

    /**
     * The same reads, which leave here a copy of each record that starts in both the regions scanned and those wanted.
     */
    public ReadSource filledBy(ReadSource reads, RegionSet wanted) {
        return (regions, visitor) -> {
            RegionCursor kept = new RegionCursor(regions.intersect(wanted));
            ReadPacker packer = new ReadPacker();
            int[] source = {0};
            reads.scan(regions, read -> {
                if (kept.overlaps(read.contig(), read.start(), read.start() + 1)) {
                    if (packer.size() == BLOCK_RECORDS || !packer.isOn(read.contig()) || read.source() != source[0]) {
                        write(packer, source[0]);
                    }
                    source[0] = read.source();
                    packer.add(read);
                }
                visitor.accept(read);
            });
            write(packer, source[0]);
        };
    }

    private void write(ReadPacker packer, int source) {
        if (packer.size() == 0) {
            return;
        }
        Region region = packer.region();
        byte[] block = packer.finish();
        ByteBuffer content = ByteBuffer.wrap(block);
        try {
            for (long offset = reserve(source, Extract.Block.of(region, 0, block)); content.hasRemaining(); ) {
                channel.write(content, offset + content.position());
            }
        } catch (IOException e) {
            throw new OutputException(path, e);
        }
    }

    private synchronized long reserve(int source, Extract.Block block) {
        byContig.computeIfAbsent(block.region().contig(), contig -> new ArrayList<>())
                .add(new Entry(source, block.movedBy(size)));
        size += block.bytes();
        return size - block.bytes();
    }

    private synchronized List<Extract.Block> blocksIn(RegionSet regions) {
        return regions.regions().stream()
                .map(Region::contig)
                .distinct()
                .flatMap(contig -> byContig.getOrDefault(contig, List.of()).stream())
                .filter(entry -> regions.overlaps(entry.block.region()))
                .sorted(ORDER)
                .map(Entry::block)
                .toList();
    }

    @Override
    public void scan(RegionSet regions, Consumer<Read> visitor) {
        RegionCursor wanted = new RegionCursor(regions);
        for (Extract.Block block : blocksIn(regions)) {
            for (PackedRead read = new PackedRead(content(block), block.region().contig()); read.next(); ) {
                if (wanted.overlaps(read.contig(), read.start(), read.end())) {
                    visitor.accept(read);
                }
            }
        }
    }

    private byte[] content(Extract.Block block) {
        try {
            return block.read(channel);
        } catch (IOException e) {
            throw new OutputException(path, e);
        }
    }

    @Override
    public void close() {
        OutputException.writing(path, channel::close);
    }
}
