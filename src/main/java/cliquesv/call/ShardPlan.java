package cliquesv.call;

import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.locus.Lead;
import cliquesv.locus.Leads;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.locus.Targets;
import cliquesv.variant.JunctionPair;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The groups of leads that the calls of some regions depend on, and where the windows of those and of the regions lie.
 */
public final class ShardPlan {
    /** Leads are grouped by so many before their windows are called, and by the next figure in one graph. */
    private static final int LARGEST_GROUP = 48;

    private static final int LARGEST_GRAPH = 12;

    private final Contigs contigs;
    private final Leads joiner;
    private final int margin;
    private final List<Lead> leads;
    private final List<List<Lead>> groups;
    private final int reach;
    private final RegionSet wider;
    private final RegionSet near;

    /**
     * Chooses the groups.
     *
     * @param leads all of the genome's, so that every shard groups them alike
     * @param wanted which of them are worth weighing
     * @param margin how far apart two calls can be that depend on each other, junctions aside
     */
    public ShardPlan(
            RegionSet regions,
            List<Lead> leads,
            Predicate<Lead> wanted,
            Contigs contigs,
            Libraries libraries,
            int margin) {
        this.contigs = contigs;
        this.margin = margin;
        joiner = new Leads(contigs, libraries);
        this.leads = joiner.merge(leads);
        RegionSet around = regions.pad(contigs, margin);
        wider = around.pad(contigs, margin);
        reach = libraries.longestFragment();
        groups = joiner.group(this.leads.stream().filter(wanted).toList(), LARGEST_GROUP);
        near = around.union(RegionSet.of(groups.stream()
                .filter(group -> group.stream().anyMatch(lead -> touches(wider, lead)))
                .flatMap(List::stream)
                .flatMap(lead -> lead.regions().stream())
                .map(end -> contigs.pad(end, JunctionPair.REACH))
                .toList()));
    }

    private boolean touches(RegionSet regions, Lead lead) {
        return lead.regions().stream().anyMatch(end -> regions.overlaps(contigs.pad(end, 1)));
    }

    /** Where the seeds of windows must come from. */
    public RegionSet wanted() {
        return near.pad(contigs, margin);
    }

    /** The windows, given their seeds in {@link #wanted}, and the leads there that are no windows. */
    public Targets targets(List<Locus> seeds, Loci loci) {
        RegionSet wanted = wanted();
        Targets all = loci.of(new Targets(
                seeds, leads.stream().filter(lead -> touches(wanted, lead)).toList()));
        return new Targets(
                all.windows().stream()
                        .filter(locus -> near.overlaps(locus.region()))
                        .toList(),
                all.leads());
    }

    /**
     * The neighbourhoods of the chosen groups and of the windows alone. Every group has its say in where a window
     * belongs.
     *
     * @param left the leads that are no windows
     * @param needed those of a group that its windows leave to be weighed */
    public List<Neighbourhood> neighbourhoods(
            List<Lead> left, List<WindowCall> windows, Function<Neighbourhood, List<Lead>> needed) {
        Set<Lead> remaining = Collections.newSetFromMap(new IdentityHashMap<>());
        remaining.addAll(left);
        List<List<Lead>> chosen = groups.stream()
                .map(group -> group.stream().filter(remaining::contains).toList())
                .filter(group -> !group.isEmpty())
                .toList();
        Tangles tangles = new Tangles(left, chosen, reach / 2);
        return Neighbourhood.of(left, chosen, tangles::beside, windows, reach).stream()
                .filter(one -> one.leads().isEmpty() || one.leads().stream().anyMatch(lead -> touches(wider, lead)))
                .flatMap(one -> {
                    List<Lead> own = needed.apply(one);
                    UnaryOperator<List<Lead>> beside = group -> tangles.beside(
                            group, lead -> own.contains(lead) || !one.leads().contains(lead));
                    List<List<Lead>> parts = joiner.group(own, LARGEST_GRAPH).stream()
                            .flatMap(group ->
                                    (beside.apply(group).isEmpty() ? List.of(group) : joiner.group(group, 2)).stream())
                            .toList();
                    return Neighbourhood.of(own, parts, beside, one.windows(), reach).stream();
                })
                .toList();
    }
}
