package cliquesv.evaluate;

import cliquesv.base.Labels;

/** When a call and a true variant of the same type are the same. */
public enum Rule {
    /** Starts within 500 bp, and the shorter at least 70 % of the longer; each copy of an allele is used once. */
    STRICT,
    /** The strict rule; and records that make the same haplotype of a locus match too, however they are written. */
    HAPLOTYPE,
    /** The paper's main criterion: the intervals overlap, and the lengths differ by at most 100 bp. */
    OVERLAP,
    /** The paper's fixed-distance criteria: both the centres and the lengths differ by at most this much. */
    DISTANCE_20,
    DISTANCE_100;

    static final int STRICT_DISTANCE = 500;
    private static final double STRICT_SIMILARITY = 0.7;
    private static final int UNKNOWN_LENGTH_DISTANCE = 50;
    private static final int OVERLAP_LENGTHS = 100;

    /** In ranking matches, this many bases of distance weigh as much as the whole length. */
    private static final double DISTANCE_SCALE = 2000;

    @Override
    public String toString() {
        return Labels.of(this).replace('_', '-');
    }

    /** No true variant that starts farther than this from a call can match it. */
    int reach(ListedIndel call) {
        return STRICT_DISTANCE + call.slack() + (isStrict() ? 0 : call.length());
    }

    boolean isStrict() {
        return this == STRICT || this == HAPLOTYPE;
    }

    boolean matches(ListedIndel truth, ListedIndel call) {
        if (truth.length() == 0 && call.length() == 0) {
            return similarity(truth, call) > 0;
        }
        int lengths = Math.abs(truth.length() - call.length());
        return truth.deletion() == call.deletion()
                && switch (this) {
                    case STRICT, HAPLOTYPE ->
                        Math.abs(truth.position() - call.position()) <= STRICT_DISTANCE + call.slack()
                                && similarity(truth, call) >= STRICT_SIMILARITY;
                    case OVERLAP ->
                        lengths <= OVERLAP_LENGTHS
                                && Math.max(truth.position(), call.position())
                                        < Math.min(
                                                (long) truth.position() + truth.length(),
                                                (long) call.position() + call.length());
                    case DISTANCE_20 -> isWithin(truth, call, 20);
                    case DISTANCE_100 -> isWithin(truth, call, 100);
                };
    }

    private static boolean isWithin(ListedIndel truth, ListedIndel call, int limit) {
        return call.length() > 0
                && Math.abs(truth.length() - call.length()) <= limit
                && Math.abs(truth.centre() - call.centre()) <= limit;
    }

    /** An insertion of unknown length just matches a long one at the same place. */
    private static double similarity(ListedIndel truth, ListedIndel call) {
        if (call.length() == 0 || truth.length() == 0) {
            boolean fits = Math.min(truth.classedLength(), call.classedLength()) >= ListedIndel.UNKNOWN_AS
                    && Math.abs(truth.position() - call.position()) <= UNKNOWN_LENGTH_DISTANCE;
            return fits ? STRICT_SIMILARITY : 0;
        }
        return (double) Math.min(truth.length(), call.length()) / Math.max(truth.length(), call.length());
    }

    /** Lower for a better match. */
    static double rank(ListedIndel truth, ListedIndel call) {
        return Math.abs(truth.position() - call.position()) / DISTANCE_SCALE - similarity(truth, call);
    }
}
