package cliquesv.format.parquet;

import cliquesv.base.AtomicFile;
import cliquesv.base.Hashing;
import cliquesv.base.OutputException;
import cliquesv.genome.Contigs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.LocalOutputFile;

/** Writes a Parquet table, which appears under its name only once it is finished. */
public final class TableWriter<T> implements AutoCloseable {
    static final String FOOTER_KEY = "cliquesv";
    static final String CHECKSUM_KEY = "cliquesv.checksum";

    private final RowEncoder<T> encoder;
    private final Path file;
    private final AtomicFile output;
    private final ParquetFileWriter writer;

    private long rows;

    TableWriter(Table<T> table, Path file, Contigs contigs) {
        this.file = file;
        output = new AtomicFile(file);
        try {
            writer = new ParquetFileWriter(
                    new LocalOutputFile(output.path()),
                    table.schema,
                    ParquetFileWriter.Mode.OVERWRITE,
                    RowEncoder.ROW_GROUP_BYTES,
                    0,
                    null,
                    RowGroup.properties(table.schema));
            writer.start();
        } catch (IOException e) {
            output.close();
            throw new OutputException(file, e);
        }
        encoder = new RowEncoder<>(table, contigs, this::write);
    }

    /** Parquet has checksums for its pages, but none for its footer. */
    static String checksum(String footer, long rows) {
        return Hashing.fingerprint(rows + footer);
    }

    public void add(T value) {
        encoder.add(value);
    }

    /** Adds rows that were encoded elsewhere. */
    public void append(List<RowGroup> groups) {
        encoder.flush();
        groups.forEach(this::write);
    }

    private void write(RowGroup group) {
        try {
            group.writeTo(writer);
        } catch (IOException | ParquetRuntimeException e) {
            throw new OutputException(file, e);
        }
        rows += group.rows();
    }

    /** Completes the file, and returns its number of rows. */
    public long finish(Footer footer) {
        encoder.flush();
        String text = footer.toJson();
        try {
            writer.end(new TreeMap<>(Map.of(FOOTER_KEY, text, CHECKSUM_KEY, checksum(text, rows))));
            output.commit();
        } catch (IOException | ParquetRuntimeException e) {
            throw new OutputException(file, e);
        }
        return rows;
    }

    @Override
    public void close() {
        try (output) {
            writer.close();
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }
}
