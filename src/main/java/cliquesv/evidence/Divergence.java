package cliquesv.evidence;

import cliquesv.base.Hashing;
import cliquesv.genome.Bases;
import cliquesv.reads.Read;

/** How many good bases of a sample of the reads were compared with the reference, and how many differed. */
public record Divergence(long compared, long differing) {
    public static final Divergence NONE = new Divergence(0, 0);

    /** One read in so many is compared. */
    private static final int ONE_IN = 256;

    public Divergence plus(Divergence other) {
        return new Divergence(compared + other.compared, differing + other.differing);
    }

    /** These counts with a read's, if it is one of the sample and begins at an offset of some bases. */
    Divergence plus(long fragment, Read read, byte[] reference, int offset) {
        if (Hashing.fraction(fragment) * ONE_IN >= 1 || read.mapq() < Read.CONFIDENT_MAPQ) {
            return this;
        }
        byte[] qualities = read.qualities();
        int[] count = {0};
        read.cigar()
                .forEachMismatch(
                        read.bases(),
                        reference,
                        offset,
                        (inRead, inReference) -> count[0] +=
                                qualities[inRead] >= Read.GOOD_QUALITY && reference[inReference] != Bases.N ? 1 : 0);
        return plus(new Divergence(read.cigar().referenceLength(), count[0]));
    }

    public double rate() {
        return (double) differing / Math.max(1, compared);
    }
}
