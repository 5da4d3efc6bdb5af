package cliquesv.call;

import static java.util.Objects.requireNonNull;

import cliquesv.artefact.Account;
import cliquesv.describe.WeighedAllele;
import cliquesv.filter.Filters;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.graph.Edge;
import cliquesv.graph.EdgeEvidence;
import cliquesv.graph.Graph;
import cliquesv.graph.JunctionFinder;
import cliquesv.graph.WalkSearch;
import cliquesv.library.Libraries;
import cliquesv.locus.Locus;
import cliquesv.variant.Allele;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Variant;
import cliquesv.weigh.SupportCount;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A neighbourhood whose walks have been weighed, and the call that each edge of the best ones makes. */
public final class WeighedGraph {

    private final WalkSearch search;
    private final double kept;
    private final Reference reference;
    private final Libraries libraries;
    private final List<Edge> edges;
    private final Map<Integer, EdgeEvidence> evidence = new HashMap<>();
    private final Map<Integer, Filters> filters = new HashMap<>();
    private final Map<Integer, Variant> calls = new TreeMap<>();

    private final Map<Integer, WeighedAllele> findings = new HashMap<>();
    private final List<Variant> reported;

    WeighedGraph(WalkSearch search, double kept, Reference reference, Libraries libraries) {
        this.search = search;
        this.kept = kept;
        this.reference = reference;
        this.libraries = libraries;
        edges = search.model().graph().edges();
        for (int edge : Graph.members(search.best().edges())) {
            calls.put(edge, call(edge));
        }
        reported =
                calls.keySet().stream().filter(this::isReported).map(calls::get).toList();
    }

    public WalkSearch search() {
        return search;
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

    private long edgesOf(Allele allele) {
        return edges(edge -> edge.allele().equals(allele));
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
                        search.model().rate(),
                        own.misfits(libraries.model().noise()),
                        search.model().isMosaic()));
    }

    /** The quality asks whether there is such an allele at all; the genotype, how many copies of this very one. */
    private Variant call(int edge) {
        int ploidy = search.model().ploidy(edge);
        long like = edges(edges.get(edge)::isLike) | 1L << edge;
        // Junctions from its ends to a relative are another way to tell an insertion.
        long told = like
                | edges(other -> edges.get(edge).isInsertion()
                        && edges.get(edge).ends().stream().anyMatch(end -> other.endsAt(end, JunctionFinder.SAME)));
        double[] copies =
                search.scores(search.copies(search.best(), like & ~(1L << edge)) > 0 ? 1L << edge : like, ploidy);
        double[] odds = search.copies(search.best(), 1L << edge) > 0 ? search.scores(told, ploidy) : copies;
        double logOdds = Math.max(odds[1], odds[ploidy]) - odds[0];

        SupportCount tally = evidence(edge).tally();
        WeighedAllele finding = new WeighedAllele(
                edges.get(edge).allele(),
                Genotype.of(copies, tally.support()).carried(),
                Math.min(logOdds, tally.mostEvidence()),
                tally.strands().misreading(around(edges.get(edge))).stream().toList(),
                tally.names(),
                tally.linkage(),
                true);
        findings.put(edge, finding);
        return filters(edge)
                .apply(finding)
                .filtered(Filter.LOW_SUPPORT, evidence(edge).support() < Filters.FEWEST_FRAGMENTS);
    }

    /** The reference at each of an edge's breakends. */
    private String around(Edge edge) {
        return edge.ends().stream()
                .map(end -> Bases.text(reference.bases(reference.contigs().pad(end.point(), Locus.PAD / 2))))
                .collect(Collectors.joining(" "));
    }

    /** What else the fragments of an edge could be; nothing for one that gives no record. */
    public List<Account> accounts(int edge) {
        return findings.containsKey(edge) && isReported(edge) ? filters(edge).accounts(findings.get(edge)) : List.of();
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
                                                .linkage()
                                                .paired())
                                && isWalked(call.allele())
                        : search.copies(search.best(), 1L << edge) > 0
                                || call.genotype().support().alt() >= Filters.FEWEST_FRAGMENTS);
    }

    /** The calls that are worth a record. */
    public List<Variant> calls() {
        return reported;
    }

    /** Whether an allele was in question. */
    boolean has(Allele allele) {
        return edgesOf(allele) != 0;
    }

    /** Whether a haplotype has an allele; else at most some cells or a few reads do. */
    boolean isWalked(Allele allele) {
        return (edgesOf(allele) & (search.best().first() | search.best().second())) != 0;
    }

    /** Whether a call was dropped for only saying that the genome goes on beyond the reference. */
    boolean joinsGaps() {
        return calls.entrySet().stream().anyMatch(call -> filters(call.getKey()).onlyJoinsGaps(call.getValue()));
    }

    /** The genotype for all the edges that stand for one allele; empty if none does. */
    Optional<Genotype> genotype(Predicate<Allele> standsFor) {
        long among = edges(edge -> standsFor.test(edge.allele()));
        long carried = among & search.best().edges();
        int edge = Long.numberOfTrailingZeros(carried == 0 ? among : carried);
        return among == 0
                ? Optional.empty()
                : Optional.of(Genotype.of(
                        search.scores(among, search.model().ploidy(edge)),
                        evidence(edge).tally().support()));
    }

    /**
     * Whether the graph has counted a window's copies, or has a sound call within a fragment of it beside the window's
     * only one.
     */
    public boolean disturbs(WindowCall<?> window) {
        Region near = reference.contigs().pad(window.locus().region(), libraries.longestFragment() - Locus.PAD);
        boolean alone = window.copies().isEmpty() && window.variants().size() == 1;
        return reported.stream()
                .anyMatch(call -> call.isSound()
                        && !(alone && window.variants().get(0).allele().equals(call.allele()))
                        && call.allele().ends().stream()
                                .anyMatch(end -> end.contig() == near.contig() && near.contains(end.position())));
    }
}
