package cliquesv.assembly;

import cliquesv.genome.Bases;
import java.util.Arrays;

/**
 * One difference between a haplotype and the reference: a stretch of the reference is lost, and other bases stand in
 * its place. A plain deletion gains none, and a plain insertion loses none.
 */
public record Edit(int inReference, int inHaplotype, int lost, int gained) {
    /** A deletion if the change in length is negative, and else an insertion. */
    static Edit gap(int inReference, int inHaplotype, int change) {
        return new Edit(inReference, inHaplotype, Math.max(0, -change), Math.max(0, change));
    }

    public int change() {
        return gained - lost;
    }

    public int length() {
        return Math.max(lost, gained);
    }

    public int referenceEnd() {
        return inReference + lost;
    }

    public int haplotypeEnd() {
        return inHaplotype + gained;
    }

    /** The haplotype without this change. */
    public byte[] undo(byte[] reference, byte[] haplotype) {
        return Bases.join(
                Arrays.copyOf(haplotype, inHaplotype),
                Arrays.copyOfRange(reference, inReference, referenceEnd()),
                Arrays.copyOfRange(haplotype, haplotypeEnd(), haplotype.length));
    }
}
