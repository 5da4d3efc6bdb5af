package cliquesv.pipeline;

import cliquesv.evidence.Alternatives;
import cliquesv.evidence.CliqueFinder;
import cliquesv.evidence.PairGeometry;
import cliquesv.evidence.Settings;
import cliquesv.format.CliqueTable;
import cliquesv.format.Footer;
import cliquesv.format.Scope;
import cliquesv.format.Stage;
import cliquesv.format.TableWriter;
import cliquesv.library.Libraries;
import cliquesv.library.SampleModel;
import cliquesv.reads.ExtractFile;
import cliquesv.reads.Extractor;
import cliquesv.score.ScoredClique;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The stage that finds the cliques of one shard.
 *
 * @param insertFile what {@code estimate-insert} wrote
 * @param placements what {@code collect-placements} wrote, if anything
 * @param keepAll whether to write every clique, with its members
 */
public record EnumerateCliques(
        Inputs inputs, Path insertFile, Settings settings, List<Path> placements, boolean keepAll) {
    static final String STEP = "Enumerating cliques";

    /** Also sets aside the reads that calling will want, if there is a file for them. The paper's method wants none. */
    public void run(Scope scope, Path output, @Nullable Path setAside, Workers workers) {
        SampleModel model = inputs.readModel(insertFile);
        PairGeometry geometry = new PairGeometry(new Libraries(model), settings);
        try (TableWriter<ScoredClique> table = CliqueTable.CLIQUES.create(output, inputs.contigs());
                ExtractFile.Writer extracts = setAside == null ? null : new ExtractFile.Writer(setAside)) {
            Alternatives alternatives = settings.alternatives()
                            && !scope.regions().isEmpty()
                    ? CollectPlacements.load(
                            inputs, placements, scope.regions().pad(inputs.contigs(), geometry.margin()), workers)
                    : Alternatives.NONE;
            CliqueFinder finder =
                    new CliqueFinder(inputs.reads(), inputs.reference(), geometry, settings, alternatives);
            Totals totals = new Totals();
            SetAside chooser = new SetAside(inputs.reference(), geometry.libraries(), workers.threads());
            workers.run(
                    STEP,
                    Planner.chunks(inputs.reads(), scope.regions(), workers.threads()),
                    chunk -> extracts == null || settings.pairsOnly()
                            ? Map.entry(finder.find(chunk, keepAll), Extractor.Packed.NONE)
                            : chooser.search(finder, chunk, keepAll),
                    found -> {
                        found.getKey()
                                .cliques()
                                .forEach(clique -> table.add(new ScoredClique(clique, Double.NaN, Double.NaN)));
                        totals.add(found.getKey());
                        if (extracts != null) {
                            extracts.add(found.getValue());
                        }
                    });
            if (extracts != null) {
                extracts.finish(SetAside.identity(model, inputs.contigs()));
            }
            table.finish(new Footer(
                    Stage.CLIQUES, model.sample(), inputs.contigs(), scope, totals.search(model, settings, 1)));
        }
    }
}
