package cliquesv.overlap;

/** A read that agrees with another one, when it starts so many bases into that. */
record Overlap(int read, int shift) {}
