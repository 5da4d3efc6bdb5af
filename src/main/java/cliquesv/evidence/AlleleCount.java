package cliquesv.evidence;

/**
 * The reads with each of two bases, at a position where another than the reference's is common.
 *
 * @param base the commonest other one
 */
public record AlleleCount(int contig, int position, char base, int referenceReads, int otherReads) {}
