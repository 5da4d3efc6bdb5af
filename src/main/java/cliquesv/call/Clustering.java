package cliquesv.call;

import static java.util.Objects.requireNonNull;

import cliquesv.genome.Region;
import cliquesv.locus.Lead;
import cliquesv.locus.Leads;
import cliquesv.locus.Locus;
import cliquesv.locus.Nearby;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Gives windows to groups of leads: first so that they are read together, and then so that they make graphs. */
public final class Clustering {
    /** A graph has at most so many leads of its own. */
    private static final int LARGEST_GRAPH = 12;

    /** A lead takes in a chain of up to so many windows. Of a longer one, it takes those within its reach. */
    private static final int LONGEST_CHAIN = 6;

    private final List<Lead> leads;
    private final List<List<Lead>> groups;
    private final Leads joiner;
    private final Tangles tangles;
    private final int reach;

    /** Takes leads with the best first, and the groups of those that are to be weighed. */
    Clustering(List<Lead> leads, List<List<Lead>> groups, Leads joiner) {
        this.leads = leads;
        this.groups = groups;
        this.joiner = joiner;
        reach = joiner.libraries().longestFragment();
        tangles = new Tangles(leads, groups, reach / 2);
    }

    /** Each group with its windows, and the chains of the others. The windows come by position. */
    List<Cluster> of(List<Locus> windows) {
        return join(leads, groups, group -> List.of(), windows);
    }

    /** The parts of a cluster that are each one graph, given its leads and windows that are still in question. */
    List<Cluster> split(Cluster cluster, List<Lead> own, List<Locus> windows) {
        UnaryOperator<List<Lead>> beside = group -> tangles.beside(
                group, lead -> own.contains(lead) || !cluster.leads().contains(lead));
        List<List<Lead>> parts = joiner.group(own, LARGEST_GRAPH).stream()
                .flatMap(group -> (beside.apply(group).isEmpty() ? List.of(group) : joiner.group(group, 2)).stream())
                .toList();
        return join(own, parts, beside, windows);
    }

    /** A window joins the nearest lead within reach of its chain; of those that are as near, the best. */
    private List<Cluster> join(
            List<Lead> ranked, List<List<Lead>> parts, UnaryOperator<List<Lead>> beside, List<Locus> windows) {
        List<Cluster> all = new ArrayList<>();
        IdentityHashMap<Lead, Cluster> homes = new IdentityHashMap<>();
        for (List<Lead> part : parts) {
            Cluster cluster = new Cluster(part, new ArrayList<>(), beside.apply(part));
            all.add(cluster);
            part.forEach(lead -> homes.put(lead, cluster));
        }
        List<Lead> housed = ranked.stream().filter(homes::containsKey).toList();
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
                        .min(Comparator.comparingInt(lead -> distance(lead, window.region()) / Locus.PAD))
                        .map(lead -> requireNonNull(homes.get(lead)).windows())
                        .orElse(left)
                        .add(window);
            }
        }
        chains(left).forEach(chain -> all.add(new Cluster(List.of(), chain, List.of())));
        return all;
    }

    private static int distance(Lead lead, Region window) {
        return lead.regions().stream()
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
