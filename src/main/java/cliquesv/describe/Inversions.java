package cliquesv.describe;

import cliquesv.assembly.Edit;
import cliquesv.assembly.KmerIndex;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.locus.Window;
import cliquesv.propose.Spelling;
import cliquesv.variant.Junction;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Recognises a replaced stretch that is the reference's own, turned round. */
final class Inversions {
    private static final int WORD = 14;

    /** The aligner may have matched this many bases at either end of the stretch by chance. */
    private static final int MARGIN = 30;

    /** The inverted part must be at least this share of the new bases; the rest are untemplated. */
    private static final double LEAST_SHARE = 0.5;

    private Inversions() {}

    /** The two junctions of the inversion that an edit is, if it is one. */
    static List<Junction> of(Edit edit, byte[] haplotype, Spelling local) {
        if (Math.min(edit.lost(), edit.gained()) < Settings.MIN_SV_LENGTH - MARGIN) {
            return List.of();
        }
        byte[] reference = local.bases();
        int from = Math.max(0, edit.inReference() - MARGIN);
        byte[] turned = Bases.reverseComplement(
                Arrays.copyOfRange(reference, from, Math.min(reference.length, edit.referenceEnd() + MARGIN)));
        KmerIndex index = KmerIndex.of(WORD, turned);
        int[] ends = IntStream.rangeClosed(edit.inHaplotype() + WORD, edit.haplotypeEnd())
                .filter(end -> index.hasWordBefore(haplotype, end))
                .toArray();
        if (ends.length + WORD < LEAST_SHARE * edit.gained() || ends.length == 0) {
            return List.of();
        }
        int[] unique = Arrays.stream(ends)
                .filter(end -> index.count(index.wordBefore(haplotype, end)) == 1)
                .toArray();
        if (unique.length == 0) {
            return List.of();
        }
        int start = unique[0];
        int turnedStart = index.first(index.wordBefore(haplotype, start)) + 1;
        while (start > edit.inHaplotype() && turnedStart > 0 && haplotype[start - 1] == turned[turnedStart - 1]) {
            start--;
            turnedStart--;
        }
        int end = unique[unique.length - 1];
        int turnedEnd = index.first(index.wordBefore(haplotype, end)) + 1;
        while (end < edit.haplotypeEnd() && turnedEnd < turned.length && haplotype[end] == turned[turnedEnd]) {
            end++;
            turnedEnd++;
        }
        if (turnedEnd - turnedStart < Settings.MIN_SV_LENGTH - MARGIN) {
            return List.of();
        }
        Window window = local.window();
        return List.of(
                Junction.of(
                        local.reference(),
                        window.leftAt(edit.inReference()),
                        window.leftAt(from + turned.length - turnedStart),
                        Arrays.copyOfRange(haplotype, edit.inHaplotype(), start)),
                Junction.of(
                        local.reference(),
                        window.enteredAt(from + turned.length - turnedEnd),
                        window.enteredAt(edit.referenceEnd()),
                        Arrays.copyOfRange(haplotype, end, edit.haplotypeEnd())));
    }
}
