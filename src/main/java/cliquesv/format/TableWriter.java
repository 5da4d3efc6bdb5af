package cliquesv.format;

import cliquesv.base.AtomicFile;
import cliquesv.base.Hashing;
import cliquesv.base.OutputException;
import cliquesv.genome.Contigs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.jspecify.annotations.Nullable;

/** Writes a Parquet table, which appears under its name only once it is finished. */
public final class TableWriter<T> implements AutoCloseable {
    static final String FOOTER_KEY = "cliquesv";
    static final String CHECKSUM_KEY = "cliquesv.checksum";

    /** Small enough that reading and writing one row group each fits in a small heap. */
    private static final long ROW_GROUP_BYTES = 16 << 20;

    private static final int ROWS_BETWEEN_CHECKS = 256;

    private final Table<T> table;
    private final Path file;
    private final Contigs contigs;
    private final AtomicFile output;
    private final ParquetFileWriter writer;
    private @Nullable RowGroup open;
    private long rows;

    TableWriter(Table<T> table, Path file, Contigs contigs) {
        this.table = table;
        this.file = file;
        this.contigs = contigs;
        output = new AtomicFile(file);
        try {
            writer = new ParquetFileWriter(
                    new LocalOutputFile(output.path()),
                    table.schema,
                    ParquetFileWriter.Mode.OVERWRITE,
                    ROW_GROUP_BYTES,
                    0,
                    null,
                    RowGroup.properties(table.schema));
            writer.start();
        } catch (IOException e) {
            output.close();
            throw new OutputException(file, e);
        }
    }

    /** Parquet has checksums for its pages, but none for its footer. */
    static String checksum(String footer, long rows) {
        return Hashing.fingerprint(rows + footer);
    }

    public void add(T value) {
        RowGroup group = open == null ? new RowGroup(table.schema) : open;
        open = group;
        table.fill(group, value, contigs);
        group.endRow();
        if (group.rows() % ROWS_BETWEEN_CHECKS == 0 && group.bytes() >= ROW_GROUP_BYTES) {
            flush();
        }
    }

    /** Adds rows that {@link Table#encode} gave. */
    public void append(RowGroup group) {
        flush();
        try {
            group.writeTo(writer);
        } catch (IOException | ParquetRuntimeException e) {
            throw new OutputException(file, e);
        }
        rows += group.rows();
    }

    private void flush() {
        RowGroup group = open;
        open = null;
        if (group != null) {
            append(group);
        }
    }

    /** Completes the file, and returns its number of rows. */
    public long finish(Footer footer) {
        flush();
        String text = footer.toJson();
        try {
            writer.end(Map.of(FOOTER_KEY, text, CHECKSUM_KEY, checksum(text, rows)));
            output.commit();
        } catch (IOException | ParquetRuntimeException e) {
            throw new OutputException(file, e);
        }
        return rows;
    }

    @Override
    public void close() {
        output.close();
    }
}
