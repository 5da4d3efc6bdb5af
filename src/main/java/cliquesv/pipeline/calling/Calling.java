package cliquesv.pipeline.calling;

import cliquesv.call.CallObserver;
import cliquesv.call.Calls;
import cliquesv.call.ClusterCaller;
import cliquesv.call.DistinctEvents;
import cliquesv.call.LocusOutcome;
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
import cliquesv.pipeline.common.Totals;
import cliquesv.pipeline.common.Workers;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Event;
import cliquesv.variant.Junction;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.Ploidy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The calls of some regions, from a table of significant cliques. {@code call} writes them, and {@code explain} shows
 * how they came about.
 */
record Calling(List<LocusOutcome> verdicts, List<Event> events, KnownAlleles known, Map<String, RegionSet> capped) {
    static final String STEP = "Calling";

    /** Calls the clusters that bear on some regions, and then the candidate junctions of single breakends. */
    static Calling of(
            Inputs inputs,
            Path significant,
            Footer footer,
            RegionSet regions,
            Ploidy ploidy,
            KnownFile knownFile,
            Workers workers,
            CallObserver observer) {
        Footer.Search search = footer.requireSearch();
        Reference reference = inputs.reference();
        Libraries libraries = search.libraries();
        LocusReader reader = new LocusReader(inputs.source(), reference, libraries, ploidy.mosaic());
        int longest = search.settings().maxLength();
        Predicate<CandidateJunction> oneSided =
                candidate -> isOneSided(candidate, footer.scope().regions(), reference.contigs(), libraries, longest);
        List<ScoredClique> cliques = new ArrayList<>();
        ShardPlan plan = plan(significant, search, regions, oneSided.negate(), reference.contigs(), cliques);
        KnownAlleles known = knownFile.within(plan.wanted());

        Targets targets = plan.targets(
                new Seeds(reference.contigs(), libraries).ofCliques(cliques).windows(),
                new Loci(reference, libraries, workers.threads()));

        Calls calls = new Calls();
        targets.junctions().stream().filter(oneSided).forEach(candidate -> calls.note(candidate, NoCall.ONE_SIDED));
        ClusterCaller caller = new ClusterCaller(new WindowScorer(reader, ploidy, known), plan, targets, observer);
        workers.inBatches(STEP, caller.clusters(), caller::call, calls::add);
        List<Event> distinct = DistinctEvents.of(calls.events());
        List<Event> found = new ArrayList<>();
        new Workers(workers.threads(), Progress.SILENT)
                .inBatches(STEP, Replacements.of(distinct, longest), caller::follow, more -> more.events()
                        .forEach(found::addAll));
        double duplicates = RecordClass.duplicateShare(search.records());
        List<Event> all = new UnplacedReads(inputs.source(), reference, libraries, ploidy, duplicates)
                .size(Replacements.settle(distinct, found));
        List<Event> nested = ploidy.mosaic() ? all : Nesting.apply(all, longest);
        Totals totals = new Totals();
        calls.limits().forEach(totals::addCapped);
        Annotations annotations = new Annotations(nested, known, reference, libraries);
        return new Calling(
                calls.verdicts(),
                UnresolvedInsertions.addTo(
                        SingleBreakendCaller.distinct(
                                nested.stream().map(annotations::judge).toList()),
                        calls.unresolved(),
                        libraries.longestFragment()),
                known,
                totals.capped());
    }

    /**
     * The reads of a repeat that the reference lacks are aligned to any of its relatives, with no confidence. At the
     * longest length that is searched, the pairs of a deletion or a duplication are no nodes of a junction, and so
     * cannot point back.
     */
    private static boolean isOneSided(
            CandidateJunction candidate, RegionSet searched, Contigs contigs, Libraries libraries, int longest) {
        Junction hint = candidate.hint();
        return !(hint.isCollinear() && hint.first().distance(hint.second()) <= longest + libraries.longestFragment())
                && candidate.sources().cliques().stream()
                        .allMatch(source -> source.clique().link() != null)
                && candidate.regions().stream()
                        .anyMatch(end -> searched.covers(contigs.pad(end, Locus.PAD))
                                && candidate.sources().cliques().stream().noneMatch(source -> contigs.pad(
                                                end, libraries.longestFragment() + Locus.PAD)
                                        .overlaps(contigs.pad(source.clique().region(), 1))));
    }

    /**
     * The table is read once for the candidate junctions and the other cliques near the regions, and again only if a
     * candidate junction goes away.
     */
    private static ShardPlan plan(
            Path significant,
            Footer.Search search,
            RegionSet regions,
            Predicate<CandidateJunction> wanted,
            Contigs contigs,
            List<ScoredClique> others) {
        Libraries libraries = search.libraries();
        Seeds seeds = new Seeds(contigs, libraries);
        int margin = new PairGeometry(libraries, search.settings()).margin();
        RegionSet around = regions.pad(contigs, 2L * margin);
        List<ScoredClique> junctions = new ArrayList<>();
        CliqueTable.SIGNIFICANT.readWithoutStatistic(significant, row -> {
            if (seeds.isJunction(row)) {
                junctions.add(row);
            } else if (touches(around, row, contigs)) {
                others.add(row);
            }
        });
        ShardPlan plan =
                new ShardPlan(regions, seeds.ofCliques(junctions).junctions(), wanted, contigs, libraries, margin);
        RegionSet far = plan.wanted().minus(around);
        if (!far.isEmpty()) {
            CliqueTable.SIGNIFICANT.readWithoutStatistic(significant, row -> {
                if (touches(far, row, contigs) && !touches(around, row, contigs) && !seeds.isJunction(row)) {
                    others.add(row);
                }
            });
        }
        return plan;
    }

    static boolean touches(RegionSet regions, ScoredClique row, Contigs contigs) {
        return regions.overlaps(contigs.pad(row.clique().region(), 1));
    }
}
