package cliquesv.format.parquet;

import cliquesv.copynumber.CopyChange;
import cliquesv.copynumber.CopyEstimate;
import cliquesv.copynumber.Segment;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.variant.Range;

/** The segments of copy number, and the losses and gains among them. */
public final class SegmentTable extends Table<Segment> {
    public static final SegmentTable SEGMENTS = new SegmentTable();

    private static final String SCHEMA = """
            message segment {
              required binary contig (STRING);
              required int32 start;
              required int32 stop;
              required double copies;
              required double error;
              required double minor;
              optional double background; optional int32 ploidy; optional double log_odds; optional boolean plausible;
              optional int32 start_low; optional int32 start_high; optional int32 stop_low; optional int32 stop_high;
              required int32 view_start;
              required int32 view_stop;
              required group view_copies (LIST) { repeated group list { required float element; } }
              required group view_shares (LIST) { repeated group list { required float element; } }
            }
            """;

    private SegmentTable() {
        super(Stage.SEGMENTS, SCHEMA);
    }

    @Override
    void fill(RowGroup row, Segment segment, Contigs contigs) {
        fillRegion(row, segment.region(), contigs);
        row.put("copies", segment.estimate().copies())
                .put("error", segment.estimate().error())
                .put("minor", segment.minor());
        CopyChange change = segment.change();
        if (change != null) {
            row.put("background", change.background())
                    .put("ploidy", change.ploidy())
                    .put("log_odds", change.logOdds())
                    .put("plausible", change.plausible())
                    .put("start_low", change.start().low())
                    .put("start_high", change.start().high())
                    .put("stop_low", change.end().low())
                    .put("stop_high", change.end().high());
        }
        Segment.Profile profile = segment.profile();
        row.put("view_start", profile.view().start())
                .put("view_stop", profile.view().end())
                .put("view_copies", profile.copies())
                .put("view_shares", profile.shares());
    }

    @Override
    Segment value(RowCursor row, Contigs contigs) {
        CopyChange change = !row.has("background")
                ? null
                : new CopyChange(
                        row.float64("background"),
                        row.int32("ploidy"),
                        row.float64("log_odds"),
                        row.flag("plausible"),
                        new Range(row.int32("start_low"), row.int32("start_high")),
                        new Range(row.int32("stop_low"), row.int32("stop_high")));
        Region view = Footer.region(contigs, row.text("contig"), row.int32("view_start"), row.int32("view_stop"));
        return new Segment(
                region(row, contigs),
                new CopyEstimate(row.float64("copies"), row.float64("error")),
                row.float64("minor"),
                change,
                new Segment.Profile(view, row.floats("view_copies"), row.floats("view_shares")));
    }
}
