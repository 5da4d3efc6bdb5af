package cliquesv.evidence;

import cliquesv.clique.Tolerance;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.FragmentLengths;
import cliquesv.library.Libraries;
import java.util.Comparator;
import java.util.stream.IntStream;

/** How a sample's pairs become nodes, and how a clique of them becomes a length. */
public final class PairGeometry {
    /** So many bases of a read hold it in place. */
    public static final int ANCHOR = 20;

    private static final float[] MAPQ_WEIGHTS = new float[61];

    static {
        for (int mapq = 0; mapq < MAPQ_WEIGHTS.length; mapq++) {
            MAPQ_WEIGHTS[mapq] = (float) (1 - Math.pow(10, -mapq / 10.0));
        }
    }

    private final Libraries libraries;
    private final int reach;
    private final int farthestMate;
    private final Tolerance tolerance;

    /** For each library: what its typical pair covers, its mean length over a point, and the score of each length. */
    private final int[] covered;

    private final int[] centre;
    private final float[][] scores;

    public PairGeometry(Libraries libraries, Settings settings) {
        this.libraries = libraries;
        // Where mates mostly overlap, segments reach into their reads until the mean one is a standard deviation long.
        double shortfall = libraries.highest(one -> one.sd() - (one.mean() - 2 * one.readLength()));
        reach = (int) Math.max(0, Math.min(shortfall / 2, libraries.readLength() - ANCHOR));
        farthestMate = settings.maxLength() + libraries.longestFragment();
        double meanSegment = libraries.highest(one -> one.mean() - 2 * one.readLength()) + 2 * reach;
        tolerance = Tolerance.of(Math.max(0, meanSegment), libraries.highest(FragmentLengths::sd));
        covered = new int[libraries.size()];
        centre = new int[libraries.size()];
        scores = new float[libraries.size()][];
        for (int library = 0; library < libraries.size(); library++) {
            FragmentLengths lengths = libraries.get(library);
            covered[library] = 2 * (lengths.readLength() - reach);
            centre[library] = (int) Math.round(lengths.spanningMean(covered[library]));
            scores[library] = new float[2 * lengths.longest()];
            for (int length = 0; length < scores[library].length; length++) {
                scores[library][length] = (float) lengths.score(length, covered[library]);
            }
        }
    }

    public Libraries libraries() {
        return libraries;
    }

    /** How far a segment reaches into each of its reads; 0 for most libraries. */
    int reach() {
        return reach;
    }

    int farthestMate() {
        return farthestMate;
    }

    Tolerance tolerance() {
        return tolerance;
    }

    /** How far past its edges a shard must read, to see every pair over any of its cliques and to know each repeat. */
    public int margin() {
        return Math.max(farthestMate, Math.max(TandemRepeats.CONTEXT, Satellites.CONTEXT))
                + 3 * libraries.longestFragment();
    }

    /** The probability that an alignment is right, where the aligner lists no others. */
    static float weight(int mapq) {
        return MAPQ_WEIGHTS[mapq];
    }

    /** How much longer a fragment is than those of its library that lie over a point. */
    int excess(int library, int length) {
        return length - centre[library];
    }

    float score(int library, int length, int segmentLength) {
        int own = length - segmentLength;
        return own == covered[library] && length >= 0 && length < scores[library].length
                ? scores[library][length]
                : (float) libraries.get(library).score(length, own);
    }

    /**
     * The length of the insertion over which pairs look this much shorter. Only the longer fragments get across an
     * insertion, which hides part of it. With several libraries, the one with the longest fragments is assumed.
     */
    int insertionLength(double shortfall) {
        int library = IntStream.range(0, centre.length)
                .boxed()
                .max(Comparator.comparingInt(i -> centre[i]))
                .orElse(0);
        FragmentLengths lengths = libraries.get(library);
        int length = (int) Math.round(shortfall);
        while (covered[library] + length < lengths.longest() - lengths.sd()
                && centre[library] + length - lengths.spanningMean(covered[library] + length) < shortfall - 0.5) {
            length++;
        }
        return length;
    }
}
