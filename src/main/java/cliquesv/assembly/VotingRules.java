package cliquesv.assembly;

import cliquesv.base.IntList;
import java.util.stream.IntStream;

/** What the votes of reads are worth, in one search. */
final class VotingRules {
    /** A vote gains a factor of e for this many bases of overlap: about the distance between reads at 30x. */
    private static final double OVERLAP_SCALE = 12;

    /** Overlaps beyond this share of a read weigh the same, so that one read's error cannot outvote the rest. */
    private static final double FULL_OVERLAP = 0.75;

    private static final int DOUBT_STEPS = 4;
    private static final double[] DOUBT_WEIGHTS = IntStream.range(0, 20 * DOUBT_STEPS)
            .mapToDouble(step -> Math.exp(-(double) step / DOUBT_STEPS))
            .toArray();

    final ReadGraph graph;
    final double[] readWeights;
    /** Whether a read's vote counts fully only where the aligner put it. */
    final boolean asAligned;

    final double[] overlapWeights;
    final int shortestFragment;
    final int longestFragment;

    /** Each read's best vote for each base at the current fork, and which of those entries are in use. */
    final double[] ballots;

    final IntList cast = new IntList();

    /** How many bases have been walked, and placements of reads looked at. */
    long work;

    VotingRules(ReadGraph graph, double[] readWeights, boolean asAligned, int shortestFragment, int longestFragment) {
        this.graph = graph;
        this.readWeights = readWeights;
        this.asAligned = asAligned;
        this.shortestFragment = shortestFragment;
        this.longestFragment = longestFragment;
        int longest = graph.reads.stream()
                .mapToInt(read -> read.sequence().length())
                .max()
                .orElse(0);
        overlapWeights = new double[longest + 1];
        double step = Math.exp(1 / OVERLAP_SCALE);
        overlapWeights[0] = Math.exp(-KmerTable.WORD / OVERLAP_SCALE);
        for (int overlap = 1; overlap <= longest; overlap++) {
            overlapWeights[overlap] = overlapWeights[overlap - 1] * (overlap <= FULL_OVERLAP * longest ? step : 1);
        }
        ballots = new double[4 * graph.reads.size()];
    }

    /** About e to the minus this, from a table. */
    static double weightOfDoubt(double doubt) {
        return DOUBT_WEIGHTS[Math.min(DOUBT_WEIGHTS.length - 1, (int) (DOUBT_STEPS * doubt))];
    }
}
