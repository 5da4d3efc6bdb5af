package cliquesv.pipeline.run;

import cliquesv.base.AtomicFile;
import cliquesv.base.InputException;
import cliquesv.evidence.Estimator;
import cliquesv.format.bed.Bed;
import cliquesv.format.bed.Scope;
import cliquesv.format.json.InsertJson;
import cliquesv.format.json.Json;
import cliquesv.format.parquet.Stage;
import cliquesv.genome.RegionSet;
import cliquesv.pipeline.calling.CallVariants;
import cliquesv.pipeline.calling.Normal;
import cliquesv.pipeline.common.GivenPloidy;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Planner;
import cliquesv.pipeline.common.Prepare;
import cliquesv.pipeline.common.Results;
import cliquesv.pipeline.common.Totals;
import cliquesv.pipeline.common.Workers;
import cliquesv.pipeline.search.ControlFdr;
import cliquesv.pipeline.search.EnumerateCliques;
import cliquesv.pipeline.search.SegmentGenome;
import cliquesv.pipeline.summary.Report;
import cliquesv.pipeline.summary.Summary;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import cliquesv.reads.sample.SampleReads;
import cliquesv.report.MultiQc;
import cliquesv.report.Pictures;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the stages, one after another, through the same code and the same files as when they are run apart. */
public final class Run {
    /** Under a minute of work: what is lost at most when a search is stopped and started again. */
    private static final double SHARD_RECORDS = 30_000_000;

    private static final String SCORED = ".scored.parquet";
    private static final String DEPTH = ".depth.parquet";
    private static final String ALLELES = ".alleles.parquet";
    private static final String SET_ASIDE = ".reads";

    private final RunRequest request;
    private final RunFolder folder;
    private final Workers workers;
    private final Set<Path> usedFolders = new HashSet<>();

    private Run(RunRequest request, RunFolder folder, Workers workers) {
        this.request = request;
        this.folder = folder;
        this.workers = workers;
    }

    /** Returns the summary for the terminal. */
    public static String execute(RunRequest request, Workers workers) {
        SampleReads.requireDistinct(request.reads());
        InputException.requireReadable(request.fasta());
        try (RunFolder folder = new RunFolder(request.folder())) {
            Run run = new Run(request, folder, workers);
            try (Inputs inputs = Inputs.open(run.prepare(request.reads()), request.fasta(), request.sample());
                    Inputs normal = request.normal().isEmpty()
                            ? null
                            : Inputs.open(run.prepare(request.normal()), request.fasta(), request.normalSample())) {
                return run.stages(inputs, normal).text() + outputLine(request.folder());
            }
        }
    }

    /** The line of a summary that says where the calls are. */
    private static String outputLine(Path folder) {
        return "Output   " + folder.resolve(Results.CALLS) + ", " + folder.resolve(Results.SV)
                + (Files.exists(folder.resolve(Results.SOMATIC)) ? ", " + folder.resolve(Results.SOMATIC) : "");
    }

    private String identity(ReadInput input) {
        return RunFolder.identity(request.fasta()) + RunFolder.identity(input.path());
    }

    private List<ReadInput> prepare(List<ReadInput> files) {
        return files.stream()
                .map(input -> input.isIndexed()
                        ? input
                        : Prepare.of(input, request.fasta(), use(identity(input)), workers.progress()))
                .toList();
    }

    private Path use(String dependsOn) {
        Path stages = folder.stages(dependsOn);
        usedFolders.add(stages);
        return stages;
    }

    /** One sample's folder with its model and its significant cliques, and the number of its shards there. */
    private record Searched(Path folder, int shards) {
        Path resolve(String name) {
            return folder.resolve(name);
        }

        Path of(int shard, String suffix) {
            return folder.resolve(Planner.name(shard + 1) + suffix);
        }

        SegmentGenome counts() {
            return new SegmentGenome(all(DEPTH), all(ALLELES));
        }

        List<Path> all(String suffix) {
            return IntStream.range(0, shards)
                    .mapToObj(shard -> of(shard, suffix))
                    .toList();
        }
    }

