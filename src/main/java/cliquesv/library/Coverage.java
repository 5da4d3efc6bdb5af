package cliquesv.library;

/**
 * How evenly a sample's fragments cover its genome.
 *
 * @param byGc the depth at evenly spaced shares of G and C from 0 to 1, over the sample's typical depth
 * @param spread how much depth still varies between stretches as long as a fragment, as a share of it
 */
public record Coverage(double[] byGc, double spread) {
    /** A place with this many times the expected reads has those of other places too. */
    public static final int PILE_UP = 3;

    /** The least spread that is believed, since mappability varies even where the library does not. */
    public static final double LEAST_SPREAD = 0.1;

    /** What is assumed where nothing was learned. */
    public static final Coverage EVEN = new Coverage(new double[] {1, 1}, LEAST_SPREAD);

    /** Whole genomes stay well under this spread; exomes and amplicons lie far above it. */
    public static final double TARGETED_SPREAD = 0.6;

    /** The relative depth of fragments with this share of G and C. */
    public double at(double gc) {
        double place = gc * (byGc.length - 1);
        int below = Math.min((int) place, byGc.length - 2);
        return byGc[below] + (place - below) * (byGc[below + 1] - byGc[below]);
    }

    /** Whether only chosen parts of the genome were sequenced, so that depth says next to nothing. */
    public boolean isTargeted() {
        return spread > TARGETED_SPREAD;
    }
}
