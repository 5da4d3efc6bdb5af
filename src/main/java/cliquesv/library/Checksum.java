package cliquesv.library;

/** Where the reads of a short stretch start, as one number. It tells whether a file holds the reads of a model. */
public record Checksum(String contig, int start, int end, long value) {}
