package cliquesv.graph;

import cliquesv.assembly.Consensus;
import cliquesv.assembly.KmerIndex;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.locus.BreakendReads;
import cliquesv.propose.ExactRepeat;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.SingleBreakend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes an insertion where clipped reads face each other. A window assembles only one way out of each flank, so
 * it takes the outer ends of two insertions for one replacement.
 */
public final class InsertionFinder {

    private InsertionFinder() {}

    /** Those in some stretches. */
    public static List<Indel> in(RegionSet stretches, BreakendReads reads, Reference reference) {

        List<SingleBreakend> ends = ClipPile.in(stretches, reads, reference).stream()
                .map(ClipPile::end)
                .toList();
        List<Indel> found = new ArrayList<>();
        for (SingleBreakend left : ends) {
            if (left.end().keepsLeft()
                    && found.stream()
                            .noneMatch(other -> other.ends().get(0).distance(left.end()) <= Indels.LONGEST_TARGET)) {
                ends.stream()
                        .filter(right ->
                                !right.end().keepsLeft() && right.end().distance(left.end()) <= Indels.LONGEST_TARGET)
                        .findFirst()
                        .flatMap(right -> closed(Indels.between(reference, left, right), reference))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /**
     * The insertion, with all its bases if its ends overlap or one runs on into the far flank; empty if it then is
     * short.
     */
    static Optional<Indel> closed(Indel open, Reference reference) {
        byte[] before = Bases.reverseComplement(reference.leaving(open.ends().get(0), ClipPile.SHORTEST_END));
        byte[] after = reference.leaving(open.ends().get(1), ClipPile.SHORTEST_END);
        byte[] left = Bases.join(before, Bases.of(open.inserted()));
        byte[] right = Bases.join(Bases.of(open.insertedEnd()), after);
        KmerIndex index = KmerIndex.of(ClipPile.SHORTEST_END, right);
        // The two ends of a tandem array overlap however many units lie between them.
        boolean array = Stream.of(left, right).anyMatch(bases -> ExactRepeat.longest(bases, 2 * ClipPile.SHORTEST_END)
                .isPresent());
        for (int end = before.length; end <= left.length && !array; end++) {
            if (index.hasWordBefore(left, end) && index.count(index.wordBefore(left, end)) == 1) {
                int shift = end - 1 - index.first(index.wordBefore(left, end));
                int length = shift + right.length - before.length - after.length;
                if (agree(left, right, shift)) {
                    if (length - open.region().length() < Settings.MIN_SV_LENGTH) {
                        return Optional.empty();
                    }
                    // Each end is best known near its own flank.
                    int seam = Math.max(Math.max(0, shift), Math.min(left.length, before.length + length / 2));
                    byte[] joined = Bases.join(
                            Arrays.copyOf(left, seam), Arrays.copyOfRange(right, seam - shift, right.length));
                    return Optional.of(Indels.replacement(
                            reference,
                            open.region(),
                            Arrays.copyOfRange(joined, before.length, before.length + length)));
                }
            }
        }
        return Optional.of(open);
    }

    /** The insertion that an end runs through by itself, before it comes back to the reference where it left. */
    static Optional<Indel> closed(SingleBreakend end, Reference reference) {
        Breakend own = end.end();
        SingleBreakend facing = new SingleBreakend(own.opposite(), "");
        return closed(
                        own.keepsLeft()
                                ? Indels.between(reference, end, facing)
                                : Indels.between(reference, facing, end),
                        reference)
                .filter(Indel::isResolved);
    }

    /** Whether two sequences are alike where they overlap, the second starting so far into the first. */
    private static boolean agree(byte[] left, byte[] right, int shift) {
        int from = Math.max(0, shift);
        int to = Math.min(left.length, shift + right.length);
        return IntStream.range(from, to)
                        .filter(at -> left[at] != right[at - shift])
                        .count()
                <= Consensus.MOST_DIFFERING * (to - from);
    }
}
