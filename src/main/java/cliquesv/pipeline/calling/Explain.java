package cliquesv.pipeline.calling;

import static cliquesv.report.LocusText.format;

import cliquesv.base.InputException;
import cliquesv.base.Labels;
import cliquesv.call.CallObserver;
import cliquesv.call.Cluster;
import cliquesv.call.LocusOutcome;
import cliquesv.call.Neighbourhood;
import cliquesv.call.ScoredGraph;
import cliquesv.call.ScoredWindow;
import cliquesv.call.WindowScorer;
import cliquesv.clique.Clique;
import cliquesv.clique.Link;
import cliquesv.copynumber.Segment;
import cliquesv.evidence.Alternatives;
import cliquesv.evidence.CliqueFinder;
import cliquesv.evidence.PairGeometry;
import cliquesv.evidence.RecordClass;
import cliquesv.evidence.SearchResult;
import cliquesv.evidence.Settings;
import cliquesv.format.parquet.CliqueTable;
import cliquesv.format.parquet.Footer;
import cliquesv.format.sites.KnownFile;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.LocusSources;
import cliquesv.locus.Targets;
import cliquesv.pipeline.common.GivenPloidy;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Progress;
import cliquesv.pipeline.common.Results;
import cliquesv.pipeline.common.Workers;
import cliquesv.report.GraphText;
import cliquesv.report.LocusText;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.Ploidy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells how the calls at one place came about, by making them again. */
public final class Explain {
    /** What lies this near the place is shown. */
    private static final int RADIUS = 300;

    private static final int CLIQUES_SHOWN = 8;
    private static final int FAILED_SHOWN = 3;

    private static final String REPEAT = ", a tandem repeat";

    /** How the graph of a neighbourhood was weighed. */
    private record WeighedGraph(RegionSet regions, List<ScoredClique> cliques, List<String> lines) {}

    private final Inputs inputs;
    private final Path significant;
    private final Footer footer;
    private final Footer.Search search;
    private final Libraries libraries;
    private final CopyNumbers copies;

    private final KnownFile known;
    private final @Nullable Normal normal;
    private final Region at;
    private final Region around;
    private final LocusText words;
    private final StringBuilder text = new StringBuilder();

    /** With the reads of a normal, the others are its tumour's. */
    public Explain(
            Inputs inputs,
            @Nullable Inputs ofNormal,
            Path folder,
            GivenPloidy given,
            @Nullable Path knownFile,
            Region at) {
        known = new KnownFile(knownFile, inputs.reference());
        known.check();
        this.inputs = inputs;

        this.at = at;
        significant = folder.resolve(ofNormal == null ? Results.SIGNIFICANT : Results.TUMOUR_SIGNIFICANT);
        if (!Files.exists(significant)) {
            throw new InputException(folder + " lacks " + significant.getFileName()
                    + ": pass the folder that 'cliquesv run' wrote, or put the result of 'fdr' in one "
                    + "under that name.");
        }
        footer = CliqueTable.SIGNIFICANT.footer(significant);
        search = footer.requireSearch();
        if (ofNormal == null
                && Files.exists(folder.resolve(Results.TUMOUR_SIGNIFICANT))
                && !footer.sample().equals(inputs.reads().sample())) {
            throw new InputException(
                    folder + " holds the results of a tumour and its normal: add --normal, as for 'run'.");
        }
        inputs.requireOwn(significant, footer);

        libraries = search.libraries();
        normal = ofNormal == null ? null : Normal.of(ofNormal, folder.resolve(Results.INSERT));
        Path segments = folder.resolve(normal == null ? Results.SEGMENTS : Results.TUMOUR_SEGMENTS);
        copies = CopyNumbers.of(inputs, footer, Files.exists(segments) ? segments : null, given, normal);

        around = inputs.contigs().pad(at, RADIUS);
        words = new LocusText(inputs.contigs());
    }

    public String text() {
        Settings settings = search.settings();
        PairGeometry geometry = new PairGeometry(libraries, settings);
        CliqueFinder finder = new CliqueFinder(
                inputs.reads(), inputs.reads(), inputs.reference(), geometry, settings, Alternatives.NONE);
        SearchResult found = finder.find(RegionSet.of(around), false);
        reads(found);
        List<String> segments = copies.segments().stream()
                .filter(one -> (one.change() == null ? at : around).overlaps(one.region()))
                .flatMap(one -> words.segment(one).stream())
                .toList();
        if (!segments.isEmpty()) {
            section("Copy number", segments);
        }
        if (!footer.scope().regions().overlaps(at)) {
            verdict("No record: this place was not searched, because of --region or --exclude.");
        } else if (found.satellites().covers(around)) {
            verdict("No record: this place was not searched, because it lies in a long pile-up "
                    + "of reads that align as well elsewhere.");
        } else if (cliques(found) && settings.pairsOnly()) {
            verdict("With --evidence pairs, the most significant clique of each kind here is the call.");
        } else {
            loci();
        }
        return text.toString();
    }

