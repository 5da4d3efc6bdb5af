package cliquesv.call;

import static java.util.Objects.requireNonNull;

import cliquesv.genome.Region;
import cliquesv.locus.CandidateJunction;
import cliquesv.locus.CandidateJunctions;
import cliquesv.locus.Locus;
import cliquesv.locus.Nearby;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Gives windows to groups of candidate junctions: first so that they are read together, and then so that they make
 * graphs.
 */
public final class Clustering {
    /** A graph has at most so many candidate junctions of its own. */
    private static final int LARGEST_GRAPH = 12;

    /**
     * A candidate junction takes in a chain of up to so many windows. Of a longer one, it takes those within its reach.
     */
    private static final int LONGEST_CHAIN = 6;

    private final List<CandidateJunction> junctions;
    private final List<List<CandidateJunction>> groups;
    private final CandidateJunctions joiner;
    private final Tangles tangles;
    private final int reach;

    /** Takes candidate junctions with the best first, and the groups of those that are to be weighed. */
    Clustering(List<CandidateJunction> junctions, List<List<CandidateJunction>> groups, CandidateJunctions joiner) {
        this.junctions = junctions;
        this.groups = groups;
        this.joiner = joiner;
        reach = joiner.libraries().longestFragment();
        tangles = new Tangles(junctions, groups, reach / 2);
    }

    /** Each group with its windows, and the chains of the others. The windows come by position. */
    List<Cluster> of(List<Locus> windows) {
        return join(junctions, groups, group -> List.of(), windows);
    }

    /**
     * The parts of a cluster that are each one graph, given its candidate junctions and windows that are still in
     * question.
     */
    List<Cluster> split(Cluster cluster, List<CandidateJunction> own, List<Locus> windows) {
        UnaryOperator<List<CandidateJunction>> beside = group -> tangles.beside(
                group,
                candidate -> own.contains(candidate) || !cluster.junctions().contains(candidate));
        List<List<CandidateJunction>> parts = joiner.group(own, LARGEST_GRAPH).stream()
                .flatMap(group -> (beside.apply(group).isEmpty() ? List.of(group) : joiner.group(group, 2)).stream())
                .toList();
        return join(own, parts, beside, windows);
    }

    /** A window joins the nearest candidate junction within reach of its chain; of those that are as near, the best. */
    private List<Cluster> join(
            List<CandidateJunction> ranked,
            List<List<CandidateJunction>> parts,
            UnaryOperator<List<CandidateJunction>> beside,
            List<Locus> windows) {
        List<Cluster> all = new ArrayList<>();
        IdentityHashMap<CandidateJunction, Cluster> homes = new IdentityHashMap<>();
        for (List<CandidateJunction> part : parts) {
            Cluster cluster = new Cluster(part, new ArrayList<>(), beside.apply(part));
            all.add(cluster);
            part.forEach(candidate -> homes.put(candidate, cluster));
        }
        List<CandidateJunction> housed =
                ranked.stream().filter(homes::containsKey).toList();
        Nearby<Integer> nearby =
                new Nearby<>(IntStream.range(0, housed.size()).boxed().toList(), i -> housed.get(i).hints().stream()
                        .flatMap(hint -> hint.ends().stream())
                        .toList());
        List<Locus> left = new ArrayList<>();
        for (List<Locus> chain : chains(windows)) {
            Region hull = chain.get(0).region().hull(chain.get(chain.size() - 1).region());
            for (Locus window : chain) {
                nearby.near(chain.size() <= LONGEST_CHAIN ? hull : window.region(), reach).stream()
                        .sorted()
                        .map(housed::get)
                        .min(Comparator.comparingInt(candidate -> distance(candidate, window.region()) / Locus.PAD))
                        .map(candidate -> requireNonNull(homes.get(candidate)).windows())
                        .orElse(left)
                        .add(window);
            }
        }
        chains(left).forEach(chain -> all.add(new Cluster(List.of(), chain, List.of())));
        return all;
    }

    private static int distance(CandidateJunction candidate, Region window) {
        return candidate.regions().stream()
                .filter(end -> end.contig() == window.contig())
                .mapToInt(end -> Math.max(0, Math.max(end.start() - window.end(), window.start() - end.end())))
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** The runs of windows that share fragments. */
    private List<List<Locus>> chains(List<Locus> windows) {
        List<List<Locus>> chains = new ArrayList<>();
        for (int i = 0; i < windows.size(); i++) {
            Region own = windows.get(i).region();
            Region last = windows.get(Math.max(0, i - 1)).region();
            if (i == 0 || last.contig() != own.contig() || own.start() - last.end() + 2 * Locus.PAD > reach) {
                chains.add(new ArrayList<>());
            }
            chains.get(chains.size() - 1).add(windows.get(i));
        }
        return chains;
    }
}
