package cliquesv.call;

import cliquesv.artefact.FoldBacks;
import cliquesv.assembly.KmerIndex;
import cliquesv.clique.Change;
import cliquesv.filter.Filters;
import cliquesv.genome.Bases;
import cliquesv.graph.Edge;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Variant;
import java.util.List;

/**
 * What a window comes to by itself.
 * @param copies those of its calls that insert long copies of its own bases. An assembly adds a copy just to
 *     hold the substitutions of another, so a graph counts them better
 * @param unsettled whether its best haplotypes leave reads unexplained, lead out of it, turn a part of it round, or
 *     have such copies
 */
public record WindowCall<S>(Locus<S> locus, List<Variant> variants, List<Variant> copies, boolean unsettled) {
    private static final int LONG_COPY = 100;

    /** A copy has this share of its words from the window. */
    private static final double COPIED = 0.7;

    /** Keeps the alleles that are worth a record. The lengths of a repeat are settled here, as far as they can be. */
    static <S> WindowCall<S> of(Locus<S> locus, WeighedLocus weighed, List<Variant> found) {
        Filters filters = weighed.filters();
        List<Variant> variants = found.stream().filter(filters::isWorthARecord).toList();
        byte[] bases = weighed.pileup().reference().window();
        List<Variant> copies = variants.stream()
                .filter(call -> isLongCopy(call.allele(), bases)
                        && (!locus.repeat()
                                || call.allele().ends().stream()
                                        .noneMatch(end -> Loci.isInRepeat(end, Locus.PAD, filters.reference()))))
                .toList();
        boolean open = !locus.repeat()
                && (weighed.genotyper().leavesReadsUnexplained()
                        || variants.stream()
                                .anyMatch(call -> !(call.allele() instanceof Indel indel
                                        && indel.isResolved()
                                        && !indel.isReplacement())));
        return new WindowCall<>(
                locus,
                variants,
                copies,
                open || !copies.isEmpty() || variants.stream().anyMatch(call -> isTurned(call.allele(), bases)));
    }

    private static boolean isLongCopy(Allele allele, byte[] window) {
        return allele instanceof Indel indel
                && !indel.isDeletion()
                && indel.length() >= LONG_COPY
                && (indel.inserted().isEmpty()
                        || KmerIndex.of(KmerIndex.WORD, window).shareOf(Bases.of(indel.inserted())) >= COPIED);
    }

    /** Whether an allele replaces some bases with those of the other strand. */
    private static boolean isTurned(Allele allele, byte[] window) {
        return allele instanceof Indel indel
                && indel.isReplacement()
                && FoldBacks.isFolded(Bases.of(indel.inserted()), window);
    }

    /** Whether its calls are those of a tandem repeat, and not of a copy that only lies near one. */
    boolean isRepeat() {
        return locus.repeat() && copies.isEmpty();
    }

    /** Whether only the window can tell an allele's length: in a repeat, by estimate, or from another allele of its
     * place.
     */
    boolean sizesBest(Allele allele) {
        return isRepeat()
                || (copies.isEmpty()
                        && allele instanceof Indel indel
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

    /** Whether an allele is a duplication inside the window. */
    boolean holdsDuplication(Allele allele) {
        return Edge.found(allele)
                .junction()
                .filter(junction -> junction.change() == Change.DUPLICATION
                        && locus.region().hull(junction.toIndel().affected()).equals(locus.region()))
                .isPresent();
    }
}
