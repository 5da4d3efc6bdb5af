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
import java.util.function.Predicate;

/**
 * The groups of leads that the calls of some regions depend on, and where the windows of those and of the regions lie.
 */
public final class ShardPlan {
    /** Leads are grouped by so many before their windows are called. */
    private static final int LARGEST_GROUP = 48;

    private final Contigs contigs;
    private final Leads joiner;
    private final int margin;
    private final List<Lead> leads;
    private final List<List<Lead>> groups;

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
     * How to cluster some leads, which are those that are no windows. Every group has its say in where a window
     * belongs.
     */
    Clustering clustering(List<Lead> left) {
        Set<Lead> remaining = Collections.newSetFromMap(new IdentityHashMap<>());
        remaining.addAll(left);
        return new Clustering(
                left,
                groups.stream()
                        .map(group -> group.stream().filter(remaining::contains).toList())
                        .filter(group -> !group.isEmpty())
                        .toList(),
                joiner);
    }

    /** Whether the calls of its regions may depend on a cluster. */
    boolean needs(Cluster cluster) {
        return cluster.leads().isEmpty() || cluster.leads().stream().anyMatch(lead -> touches(wider, lead));
    }
}
