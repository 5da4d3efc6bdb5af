package cliquesv.pipeline.cohort;

import static java.util.Objects.requireNonNull;

import cliquesv.base.InputException;
import cliquesv.format.records.CohortRecord;
import cliquesv.format.records.SampleFacts;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.format.vcf.VcfShard;
import cliquesv.pipeline.common.ShardSet;
import cliquesv.pipeline.common.VcfReaders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Joins some open files of genotypes site by site. They may differ in their samples and in their sites. */
final class GenotypeRows {
    /** The column of a sample that none of the files has at a site. */
    static final String LACKING = "-";

    /** A file, standing on its next record, and the columns that its samples have in the result. */
    private static final class Source {
        final VcfReader reader;
        final int[] columns;
        final boolean merged;

        @Nullable
        VcfLine line;

        long place = -1;

        Source(VcfReader reader, VcfHeader header, List<String> allSamples) {
            this.reader = reader;
            columns = header.samples().stream()
                    .mapToInt(name -> 1 + Collections.binarySearch(allSamples, name))
                    .toArray();
            merged = CohortRecord.isCohort(header);
        }
    }

    /** A site, its FORMAT and then its samples' columns, and the last file that had it. */
    private static final class Row {
        final VcfLine site;
        final String[] cells;

        @Nullable
        Source last;

        Row(VcfLine site, int samples) {
            this.site = site;
            cells = new String[1 + samples];
            Arrays.fill(cells, LACKING);
            cells[0] = site.rest().get(0);
        }
    }

    private final List<Source> sources = new ArrayList<>();
    private final VcfHeader header;

    GenotypeRows(List<Path> files, VcfReaders readers) {
        List<VcfHeader> headers =
                files.stream().map(file -> readers.open(file).readHeader()).toList();
        for (int i = 0; i < files.size(); i++) {
            VcfHeader own = headers.get(i);
            if (own.samples().isEmpty()
                    || !own.isOurs()
                    || own.isSomatic()
                    || own.value(VcfShard.KEY).isPresent()) {
                throw new InputException(files.get(i)
                        + " does not hold all the genotypes of one sample or of a cohort: pass the results "
                        + "of 'cliquesv genotype', after 'cliquesv gather' if they are shards.");
            }
            ShardSet.requireSameContigs(
                    files.get(i), files.get(0), own.contigs(), headers.get(0).contigs());
        }
        List<String> samples = headers.stream()
                .flatMap(own -> own.samples().stream())
                .distinct()
                .sorted()
                .toList();
        for (int i = 0; i < files.size(); i++) {
            sources.add(new Source(readers.all().get(i), headers.get(i), samples));
        }
        Map<String, SampleFacts> facts = new TreeMap<>();
        headers.forEach(own -> facts.putAll(SampleFacts.of(own)));
        // The files of a grown cohort may be of two releases, or of two kinds of sites. The fullest header leads.
        VcfHeader fullest = headers.stream()
                .map(own ->
                        own.without("cliquesvInputs").without(SampleFacts.KEY).declaring(CohortRecord.DECLARATIONS))
                .max(Comparator.comparingInt(own -> own.meta().size()))
                .orElseThrow();
        header = new VcfHeader(fullest.meta(), fullest.contigs(), samples)
                .with(facts.values().stream().map(SampleFacts::headerLine).toList());
    }

    VcfHeader header() {
        return header;
    }

    /**
     * Visits each site, with the columns as {@code genotype} wrote them. Those of one position come by their content.
     */
    void forEach(Consumer<VcfLine> visitor) {
        sources.forEach(this::advance);
        for (long place = nextPlace(); place != Long.MAX_VALUE; place = nextPlace()) {
            List<Row> rows = new ArrayList<>();
            for (Source source : sources) {
                while (source.place == place) {
                    add(source, requireNonNull(source.line), rows);
                    advance(source);
                }
            }
            rows.sort(Comparator.comparing(row -> CohortRecord.identity(row.site)));
            rows.forEach(row -> visitor.accept(row.site.withSamples(Arrays.asList(row.cells))));
        }
    }

    private long nextPlace() {
        return sources.stream().mapToLong(source -> source.place).min().orElseThrow();
    }

    private void advance(Source source) {
        VcfLine line = source.reader.next();
        long place = line == null
                ? Long.MAX_VALUE
                : ((long) header.contigs().indexOf(line.contig()) << Integer.SIZE) + line.position();
        if (place < Math.max(0, source.place) || (line != null && line.rest().size() != 1 + source.columns.length)) {
            throw source.reader.problem(
                    "this record is out of order, or lacks a column: pass the file as cliquesv wrote it.");
        }
        source.line = line != null && source.merged ? CohortRecord.restored(line) : line;
        source.place = place;
    }

    /** A file may have one site twice, and then the others have too. */
    private void add(Source source, VcfLine line, List<Row> rows) {
        Row row = rows.stream()
                .filter(one -> !source.equals(one.last) && CohortRecord.areOfOneSite(one.site, line))
                .findFirst()
                .orElseGet(() -> {
                    rows.add(new Row(line, header.samples().size()));
                    return rows.get(rows.size() - 1);
                });
        row.last = source;
        if (!row.cells[0].equals(line.rest().get(0))) {
            throw source.reader.problem("its FORMAT differs from that of the other samples: "
                    + "run 'cliquesv genotype' of one release for all.");
        }
        for (int i = 0; i < source.columns.length; i++) {
            String column = line.rest().get(1 + i);
            if (!column.equals(LACKING)) {
                if (!row.cells[source.columns[i]].equals(LACKING)) {
                    throw source.reader.problem("another file has sample "
                            + header.samples().get(source.columns[i] - 1) + " at "
                            + line.contig() + ":" + line.position()
                            + " too: pass each sample once, or give each " + "its own --name in 'run' and 'genotype'.");
                }
                row.cells[source.columns[i]] = column;
            }
        }
    }
}
