package cliquesv.artefact;

/**
 * What bears an allele out, beside its odds.
 *
 * @param linking its fragments with a well-placed read at an end, at the end that has fewer
 * @param depthChange how far depth has moved as a deletion or a duplication calls for, over the sample's; else NaN
 * @param paired whether a haplotype has the other half of an event too, spelled to the base
 */
public record Linkage(int linking, double depthChange, boolean paired) {
    /** A read with this MAPQ is well placed. */
    public static final int WELL_PLACED = 20;

    /** That of an allele in one window, with so many fragments that are well placed there. */
    public static Linkage inWindow(int fragments) {
        return new Linkage(fragments, Double.NaN, false);
    }
}
