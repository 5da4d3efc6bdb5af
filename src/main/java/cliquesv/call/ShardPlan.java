package cliquesv.call;

import cliquesv.locus.Nearby;

import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.locus.JunctionSeeds;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.locus.Seeds;
import cliquesv.score.ScoredClique;
import cliquesv.variant.JunctionPair;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * The loci that the calls of some regions depend on: those near them, the junctions that could form an event with
 * theirs, and the windows at the far ends of all those junctions.
 */
public final class ShardPlan {
    private final Reference reference;
    private final Libraries libraries;
    private final int margin;
    private final List<Locus<ScoredClique>> junctions;
    private final RegionSet near;

    /**
     * Chooses the junctions.
     *
     * @param junctionCliques all of the genome's that {@link Seeds#isJunction} accepts
     * @param margin how far apart two calls can be that depend on each other, junctions aside
     */
    public ShardPlan(
            RegionSet regions,
            List<ScoredClique> junctionCliques,
            Reference reference,
            Libraries libraries,
            int margin) {
        this.reference = reference;
        this.libraries = libraries;
        this.margin = margin;
        Contigs contigs = reference.contigs();
        RegionSet around = regions.pad(contigs, margin);
        junctions = withPartners(
                new JunctionSeeds(contigs, libraries).merge(new Seeds(contigs, libraries).ofCliques(junctionCliques)),
                around.pad(contigs, margin));
        near = around.union(RegionSet.of(junctions.stream()
                .flatMap(seed -> seed.regions().stream())
                .map(end -> contigs.pad(end, JunctionPair.REACH))
                .toList()));
    }

    private static List<Locus<ScoredClique>> withPartners(List<Locus<ScoredClique>> all, RegionSet regions) {
        Nearby<Locus<ScoredClique>> nearby =
                new Nearby<>(all, seed -> seed.hints().get(0).ends());
        Set<Locus<ScoredClique>> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Locus<ScoredClique>> open = new ArrayDeque<>();
        all.stream()
                .filter(seed -> seed.regions().stream()
                        .anyMatch(end -> regions.overlaps(new Region(end.contig(), end.start() - 1, end.end() + 1))))
                .forEach(open::add);
        chosen.addAll(open);
        while (!open.isEmpty() && chosen.size() < all.size()) {
            Locus<ScoredClique> seed = open.remove();
            nearby.near(seed.hints().get(0).ends(), 2 * JunctionPair.REACH).stream()
                    .filter(other -> other.left().region().contig()
                                    == seed.left().region().contig()
                            && other.right().region().contig()
                                    == seed.right().region().contig())
                    .filter(chosen::add)
                    .forEach(open::add);
        }
        return all.stream().filter(chosen::contains).toList();
    }

    /** Where the other cliques must come from. */
    public RegionSet wanted() {
        return near.pad(reference.contigs(), margin);
    }

    /** The loci, given the cliques in {@link #wanted} that are no junctions. */
    public List<Locus<ScoredClique>> loci(List<ScoredClique> windowCliques, int threads) {
        List<Locus<ScoredClique>> seeds = new ArrayList<>(junctions);
        seeds.addAll(new Seeds(reference.contigs(), libraries).ofCliques(windowCliques));
        return new Loci(reference, libraries, threads)
                .of(seeds).stream()
                        .filter(locus ->
                                locus.isJunction() || near.overlaps(locus.left().region()))
                        .toList();
    }
}
