package cliquesv.graph;

import cliquesv.assembly.KmerIndex;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.locus.CandidateJunction;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.Variant;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells the candidate junctions that only say where the reads of an assembled insertion were aligned: to its relatives.
 */
public record ElementCopies(List<Indel> insertions, Reference reference, int readLength) {
    private static final int FEWEST_WORDS = 3;

    /** Takes the calls of some windows. */
    public static ElementCopies of(Stream<Variant> calls, Reference reference, int readLength) {
        return new ElementCopies(
                calls.filter(Variant::passes)
                        .flatMap(call -> call.allele() instanceof Indel indel && Copies.isNoCopy(indel)
                                ? Stream.of(indel)
                                : Stream.empty())
                        .toList(),
                reference,
                readLength);
    }

    /**
     * Whether each of its hints goes from one of the insertions to a place that is like it. Depth must judge a deletion
     * or a duplication: an assembly can follow its junction, and then find a wrong way back. It can also go out by one
     * inversion and come back by another, so leads among all that meet as the halves of one stay.
     */
    public boolean explain(CandidateJunction candidate, List<CandidateJunction> all) {
        return (!candidate.hint().isCollinear() || Edge.found(candidate.hint()).isFar())
                && all.stream()
                        .flatMap(candidate::pairsWith)
                        .noneMatch(pair -> pair.kind() == Event.Kind.INVERSION && pair.gaps() < Settings.MIN_SV_LENGTH)
                && candidate.hints().stream()
                        .allMatch(hint -> hint.ends().stream().anyMatch(end -> insertions.stream()
                                .anyMatch(insertion ->
                                        isAt(insertion, hint, end) && isLike(insertion, hint, hint.other(end)))));
    }

    private static boolean isAt(Indel insertion, Junction hint, Breakend end) {
        return insertion.ends().get(0).distance(end)
                <= Indels.LONGEST_TARGET + (long) hint.range(end).width();
    }

    private boolean isLike(Indel insertion, Junction hint, Breakend end) {
        byte[] inserted = Bases.of(insertion.inserted());
        KmerIndex index = KmerIndex.of(KmerIndex.WORD, Bases.join(inserted, Bases.reverseComplement(inserted)));
        byte[] there = reference.bases(reference
                .contigs()
                .pad(
                        end.point(),
                        readLength + Math.min(inserted.length, hint.range(end).width())));
        return index.shareOf(there) * there.length >= FEWEST_WORDS;
    }
}
