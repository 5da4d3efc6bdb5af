package cliquesv.weigh;

/** The reads whose bases favour an allele, and the others at its place, by the strand that they were read from. */
public record Strands(int altForward, int altReverse, int otherForward, int otherReverse) {}
