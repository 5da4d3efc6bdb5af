package cliquesv.assembly;

import java.util.ArrayList;
import java.util.List;

/** Chains the exact matches of a haplotype and the reference, which tell an alignment where to look. */
final class Anchors {

    /** What a matched base is worth to a chain, in the aligner's costs: about what unrelated bases would cost. */
    private static final int MATCH_GAIN = 7;

    /** A match is joined to one of this many before it. */
    private static final int LOOK_BACK = 50;

    /** An exact match. */
    record Anchor(int inReference, int inHaplotype, int length) {
        int diagonal() {
            return inHaplotype - inReference;
        }
    }

    private Anchors() {}

    /** The best chain, from end to end of both, of matches that hold a word which the reference has only once. */
    static List<Anchor> chain(byte[] reference, byte[] haplotype, GapCosts costs) {
        List<Anchor> anchors = matches(reference, haplotype);
        anchors.add(0, new Anchor(0, 0, 0));
        anchors.add(new Anchor(reference.length, haplotype.length, 0));
        int[] scores = new int[anchors.size()];
        int[] previous = new int[anchors.size()];
        for (int i = 1; i < scores.length; i++) {
            Anchor anchor = anchors.get(i);
            scores[i] = MATCH_GAIN * anchor.length - costs.of(anchor.diagonal());
            for (int j = Math.max(1, i - LOOK_BACK); j < i; j++) {
                Anchor before = anchors.get(j);
                int overlap = Math.max(
                        0,
                        before.length
                                - Math.min(
                                        anchor.inReference - before.inReference,
                                        anchor.inHaplotype - before.inHaplotype));
                int score = scores[j]
                        + MATCH_GAIN * (anchor.length - overlap)
                        - costs.of(anchor.diagonal() - before.diagonal());
                if (overlap <= anchor.length && before.inReference < anchor.inReference && score > scores[i]) {
                    scores[i] = score;
                    previous[i] = j;
                }
            }
        }
        List<Anchor> chain = new ArrayList<>();
        for (int i = previous[scores.length - 1]; i > 0; i = previous[i]) {
            chain.add(0, anchors.get(i));
        }
        return chain;
    }

    private static List<Anchor> matches(byte[] reference, byte[] haplotype) {
        KmerIndex index = KmerIndex.of(KmerIndex.WORD, reference);
        List<Anchor> matches = new ArrayList<>();
        int end = KmerIndex.WORD;
        while (end <= haplotype.length) {
            long word = index.wordBefore(haplotype, end);
            if (word < 0 || index.count(word) != 1) {
                end += 2;
                continue;
            }
            int shift = index.first(word) + 1 - end;
            int start = end - KmerIndex.WORD;
            while (Math.min(start, start + shift) > 0 && haplotype[start - 1] == reference[start + shift - 1]) {
                start--;
            }
            while (end < haplotype.length
                    && end + shift < reference.length
                    && haplotype[end] == reference[end + shift]) {
                end++;
            }
            matches.add(new Anchor(start + shift, start, end - start));
            end++;
        }
        return matches;
    }
}
