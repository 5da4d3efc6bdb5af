package cliquesv.format.parquet;

import cliquesv.evidence.Placement;
import cliquesv.genome.Contigs;

/** The placements of multiply mapped reads. */
public final class PlacementTable extends Table<Placement> {
    public static final PlacementTable PLACEMENTS = new PlacementTable();

    private static final String SCHEMA = """
            message placement {
              required binary contig (STRING);
              required int32 start;
              required int32 stop;
              required int64 fragment;
              required boolean is_second;
              required boolean is_primary;
              required boolean is_reverse;
              required int32 library;
              required int32 head;
              required int32 mapq;
              required int32 penalty;
            }
            """;

    private PlacementTable() {
        super(Stage.PLACEMENTS, SCHEMA);
    }

    @Override
    void fill(RowGroup row, Placement placement, Contigs contigs) {
        fillRegion(row, placement.region(), contigs);
        row.put("fragment", placement.fragment())
                .put("is_second", placement.second())
                .put("is_primary", placement.primary())
                .put("is_reverse", placement.reverse())
                .put("library", placement.library())
                .put("head", placement.head())
                .put("mapq", placement.mapq())
                .put("penalty", placement.penalty());
    }

    @Override
    Placement value(RowCursor row, Contigs contigs) {
        return new Placement(
                row.int64("fragment"),
                row.flag("is_second"),
                row.flag("is_primary"),
                row.int32("library"),
                region(row, contigs),
                row.flag("is_reverse"),
                row.int32("head"),
                row.int32("mapq"),
                row.int32("penalty"));
    }
}
