package cliquesv.pipeline.cohort;

import cliquesv.base.AtomicFile;
import cliquesv.base.InputException;
import cliquesv.format.records.CohortRecord;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.report.CohortSummary;
import cliquesv.report.HtmlReport;
import cliquesv.report.MultiQc;
import java.nio.file.Path;

/** The stage that describes a cohort: in a page, and in a table for MultiQC. */
public final class ReportCohort {
    private ReportCohort() {}

    public static void run(Path cohort, Path folder) {
        Path page = folder.resolve("cohort.html");
        try (VcfReader reader = new VcfReader(cohort)) {
            VcfHeader header = reader.readHeader();
            if (!header.isOurs() || !CohortRecord.isCohort(header)) {
                throw new InputException(
                        cohort + " is not a cohort's file: pass the result of 'cliquesv merge-genotypes'.");
            }
            AtomicFile.requireWritable(page);
            CohortSummary summary = new CohortSummary(header);
            for (VcfLine line = reader.next(); line != null; line = reader.next()) {
                if (line.rest().size() != header.samples().size() + 1) {
                    throw reader.problem("this record lacks a column: pass the file as cliquesv wrote it.");
                }
                summary.add(line);
            }
            HtmlReport.write(page, summary);
            MultiQc.write(folder.resolve("cohort_mqc.json"), summary);
        }
    }
}