    private void section(String title, List<String> lines) {
        text.append(text.isEmpty() ? "" : "\n").append(title).append('\n');
        lines.forEach(line -> text.append("  ").append(line).append('\n'));
    }

    private void verdict(String sentence) {
        section("Verdict", List.of(sentence));
    }

    private void reads(SearchResult found) {
        List<String> lines = new ArrayList<>();
        found.records().forEach((recordClass, count) -> {
            if (count > 0) {
                lines.add(format(
                        "%5d %s",
                        count, Labels.parse(RecordClass.class, recordClass).words()));
            }
        });
        lines.add(format(
                "%s; the sample's depth would give about %.0f.",
                lines.isEmpty() ? "There are none" : "That is all", 2 * libraries.rate() * around.length()));
        section("Records that start in " + words.place(around), lines);
    }

    private boolean isHere(ScoredClique scored) {
        Link link = scored.clique().link();
        return isNear(scored.clique().region()) || (link != null && isNear(link.far()));
    }

    private boolean isNear(Region region) {
        return around.overlaps(inputs.contigs().pad(region, 1));
    }

    /** Returns whether any is significant. */
    private boolean cliques(SearchResult found) {
        List<ScoredClique> passed = new ArrayList<>();
        CliqueTable.SIGNIFICANT.read(significant, row -> {
            if (isHere(row)) {
                passed.add(row);
            }
        });
        passed.sort(ScoredClique.BEST_FIRST);
        List<String> lines = new ArrayList<>();
        passed.stream()
                .limit(CLIQUES_SHOWN)
                .forEach(one -> lines.add(words.clique(one.clique()) + ": q = " + LocusText.probability(one.log10Q())));
        if (passed.size() > CLIQUES_SHOWN) {
            lines.add("and " + (passed.size() - CLIQUES_SHOWN) + " more that are significant.");
        }
        found.cliques().stream()
                .filter(one -> passed.stream().noneMatch(other -> Clique.ORDER.compare(one, other.clique()) == 0))
                .map(ScoredClique::of)
                .filter(one -> one.log10P() < 0 && isHere(one))
                .sorted(ScoredClique.BEST_FIRST)
                .limit(FAILED_SHOWN)
                .forEach(one -> lines.add(words.clique(one.clique()) + ": p = " + LocusText.probability(one.log10P())
                        + ", not significant at --fdr " + search.fdr()));
        section(
                "Cliques: groups of reads that could come from one allele",
                lines.isEmpty() ? List.of("None here has any sign of a variant.") : lines);
        return !passed.isEmpty();
    }

    private void loci() {
        Map<Region, List<String>> windows = new TreeMap<>();
        Set<Region> repeats = new HashSet<>();
        List<WeighedGraph> graphs = new ArrayList<>();
        CallObserver observer = new CallObserver() {
            @Override
            public void window(ScoredWindow weighed) {
                Locus locus = weighed.locus();
                if (around.overlaps(locus.region())) {
                    windows.put(locus.region(), words.weighed(weighed));
                    if (locus.repeat()) {
                        repeats.add(locus.region());
                    }
                }
            }

            @Override
            public void graph(Neighbourhood neighbourhood, ScoredGraph weighed) {
                Cluster cluster = neighbourhood.cluster();
                RegionSet regions = cluster.regions(inputs.contigs());
                if (regions.overlaps(around) && (!cluster.junctions().isEmpty() || weighed.hasEdges())) {
                    graphs.add(new WeighedGraph(
                            regions, cluster.sources().cliques(), new GraphText(words).lines(weighed)));
                }
            }
        };
        Outcomes outcomes = new Calling(inputs, significant, footer, copies, known)
                .call(deciding(), RegionSet.EMPTY, new Workers(1, Progress.SILENT), observer);
        List<LocusOutcome> verdicts = new ArrayList<>(outcomes.calls().verdicts());
        verdicts.removeIf(verdict -> verdict.regions().stream().noneMatch(this::isNear));
        List<String> over = changesOver(outcomes, verdicts);
        if (!over.isEmpty()) {
            section("Losses and gains over this place", over);
        } else if (verdicts.isEmpty()) {
            unvisited();
        }
        for (WeighedGraph graph : graphs) {
            List<LocusOutcome> own = verdicts.stream()
                    .filter(verdict -> graph.cliques.contains(verdict.cliques().get(0)))
                    .toList();
            verdicts.removeAll(own);
            own.stream()
                    .map(verdict -> verdict.regions().get(0))
                    .filter(windows::containsKey)
                    .distinct()
                    .forEach(window -> section(
                            "Window " + words.place(window) + (repeats.contains(window) ? REPEAT : "") + ", by itself",
                            windows.getOrDefault(window, List.of())));
            tell("Neighbourhood " + places(graph.regions.regions(), ", "), graph.lines, graph.cliques, own, outcomes);
        }
        for (LocusOutcome verdict : verdicts) {
            Region first = verdict.regions().get(0);
            tell(
                    "Locus " + places(verdict.regions(), " to ") + (repeats.contains(first) ? REPEAT : ""),
                    windows.getOrDefault(first, List.of()),
                    verdict.cliques(),
                    List.of(verdict),
                    outcomes);
        }
        if (normal != null) {
            List<Event> here = outcomes.events().stream()
                    .filter(event -> event.ends().stream().anyMatch(end -> isNear(end.point())))
                    .toList();
            normal.against(inputs, libraries, copies)
                    .call(here)
                    .forEach(result -> section("Against the normal", words.somatic(result)));
        }
    }

