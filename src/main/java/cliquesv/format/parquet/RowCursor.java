package cliquesv.format.parquet;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.MessageType;

/**
 * Steps through the rows of one row group. A column is decoded only when it is asked for, and a list may be asked for
 * once in each row.
 */
final class RowCursor {
    private static final PrimitiveConverter UNUSED = new PrimitiveConverter() {};

    private final class Column {
        final ColumnDescriptor descriptor;
        final ColumnReader reader;

        /** The row at whose first value the reader stands. */
        long at;

        Column(ColumnDescriptor descriptor) {
            this.descriptor = descriptor;
            reader = new ColumnReaderImpl(descriptor, pages.getPageReader(descriptor), UNUSED, null);
        }

        boolean isDefined() {
            return reader.getCurrentDefinitionLevel() == descriptor.getMaxDefinitionLevel();
        }

        void step() {
            if (isDefined()) {
                reader.skip();
            }
            reader.consume();
            at += reader.getCurrentRepetitionLevel() == 0 ? 1 : 0;
        }
    }

    private final PageReadStore pages;
    private final Map<String, ColumnDescriptor> descriptors = new HashMap<>();
    private final Map<String, Column> columns = new HashMap<>();
    private long row = -1;

    RowCursor(MessageType schema, PageReadStore pages) {
        this.pages = pages;
        schema.getColumns().forEach(column -> descriptors.put(column.getPath()[0], column));
    }

    /** Moves to the next row; returns false after the last. */
    boolean next() {
        return ++row < pages.getRowCount();
    }

    private Column column(String name) {
        Column column = columns.get(name);
        if (column == null) {
            ColumnDescriptor descriptor = descriptors.get(name);
            if (descriptor == null) {
                throw new IllegalArgumentException("it has no column " + name);
            }
            column = new Column(descriptor);
            columns.put(name, column);
        }
        while (column.at < row) {
            column.step();
        }
        return column;
    }

    /** Whether the table has this column, and the row a value in it. */
    boolean has(String name) {
        return descriptors.containsKey(name) && column(name).isDefined();
    }

    String text(String name) {
        return column(name).reader.getBinary().toStringUsingUTF8();
    }

    boolean flag(String name) {
        return column(name).reader.getBoolean();
    }

    int int32(String name) {
        return column(name).reader.getInteger();
    }

    long int64(String name) {
        return column(name).reader.getLong();
    }

    float float32(String name) {
        return column(name).reader.getFloat();
    }

    double float64(String name) {
        return column(name).reader.getDouble();
    }

    float[] floats(String name) {
        long[] bits = list(name, reader -> Float.floatToRawIntBits(reader.getFloat()));
        float[] values = new float[bits.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.intBitsToFloat((int) bits[i]);
        }
        return values;
    }

    long[] longs(String name) {
        return list(name, ColumnReader::getLong);
    }

    private long[] list(String name, ToLongFunction<ColumnReader> element) {
        LongStream.Builder values = LongStream.builder();
        for (Column column = column(name); column.at == row && column.isDefined(); column.step()) {
            values.add(element.applyAsLong(column.reader));
        }
        return values.build().toArray();
    }
}
