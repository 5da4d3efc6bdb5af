package cliquesv.assembly;

import cliquesv.genome.Bases;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Mends the substitutions of a draft by the reads that lie on it without a gap. */
public final class Consensus {
    /** A read lies on the draft if no more than this share of their overlap differs. */
    public static final double MOST_DIFFERING = 0.05;

    private Consensus() {}

    /** The draft with the commonest base at each offset. Its own has one vote, and wins a tie. */
    public static byte[] of(byte[] draft, List<Sequence> reads) {
        KmerIndex index = KmerIndex.of(KmerIndex.WORD, draft);
        int[][] votes = new int[draft.length][4];
        for (Sequence read : reads) {
            IntStream.rangeClosed(KmerIndex.WORD, read.length())
                    .filter(end -> index.count(index.wordBefore(read.bases(), end)) == 1)
                    .map(end -> index.first(index.wordBefore(read.bases(), end)) + 1 - end)
                    .findFirst()
                    .ifPresent(start -> vote(draft, read, start, votes));
        }
        byte[] mended = draft.clone();
        for (int at = 0; at < draft.length; at++) {
            int most = 1 + votes[at][Bases.code(draft[at]) & 3];
            for (int code = 0; code < 4; code++) {
                mended[at] = votes[at][code] > most ? Bases.letter(code) : mended[at];
                most = Math.max(most, votes[at][code]);
            }
        }
        return mended;
    }

    private static void vote(byte[] draft, Sequence read, int start, int[][] votes) {
        int[] known = IntStream.range(Math.max(0, -start), Math.min(read.length(), draft.length - start))
                .filter(at -> read.bases()[at] != Bases.N)
                .toArray();
        if (Arrays.stream(known)
                        .filter(at -> read.bases()[at] != draft[start + at])
                        .count()
                <= MOST_DIFFERING * known.length) {
            Arrays.stream(known).forEach(at -> votes[start + at][Bases.code(read.bases()[at])]++);
        }
    }
}
