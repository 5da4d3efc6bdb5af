package cliquesv.call;

import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.locus.CandidateJunction;
import cliquesv.locus.CandidateJunctions;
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
 * The groups of candidate junctions that the calls of some regions depend on, and where the windows of those and of the
 * regions lie.
 */
public final class ShardPlan {
    /** Candidate junctions are grouped by so many before their windows are called. */
    private static final int LARGEST_GROUP = 48;

    private final Contigs contigs;
    private final CandidateJunctions joiner;
    private final int margin;
    private final List<CandidateJunction> junctions;
    private final List<List<CandidateJunction>> groups;

    private final RegionSet wider;
    private final RegionSet near;

    /**
     * Chooses the groups.
     *
     * @param junctions all of the genome's, so that every shard groups them alike
     * @param wanted which of them are worth weighing
     * @param margin how far apart two calls can be that depend on each other, junctions aside
     */
    public ShardPlan(
            RegionSet regions,
            List<CandidateJunction> junctions,
            Predicate<CandidateJunction> wanted,
            Contigs contigs,
            Libraries libraries,
            int margin) {
        this.contigs = contigs;
        this.margin = margin;
        joiner = new CandidateJunctions(contigs, libraries);
        this.junctions = joiner.merge(junctions);
        RegionSet around = regions.pad(contigs, margin);
        wider = around.pad(contigs, margin);

        groups = joiner.group(this.junctions.stream().filter(wanted).toList(), LARGEST_GROUP);
        near = around.union(RegionSet.of(groups.stream()
                .filter(group -> group.stream().anyMatch(candidate -> touches(wider, candidate)))
                .flatMap(List::stream)
                .flatMap(candidate -> candidate.regions().stream())
                .map(end -> contigs.pad(end, JunctionPair.REACH))
                .toList()));
    }

    private boolean touches(RegionSet regions, CandidateJunction candidate) {
        return candidate.regions().stream().anyMatch(end -> regions.overlaps(contigs.pad(end, 1)));
    }

    /** Where the seeds of windows must come from. */
    public RegionSet wanted() {
        return near.pad(contigs, margin);
    }

    /** The windows, given their seeds in {@link #wanted}, and the candidate junctions there that are no windows. */
    public Targets targets(List<Locus> seeds, Loci loci) {
        RegionSet wanted = wanted();
        Targets all = loci.of(new Targets(
                seeds,
                junctions.stream()
                        .filter(candidate -> touches(wanted, candidate))
                        .toList()));
        return new Targets(
                all.windows().stream()
                        .filter(locus -> near.overlaps(locus.region()))
                        .toList(),
                all.junctions());
    }

    /**
     * How to cluster some candidate junctions, which are those that are no windows. Every group has its say in where a
     * window belongs.
     */
    Clustering clustering(List<CandidateJunction> left) {
        Set<CandidateJunction> remaining = Collections.newSetFromMap(new IdentityHashMap<>());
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
        return cluster.junctions().isEmpty()
                || cluster.junctions().stream().anyMatch(candidate -> touches(wider, candidate));
    }
}
