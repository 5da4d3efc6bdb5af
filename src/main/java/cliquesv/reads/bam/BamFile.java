package cliquesv.reads.bam;

import cliquesv.base.InputException;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Read;
import cliquesv.reads.file.AlignmentFile;
import cliquesv.reads.file.Header;
import cliquesv.reads.file.SortCheck;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** An indexed BAM file. */
public final class BamFile implements AlignmentFile {
    /** The compressed size of a typical short-read record. */
    private static final double BYTES_PER_RECORD = 64;

    private final Path path;
    private final Header header;
    private final BamIndex index;
    private final Queue<BamCursor> idle = new ConcurrentLinkedQueue<>();

    public BamFile(Path path, Path indexPath) {
        this.path = path;
        try (BamCursor cursor = new BamCursor(path)) {
            header = cursor.readHeader();
            index = new BamIndex(indexPath, path, header.contigs());
            requireOwnIndex(cursor);
        }
    }

    /** The index must begin at the first record, and end where only unplaced records are left. */
    private void requireOwnIndex(BamCursor cursor) {
        if (!index.isEmpty()) {
            long first = cursor.virtualOffset();
            if (!cursor.seek(index.firstOffset()) || index.firstOffset() > first) {
                throw foreignIndex("it does not begin at the first record");
            }
            if (!cursor.seek(index.lastOffset())) {
                throw foreignIndex("it does not end at a record");
            }
        }
        if (cursor.next() && cursor.read().contig() >= 0) {
            throw foreignIndex("records follow the last one that it knows");
        }
    }

    private InputException foreignIndex(String cause) {
        return AlignmentFile.foreignIndex(path, index.path(), cause);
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
        return index.occupied();
    }

    @Override
    public double load(Region region) {
        return Math.max(0, index.bytes(region)) / BYTES_PER_RECORD;
    }

    @Override
    public void scan(RegionSet regions, Consumer<Read> visitor) {
        BamCursor cursor = Objects.requireNonNullElseGet(idle.poll(), () -> new BamCursor(path));
        try {
            Region previous = null;
            for (Region region : regions.regions()) {
                long offset = index.offset(region.contig(), region.start());
                if (offset < 0) {
                    continue;
                }
                boolean sameContig = previous != null && previous.contig() == region.contig();
                if (!sameContig || offset >= cursor.virtualOffset()) {
                    seek(cursor, offset, region);
                }
                if (cursor.read().contig() == region.contig() && !visit(cursor, region, visitor)) {
                    return;
                }
                previous = region;
            }
        } finally {
            idle.add(cursor);
        }
    }

    @Override
    public void scanUnplaced(Consumer<Read> visitor) {
        try (BamCursor cursor = new BamCursor(path)) {
            cursor.readHeader();
            if (index.isEmpty() || cursor.seek(index.lastOffset())) {
                while (cursor.next()) {
                    visitor.accept(cursor.read());
                }
            }
        }
    }

    private void seek(BamCursor cursor, long offset, Region region) {
        if (!cursor.seek(offset) || !cursor.next() || cursor.read().contig() != region.contig()) {
            throw foreignIndex("no record of " + header.contigs().describe(region) + " is where it says");
        }
    }

    /** Goes from the current record to the first one past the region; returns false if the file ends first. */
    private boolean visit(BamCursor cursor, Region region, Consumer<Read> visitor) {
        Read read = cursor.read();
        int contig = region.contig();
        int start = region.start();
        int end = region.end();
        SortCheck order = new SortCheck(path, header.contigs());
        while (read.contig() == contig && read.start() < end) {
            order.next(contig, read.start());
            if (read.end() > start) {
                visitor.accept(read);
            }
            if (!cursor.next()) {
                return false;
            }
        }
        order.next(read.contig(), read.start());
        return true;
    }

    @Override
    public void close() {
        idle.forEach(BamCursor::close);
    }
}
