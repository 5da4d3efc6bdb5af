package cliquesv.format.parquet;

import cliquesv.evidence.DepthBin;
import cliquesv.genome.Contigs;

/** The reads in each bin. */
public final class DepthTable extends Table<DepthBin> {
    public static final DepthTable DEPTH = new DepthTable();

    private static final String SCHEMA = """
            message bin {
              required binary contig (STRING);
              required int32 start;
              required int32 stop;
              required int32 bases;
              required int32 gc;
              required int32 placed;
              required int32 ambiguous;
              required int32 rivalled;
            }
            """;

    private DepthTable() {
        super(Stage.DEPTH, SCHEMA);
    }

    @Override
    void fill(RowGroup row, DepthBin bin, Contigs contigs) {
        fillRegion(row, bin.region(), contigs);
        row.put("bases", bin.bases())
                .put("gc", bin.gc())
                .put("placed", bin.placed())
                .put("ambiguous", bin.ambiguous())
                .put("rivalled", bin.rivalled());
    }

    @Override
    DepthBin value(RowCursor row, Contigs contigs) {
        return new DepthBin(
                region(row, contigs),
                row.int32("bases"),
                row.int32("gc"),
                row.int32("placed"),
                row.int32("ambiguous"),
                row.int32("rivalled"));
    }
}
