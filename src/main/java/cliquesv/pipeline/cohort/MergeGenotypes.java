package cliquesv.pipeline.cohort;

import static java.util.Objects.requireNonNull;

import cliquesv.base.InputException;
import cliquesv.format.records.CohortRecord;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.format.vcf.VcfShard;
import cliquesv.format.vcf.VcfWriter;
import cliquesv.pipeline.common.ShardSet;
import cliquesv.pipeline.common.VcfReaders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The stage that puts several samples' genotypes of the same sites side by side. It holds one record of each. */
public final class MergeGenotypes {
    private MergeGenotypes() {}

    /** The samples are written in the order of their names, so the order of the files leaves no trace. */
    public static void run(List<Path> inputs, Path output) {
        try (VcfReaders files = new VcfReaders()) {
            NavigableMap<String, VcfReader> bySample = new TreeMap<>();
            VcfHeader first = null;
            for (Path file : inputs) {
                VcfReader reader = files.open(file);
                VcfHeader header = reader.readHeader();
                first = first == null ? header : first;
                if (header.samples().size() != 1
                        || !header.isOurs()
                        || header.value(VcfShard.KEY).isPresent()) {
                    throw new InputException(file + " does not hold all the genotypes of one sample: pass the results "
                            + "of 'cliquesv genotype', after 'cliquesv gather' if they are shards.");
                }
                ShardSet.requireSameContigs(file, inputs.get(0), header.contigs(), first.contigs());
                if (bySample.put(header.samples().get(0), reader) != null) {
                    throw new InputException(file + " is of sample "
                            + header.samples().get(0) + ", and so is an earlier file: pass each sample once.");
                }
            }
            VcfHeader common = requireNonNull(first).without("cliquesvInputs").declaring(CohortRecord.DECLARATIONS);

            try (VcfWriter writer = new VcfWriter(
                    output, new VcfHeader(common.meta(), common.contigs(), List.copyOf(bySample.keySet())))) {
                paste(List.copyOf(bySample.values()), writer);
                writer.finish();
            }
        }
    }

    private static void paste(List<VcfReader> readers, VcfWriter writer) {
        while (true) {
            VcfLine first = readers.get(0).next();
            List<String> columns = new ArrayList<>(first == null ? List.of() : first.rest());
            for (VcfReader reader : readers.subList(1, readers.size())) {
                VcfLine line = reader.next();
                if (!Objects.equals(site(line), site(first))) {
                    throw reader.problem(
                            "the site or its FORMAT differs from that of the other samples: run 'cliquesv genotype' "
                                    + "of one release, with the same --sites, for all.");
                }
                columns.addAll(
                        line == null
                                ? List.of()
                                : line.rest().subList(1, line.rest().size()));
            }
            if (first == null) {
                return;
            }
            writer.add(CohortRecord.of(first.withSamples(columns)));
        }
    }

    private static @Nullable VcfLine site(@Nullable VcfLine line) {
        return line == null
                ? null
                : line.withSamples(line.rest().stream().limit(1).toList());
    }
}
