package cliquesv.call;

import cliquesv.filter.NoCall;
import cliquesv.genome.RegionSet;
import cliquesv.locus.CandidateJunction;
import cliquesv.locus.Locus;
import cliquesv.variant.Event;
import cliquesv.variant.Genotype;
import cliquesv.variant.Site;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What some clusters have come to. It is filled as they are called.
 *
 * @param events those of each neighbourhood
 * @param unresolved the records of insertions that could not be assembled, and of unfinished work
 * @param genotypes those of the given sites
 * @param limits where work was limited, by reason
 */
public record Calls(
        List<List<Event>> events,
        List<LocusOutcome> verdicts,
        List<Variant> unresolved,
        Map<Site, Genotype> genotypes,
        List<Map<String, RegionSet>> limits) {
    public Calls() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashMap<>(), new ArrayList<>());
    }

    public void add(Calls more) {
        events.addAll(more.events);
        verdicts.addAll(more.verdicts);
        unresolved.addAll(more.unresolved);
        genotypes.putAll(more.genotypes);
        limits.addAll(more.limits);
    }

    /** Says why a candidate junction gives no record, should no call have its cliques in the end. */
    public void note(CandidateJunction candidate, NoCall reason) {
        verdicts.add(new LocusOutcome(candidate.regions(), candidate.sources().cliques(), reason));
    }

    void note(Locus window, NoCall reason) {
        verdicts.add(new LocusOutcome(List.of(window.region()), window.sources().cliques(), reason));
    }

    void limit(String reason, RegionSet regions) {
        limits.add(Map.of(reason, regions));
    }
}
