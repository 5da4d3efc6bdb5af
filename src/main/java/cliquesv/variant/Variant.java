package cliquesv.variant;

import cliquesv.score.ScoredClique;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A call.
 *
 * @param quality Phred-scaled confidence that the allele is there
 * @param cliques the significant cliques that led to it
 * @param fragments the hashed names of the fragments that favour it, sorted
 */
public record Variant(
        Allele allele,
        Genotype genotype,
        double quality,
        Set<Filter> filters,
        List<ScoredClique> cliques,
        long[] fragments) {
    public static final double HIGHEST_QUALITY = 999;

    /** A junction has about half the fragments of the insertion that it is one end of. */
    private static final double SHARED = 0.3;

    /** An order that depends only on content. */
    public static final Comparator<Variant> BEST_FIRST = Comparator.comparing((Variant call) -> !call.passes())
            .thenComparing(call -> !call.allele().precise())
            .thenComparing(call -> call.allele() instanceof Indel indel && indel.length() == 0)
            .thenComparingDouble(call -> -call.quality())
            .thenComparingInt(call -> -call.fragments().length)
            .thenComparing(call -> call.allele().toString());

    /** This call, with one more filter if it applies. */
    public Variant filtered(Filter filter, boolean applies) {
        Set<Filter> more = EnumSet.of(filter);
        more.addAll(filters);
        return applies ? new Variant(allele, genotype, quality, more, cliques, fragments) : this;
    }

    /** This call, with no higher a quality than this. */
    public Variant atMost(double highest) {
        return new Variant(allele, genotype, Math.min(quality, highest), filters, cliques, fragments);
    }

    /** This call without its filters. */
    public Variant passing() {
        return new Variant(allele, genotype, quality, Set.of(), cliques, fragments);
    }

    public Variant from(List<ScoredClique> sources) {
        return new Variant(allele, genotype, quality, filters, sources, fragments);
    }

    public Variant with(Allele other) {
        return new Variant(other, genotype, quality, filters, cliques, fragments);
    }

    public Variant with(Genotype other) {
        return new Variant(allele, other, quality, filters, cliques, fragments);
    }

    public boolean passes() {
        return filters.isEmpty();
    }

    /** Whether it passes, or would if depth bore it out: the half of a copy has the orientation of a deletion. */
    public boolean isSound() {
        return Set.of(Filter.NO_DEPTH_CHANGE).containsAll(filters);
    }

    /** Whether another junction takes up the other side of one of its breaks. Those of a spliced copy never do. */
    public boolean isRearrangedWith(Variant other) {
        return other.isSound()
                && allele instanceof Junction own
                && other.allele instanceof Junction beside
                && own.precise()
                && beside.precise()
                && !beside.isLike(own)
                && own.ends().stream().anyMatch(beside::adjoins);
    }

    /** Whether so many of this call's fragments favour another too that it may only be a part or a shadow of that one.
     */
    public boolean sharesReadsWith(Variant other) {
        return sharesReadsWith(List.of(other));
    }

    /** The same for several others together. */
    public boolean sharesReadsWith(List<Variant> others) {
        return sharedWith(others) >= SHARED * fragments.length;
    }

    /** How many of its fragments favour any of some others too. */
    public long sharedWith(List<Variant> others) {
        return Arrays.stream(fragments)
                .filter(name -> others.stream().anyMatch(other -> Arrays.binarySearch(other.fragments, name) >= 0))
                .count();
    }
}
