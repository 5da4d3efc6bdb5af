package cliquesv.pipeline.common;

import java.util.List;

/** The names of the files in a folder of results. */
public final class Results {
    public static final String CALLS = "calls.vcf.gz";
    public static final String SV = "sv.vcf.gz";
    public static final String SOMATIC = "somatic.vcf.gz";
    public static final String TUMOUR_SIGNIFICANT = "tumour.significant.parquet";
    public static final String TUMOUR_SEGMENTS = "tumour.segments.parquet";
    public static final String SOMATIC_BED = "somatic.copies.bed";
    public static final String SOMATIC_SEG = "somatic.copies.seg";
    public static final String SIGNIFICANT = "significant.parquet";
    public static final String SEGMENTS = "segments.parquet";
    public static final String COPIES_BED = "copies.bed";
    public static final String COPIES_SEG = "copies.seg";
    public static final String REPORT = "report.html";

    public static final String EVIDENCE = "evidence.json";

    public static final String INSERT = "insert.json";
    public static final String CAPPED = "capped.bed";
    public static final String SUMMARY = "summary.json";
    public static final String MULTIQC = "cliquesv_mqc.json";

    /** The summary comes last, so a folder that has one is complete. */
    public static final List<String> ALL = List.of(
            INSERT,
            SIGNIFICANT,
            SEGMENTS,
            COPIES_BED,
            COPIES_SEG,
            CALLS,
            CALLS + ".tbi",
            CALLS + ".csi",
            SV,
            SV + ".tbi",
            SV + ".csi",
            TUMOUR_SIGNIFICANT,
            TUMOUR_SEGMENTS,
            SOMATIC_BED,
            SOMATIC_SEG,
            SOMATIC,
            SOMATIC + ".tbi",
            SOMATIC + ".csi",
            CAPPED,
            EVIDENCE,
            REPORT,
            MULTIQC,
            SUMMARY);

    private Results() {}
}
