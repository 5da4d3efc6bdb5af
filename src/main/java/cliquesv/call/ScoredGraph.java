package cliquesv.call;

import static java.util.Objects.requireNonNull;

import cliquesv.describe.ScoredAllele;
import cliquesv.evidence.Settings;
import cliquesv.filter.Artefact;
import cliquesv.filter.Filters;
import cliquesv.filter.Linkage;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.graph.BreakpointGraph;
import cliquesv.graph.Edge;
import cliquesv.graph.EdgeEvidence;
import cliquesv.graph.EdgeProposer;
import cliquesv.graph.TemplatedInsertion;
import cliquesv.graph.WalkSearch;
import cliquesv.library.Libraries;
import cliquesv.locus.Fragment;
import cliquesv.locus.Locus;
import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import cliquesv.variant.Junction;
import cliquesv.variant.Similarity;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import cliquesv.weigh.Posterior;
import cliquesv.weigh.SupportCount;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A neighbourhood whose walks have been weighed, and the call that each edge of the best ones makes. */
public final class ScoredGraph {

    /** A phase is ruled out if it is this far behind the best, in natural logarithms. */
    private static final double APART = 3;

    private final WalkSearch search;
    private final Posterior<Long> posterior;
    private final double kept;
    private final boolean joinsGaps;
    private final Reference reference;
    private final Libraries libraries;
    private final List<Edge> edges;
    private final Map<Integer, EdgeEvidence> evidence = new HashMap<>();
    private final Map<Integer, Filters> filters = new HashMap<>();
    private final Map<Integer, Variant> calls = new TreeMap<>();

    private final Map<Integer, ScoredAllele> findings = new HashMap<>();
    private final List<Variant> reported;
    private final List<Variant> sound;

    ScoredGraph(WalkSearch search, double kept, boolean joinsGaps, Reference reference, Libraries libraries) {
        this.search = search;
        this.kept = kept;
        this.joinsGaps = joinsGaps;
        this.reference = reference;
        this.libraries = libraries;
        edges = search.model().graph().edges();
        posterior = search.posterior();
        for (int edge : BreakpointGraph.members(search.best().edges())) {
            calls.put(edge, call(edge));
        }
        List<Integer> worthy = calls.keySet().stream().filter(this::isReported).toList();
        List<Variant> across = new ArrayList<>();
        for (int i = 0; i < worthy.size(); i++) {
            for (int other : worthy.subList(i + 1, worthy.size())) {
                acrossTemplate(worthy.get(i), other).ifPresent(across::add);
            }
        }
        reported =
                Stream.concat(worthy.stream().map(calls::get), across.stream()).toList();
        sound = reported.stream().filter(this::mayPass).toList();
    }

    /**
     * The call of the junction across a templated insertion. The pairs that jump over it are that call's, and not those
     * of its ends.
     */
    private Optional<Variant> acrossTemplate(int one, int other) {
        Variant first = requireNonNull(calls.get(one));
        Variant second = requireNonNull(calls.get(other));
        Optional<TemplatedInsertion> template = TemplatedInsertion.between(edges.get(one), edges.get(other));
        if (template.isEmpty() || !first.passes() || !second.passes()) {
            return Optional.empty();
        }
        List<Fragment> both = new ArrayList<>(evidence(one).tally().favouring());
        both.retainAll(evidence(other).tally().favouring());
        Junction across = template.get().across(reference);
        // Two insertions of one kind of element lead to the same relative, but no pair joins their places.
        long linking = both.stream()
                .map(fragment -> Linkage.of(List.of(fragment), across.ends(), libraries.longestFragment()))
                .filter(linkage -> linkage.linking() > 0)
                .count();
        if (linking < Settings.FEWEST_FRAGMENTS) {
            return Optional.empty();
        }
        int pairs = (int) both.stream()
                .filter(evidence(one).tally().pairs()::contains)
                .filter(evidence(other).tally().pairs()::contains)
                .count();
        calls.put(one, withoutPairs(first, pairs));
        calls.put(other, withoutPairs(second, pairs));
        return Optional.of(new Variant(
                across,
                first.genotype().with(first.genotype().support().withAlt(both.size() - pairs, pairs)),
                Math.min(first.quality(), second.quality()),
                Set.of(),
                List.of(),
                SupportCount.names(both)));
    }

    private static Variant withoutPairs(Variant call, int pairs) {
        Support own = call.genotype().support();
        return call.with(call.genotype().with(own.withAlt(own.altReads(), Math.max(0, own.altPairs() - pairs))));
    }

    public boolean hasEdges() {
        return !edges.isEmpty();
    }

    public WalkSearch search() {
        return search;
    }

    /** Whether it has met a limit on its edges, or on the search for its walks. */
    boolean wasLimited() {
        return search.wasLimited() || edges.size() >= EdgeProposer.MOST_EDGES;
    }

    /** The share of all fragments that was kept. */
    public double kept() {
        return kept;
    }

