package cliquesv.pipeline.search;

import cliquesv.evidence.AlleleCount;
import cliquesv.evidence.Alternatives;
import cliquesv.evidence.CliqueFinder;
import cliquesv.evidence.DepthBin;
import cliquesv.evidence.PairGeometry;
import cliquesv.evidence.SearchResult;
import cliquesv.evidence.Settings;
import cliquesv.format.bed.Scope;
import cliquesv.format.parquet.AlleleTable;
import cliquesv.format.parquet.CliqueTable;
import cliquesv.format.parquet.DepthTable;
import cliquesv.format.parquet.Footer;
import cliquesv.format.parquet.RowGroup;
import cliquesv.format.parquet.Stage;
import cliquesv.format.parquet.TableWriter;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.library.SampleModel;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Planner;
import cliquesv.pipeline.common.SetAside;
import cliquesv.pipeline.common.Totals;
import cliquesv.pipeline.common.Workers;
import cliquesv.reads.aside.ExtractFile;
import cliquesv.reads.aside.Extractor;
import cliquesv.reads.aside.ReadSpool;
import cliquesv.score.ScoredClique;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stage that finds the cliques of shards. */
public final class EnumerateCliques implements AutoCloseable {
    public static final String STEP = "Enumerating cliques";

    /** The files that a search may write beside its cliques. Each is null if it is not wanted. */
    public record Extras(
            @Nullable Path setAside,
            @Nullable Path depth,
            @Nullable Path alleles) {}

    /** What the search of one chunk gives. */
    private record Chunk(SearchResult found, List<RowGroup> cliques, Extractor.Packed setAside) {}

    private final Inputs inputs;
    private final SampleModel model;
    private final PairGeometry geometry;
    private final Settings settings;
    private final boolean keepAll;
    private List<Path> placements;
    private @Nullable ReadSpool spool;

    /**
     * Prepares the search.
     *
     * @param insertFile what {@code estimate-insert} wrote
     * @param placements what {@code collect-placements} wrote, if anything
     * @param keepAll whether to write every clique, with its members
     */
    public EnumerateCliques(Inputs inputs, Path insertFile, Settings settings, List<Path> placements, boolean keepAll) {
        this.inputs = inputs;
        this.settings = settings;
        this.placements = placements;
        this.keepAll = keepAll;
        model = inputs.readModel(insertFile);
        geometry = new PairGeometry(new Libraries(model), settings);
    }

    /** Collects the placements for several shards of some regions into a table, unless it is there already. */
    public void sharePlacements(Path table, RegionSet regions, Workers workers) {
        if (Files.notExists(table)) {
            collector(regions, table).run(Scope.of(RegionSet.whole(inputs.contigs())), table, workers);
        }
        placements = List.of(table);
    }

    /** The scan for placements also spools the records that the paper's method will search, so it is the only one. */
    private CollectPlacements collector(RegionSet regions, Path beside) {
        if (!settings.pairsOnly()) {
            return new CollectPlacements(inputs);
        }
        close();
        spool = new ReadSpool(beside.resolveSibling(beside.getFileName() + ".spool"));
        return new CollectPlacements(inputs, spool.filledBy(inputs.reads(), around(regions)));
    }

    private RegionSet around(RegionSet regions) {
        return regions.pad(inputs.contigs(), geometry.margin());
    }

    private Alternatives alternatives(RegionSet regions, Path output, Workers workers) {
        if (!settings.alternatives() || regions.isEmpty()) {
            return Alternatives.NONE;
        }
        return placements.isEmpty()
                ? collector(regions, output).all(workers)
                : new CollectPlacements(inputs).load(placements, around(regions));
    }

    /**
     * Writes the cliques, or their scores, which the threads then share. The paper's method sets no reads aside, and
     * counts nothing.
     */
    public void run(Scope scope, Stage stage, Path output, Extras extras, Workers workers) {
        try (TableWriter<ScoredClique> table = table(stage).create(output, inputs.contigs());
                ExtractFile.Writer extracts = extras.setAside == null ? null : new ExtractFile.Writer(extras.setAside);
                TableWriter<DepthBin> depth =
                        extras.depth == null ? null : DepthTable.DEPTH.create(extras.depth, inputs.contigs());
                TableWriter<AlleleCount> alleles =
                        extras.alleles == null ? null : AlleleTable.ALLELES.create(extras.alleles, inputs.contigs())) {
            Alternatives alternatives = alternatives(scope.regions(), output, workers);
            CliqueFinder finder = new CliqueFinder(
                    inputs.reads(),
                    spool == null ? inputs.reads() : spool,
                    inputs.reference(),
                    geometry,
                    settings,
                    alternatives);
            SetAside chooser = extracts == null || settings.pairsOnly()
                    ? null
                    : new SetAside(inputs.reference(), geometry.libraries(), workers.threads());
            Totals totals = new Totals();
            workers.run(
                    STEP,
                    Planner.chunks(inputs.reads(), scope.regions(), workers.threads()),
                    regions -> search(finder, regions, stage, chooser),
                    chunk -> {
                        table.append(chunk.cliques);
                        totals.add(chunk.found);
                        if (extracts != null) {
                            extracts.add(chunk.setAside);
                        }
                        if (depth != null) {
                            chunk.found.bins().forEach(depth::add);
                        }
                        if (alleles != null) {
                            chunk.found.alleles().forEach(alleles::add);
                        }
                    });
            if (extracts != null) {
                extracts.finish(SetAside.identity(model, inputs.contigs()));
            }
            Footer footer =
                    new Footer(stage, model.sample(), inputs.contigs(), scope, totals.search(model, settings, 1));
            if (depth != null) {
                depth.finish(footer.at(Stage.DEPTH));
            }
            if (alleles != null) {
                alleles.finish(new Footer(Stage.ALLELES, model.sample(), inputs.contigs(), scope, null));
            }
            table.finish(footer);
        }
    }

    private static CliqueTable table(Stage stage) {
        return stage == Stage.SCORED ? CliqueTable.SCORED : CliqueTable.CLIQUES;
    }

    private Chunk search(CliqueFinder finder, RegionSet regions, Stage stage, @Nullable SetAside chooser) {
        if (chooser == null) {
            SearchResult found = finder.find(regions, keepAll);
            return new Chunk(
                    found,
                    table(stage).encode(rows(found, stage == Stage.SCORED), inputs.contigs()),
                    Extractor.Packed.NONE);
        }
        Extractor extractor = chooser.extractor();
        SearchResult found = finder.find(regions, keepAll, extractor::watch);
        List<ScoredClique> scored = rows(found, true);
        return new Chunk(
                found, table(stage).encode(scored, inputs.contigs()), chooser.pack(extractor, regions, scored, found));
    }

    private static List<ScoredClique> rows(SearchResult found, boolean score) {
        return found.cliques().stream()
                .map(clique -> score ? ScoredClique.of(clique) : new ScoredClique(clique, Double.NaN, Double.NaN))
                .toList();
    }

    @Override
    public void close() {
        if (spool != null) {
            spool.close();
        }
    }
}
