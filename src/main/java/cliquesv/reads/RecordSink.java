package cliquesv.reads;

import java.nio.file.Path;
import java.util.function.BiFunction;

/** What holds on to records beyond their scan, in whichever way their format makes cheap. */
public interface RecordSink {
    /** Takes one of some records that stay as they are, and together take so many bytes. */
    void refer(Records records, long bytes, int index);

    /** Takes the bytes of a record, with the way to read any page of such records of its file. */
    void copy(Path file, byte[] record, int from, int length, BiFunction<Path, byte[], Records> reader);
}
