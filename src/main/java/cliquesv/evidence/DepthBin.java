package cliquesv.evidence;

import cliquesv.genome.Region;

/**
 * The reads whose fragments have their middle in one bin. Where two shards share a bin, their figures add up.
 *
 * @param bases those that count: searched, and no closer than half a fragment to an N or a long tandem repeat
 * @param gc over each ten of those, the sum of the percentage of G and C in a fragment there
 * @param placed the reads that are well placed
 * @param ambiguous those that may as well come from elsewhere
 * @param rivalled about how many of all fit another place nearly as well
 */
public record DepthBin(Region region, int bases, int gc, int placed, int ambiguous, int rivalled) {
    /** About a fragment, whose composition is what bears on depth. Bins start at multiples of it. */
    public static final int LENGTH = 500;

    /** A longer stretch without any read was not sequenced, and is no deletion. It need not have its bins. */
    public static final int LONGEST_EMPTY = 2_000_000;

    /** Bases are counted by so many. */
    public static final int CELL = 10;
}
