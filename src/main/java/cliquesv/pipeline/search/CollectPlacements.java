package cliquesv.pipeline.search;

import cliquesv.base.InputException;
import cliquesv.evidence.Alternatives;
import cliquesv.evidence.Placement;
import cliquesv.evidence.PlacementFinder;
import cliquesv.format.bed.Scope;
import cliquesv.format.parquet.Footer;
import cliquesv.format.parquet.PlacementTable;
import cliquesv.format.parquet.Stage;
import cliquesv.format.parquet.TableWriter;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Planner;
import cliquesv.pipeline.common.ShardSet;
import cliquesv.pipeline.common.Workers;
import cliquesv.reads.ReadSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The stage that carries the placements of multiply mapped reads to the shards where they land. */
public record CollectPlacements(Inputs inputs, ReadSource source) {
    private static final String STEP = "Collecting alternative placements";

    public CollectPlacements(Inputs inputs) {
        this(inputs, inputs.reads());
    }

    public void run(Scope scope, Path output, Workers workers) {
        Contigs contigs = inputs.contigs();
        try (TableWriter<Placement> table = PlacementTable.PLACEMENTS.create(output, contigs)) {
            scan(scope.regions(), workers, found -> PlacementTable.PLACEMENTS.encode(found, contigs), table::append);
            table.finish(new Footer(Stage.PLACEMENTS, inputs.reads().sample(), contigs, scope, null));
        }
    }

    private <T> void scan(RegionSet regions, Workers workers, Function<List<Placement>, T> prepare, Consumer<T> sink) {
        Reference reference = inputs.reference();
        workers.run(
                STEP,
                Planner.chunks(inputs.reads(), regions, workers.threads()),
                chunk -> prepare.apply(PlacementFinder.find(source, reference, chunk)),
                sink);
    }

    /** All the multiply mapped reads, from a scan of the whole genome. */
    Alternatives all(Workers workers) {
        List<Placement> placements = new ArrayList<>();
        scan(RegionSet.whole(inputs.contigs()), workers, found -> found, placements::addAll);
        return new Alternatives(placements);
    }

    /**
     * The multiply mapped reads that have a placement in some regions, from this stage's tables for the whole genome.
     */
    Alternatives load(List<Path> files, RegionSet regions) {
        requireWholeGenome(files);
        List<Placement> placements = new ArrayList<>();
        Set<Long> wanted = new HashSet<>();
        boolean all = regions.equals(RegionSet.whole(inputs.contigs()));
        for (Path file : all ? List.<Path>of() : files) {
            PlacementTable.PLACEMENTS.read(file, placement -> {
                if (regions.overlaps(placement.region())) {
                    wanted.add(placement.fragment());
                }
            });
        }
        for (Path file : files) {
            PlacementTable.PLACEMENTS.read(file, placement -> {
                if (all || wanted.contains(placement.fragment())) {
                    placements.add(placement);
                }
            });
        }
        return new Alternatives(placements);
    }

    private void requireWholeGenome(List<Path> files) {
        ShardSet shards = new ShardSet();
        for (Path file : files) {
            Footer footer = PlacementTable.PLACEMENTS.footer(file);
            inputs.requireOwn(file, footer);
            shards.add(file, footer.scope());
        }
        RegionSet missing = inputs.reads().occupied().minus(shards.requireDisjoint(inputs.contigs()));
        if (!missing.isEmpty()) {
            throw new InputException("the placements do not cover "
                    + inputs.contigs().describe(missing.regions().get(0))
                    + ", whose reads may align elsewhere too: run 'cliquesv collect-placements' over the whole genome "
                    + "and pass all its files.");
        }
    }
}
