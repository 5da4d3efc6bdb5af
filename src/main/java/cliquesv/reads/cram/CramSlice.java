package cliquesv.reads.cram;

import cliquesv.reads.Read;
import cliquesv.reads.RecordSink;
import cliquesv.reads.Records;
import cliquesv.reads.file.Header;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The records of one slice of a CRAM file, whose offsets are their numbers. The slice is itself the view of the record
 * that was last asked for, so one thread uses it at a time.
 */
abstract class CramSlice extends Read implements Records {
    private final List<Header.Group> groups;

    /** The number of the current record. */
    int index;

    CramSlice(List<Header.Group> groups) {
        this.groups = groups;
    }

    abstract int size();

    /** About how much memory it holds. */
    abstract long bytes();

    /** The number of the record's read group in the header, which CRAM keeps in place of the tag. */
    abstract int group();

    /** The value of a text tag that the record holds itself, or null. */
    abstract @Nullable String storedTag(String name);

    @Override
    public final @Nullable String tag(String name) {
        return name.equals("RG") && group() >= 0 && group() < groups.size()
                ? groups.get(group()).id()
                : storedTag(name);
    }

    @Override
    public final void keepIn(RecordSink buffer) {
        buffer.refer(this, bytes(), index);
    }
}