    /** The place, and the start of each loss or gain over it, which is decided there. */
    private RegionSet deciding() {
        List<Region> places = new ArrayList<>(List.of(around));
        for (Segment segment : copies.segments()) {
            Region region = segment.region();
            if (segment.change() != null && region.overlaps(around)) {
                places.add(new Region(at.contig(), region.start(), region.start() + 1));
            }
        }
        return RegionSet.of(places);
    }

    /** The calls with copies that span the place, and that no verdict of it tells of. */
    private List<String> changesOver(Outcomes outcomes, List<LocusOutcome> verdicts) {
        return outcomes.events().stream()
                .map(Event::first)
                .filter(call -> !Double.isNaN(call.genotype().support().copies())
                        && call.allele() instanceof Indel indel
                        && indel.affected().overlaps(around)
                        && verdicts.stream().noneMatch(verdict -> call.cliques()
                                .contains(verdict.cliques().get(0))))
                .map(call -> "Verdict: " + words.call(call))
                .toList();
    }

    /** Ends a section with the calls that some cliques led to, or with why there are none. */
    private void tell(
            String title,
            List<String> weighed,
            List<ScoredClique> cliques,
            List<LocusOutcome> verdicts,
            Outcomes outcomes) {
        List<String> lines = new ArrayList<>(weighed);
        for (Event event : outcomes.events()) {
            event.parts().stream()
                    .filter(call -> call.cliques().stream().anyMatch(cliques::contains))
                    .forEach(call -> lines.add((normal == null ? "Verdict: " : "In the tumour alone: ")
                            + (event.parts().size() > 1 ? "half of one " + Labels.of(event.kind()) + ", the " : "")
                            + words.call(call)));
        }
        if (lines.size() == weighed.size()) {
            verdicts.stream()
                    .flatMap(verdict -> outcomes.reason(verdict).stream())
                    .distinct()
                    .forEach(reason -> lines.add("Verdict: no record, because " + reason.words() + "."));
        }
        section(title, lines);
    }

    private void unvisited() {
        Locus locus = new Loci(inputs.reference(), libraries)
                .of(new Targets(List.of(new Locus(at, false, List.of(), LocusSources.NONE)), List.of()))
                .windows()
                .get(0);
        Ploidy ploidy = copies.ploidy();
        LocusReader reader = new LocusReader(inputs.reads(), inputs.reference(), libraries, ploidy.mosaic());
        WindowScorer scorer = new WindowScorer(reader, ploidy, known.within(RegionSet.of(locus.region())));
        if (locus.isFeasible()) {
            section(
                    "Locus " + words.place(locus.region()) + (locus.repeat() ? REPEAT : "")
                            + ", which the run did not look at",
                    words.weighed(scorer.weigh(
                            locus, reader.read(List.of(locus)).get(0).windowReads())));
        }
        verdict("No record, because no significant clique makes a locus here. 'cliquesv genotype' "
                + "tests a known allele regardless.");
    }

    private String places(List<Region> regions, String between) {
        return regions.stream().map(words::place).collect(Collectors.joining(between));
    }
}
