package cliquesv.library;

import cliquesv.genome.Bases;

/** The relative depth that a sample is expected to have along a sequence, by its composition. */
public final class DepthProfile {
    private final Coverage coverage;
    private final byte[] bases;
    private final int fragment;

    /** The numbers of G and C, and of known bases, before each position. */
    private final int[] gc;

    private final int[] known;

    public DepthProfile(Libraries libraries, byte[] bases) {
        coverage = libraries.model().coverage();
        fragment = libraries.meanFragment();
        this.bases = bases;
        gc = new int[bases.length + 1];
        known = new int[bases.length + 1];
        for (int i = 0; i < bases.length; i++) {
            gc[i + 1] = gc[i] + Bases.countGc(bases, i, i + 1);
            known[i + 1] = known[i] + (bases[i] == Bases.N ? 0 : 1);
        }
    }

    /** The rate of the fragments that start at a position, which may lie before the sequence. */
    public double startingAt(int position) {
        int from = Math.max(0, Math.min(position, bases.length));
        int to = Math.max(0, Math.min(position + fragment, bases.length));
        return known[to] == known[from] ? 0 : coverage.at((double) (gc[to] - gc[from]) / (known[to] - known[from]));
    }

    /** The known bases of an interval, each weighted by the rate of the reads that start there. */
    public double weightedBases(int from, int to, int step) {
        double sum = 0;
        for (int at = Math.max(0, from); at < Math.min(to, bases.length); at += step) {
            int end = Math.min(Math.min(to, bases.length), at + step);
            sum += (known[end] - known[at]) * startingAt(at - fragment / 4);
        }
        return sum;
    }
}
