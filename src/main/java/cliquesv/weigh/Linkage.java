package cliquesv.weigh;

/**
 * What bears a junction out, beside its odds.
 *
 * @param linking its fragments with a well-placed read at an end, at the end that has fewer
 * @param straight the fragments that go straight on at an end, likewise
 * @param depthChange how far depth has moved as a deletion or a duplication calls for, over the sample's; else NaN
 * @param walked whether a whole haplotype has it
 * @param paired whether one has the other half of an event too, spelled to the base
 */
public record Linkage(int linking, int straight, double depthChange, boolean walked, boolean paired) {
    /** That of an allele in one window. */
    public static final Linkage NONE = new Linkage(0, 0, Double.NaN, true, false);
}
