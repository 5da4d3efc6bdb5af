package cliquesv.evidence;

import cliquesv.base.Hashing;
import cliquesv.clique.CliqueSweep;
import cliquesv.clique.Nodes;
import cliquesv.clique.Tolerance;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.util.function.Function;

/**
 * A stretch of one contig that is read in one go, and the parts of it that the search answers for. The rest is margin.
 * Inside the search, positions count from the window's start.
 */
record SearchWindow(Region region, RegionSet owned, Contigs contigs, boolean keepAll, SearchResult findings) {
    /** Capped places are listed in whole blocks of this size, which keeps the list short. */
    private static final int BLOCK = 1000;

    /** The same search, with positions that count from the start of a smaller stretch. */
    SearchWindow part(Region smaller) {
        return new SearchWindow(
                smaller, RegionSet.of(owned.overlapping(contigs.pad(smaller, 1))), contigs, keepAll, findings);
    }

    /** The same search, which leaves some regions out. */
    SearchWindow without(RegionSet skipped) {
        return new SearchWindow(region, owned.minus(skipped), contigs, keepAll, findings);
    }

    int local(int position) {
        return position - region.start();
    }

    boolean owns(int local) {
        return owned.contains(region.contig(), region.start() + local);
    }

    Region global(int localStart, int localEnd) {
        return contigs.clip(region.contig(), (long) region.start() + localStart, (long) region.start() + localEnd);
    }

    /**
     * Visits the maximal cliques whose first centre is owned. Where nodes lie deeper than the limit, they are
     * subsampled by name first.
     */
    void sweep(
            Nodes nodes,
            Depth depth,
            int maxDepth,
            Tolerance tolerance,
            Function<Nodes, CliqueSweep.Visitor> visitors) {
        Nodes sorted = nodes.sorted(node -> {
            int centre = nodes.twiceCentre(node) >> 1;
            int here = depth.at(centre);
            if (here > maxDepth && owns(centre)) {
                findings.markSubsampled(block(centre));
            }
            return here <= maxDepth || Hashing.fraction(nodes.fragment(node)) * here < maxDepth;
        });
        CliqueSweep sweep = new CliqueSweep(sorted, tolerance);
        CliqueSweep.Visitor visitor = visitors.apply(sorted);
        for (Region part : owned.regions()) {
            sweep.enumerate(
                    sorted.firstCentredFrom(local(part.start())),
                    sorted.firstCentredFrom(local(part.end())),
                    visitor,
                    node -> findings.markUnfinished(block(sorted.twiceCentre(node) >> 1)));
        }
    }

    private Region block(int local) {
        long start = (region.start() + local) / BLOCK * (long) BLOCK;
        return contigs.clip(region.contig(), start, start + BLOCK);
    }
}
