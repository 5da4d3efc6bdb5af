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
import cliquesv.score.ScoredClique;
import java.nio.file.Path;
import java.util.List;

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

    public void run(Scope scope, Path output, Workers workers) {
        SampleModel model = inputs.readModel(insertFile);
        PairGeometry geometry = new PairGeometry(new Libraries(model), settings);
        try (TableWriter<ScoredClique> table = CliqueTable.CLIQUES.create(output, inputs.contigs())) {
            Alternatives alternatives = settings.alternatives()
                            && !scope.regions().isEmpty()
                    ? CollectPlacements.load(
                            inputs, placements, scope.regions().pad(inputs.contigs(), geometry.margin()), workers)
                    : Alternatives.NONE;
            CliqueFinder finder =
                    new CliqueFinder(inputs.reads(), inputs.reference(), geometry, settings, alternatives);
            Totals totals = new Totals();
            workers.run(
                    STEP,
                    Planner.chunks(inputs.reads(), scope.regions(), workers.threads()),
                    chunk -> finder.find(chunk, keepAll),
                    found -> {
                        found.cliques().forEach(clique -> table.add(new ScoredClique(clique, Double.NaN, Double.NaN)));
                        totals.add(found);
                    });
            table.finish(new Footer(
                    Stage.CLIQUES, model.sample(), inputs.contigs(), scope, totals.search(model, settings, 1)));
        }
    }
}
