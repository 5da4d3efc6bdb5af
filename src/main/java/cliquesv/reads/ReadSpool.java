package cliquesv.reads;

import cliquesv.base.AtomicFile;
import cliquesv.base.OutputException;
import cliquesv.genome.Region;
import cliquesv.genome.RegionCursor;
import cliquesv.genome.RegionSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * The records of a scan, without their bases and tags, in a scratch file. A second look at where they lie then costs a
 * fraction of decoding the input again. Several threads may fill it at once, and afterwards scan it.
 */
public final class ReadSpool implements ReadSource, AutoCloseable {
    private static final int BLOCK_RECORDS = 4096;

    private final Path path;
    private final AtomicFile file;
    private final FileChannel channel;
    private final List<Extract.Block> blocks = new ArrayList<>();
    private long size;

    /** The file is hidden beside this path, and is removed when the spool is closed. */
    public ReadSpool(Path path) {
        this.path = path;
        file = new AtomicFile(path);
        try {
            channel = FileChannel.open(
                    file.path(), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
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
            reads.scan(regions, read -> {
                if (kept.overlaps(read.contig(), read.start(), read.start() + 1)) {
                    if (packer.size() == BLOCK_RECORDS || !packer.isOn(read.contig())) {
                        write(packer);
                    }
                    packer.add(read);
                }
                visitor.accept(read);
            });
            write(packer);
        };
    }

    private void write(ReadPacker packer) {
        if (packer.size() == 0) {
            return;
        }
        Region region = packer.region();
        byte[] block = packer.finish();
        ByteBuffer content = ByteBuffer.wrap(block);
        try {
            for (long offset = reserve(Extract.Block.of(region, 0, block)); content.hasRemaining(); ) {
                channel.write(content, offset + content.position());
            }
        } catch (IOException e) {
            throw new OutputException(path, e);
        }
    }

    private synchronized long reserve(Extract.Block block) {
        blocks.add(block.movedBy(size));
        size += block.bytes();
        return size - block.bytes();
    }

    private synchronized List<Extract.Block> blocksIn(RegionSet regions) {
        return blocks.stream()
                .filter(block -> regions.overlaps(block.region()))
                .sorted(Comparator.comparing(Extract.Block::region))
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
        try (file) {
            channel.close();
        } catch (IOException e) {
            throw new OutputException(path, e);
        }
    }
}
