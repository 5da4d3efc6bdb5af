package cliquesv.weigh;

import cliquesv.assembly.Sequence;
import cliquesv.genome.Bases;
import java.util.stream.IntStream;

/**
 * A read where it fits best on a path of a haplotype.
 *
 * @param start its offset from the start of the path's core; negative in the flank before it
 * @param mismatches the offsets in the core at which a good base of it differs
 */
public record LaidRead(long fragment, int start, int length, int[] mismatches) {

    public static LaidRead of(long fragment, Sequence read, int start, byte[] core) {
        return new LaidRead(
                fragment,
                start,
                read.length(),
                IntStream.range(Math.max(0, start), Math.min(core.length, start + read.length()))
                        .filter(at -> core[at] != Bases.N
                                && read.bases()[at - start] != core[at]
                                && read.mismatchCost(at - start) >= Sequence.SURE_BASE)
                        .toArray());
    }
}
