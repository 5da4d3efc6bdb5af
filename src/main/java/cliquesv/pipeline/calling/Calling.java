package cliquesv.pipeline.calling;

import cliquesv.call.CallObserver;
import cliquesv.call.Calls;
import cliquesv.call.ClusterCaller;
import cliquesv.call.DistinctEvents;
import cliquesv.call.PairCaller;
import cliquesv.call.Replacements;
import cliquesv.call.ShardPlan;
import cliquesv.call.SingleBreakendCaller;
import cliquesv.call.UnplacedReads;
import cliquesv.call.UnresolvedInsertions;
import cliquesv.call.WindowScorer;
import cliquesv.evidence.PairGeometry;
import cliquesv.evidence.RecordClass;
import cliquesv.filter.Nesting;
import cliquesv.filter.NoCall;
import cliquesv.format.parquet.CliqueTable;
import cliquesv.format.parquet.Footer;
import cliquesv.format.records.Annotations;
import cliquesv.format.sites.KnownFile;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.locus.CandidateJunction;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.Seeds;
import cliquesv.locus.Targets;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Progress;
import cliquesv.pipeline.common.Workers;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Event;
import cliquesv.variant.Junction;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.Ploidy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the calls of some regions, from a table of significant cliques. {@code call} writes them, and {@code explain}
 * shows how they came about.
 */
final class Calling {
    private static final String STEP = "Calling";

    private final Inputs inputs;
    private final Contigs contigs;
    private final Path significant;
    private final Footer.Search search;
    private final RegionSet searched;
    private final Libraries libraries;
    private final CopyNumbers copies;
    private final KnownFile knownFile;

    /** How far apart two calls can be that depend on each other, junctions aside. */
    private final int margin;

    Calling(Inputs inputs, Path significant, Footer footer, CopyNumbers copies, KnownFile knownFile) {
        this.inputs = inputs;
        this.significant = significant;
        this.copies = copies;
        this.knownFile = knownFile;
        contigs = inputs.contigs();
        search = footer.requireSearch();
        searched = footer.scope().regions();
        libraries = search.libraries();
        margin = new PairGeometry(libraries, search.settings()).margin();
    }

    /** No junction is kept that has an end in the excluded regions. */
    Outcomes call(RegionSet regions, RegionSet excluded, Workers workers, CallObserver observer) {
        if (search.settings().pairsOnly()) {
            return fromPairs(regions, excluded);
        }
        Ploidy ploidy = copies.ploidy();
        Reference reference = inputs.reference();
        LocusReader reader = new LocusReader(inputs.source(), reference, libraries, ploidy.mosaic());
        int longest = search.settings().maxLength();

        List<ScoredClique> cliques = new ArrayList<>();
        ShardPlan plan = plan(copies.caller().needed(regions), cliques);
        KnownAlleles known = knownFile.within(plan.wanted());

        Targets targets = plan.targets(
                new Seeds(contigs, libraries).ofCliques(cliques).windows(),
                new Loci(reference, libraries, workers.threads()));

        Calls calls = new Calls();
        targets.junctions().stream()
                .filter(this::isOneSided)
                .forEach(candidate -> calls.note(candidate, NoCall.ONE_SIDED));
        ClusterCaller caller = new ClusterCaller(new WindowScorer(reader, ploidy, known), plan, targets, observer);
        workers.inBatches(STEP, caller.clusters(), caller::call, calls::add);

        // The candidate junctions of single breakends are called in a second round.
        List<Event> distinct = DistinctEvents.of(calls.events());
        List<Event> found = new ArrayList<>();
        new Workers(workers.threads(), Progress.SILENT)
                .inBatches(STEP, Replacements.of(distinct, longest), caller::follow, more -> more.events()
                        .forEach(found::addAll));
        double duplicates = RecordClass.duplicateShare(search.records());
        List<Event> all = new UnplacedReads(inputs.source(), reference, libraries, ploidy, duplicates)
                .size(Replacements.settle(distinct, found));
        List<Event> nested = ploidy.mosaic() ? all : Nesting.apply(all, longest);
        Annotations annotations = new Annotations(nested, known, reference, libraries);
        List<Event> judged = SingleBreakendCaller.distinct(
                nested.stream().map(annotations::judge).toList());
        List<Event> events = copies.addTo(
                UnresolvedInsertions.addTo(judged, calls.unresolved(), libraries.longestFragment()), regions, workers);
        return new Outcomes(calls, events, known, searched.minus(excluded), contigs);
    }

    /** The paper's method, which takes no second look at the reads. */
    private Outcomes fromPairs(RegionSet regions, RegionSet excluded) {
        RegionSet wanted = regions.pad(contigs, 2L * margin);
        List<ScoredClique> cliques = new ArrayList<>();
        CliqueTable.SIGNIFICANT.readWithoutStatistic(significant, row -> {
            if (touches(wanted, row)) {
                cliques.add(row);
            }
        });
        List<Event> events = PairCaller.call(cliques, new Libraries(search.model()), copies.ploidy()).stream()
                .map(call -> Event.of(Event.Kind.INDEL, call))
                .toList();
        return new Outcomes(new Calls(), events, knownFile.within(wanted), searched.minus(excluded), contigs);
    }

    /**
     * The reads of a repeat that the reference lacks are aligned to any of its relatives, with no confidence. At the
     * longest length that is searched, the pairs of a deletion or a duplication are no nodes of a junction, and so
     * cannot point back.
     */
    private boolean isOneSided(CandidateJunction candidate) {
        Junction hint = candidate.hint();
        List<ScoredClique> sources = candidate.sources().cliques();
        int fragment = libraries.longestFragment();
        return !(hint.isCollinear()
                        && hint.first().distance(hint.second())
                                <= search.settings().maxLength() + fragment)
                && sources.stream().allMatch(source -> source.clique().link() != null)
                && candidate.regions().stream()
                        .filter(end -> searched.covers(contigs.pad(end, Locus.PAD)))
                        .map(end -> RegionSet.of(contigs.pad(end, fragment + Locus.PAD)))
                        .anyMatch(near -> sources.stream().noneMatch(source -> touches(near, source)));
    }

    /**
     * The table is read once for the candidate junctions and the other cliques near the regions, and again only if a
     * candidate junction goes away.
     */
    private ShardPlan plan(RegionSet regions, List<ScoredClique> others) {
        Seeds seeds = new Seeds(contigs, libraries);
        RegionSet around = regions.pad(contigs, 2L * margin);
        List<ScoredClique> junctions = new ArrayList<>();
        CliqueTable.SIGNIFICANT.readWithoutStatistic(significant, row -> {
            if (seeds.isJunction(row)) {
                junctions.add(row);
            } else if (touches(around, row)) {
                others.add(row);
            }
        });
        List<CandidateJunction> candidates = seeds.ofCliques(junctions).junctions();
        ShardPlan plan = new ShardPlan(regions, candidates, one -> !isOneSided(one), contigs, libraries, margin);
        RegionSet far = plan.wanted().minus(around);
        if (!far.isEmpty()) {
            CliqueTable.SIGNIFICANT.readWithoutStatistic(significant, row -> {
                if (touches(far, row) && !touches(around, row) && !seeds.isJunction(row)) {
                    others.add(row);
                }
            });
        }
        return plan;
    }

    private boolean touches(RegionSet regions, ScoredClique row) {
        return regions.overlaps(contigs.pad(row.clique().region(), 1));
    }
}