    /** With a normal, the usual results are its own, and the tumour has only its somatic calls. */
    private Summary stages(Inputs inputs, @Nullable Inputs normal) {
        RunRequest.Territory territory = request.choose().apply(inputs.contigs());
        if (territory.regions().isEmpty()) {
            throw new InputException("no region is left to search: check --region and --exclude.");
        }
        Inputs own = normal == null ? inputs : normal;
        GivenPloidy ploidy = territory.ploidy();
        GivenPloidy ownPloidy = normal == null ? ploidy : ploidy.withMosaic(false);
        CallVariants calling = new CallVariants(own, ownPloidy, request.known(), request.breakends());
        if (normal != null) {
            Normal.requirePair(inputs, request.reads(), normal, request.normal());
        }
        Searched stages = search(inputs, request.reads(), request.sample(), request.insert(), territory.regions());
        Searched ownStages = normal == null
                ? stages
                : search(normal, request.normal(), request.normalSample(), null, territory.regions());

        Path drafts = folder.drafts();
        if (normal != null) {
            workers.progress().begin("Fitting purity and ploidy");
            SegmentGenome.Outputs table =
                    new SegmentGenome.Outputs(drafts.resolve(Results.TUMOUR_SEGMENTS), null, null);
            stages.counts().runAgainst(ownStages.counts(), ploidy, request.fit(), table, workers.threads());
        }
        RegionSet whole = RegionSet.whole(inputs.contigs());
        Totals totals = new Totals();
        totals.addCapped(calling.run(
                ownStages.resolve(Results.SIGNIFICANT),
                segment(own, ownStages, ploidy, drafts),
                whole,
                RegionSet.EMPTY,
                new CallVariants.Outputs(drafts.resolve(Results.CALLS), drafts.resolve(Results.SV), null),
                workers));
        for (String name : List.of(Results.INSERT, Results.SIGNIFICANT)) {
            copy(ownStages.resolve(name), drafts.resolve(name));
        }
        if (normal != null) {
            Normal against = Normal.of(normal, ownStages.resolve(Results.INSERT));
            CallVariants somatic =
                    new CallVariants(inputs, ploidy.withMosaic(true), request.known(), request.breakends());
            totals.addCapped(somatic.run(
                    stages.resolve(Results.SIGNIFICANT),
                    drafts.resolve(Results.TUMOUR_SEGMENTS),
                    whole,
                    RegionSet.EMPTY,
                    new CallVariants.Outputs(drafts.resolve(Results.SOMATIC), null, against),
                    workers));
            copy(stages.resolve(Results.SIGNIFICANT), drafts.resolve(Results.TUMOUR_SIGNIFICANT));
        }
        Bed.write(drafts.resolve(Results.CAPPED), inputs.contigs(), totals.capped());
        Summary summary = report(inputs, normal, drafts);
        folder.publish(Results.ALL);
        folder.keepOnly(usedFolders);
        return summary;
    }

    private static void copy(Path from, Path to) {
        AtomicFile.write(to, partial -> Files.copy(from, partial, StandardCopyOption.REPLACE_EXISTING));
    }

    /** Returns the table of segments, or null with the paper's method, which counts nothing. */
    private @Nullable Path segment(Inputs inputs, Searched stages, GivenPloidy ploidy, Path drafts) {
        if (request.settings().pairsOnly()) {
            return null;
        }
        workers.progress().begin("Segmenting");
        SegmentGenome.Outputs outputs = new SegmentGenome.Outputs(
                drafts.resolve(Results.SEGMENTS),
                drafts.resolve(Results.COPIES_BED),
                drafts.resolve(Results.COPIES_SEG));
        stages.counts().run(inputs.reference(), ploidy, outputs, workers.threads());
        return outputs.table();
    }

    /** Takes one sample up to its significant cliques. */
    private Searched search(
            Inputs inputs, List<ReadInput> files, SampleChoice choice, @Nullable Path given, RegionSet regions) {
        int count = request.shards() > 0
                ? request.shards()
                : 1 + (int) (Planner.load(inputs.reads(), regions) / SHARD_RECORDS);
        List<RegionSet> shards = Planner.balanced(inputs.reads(), regions, count);
        Path stages = use(files.stream().map(this::identity).collect(Collectors.joining())
                + inputs.reads().sample()
                + choice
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
        Searched searched = new Searched(stages, shards.size());
        score(inputs, insert, shards, searched);
        ControlFdr.run(searched.all(SCORED), request.fdr(), significant, workers.threads());
        inputs.useSetAside(
                searched.all(SET_ASIDE).stream().filter(Files::exists).toList(), significant);
        return searched;
    }

    private Summary report(Inputs inputs, @Nullable Inputs normal, Path drafts) {
        Report report = new Report(drafts);
        JsonNode pictures = report.draw(inputs, normal, Pictures.DEFAULT_COUNT, List.of(), workers);
        AtomicFile.write(drafts.resolve(Results.EVIDENCE), pictures.toString());
        if (normal != null) {
            report.writeCopies(drafts.resolve(Results.SOMATIC_BED), drafts.resolve(Results.SOMATIC_SEG));
        }
        report.writeHtml(drafts.resolve(Results.REPORT), pictures);
        MultiQc.write(drafts.resolve(Results.MULTIQC), report.summary().json());
        Json.write(drafts.resolve(Results.SUMMARY), report.summary().json());
        return report.summary();
    }

    /** Enumerates and scores the shards that an earlier run has not finished. */
    private void score(Inputs inputs, Path insert, List<RegionSet> shards, Searched stages) {
        int[] open = IntStream.range(0, shards.size())
                .filter(shard ->
                        !Stream.of(SCORED, DEPTH, ALLELES).allMatch(table -> Files.exists(stages.of(shard, table))))
                .toArray();
        if (open.length < shards.size()) {
            workers.progress()
                    .note("Reusing " + (shards.size() - open.length) + " of " + shards.size()
                            + " shards from an earlier run");
        }
        if (open.length == 0) {
            return;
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
                enumerate.run(
                        Scope.of(shards.get(open[i])),
                        Stage.SCORED,
                        stages.of(open[i], SCORED),
                        new EnumerateCliques.Extras(
                                stages.of(open[i], SET_ASIDE), stages.of(open[i], DEPTH), stages.of(open[i], ALLELES)),
                        workers.part(i, open.length));
            }
        }
    }
}
