package cliquesv.assembly;

import java.util.stream.IntStream;

/** What the votes of reads are worth, in one search. */
public final class VotingRules {
    /** A vote gains a factor of e for this many bases of overlap: about the distance between reads at 30x. */
    public static final double OVERLAP_SCALE = 12;

    /** Overlaps beyond this share of a read weigh the same, so that one read's error cannot outvote the rest. */
    private static final double FULL_OVERLAP = 0.75;

    /** What a vote is worth if its read's mate is not where it should be, and if that is not known. */
    private static final double MATE_MISSING_WEIGHT = 0.05;

    private static final double MATE_UNKNOWN_WEIGHT = 0.5;

    private static final int DOUBT_STEPS = 4;
    private static final double[] DOUBT_WEIGHTS = IntStream.range(0, 20 * DOUBT_STEPS)
            .mapToDouble(step -> Math.exp(-(double) step / DOUBT_STEPS))
            .toArray();

    final ReadGraph graph;
    final double[] readWeights;
    /** Whether a read's vote counts fully only where the aligner put it. */
    final boolean asAligned;

    final double[] overlapWeights;
    private final int shortestFragment;
    private final int longestFragment;

    /** For each read, the worth of its vote if its mate is in place, and if it is not. */
    private final double[] mateWeights;

    /** Each read's best vote for each base at the current fork, and which of those entries are in use. */
    final double[] ballots;

    final int[] cast;

    /** How many bases have been walked, and placements of reads looked at, as if the depth were usual. */
    double work;

    VotingRules(ReadGraph graph, double[] readWeights, boolean asAligned, int shortestFragment, int longestFragment) {
        this.graph = graph;
        this.readWeights = readWeights;
        this.asAligned = asAligned;
        this.shortestFragment = shortestFragment;
        this.longestFragment = longestFragment;
        int longest = 0;
        mateWeights = new double[2 * graph.reads.size()];
        for (int read = 0; read < graph.reads.size(); read++) {
            longest = Math.max(longest, graph.reads.length(read));
            boolean known = graph.reads.knowsMate(read);
            mateWeights[2 * read] = known ? 1 : MATE_UNKNOWN_WEIGHT;
            mateWeights[2 * read + 1] = known ? MATE_MISSING_WEIGHT : MATE_UNKNOWN_WEIGHT;
        }
        overlapWeights = new double[longest + 1];
        double step = Math.exp(1 / OVERLAP_SCALE);
        overlapWeights[0] = Math.exp(-KmerTable.WORD / OVERLAP_SCALE);
        for (int overlap = 1; overlap <= longest; overlap++) {
            overlapWeights[overlap] = overlapWeights[overlap - 1] * (overlap <= FULL_OVERLAP * longest ? step : 1);
        }
        ballots = new double[4 * graph.reads.size()];
        cast = new int[ballots.length + 1];
    }

    /** The worth of a read's vote, if it would make a fragment of this length with its mate. */
    double mateWeight(int read, int fragment) {
        return mateWeights[
                2 * read + (((fragment - shortestFragment) | (longestFragment - fragment)) >>> (Integer.SIZE - 1))];
    }

    /** About e to the minus this, from a table. */
    static double weightOfDoubt(double doubt) {
        return DOUBT_WEIGHTS[Math.min(DOUBT_WEIGHTS.length - 1, (int) (DOUBT_STEPS * doubt))];
    }
}
