package cliquesv.pipeline.search;

import cliquesv.base.Parallel;
import cliquesv.format.bed.Scope;
import cliquesv.format.parquet.CliqueTable;
import cliquesv.format.parquet.Footer;
import cliquesv.format.parquet.RowEncoder;
import cliquesv.format.parquet.RowGroup;
import cliquesv.format.parquet.Stage;
import cliquesv.format.parquet.TableWriter;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.pipeline.common.ShardSet;
import cliquesv.pipeline.common.Totals;
import cliquesv.score.FalseDiscovery;
import cliquesv.score.ScoredClique;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The stage that keeps the significant cliques of all shards. It reads them twice, and holds only their p-values and
 * the significant cliques of the shards in hand.
 */
public final class ControlFdr {
    public static final double DEFAULT_RATE = 0.1;

    private ControlFdr() {}

    public static void run(List<Path> inputs, double rate, Path output, int threads) {
        Footer first = CliqueTable.SCORED.footer(inputs.get(0));
        ShardSet shards = new ShardSet();
        Totals totals = new Totals();
        Map<Region, Path> ordered = new TreeMap<>();
        for (Path file : inputs) {
            Footer footer = CliqueTable.SCORED.footer(file);
            ShardSet.requireAlike(file, footer, inputs.get(0), first);
            shards.add(file, footer.scope());
            totals.add(footer.requireSearch());
            footer.scope().regions().regions().stream().findFirst().ifPresent(region -> ordered.put(region, file));
        }
        RegionSet covered = shards.requireComplete(first.contigs());
        Footer.Search search = totals.search(
                first.requireSearch().model(), first.requireSearch().settings(), rate);
        FalseDiscovery procedure =
                new FalseDiscovery(search.tests(), rate, search.libraries().readLength());
        List<Path> files = List.copyOf(ordered.values());

        try (TableWriter<ScoredClique> table = CliqueTable.SIGNIFICANT.create(output, first.contigs())) {
            Parallel.inOrder(
                    files, threads, file -> CliqueTable.SCORED.readPValues(file, procedure::add), footer -> {});
            Parallel.inOrder(files, threads, file -> significant(file, procedure, first.contigs()), table::append);
            table.finish(new Footer(Stage.SIGNIFICANT, first.sample(), first.contigs(), Scope.of(covered), search));
        }
    }

    /** The significant cliques of one shard, compressed. */
    private static List<RowGroup> significant(Path file, FalseDiscovery procedure, Contigs contigs) {
        List<RowGroup> rows = new ArrayList<>();
        RowEncoder<ScoredClique> encoder = new RowEncoder<>(CliqueTable.SIGNIFICANT, contigs, rows::add);
        CliqueTable.SCORED.read(file, procedure::mayKeep, row -> {
            if (procedure.keeps(row)) {
                encoder.add(procedure.withQ(row));
            }
        });
        encoder.flush();
        return rows;
    }
}
