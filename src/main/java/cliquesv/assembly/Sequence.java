package cliquesv.assembly;

import cliquesv.genome.Bases;
import java.util.Arrays;

/** A read on the reference's strand, with a Phred quality for each base. */
public record Sequence(byte[] bases, byte[] qualities) {
    /** A base is poor if a mismatch there costs less than this, as below quality 22. */
    public static final float GOOD_BASE = 6;

    /** A mismatch counts in full if it costs this much, as at quality 13. */
    public static final float SURE_BASE = 4;

    private static final float[] MISMATCH_COSTS = new float[128];

    /** Qualities overstate the odds against a mismatch, which may also be a small variant that was not assembled. */
    public static final byte HIGHEST_QUALITY = 25;

    static {
        for (int quality = 0; quality < MISMATCH_COSTS.length; quality++) {
            double error = Math.min(0.75, Math.pow(10, -Math.min(quality, HIGHEST_QUALITY) / 10.0));
            MISMATCH_COSTS[quality] = (float) Math.log(3 * (1 - error) / error);
        }
    }

    public int length() {
        return bases.length;
    }

    /** How much less likely the read is, in natural logarithms, if this base is a mismatch. */
    public float mismatchCost(int index) {
        return bases[index] == Bases.N ? 0 : costAt(qualities[index]);
    }

    /** The same for a known base of this quality. */
    public static float costAt(byte quality) {
        return MISMATCH_COSTS[quality & 0x7f];
    }

    /** The summed cost of its mismatches with the bases that it lies on. An N there matches anything. */
    public float mismatchCost(byte[] target) {
        float cost = 0;
        for (int at = 0; at < target.length; at++) {
            if (bases[at] != target[at] && target[at] != Bases.N) {
                cost += mismatchCost(at);
            }
        }
        return cost;
    }

    public Sequence reverseComplement() {
        return new Sequence(Bases.reverseComplement(bases), Bases.reversed(qualities));
    }

    public Sequence part(int from, int to) {
        return new Sequence(Arrays.copyOfRange(bases, from, to), Arrays.copyOfRange(qualities, from, to));
    }
}
