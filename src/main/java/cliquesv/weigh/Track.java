package cliquesv.weigh;

import java.util.List;

/**
 * One stretch of an allele, and the reads that lie on it.
 *
 * @param from from this offset to the next lie the new bases, or the junction
 * @param openLeft whether it comes out of bases that are not known; and likewise whether it goes into them
 */
public record Track(int length, int from, int to, boolean openLeft, boolean openRight, List<LaidRead> reads) {}
