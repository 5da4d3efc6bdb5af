package cliquesv.format.parquet;

import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** The columns of one stage's Parquet table, and how a value becomes a row. */
abstract class Table<T> {
    final Stage stage;
    final MessageType schema;

    Table(Stage stage, String schema) {
        this.stage = stage;
        this.schema = MessageTypeParser.parseMessageType(schema);
    }

    abstract void fill(RowGroup row, T value, Contigs contigs);

    abstract T value(RowCursor row, Contigs contigs);

    /** Rows for {@link TableWriter#append}. */
    public List<RowGroup> encode(List<T> values, Contigs contigs) {
        List<RowGroup> groups = new ArrayList<>();
        RowEncoder<T> encoder = new RowEncoder<>(this, contigs, groups::add);
        values.forEach(encoder::add);
        encoder.flush();
        return groups;
    }

    public TableWriter<T> create(Path file, Contigs contigs) {
        return new TableWriter<>(this, file, contigs);
    }

    public Footer footer(Path file) {
        return new TableReader(stage, file).read(null);
    }

    /** Visits every row, and returns the footer. */
    public Footer read(Path file, Consumer<T> visitor) {
        return new TableReader(stage, file).read((row, contigs) -> visitor.accept(value(row, contigs)));
    }

    static void fillRegion(RowGroup row, Region region, Contigs contigs) {
        row.put("contig", contigs.name(region.contig()))
                .put("start", region.start())
                .put("stop", region.end());
    }

    static Region region(RowCursor row, Contigs contigs) {
        return Footer.region(contigs, row.text("contig"), row.int32("start"), row.int32("stop"));
    }
}
