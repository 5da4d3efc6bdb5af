package cliquesv.pipeline.calling;

import cliquesv.base.Labels;
import cliquesv.call.Calls;
import cliquesv.call.LocusOutcome;
import cliquesv.filter.NoCall;
import cliquesv.format.records.SvRecords;
import cliquesv.format.vcf.LocusCounts;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Event;
import cliquesv.variant.Junction;
import cliquesv.variant.KnownAlleles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What came of each locus in the end: records, or a reason. */
final class Outcomes {
    private final Calls calls;
    private final KnownAlleles known;
    private final List<Event> events = new ArrayList<>();

    /** The cliques behind the calls that are kept, and behind those that lead out of the regions. */
    private final Set<ScoredClique> called = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<ScoredClique> outside = Collections.newSetFromMap(new IdentityHashMap<>());

    /** An event of junctions is kept only if all its ends were searched, since its records name each other. */
    Outcomes(Calls calls, List<Event> all, KnownAlleles known, RegionSet searched, Contigs contigs) {
        this.calls = calls;
        this.known = known;
        for (Event event : all) {
            boolean kept = !(event.first().allele() instanceof Junction)
                    || event.ends().stream()
                            .allMatch(end -> searched.contains(end.contig(), SvRecords.position(end, contigs) - 1));
            event.parts().forEach(part -> (kept ? called : outside).addAll(part.cliques()));
            if (kept) {
                events.add(event);
            }
        }
    }

    Calls calls() {
        return calls;
    }

    KnownAlleles known() {
        return known;
    }

    List<Event> events() {
        return events;
    }

    /** Why a locus has no record; empty if it has one. */
    Optional<NoCall> reason(LocusOutcome verdict) {
        ScoredClique clique = verdict.cliques().get(0);
        return called.contains(clique)
                ? Optional.empty()
                : Optional.of(outside.contains(clique) ? NoCall.OUTSIDE_REGIONS : verdict.reason());
    }

    /** The loci of some regions. Each belongs to the place of its first clique. */
    LocusCounts count(RegionSet owned) {
        Map<String, Long> counts = new TreeMap<>();
        for (LocusOutcome verdict : calls.verdicts()) {
            Region first = verdict.cliques().get(0).clique().region();
            if (owned.contains(first.contig(), Math.max(0, first.end() - 1 - first.length() / 2))) {
                counts.merge(reason(verdict).map(Labels::of).orElse(LocusCounts.CALLED), 1L, Long::sum);
            }
        }
        return new LocusCounts(counts);
    }
}
