package cliquesv.weigh;

/**
 * A read where it fits best on a path of a haplotype.
 *
 * @param start its offset from the start of the path's core; negative in the flank before it
 * @param mismatches the offsets in the core at which a good base of it differs
 */
public record LaidRead(long fragment, int start, int length, int[] mismatches) {}
