package cliquesv.pipeline.calling;

import cliquesv.base.Parallel;
import cliquesv.call.LocusCaller;
import cliquesv.call.LocusWeigher;
import cliquesv.call.Reconciler;
import cliquesv.call.Replacements;
import cliquesv.call.ShardPlan;
import cliquesv.call.Verdict;
import cliquesv.call.WeighedLocus;
import cliquesv.evidence.PairGeometry;
import cliquesv.format.parquet.CliqueTable;
import cliquesv.format.parquet.Footer;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.Seeds;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Planner;
import cliquesv.pipeline.common.Workers;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Event;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Variant;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The calls of some regions, from a table of significant cliques. {@code call} writes them, and {@code explain} shows
 * how they came about.
 */
record Calling(List<Verdict> verdicts, List<Event> events) {
    static final String STEP = "Calling";

    /** Calls the loci that bear on some regions. The observer sees each as it is weighed, on any thread. */
    static Calling of(
            Inputs inputs,
            Path significant,
            Footer footer,
            RegionSet regions,
            Ploidy ploidy,
            Workers workers,
            BiConsumer<Locus<ScoredClique>, WeighedLocus> observer) {
        Footer.Search search = footer.requireSearch();
        Reference reference = inputs.reference();
        Libraries libraries = search.libraries();
        int longest = search.settings().maxLength();
        LocusCaller caller = new LocusCaller(
                new LocusWeigher(new LocusReader(inputs.source(), reference, libraries), ploidy),
                footer.scope().regions(),
                observer);
        List<Verdict> verdicts = new ArrayList<>();
        workers.run(
                STEP,
                Planner.batches(loci(significant, search, regions, reference, libraries, workers.threads())),
                caller::call,
                verdicts::addAll);
        List<Event> events = Reconciler.reconcile(verdicts, reference, longest);
        List<Verdict> replaced = new ArrayList<>();
        Parallel.inOrder(
                Planner.batches(Replacements.loci(events, inputs.contigs(), longest)),
                workers.threads(),
                caller::call,
                more -> more.stream()
                        .filter(verdict -> verdict.variants().stream().anyMatch(Variant::passes))
                        .forEach(replaced::add));
        verdicts.addAll(replaced);
        return new Calling(verdicts, replaced.isEmpty() ? events : Reconciler.reconcile(verdicts, reference, longest));
    }

    /**
     * The table is read once for the junctions and what lies near the regions, and again only if a junction leads away.
     */
    private static List<Locus<ScoredClique>> loci(
            Path significant,
            Footer.Search search,
            RegionSet regions,
            Reference reference,
            Libraries libraries,
            int threads) {
        Contigs contigs = reference.contigs();
        Seeds seeds = new Seeds(contigs, libraries);
        int margin = new PairGeometry(libraries, search.settings()).margin();
        RegionSet around = regions.pad(contigs, 2L * margin);
        List<ScoredClique> junctions = new ArrayList<>();
        List<ScoredClique> others = new ArrayList<>();
        CliqueTable.SIGNIFICANT.readWithoutStatistic(significant, row -> {
            if (seeds.isJunction(row)) {
                junctions.add(row);
            } else if (touches(around, row, contigs)) {
                others.add(row);
            }
        });
        ShardPlan plan = new ShardPlan(regions, junctions, reference, libraries, margin);
        RegionSet far = plan.wanted().minus(around);
        if (!far.isEmpty()) {
            CliqueTable.SIGNIFICANT.readWithoutStatistic(significant, row -> {
                if (touches(far, row, contigs) && !touches(around, row, contigs) && !seeds.isJunction(row)) {
                    others.add(row);
                }
            });
        }
        return plan.loci(others, threads);
    }

    static boolean touches(RegionSet regions, ScoredClique row, Contigs contigs) {
        return regions.overlaps(contigs.pad(row.clique().region(), 1));
    }
}
