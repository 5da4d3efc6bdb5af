package cliquesv.pipeline.run;

import cliquesv.base.AtomicFile;
import cliquesv.base.InputException;
import cliquesv.evidence.Estimator;
import cliquesv.format.bed.Bed;
import cliquesv.format.bed.Scope;
import cliquesv.format.json.InsertJson;
import cliquesv.format.json.Json;
import cliquesv.genome.RegionSet;
import cliquesv.pipeline.calling.CallVariants;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Planner;
import cliquesv.pipeline.common.Prepare;
import cliquesv.pipeline.common.Results;
import cliquesv.pipeline.common.Workers;
import cliquesv.pipeline.search.ControlFdr;
import cliquesv.pipeline.search.EnumerateCliques;
import cliquesv.pipeline.summary.Report;
import cliquesv.pipeline.summary.Summary;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleReads;
import cliquesv.report.MultiQc;
import cliquesv.report.Pictures;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** All the stages, one after another, through the same code and the same files as when they are run apart. */
public final class Run {
    /** About a minute of work: what is lost at most when a run is stopped and started again. */
    private static final double SHARD_RECORDS = 30_000_000;

    private final RunRequest request;
    private final RunFolder folder;
    private final Workers workers;
    private final Set<Path> usedFolders = new HashSet<>();
    private final StringBuilder dependencies = new StringBuilder();

    private Run(RunRequest request, RunFolder folder, Workers workers) {
        this.request = request;
        this.folder = folder;
        this.workers = workers;
    }

    public static Summary execute(RunRequest request, Workers workers) {
        SampleReads.requireDistinct(request.reads());
        InputException.requireReadable(request.fasta());
        try (RunFolder folder = new RunFolder(request.folder())) {
            Run run = new Run(request, folder, workers);
            try (Inputs inputs = Inputs.open(run.prepare(), request.fasta(), request.sample())) {
                return run.stages(inputs);
            }
        }
    }

    /** The line of a summary that says where the calls are. */
    public static String outputLine(Path folder) {
        return "Output   " + folder.resolve(Results.CALLS) + ", " + folder.resolve(Results.SV);
    }

    private List<ReadInput> prepare() {
        String reference = RunFolder.identity(request.fasta());
        List<ReadInput> prepared = new ArrayList<>();
        for (ReadInput input : request.reads()) {
            String identity = reference + RunFolder.identity(input.path());
            dependencies.append(identity);
            prepared.add(
                    input.isIndexed() ? input : Prepare.of(input, request.fasta(), use(identity), workers.progress()));
        }
        return prepared;
    }

    private Path use(String dependsOn) {
        Path stages = folder.stages(dependsOn);
        usedFolders.add(stages);
        return stages;
    }

    private Summary stages(Inputs inputs) {
        RunRequest.Territory territory = request.choose().apply(inputs.contigs());
        if (territory.regions().isEmpty()) {
            throw new InputException("no region is left to search: check --region and --exclude.");
        }
        CallVariants calling = new CallVariants(inputs, territory.ploidy(), request.known());
        List<RegionSet> shards = plan(inputs, territory.regions(), request.shards());
        Path given = request.insert();
        Path stages = use(dependencies
                + inputs.reads().sample()
                + request.sample()
                + request.settings()
                + (given == null ? "" : RunFolder.identity(given))
                + shards.stream().map(RegionSet::regions).toList());
        Path insert = stages.resolve(Results.INSERT);
        if (given != null) {
            // It may be a pipe, which can be read only once.
            InsertJson.write(insert, inputs.readModel(given));
        } else if (!Files.exists(insert)) {
            workers.progress().begin("Estimating fragment lengths");
            InsertJson.write(insert, new Estimator(inputs.reads()).estimate(null));
        }
        Path significant = stages.resolve(Results.SIGNIFICANT);
        ControlFdr.run(score(inputs, insert, shards, stages), request.fdr(), significant, workers.threads());

        inputs.useSetAside(
                IntStream.rangeClosed(1, shards.size())
                        .mapToObj(shard -> setAside(stages, shard))
                        .filter(Files::exists)
                        .toList(),
                significant);
        Path drafts = folder.drafts();
        Map<String, RegionSet> capped = calling.run(
                significant,
                RegionSet.whole(inputs.contigs()),
                RegionSet.EMPTY,
                new CallVariants.Outputs(drafts.resolve(Results.CALLS), drafts.resolve(Results.SV)),
                workers);
        Bed.write(drafts.resolve(Results.CAPPED), inputs.contigs(), capped);
        for (String name : List.of(Results.INSERT, Results.SIGNIFICANT)) {
            AtomicFile.write(
                    drafts.resolve(name),
                    partial -> Files.copy(stages.resolve(name), partial, StandardCopyOption.REPLACE_EXISTING));
        }
        Summary summary = report(inputs, drafts);
        folder.publish(Results.ALL);
        folder.keepOnly(usedFolders);
        return summary;
    }

    private Summary report(Inputs inputs, Path drafts) {
        Report report = new Report(drafts);
        JsonNode pictures = report.draw(inputs, Pictures.DEFAULT_COUNT, List.of(), workers);
        AtomicFile.write(drafts.resolve(Results.EVIDENCE), Json.compact(pictures));
        report.writeHtml(drafts.resolve(Results.REPORT), pictures);
        MultiQc.write(drafts.resolve(Results.MULTIQC), report.summary().json());
        Json.write(drafts.resolve(Results.SUMMARY), report.summary().json());
        return report.summary();
    }

    private static Path setAside(Path stages, int shard) {
        return stages.resolve(Planner.name(shard) + ".reads");
    }

    private static List<RegionSet> plan(Inputs inputs, RegionSet regions, int wanted) {
        int count = wanted > 0 ? wanted : 1 + (int) (Planner.load(inputs.reads(), regions) / SHARD_RECORDS);
        return Planner.balanced(inputs.reads(), regions, count);
    }

    /** Enumerates and scores the shards that an earlier run has not finished. */
    private List<Path> score(Inputs inputs, Path insert, List<RegionSet> shards, Path stages) {
        List<Path> scored = IntStream.rangeClosed(1, shards.size())
                .mapToObj(shard -> stages.resolve(Planner.name(shard) + ".scored.parquet"))
                .toList();
        int[] open = IntStream.range(0, shards.size())
                .filter(i -> !Files.exists(scored.get(i)))
                .toArray();
        if (open.length < shards.size()) {
            workers.progress()
                    .note("Reusing " + (shards.size() - open.length) + " of " + shards.size()
                            + " shards from an earlier run");
        }
        if (open.length == 0) {
            return scored;
        }
        try (EnumerateCliques enumerate = new EnumerateCliques(inputs, insert, request.settings(), List.of(), false)) {
            // A single shard collects its placements itself, which spares writing them.
            if (request.settings().alternatives() && shards.size() > 1) {
                enumerate.sharePlacements(
                        stages.resolve("placements.parquet"),
                        shards.stream().reduce(RegionSet.EMPTY, RegionSet::union),
                        workers);
            }
            workers.progress().begin(EnumerateCliques.STEP);
            for (int i = 0; i < open.length; i++) {
                enumerate.runAndScore(
                        Scope.of(shards.get(open[i])),
                        scored.get(open[i]),
                        setAside(stages, open[i] + 1),
                        workers.part(i, open.length));
            }
        }
        return scored;
    }
}
