package cliquesv.format.parquet;

import cliquesv.genome.Contigs;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns values into row groups of a bounded size. One thread uses it at a time. */
public final class RowEncoder<T> {
    /** Small enough that reading and writing one row group each fits in a small heap. */
    static final long ROW_GROUP_BYTES = 16 << 20;

    private static final int ROWS_BETWEEN_CHECKS = 256;

    private final Table<T> table;
    private final Contigs contigs;
    private final Consumer<RowGroup> sink;
    private @Nullable RowGroup open;

    public RowEncoder(Table<T> table, Contigs contigs, Consumer<RowGroup> sink) {
        this.table = table;
        this.contigs = contigs;
        this.sink = sink;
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

    /** Hands over the rows that are left. */
    public void flush() {
        if (open != null) {
            open.pack();
            sink.accept(open);
            open = null;
        }
    }
}
