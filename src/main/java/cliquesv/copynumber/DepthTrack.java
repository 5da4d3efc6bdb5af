package cliquesv.copynumber;

/**
 * The usable bins of one contig, in order.
 *
 * @param bins the number of each along the contig
 * @param gc the percentage of G and C in its fragments
 */
record DepthTrack(int contig, int[] bins, int[] reads, short[] bases, byte[] gc) {}
