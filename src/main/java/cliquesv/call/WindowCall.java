package cliquesv.call;

import cliquesv.assembly.KmerIndex;
import cliquesv.clique.Change;
import cliquesv.filter.Filters;
import cliquesv.genome.Bases;
import cliquesv.graph.Edge;
import cliquesv.locus.Locus;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Variant;
import java.util.List;

/**
 * What a window comes to by itself.
 * @param copies those of its calls that insert several long copies of its own bases. An assembly adds a copy just to
 *     hold the substitutions of another, so a graph counts them better
 * @param unsettled whether its best haplotypes leave reads unexplained, lead out of it, or have such copies
 */
public record WindowCall<S>(Locus<S> locus, List<Variant> variants, List<Variant> copies, boolean unsettled) {
    private static final int LONG_COPY = 150;

    /** A copy has this share of its words, of the next length, from the window. */
    private static final double COPIED = 0.7;

    private static final int WORD = 16;

    /** Keeps the alleles that are worth a record. The lengths of a repeat are settled here, as far as they can be. */
    static <S> WindowCall<S> of(Locus<S> locus, WeighedLocus weighed, List<Variant> found, Filters filters) {
        List<Variant> variants = found.stream().filter(filters::isWorthARecord).toList();
        if (locus.repeat()) {
            return new WindowCall<>(locus, variants, List.of(), false);
        }
        List<Variant> copies = variants.stream()
                .filter(call ->
                        isLongCopy(call.allele(), weighed.pileup().reference().window()))
                .toList();
        return new WindowCall<>(
                locus,
                variants,
                copies,
                weighed.genotyper().leavesReadsUnexplained()
                        || !copies.isEmpty()
                        || variants.stream()
                                .anyMatch(call -> !(call.allele() instanceof Indel indel && indel.isResolved())));
    }

    private static boolean isLongCopy(Allele allele, byte[] window) {
        return allele instanceof Indel indel
                && indel.change() == Change.INSERTION
                && indel.length() >= LONG_COPY
                && (indel.inserted().isEmpty()
                        || KmerIndex.of(WORD, window).shareOf(Bases.of(indel.inserted())) >= COPIED);
    }

    /**
     * Whether only the window can tell an allele's length: in a repeat, by estimate, or from another allele of its
     * place.
     */
    boolean sizesBest(Allele allele) {
        return locus.repeat()
                || (allele instanceof Indel indel
                        && ((!indel.precise() && indel.insertedEnd().isEmpty())
                                || variants.stream()
                                                .filter(call -> Edge.found(call.allele())
                                                        .isLike(Edge.found(allele)))
                                                .count()
                                        > 1));
    }

    /** Whether it has anything to say about its neighbours. */
    public boolean isActive() {
        return unsettled || !variants.isEmpty();
    }
}
