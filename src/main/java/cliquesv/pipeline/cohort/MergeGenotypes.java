package cliquesv.pipeline.cohort;

import cliquesv.base.AtomicFile;
import cliquesv.base.InputException;
import cliquesv.base.Parallel;
import cliquesv.format.records.CohortRecord;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.format.vcf.VcfWriter;
import cliquesv.pipeline.common.Folders;
import cliquesv.pipeline.common.VcfReaders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stage that puts several samples' genotypes side by side. It holds one position of each file. */
public final class MergeGenotypes {
    /** So many files are open at once. More are joined in batches first, in a hidden folder beside the output. */
    static final int MOST_OPEN = 100;

    private MergeGenotypes() {}

    /**
     * The samples are written in the order of their names, so the order of the files leaves no trace.
     *
     * @param sitesFile the only sites to write, all of which must be there; null for all that the inputs have
     */
    public static void run(List<Path> inputs, @Nullable Path sitesFile, Path output) {
        Map<String, Boolean> met = new LinkedHashMap<>();
        if (sitesFile != null) {
            VcfReader.read(sitesFile, line -> met.put(CohortRecord.identity(line), false));
        }
        Path folder = AtomicFile.requireWritable(output);
        String scratch =
                "." + Folders.name(output) + "." + ProcessHandle.current().pid() + ".batches";
        try (VcfReaders readers = new VcfReaders()) {
            GenotypeRows rows = new GenotypeRows(fewEnough(inputs, folder.resolve(scratch)), readers);
            try (VcfWriter writer = new VcfWriter(output, rows.header())) {
                rows.forEach(line -> {
                    if (sitesFile == null || met.replace(CohortRecord.identity(line), true) != null) {
                        requireAll(line, rows.header().samples(), output);
                        writer.add(CohortRecord.of(line));
                    }
                });
                if (met.containsValue(false)) {
                    throw new InputException(sitesFile + " has sites at which no input has genotypes: run "
                            + "'cliquesv genotype' with it for every sample.");
                }
                writer.finish();
            }
        } finally {
            Folders.remove(folder, entry -> Folders.name(entry).equals(scratch));
        }
    }

    private static List<Path> fewEnough(List<Path> files, Path scratch) {
        if (files.size() <= MOST_OPEN) {
            return files;
        }
        List<Path> joined = new ArrayList<>();
        for (List<Path> batch : Parallel.batches(files, MOST_OPEN)) {
            Path file = scratch.resolve(files.size() + "-" + joined.size() + ".vcf.gz");
            try (VcfReaders readers = new VcfReaders()) {
                GenotypeRows rows = new GenotypeRows(batch, readers);
                try (VcfWriter writer = new VcfWriter(file, rows.header().without(CohortRecord::isOwnLine))) {
                    rows.forEach(writer::add);
                    writer.finish();
                }
            }
            joined.add(file);
        }
        return fewEnough(joined, scratch);
    }

    private static void requireAll(VcfLine line, List<String> samples, Path output) {
        int column = line.rest().indexOf(GenotypeRows.LACKING);
        if (column > 0) {
            throw new InputException(
                    "no input for " + output + " has sample " + samples.get(column - 1) + " at the site "
                            + line.contig() + ":" + line.position()
                            + ": run 'cliquesv genotype' with the same --sites for all, "
                            + "and in a cohort that has grown, pass those here too.");
        }
    }
}
