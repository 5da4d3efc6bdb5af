package cliquesv.call;

import static java.util.Objects.requireNonNull;

import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.graph.Clues;
import cliquesv.graph.Edge;
import cliquesv.locus.Lead;
import cliquesv.locus.Locus;
import cliquesv.locus.Nearby;
import cliquesv.locus.Sources;
import cliquesv.variant.Allele;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Leads and windows that fragments link, on any contig. They are weighed as one graph.
 *
 * @param beside in a tangle that is too large for one graph, the leads that end at its places. They explain their
 *     reads here, and get their verdict in their own neighbourhoods
 */
public record Neighbourhood(List<Lead> leads, List<WindowCall> windows, List<Lead> beside) {
    /** A lead takes a chain of up to so many windows into its graph. Of a longer one, it takes those at its ends. */
    private static final int LONGEST_CHAIN = 6;

    public Neighbourhood(List<Lead> leads, List<WindowCall> windows) {
        this(leads, windows, List.of());
    }

    /**
     * Windows that share fragments form a chain, which joins the group of the best lead within reach of it.
     *
     * @param leads those of the groups, the best first
     * @param beside the leads beside a group
     * @param windows by position
     * @param reach that of a fragment
     */
    public static List<Neighbourhood> of(
            List<Lead> leads,
            List<List<Lead>> groups,
            UnaryOperator<List<Lead>> beside,
            List<WindowCall> windows,
            int reach) {
        List<Neighbourhood> all = new ArrayList<>(groups.stream()
                .map(group -> new Neighbourhood(group, new ArrayList<>(), beside.apply(group)))
                .toList());
        IdentityHashMap<Lead, Neighbourhood> homes = new IdentityHashMap<>();
        all.forEach(one -> one.leads.forEach(lead -> homes.put(lead, one)));
        Nearby<Integer> nearby = new Nearby<>(
                IntStream.range(0, leads.size())
                        .filter(i -> homes.containsKey(leads.get(i)))
                        .boxed()
                        .toList(),
                i -> leads.get(i).hints().stream()
                        .flatMap(hint -> hint.ends().stream())
                        .toList());
        Function<List<WindowCall>, List<Neighbourhood>> near = chain -> {
            Region hull = chain.get(0)
                    .locus()
                    .region()
                    .hull(chain.get(chain.size() - 1).locus().region());
            return nearby
                    .near(
                            List.of(new Breakend(hull.contig(), hull.start() + hull.length() / 2, true)),
                            hull.length() / 2 + reach)
                    .stream()
                    .sorted()
                    .map(i -> requireNonNull(homes.get(leads.get(i))))
                    .toList();
        };
        for (List<WindowCall> chain : chains(windows, reach)) {
            boolean whole =
                    chain.size() <= LONGEST_CHAIN && near.apply(chain).stream().allMatch(one -> one.beside.isEmpty());
            List<WindowCall> left = new ArrayList<>();
            for (List<WindowCall> part :
                    whole ? List.of(chain) : chain.stream().map(List::of).toList()) {
                near.apply(part).stream()
                        .min(Comparator.comparingInt(one ->
                                whole ? 0 : one.distance(part.get(0).locus().region()) / Locus.PAD))
                        .map(Neighbourhood::windows)
                        .orElse(left)
                        .addAll(part);
            }
            chains(left, reach).forEach(rest -> all.add(new Neighbourhood(List.of(), rest)));
        }
        return all;
    }

    /** From a window to the nearest end of a lead. */
    private int distance(Region window) {
        return leads.stream()
                .flatMap(lead -> lead.regions().stream())
                .filter(end -> end.contig() == window.contig())
                .mapToInt(end -> Math.max(0, Math.max(end.start() - window.end(), window.start() - end.end())))
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private Stream<Lead> allLeads() {
        return Stream.concat(leads.stream(), beside.stream());
    }

    /** Whether an allele is its own to call, and not that of a lead beside it. */
    boolean answersFor(Allele allele, Contigs contigs, int reach) {
        return beside.isEmpty()
                || (beside.stream().flatMap(lead -> lead.hints().stream()).anyMatch(allele::isLike)
                        ? leads.stream().flatMap(lead -> lead.hints().stream()).anyMatch(allele::isLike)
                        : allele.ends().stream().allMatch(end -> new Neighbourhood(leads, windows)
                                .regions(contigs)
                                .overlaps(contigs.pad(end.point(), reach))));
    }

    private static List<List<WindowCall>> chains(List<WindowCall> windows, int reach) {
        List<List<WindowCall>> chains = new ArrayList<>();
        for (int i = 0; i < windows.size(); i++) {
            Region own = windows.get(i).locus().region();
            Region last = windows.get(Math.max(0, i - 1)).locus().region();
            if (i == 0 || last.contig() != own.contig() || own.start() - last.end() + 2 * Locus.PAD > reach) {
                chains.add(new ArrayList<>());
            }
            chains.get(chains.size() - 1).add(windows.get(i));
        }
        return chains;
    }

    /** Most are one settled window, or repeats, which only their own windows can size: those need no graph. */
    public boolean needsGraph() {
        return !leads.isEmpty()
                || windows.stream().anyMatch(WindowCall::unsettled)
                || windows.stream()
                                .filter(window ->
                                        window.isActive() && !window.locus().repeat())
                                .count()
                        > 1;
    }

    /** Where its breakends are expected. */
    public RegionSet regions(Contigs contigs) {
        return RegionSet.of(Stream.concat(
                        allLeads().flatMap(lead -> lead.regions().stream()).map(end -> contigs.pad(end, Locus.PAD)),
                        windows.stream().map(window -> window.locus().region()))
                .toList());
    }

    Clues clues(List<Allele> given, Contigs contigs) {
        return new Clues(
                given,
                windows.stream()
                        .flatMap(window -> window.variants().stream()
                                .filter(call -> !window.copies().contains(call)
                                        || (call.allele().precise() && window.holdsDuplication(call.allele()))))
                        .map(Variant::allele)
                        .toList(),
                windows.stream()
                        .flatMap(window -> window.certain().stream())
                        .map(Variant::allele)
                        .toList(),
                allLeads().map(Lead::hints).toList(),
                windows.stream()
                        .flatMap(window -> window.locus().hints().stream())
                        .toList(),
                regions(contigs),
                regions(WindowCall::isRepeat),
                regions(window -> !window.copies().isEmpty()));
    }

    private List<Region> regions(Predicate<WindowCall> wanted) {
        return windows.stream()
                .filter(wanted)
                .map(window -> window.locus().region())
                .toList();
    }

    /** Those of its leads that have both ends within a distance of an edge's. */
    List<Lead> leadsTo(Edge edge, int distance) {
        return leads.stream()
                .filter(lead ->
                        lead.hints().stream().anyMatch(hint -> Edge.found(hint).isWithin(edge, distance)))
                .toList();
    }

    /** Those of its leads, then those of its windows. */
    public Sources sources() {
        return Stream.concat(leads.stream().map(Lead::sources), windows.stream().map(window -> window.locus()
                        .sources()))
                .reduce(Sources.NONE, Sources::plus);
    }
}
