package cliquesv.format.parquet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;

/**
 * Some rows of a Parquet table, encoded in memory. Any thread can make one, which leaves the file's writer only the
 * copying. A column is a single value or a list of required ones; an optional one that a row does not set is null.
 */
public final class RowGroup {
    private static final class Column {
        final ColumnWriter writer;
        final int defined;
        long rows;

        Column(ColumnWriter writer, int defined) {
            this.writer = writer;
            this.defined = defined;
        }
    }

    private final ColumnChunkPageWriteStore pages;
    private final ColumnWriteStore store;
    private final Map<String, Column> columns = new HashMap<>();
    private final List<Column> nullable = new ArrayList<>();
    private long rows;

    RowGroup(MessageType schema) {
        ParquetProperties properties = properties(schema);
        pages = new ColumnChunkPageWriteStore(
                new ZstdCodecs(),
                schema,
                HeapByteBufferAllocator.getInstance(),
                properties.getColumnIndexTruncateLength(),
                true);
        store = properties.newColumnWriteStore(schema, pages);
        for (ColumnDescriptor descriptor : schema.getColumns()) {
            Column column = new Column(store.getColumnWriter(descriptor), descriptor.getMaxDefinitionLevel());
            columns.put(descriptor.getPath()[0], column);
            if (column.defined > 0) {
                nullable.add(column);
            }
        }
    }

    /** Only texts repeat enough to repay a dictionary. */
    static ParquetProperties properties(MessageType schema) {
        ParquetProperties.Builder builder = ParquetProperties.builder()
                .withPageWriteChecksumEnabled(true)
                .withSizeStatisticsEnabled(false)
                .withDictionaryEncoding(false);
        schema.getColumns().stream()
                .filter(column -> column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.BINARY)
                .forEach(column -> builder.withDictionaryEncoding(column.getPath()[0], true));
        return builder.build();
    }

    private Column set(String name) {
        Column column = requireNonNull(columns.get(name));
        column.rows++;
        return column;
    }

    RowGroup put(String name, String value) {
        Column column = set(name);
        column.writer.write(Binary.fromString(value), 0, column.defined);
        return this;
    }

    RowGroup put(String name, boolean value) {
        Column column = set(name);
        column.writer.write(value, 0, column.defined);
        return this;
    }

    RowGroup put(String name, int value) {
        Column column = set(name);
        column.writer.write(value, 0, column.defined);
        return this;
    }

    RowGroup put(String name, long value) {
        Column column = set(name);
        column.writer.write(value, 0, column.defined);
        return this;
    }

    RowGroup put(String name, float value) {
        Column column = set(name);
        column.writer.write(value, 0, column.defined);
        return this;
    }

    RowGroup put(String name, double value) {
        Column column = set(name);
        column.writer.write(value, 0, column.defined);
        return this;
    }

    RowGroup put(String name, float[] values) {
        if (values.length > 0) {
            Column column = set(name);
            for (int i = 0; i < values.length; i++) {
                column.writer.write(values[i], Math.min(i, 1), column.defined);
            }
        }
        return this;
    }

    RowGroup put(String name, long[] values) {
        if (values.length > 0) {
            Column column = set(name);
            for (int i = 0; i < values.length; i++) {
                column.writer.write(values[i], Math.min(i, 1), column.defined);
            }
        }
        return this;
    }

    /** Parquet writes an empty list as it writes a null. */
    void endRow() {
        rows++;
        for (Column column : nullable) {
            if (column.rows < rows) {
                column.writer.writeNull(0, 0);
                column.rows++;
            }
        }
        store.endRecord();
    }

    long rows() {
        return rows;
    }

    long bytes() {
        return store.getBufferedSize();
    }

    /** Compresses the rows, after which it takes no more. */
    void pack() {
        store.flush();
    }

    void writeTo(ParquetFileWriter file) throws IOException {
        file.startBlock(rows);
        pages.flushToFileWriter(file);
        file.endBlock();
    }
}