    private EdgeEvidence evidence(int edge) {
        return evidence.computeIfAbsent(edge, key -> new EdgeEvidence(search, edge));
    }

    private long edges(Predicate<Edge> wanted) {
        return IntStream.range(0, edges.size())
                .filter(edge -> wanted.test(edges.get(edge)))
                .mapToLong(edge -> 1L << edge)
                .sum();
    }

    private Filters filters(int edge) {
        EdgeEvidence own = evidence(edge);
        return filters.computeIfAbsent(
                edge,
                key -> new Filters(
                        reference,
                        libraries,
                        own.ambiguity(),
                        own.relativeDepth(),
                        search.model().scorer().rate(),
                        own.misfits(),
                        search.model().prior(edge).mosaic()));
    }

    /** The quality asks whether there is such an allele at all; the genotype, how many copies of this very one. */
    private Variant call(int edge) {

        long like = edges(edges.get(edge)::isLike) | 1L << edge;
        // Junctions from its ends to a relative are another way to tell an insertion.
        long told = like
                | edges(other -> edges.get(edge).isInsertion()
                        && edges.get(edge).ends().stream().anyMatch(end -> other.endsAt(end, Similarity.SAME)));
        EdgeEvidence own = evidence(edge);
        Posterior.Dosages copies =
                dosages((search.best().carried() & like & ~(1L << edge)) != 0 ? 1L << edge : like, edge);
        SupportCount tally = own.tally();
        ScoredAllele finding = ScoredAllele.of(
                edges.get(edge).allele(),
                (isCarried(1L << edge) ? dosages(told, edge) : copies).logOdds(),
                copies,
                tally,
                own.support(),
                around(edges.get(edge)),
                new ScoredAllele.Context(own.depthChange(), own.oneCopy(), own.isPaired()),
                true);
        findings.put(edge, finding);
        return filters(edge).apply(finding);
    }

    /** Those of any of some edges, at the places of one. */
    private Posterior.Dosages dosages(long among, int edge) {
        return posterior.dosages(
                own -> (own & among) != 0,
                search.model().prior(edge),
                search.model().graph().placesOf(edge));
    }

    private boolean isCarried(long among) {
        return (search.best().carried() & among) != 0;
    }

    /** The reference at each of an edge's breakends. */
    private String around(Edge edge) {
        return edge.ends().stream()
                .map(end -> Bases.text(reference.bases(reference.contigs().pad(end.point(), Locus.PAD / 2))))
                .collect(Collectors.joining(" "));
    }

    /** What else the fragments of an edge could be; nothing for one that gives no record. */
    public List<Artefact> artefacts(int edge) {
        return findings.containsKey(edge) && isReported(edge) ? filters(edge).artefacts(findings.get(edge)) : List.of();
    }

    /**
     * A junction that was met by the way must be on a haplotype, and sound or half of an event. A trace needs a few
     * fragments.
     */
    private boolean isReported(int edge) {
        Variant call = requireNonNull(calls.get(edge));
        return filters(edge).isWorthARecord(call)
                && (edges.get(edge).basis() == Edge.Basis.INCIDENTAL
                        ? (call.isSound()
                                        || requireNonNull(findings.get(edge))
                                                .context()
                                                .paired())
                                && isCarried(1L << edge)
                        : isCarried(1L << edge) || call.genotype().support().alt() >= Settings.FEWEST_FRAGMENTS);
    }

    /** The calls that are worth a record. */
    public List<Variant> calls() {
        return reported;
    }

    /** Whether fragments show that no haplotype has both of two alleles. */
    boolean areApart(Allele one, Allele other) {
        long both = edges(edge -> edge.allele().equals(one) || edge.allele().equals(other));
        return posterior.within(APART).stream()
                .noneMatch(hypothesis -> hypothesis.copies(own -> (own & both) == both) > 0);
    }

    /** Whether an edge was left out for only saying that the genome goes on beyond the reference. */
    boolean joinsGaps() {
        return joinsGaps;
    }

    /** The genotype for all the edges that stand for one allele; empty if none does. */
    Optional<Genotype> genotype(Predicate<Allele> standsFor) {
        long among = edges(edge -> standsFor.test(edge.allele()));
        long carried = among & search.best().edges();
        int edge = Long.numberOfTrailingZeros(carried == 0 ? among : carried);
        return among == 0
                ? Optional.empty()
                : Optional.of(dosages(among, edge).genotype(evidence(edge).support()));
    }

    /** The calls that pass, or will as a distant junction, beside another, or as half of an event. */
    List<Variant> sound() {
        return sound;
    }

    private boolean mayPass(Variant call) {
        return call.passes()
                || (call.isSound()
                        && (Edge.found(call.allele()).isFar()
                                || reported.stream().anyMatch(call::isRearrangedWith)
                                || findings.values().stream()
                                        .anyMatch(own -> own.allele().equals(call.allele())
                                                && own.context().paired())));
    }
}
