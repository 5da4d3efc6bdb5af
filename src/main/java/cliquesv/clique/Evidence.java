package cliquesv.clique;

/** What the nodes of a clique are. */
public enum Evidence {
    /** Well-oriented pairs, concordant ones too: the paper's cliques. */
    PAIRS,
    /** Reads aligned with a gap, or in two parts. */
    SPLIT,
    /** Clipped reads, and reads whose mates are unmapped or far away. */
    CLIP,
    /** Pairs that face away from each other. */
    EVERTED,
    /** The pairs anchored on both sides of one tandem repeat. */
    REPEAT,
    /** Pairs and split reads that join two strands, two contigs or two places far apart. */
    JUNCTION
}
