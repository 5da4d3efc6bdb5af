import cliquesv.base.TextFile;
import cliquesv.evidence.AlleleCount;
import cliquesv.evidence.DepthBin;
import cliquesv.evidence.Settings;
import cliquesv.format.bed.Scope;
import cliquesv.format.parquet.AlleleTable;
import cliquesv.format.parquet.DepthTable;
import cliquesv.format.parquet.Footer;
import cliquesv.format.parquet.Stage;
import cliquesv.format.parquet.TableWriter;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Coverage;
import cliquesv.library.Histogram;
import cliquesv.library.InsertModel;
import cliquesv.library.Karyotype;
import cliquesv.library.Noise;
import cliquesv.library.SampleModel;
import cliquesv.pipeline.common.Totals;
import cliquesv.reads.Clipping;
import cliquesv.stats.Medians;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns a track of depth into the tables that {@code segment} takes, as if its reads were of 150 bp. */
public final class TrackTables {
    private static final int READ_LENGTH = 150;

    /** A track has no reference, so every bin gets this percentage of G and C. */
    private static final int GC = 41;

    private TrackTables() {}

    public static void main(String[] args) {
        Path track = Path.of(args[0]);
        Path out = Path.of(args[1]);
        List<String[]> rows = rows(track.resolve("bins.tsv.gz"));
        Map<String, Integer> lengths = new LinkedHashMap<>();
        rows.forEach(row -> lengths.merge(row[0], Integer.parseInt(row[2]), Math::max));
        Contigs contigs = new Contigs(
                List.copyOf(lengths.keySet()),
                lengths.values().stream().mapToInt(length -> length).toArray());

        List<Region> covered = new ArrayList<>();
        Map<Region, double[]> basesAndReads = new TreeMap<>();
        for (String[] row : rows) {
            Region own = new Region(contigs.indexOf(row[0]), Integer.parseInt(row[1]), Integer.parseInt(row[2]));
            covered.add(own);
            for (long start = own.start() / DepthBin.LENGTH * DepthBin.LENGTH;
                    start < own.end();
                    start += DepthBin.LENGTH) {
                Region bin = contigs.clip(own.contig(), start, start + DepthBin.LENGTH);
                int shared = Math.min(bin.end(), own.end()) - Math.max(bin.start(), own.start());
                double[] sums = basesAndReads.computeIfAbsent(bin, key -> new double[2]);
                sums[0] += shared;
                sums[1] += shared * Double.parseDouble(row[3]) / READ_LENGTH;
            }
        }
        SampleModel model = new SampleModel(
                String.valueOf(track.getFileName()),
                Medians.of(rows.stream()
                        .mapToDouble(row -> Double.parseDouble(row[3]))
                        .toArray()),
                Coverage.EVEN,
                new Noise(1e-4, 1e-3, 1e-3, 1e-4, 1e-4, 1e-3, Clipping.SPLITS),
                List.of(new InsertModel("track", READ_LENGTH, Histogram.normal(420, 90), 0, 0)),
                Karyotype.UNKNOWN,
                List.of());
        Settings settings = new Settings(false, false, Settings.MAX_LENGTH, Settings.MIN_WEIGHT, Settings.MAX_DEPTH);
        Scope scope = Scope.of(RegionSet.of(covered));

        try (TableWriter<DepthBin> table = DepthTable.DEPTH.create(out.resolve("depth.parquet"), contigs)) {
            basesAndReads.forEach((bin, sums) -> table.add(new DepthBin(
                    bin, (int) sums[0], (int) sums[0] * GC / DepthBin.CELL, (int) Math.round(sums[1]), 0, 0)));
            table.finish(
                    new Footer(Stage.DEPTH, model.sample(), contigs, scope, new Totals().search(model, settings, 1)));
        }
        Path sites = track.resolve("sites.tsv.gz");
        List<AlleleCount> counts = (Files.exists(sites) ? rows(sites) : List.<String[]>of())
                .stream()
                        .filter(row -> contigs.indexOf(row[0]) >= 0)
                        .map(row -> new AlleleCount(
                                contigs.indexOf(row[0]),
                                Integer.parseInt(row[1]),
                                'N',
                                Integer.parseInt(row[2]),
                                Integer.parseInt(row[3])))
                        .toList();
        Footer footer = new Footer(Stage.ALLELES, model.sample(), contigs, scope, null);
        write(out.resolve("alleles.parquet"), counts, footer);
        // If the track is a tumour's, its normal has both bases at each site.
        write(
                out.resolve("normal.alleles.parquet"),
                counts.stream()
                        .map(site -> new AlleleCount(site.contig(), site.position(), 'N', 15, 15))
                        .toList(),
                footer);
    }

    private static void write(Path file, List<AlleleCount> counts, Footer footer) {
        try (TableWriter<AlleleCount> table = AlleleTable.ALLELES.create(file, footer.contigs())) {
            counts.forEach(table::add);
            table.finish(footer);
        }
    }

    private static List<String[]> rows(Path file) {
        List<String[]> rows = new ArrayList<>();
        TextFile.forEachLine(file, (number, line) -> rows.add(line.split("\t", -1)));
        return rows.subList(1, rows.size());
    }
}
