package cliquesv.format.parquet;

import cliquesv.evidence.AlleleCount;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;

/** The reads with each of two bases. */
public final class AlleleTable extends Table<AlleleCount> {
    public static final AlleleTable ALLELES = new AlleleTable();

    private static final String SCHEMA = """
            message site {
              required binary contig (STRING);
              required int32 position;
              required binary base (STRING);
              required int32 reference_reads;
              required int32 other_reads;
            }
            """;

    private AlleleTable() {
        super(Stage.ALLELES, SCHEMA);
    }

    @Override
    void fill(RowGroup row, AlleleCount site, Contigs contigs) {
        row.put("contig", contigs.name(site.contig()))
                .put("position", site.position())
                .put("base", String.valueOf(site.base()))
                .put("reference_reads", site.referenceReads())
                .put("other_reads", site.otherReads());
    }

    @Override
    AlleleCount value(RowCursor row, Contigs contigs) {
        Region at = Footer.region(contigs, row.text("contig"), row.int32("position"), row.int32("position"));
        return new AlleleCount(
                at.contig(),
                at.start(),
                row.text("base").charAt(0),
                row.int32("reference_reads"),
                row.int32("other_reads"));
    }
}
