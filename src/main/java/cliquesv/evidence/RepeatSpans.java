package cliquesv.evidence;

import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
import cliquesv.clique.Family;
import cliquesv.clique.Statistic;
import cliquesv.genome.Region;
import cliquesv.library.FragmentLengths;
import cliquesv.library.Libraries;
import java.util.List;

/**
 * The fragments anchored on both sides of each tandem repeat in a window. They are one clique by construction, and
 * their lengths show a change in the repeat even where no read gets across it.
 */
final class RepeatSpans {

    /** Scores are added as whole numbers of this unit, so their order cannot change the sum. */
    private static final double SCORE_UNIT = 0x1p-20;

    /** One chimeric fragment should not decide the test. */
    private static final double HIGHEST_SCORE = 4;

    private final SearchWindow window;
    private final Libraries libraries;
    private final int longestFragment;
    private final List<Region> repeats;
    private final int[] starts;
    private final int[] counts;
    private final long[] scores;
    private final long[] excesses;

    /** Near the first repeat that the last pair could span; pairs come almost in order. */
    private int next;

    RepeatSpans(SearchWindow window, List<Region> repeats, Libraries libraries) {
        this.window = window;
        this.libraries = libraries;
        longestFragment = libraries.longestFragment();
        this.repeats = repeats;
        starts = repeats.stream().mapToInt(Region::start).toArray();
        counts = new int[starts.length];
        scores = new long[starts.length];
        excesses = new long[starts.length];
    }

    void add(int library, ReadEnd forward, ReadEnd reverse) {
        while (next > 0 && starts[next - 1] - forward.start >= PairGeometry.ANCHOR) {
            next--;
        }
        while (next < starts.length && starts[next] - forward.start < PairGeometry.ANCHOR) {
            next++;
        }
        for (int i = next;
                i < starts.length && starts[i] < reverse.end && starts[i] - forward.start <= longestFragment;
                i++) {
            int beyond = reverse.end - repeats.get(i).end();
            if (beyond >= PairGeometry.ANCHOR && beyond <= longestFragment) {
                FragmentLengths lengths = libraries.get(library);
                int length = reverse.end - forward.start;
                int covered = repeats.get(i).length() + 2 * PairGeometry.ANCHOR;
                double score = Math.max(-HIGHEST_SCORE, Math.min(HIGHEST_SCORE, lengths.score(length, covered)));
                counts[i]++;
                scores[i] += Math.round(score / SCORE_UNIT);
                excesses[i] += length - Math.round(lengths.spanningMean(covered));
            }
        }
    }

    void search(SearchWindow searched) {
        for (int i = 0; i < starts.length; i++) {
            if (counts[i] == 0 || !searched.owns(window.local(starts[i]))) {
                continue;
            }
            float score = (float) (scores[i] * SCORE_UNIT / Math.sqrt(counts[i]));
            Family family = new Family(Evidence.REPEAT, score > 0 ? Change.DELETION : Change.INSERTION);
            window.findings().count(family, 1);
            window.findings()
                    .add(new Clique(
                            family,
                            repeats.get(i),
                            (int) Math.abs(excesses[i] / counts[i]),
                            (float) (libraries.highest(FragmentLengths::sd) / Math.sqrt(counts[i])),
                            counts[i],
                            counts[i],
                            Statistic.ofScores(new long[0], new float[] {score}, new float[0])));
        }
    }
}
