package cliquesv.reads.aside;

import cliquesv.base.IntList;
import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.reads.Read;
import cliquesv.reads.RecordSink;
import cliquesv.reads.Records;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Holds the records of a scan as they came, until it is known which are wanted. Its memory is bounded: if they are too
 * many it gives up. It can be cleared and used again, by one thread at a time.
 */
public final class RecordBuffer implements RecordSink {
    private static final int FIRST_PAGE_BYTES = 1 << 20;

    /** The launcher has arrays of this size made in the old part of the heap, which spares copying them there. */
    private static final int PAGE_BYTES = 16 << 20;

    /**
     * For each record: its holder, its offset there, its library with whether it is discordant, its start and its end.
     */
    private static final int FIELDS = 5;

    private final long mostBytes;
    private final int longestFragment;
    private final List<byte[]> pages = new ArrayList<>();
    private final List<Records> holders = new ArrayList<>();
    private final IntList fields = new IntList();
    private Function<Region, byte[]> reference = region -> Bases.unknown(region.length());
    private int pagesUsed;

    /** How much of the last holder is used, if that is a page of this file's records. */
    private int filled;

    private @Nullable Path pageFile;
    private long bytes;

    public RecordBuffer(long mostBytes, int longestFragment) {
        this.mostBytes = mostBytes;
        this.longestFragment = longestFragment;
    }

    public void clear() {
        holders.clear();
        fields.clear();
        pagesUsed = 0;
        pageFile = null;
        bytes = 0;
    }

    /** Whether it has every record that it was given. */
    boolean isWhole() {
        return bytes <= mostBytes;
    }

    int size() {
        return fields.size() / FIELDS;
    }

    void add(Read read) {
        if (isWhole()) {
            reference = read.reference();
            read.keepIn(this);
            fields.add(read.library() << 1 | (read.isDistantMate(longestFragment) ? 1 : 0));
            fields.add(read.start());
            fields.add(read.end());
        }
    }

    @Override
    public void refer(Records slice, long sliceBytes, int index) {
        if (holders.isEmpty() || !holders.get(holders.size() - 1).equals(slice)) {
            holders.add(slice);
            pageFile = null;
            bytes += sliceBytes;
        }
        fields.add(holders.size() - 1);
        fields.add(index);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Comparing two paths would take longer than the copy.
    public void copy(Path file, byte[] record, int from, int length, BiFunction<Path, byte[], Records> reader) {
        if (file != pageFile || filled + length > pages.get(pagesUsed - 1).length) {
            holders.add(reader.apply(file, turnPage(file, length)));
        }
        System.arraycopy(record, from, pages.get(pagesUsed - 1), filled, length);
        fields.add(holders.size() - 1);
        fields.add(filled);
        filled += length;
    }

    private byte[] turnPage(Path file, int needed) {
        if (pagesUsed == pages.size() || pages.get(pagesUsed).length < needed) {
            long usual = pagesUsed == 0 ? FIRST_PAGE_BYTES : Math.min(PAGE_BYTES, mostBytes / 8);
            pages.add(pagesUsed, new byte[(int) Math.max(usual, needed)]);
        }
        byte[] page = pages.get(pagesUsed++);
        pageFile = file;
        filled = 0;
        bytes += page.length;
        return page;
    }

    /** Whether a record is an aligned read whose mate is aligned astray, and may be asked for by that mate. */
    boolean isDistantMate(int record) {
        return (fields.get(FIELDS * record + 2) & 1) == 1;
    }

    int start(int record) {
        return fields.get(FIELDS * record + 3);
    }

    int end(int record) {
        return fields.get(FIELDS * record + 4);
    }

    Read read(int record) {
        Read read = holders.get(fields.get(FIELDS * record)).at(fields.get(FIELDS * record + 1));
        read.assign(fields.get(FIELDS * record + 2) >> 1, reference);
        return read;
    }

    int longestFragment() {
        return longestFragment;
    }
}
