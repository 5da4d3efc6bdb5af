package cliquesv.weigh;

/**
 * How many fragments a haplotype adds to a pileup, where one starts at every base of ordinary composition.
 *
 * @param anchored those with an end in a flank
 * @param inside those that lie wholly in the window
 */
public record Exposure(double anchored, double inside) {
    static final Exposure NONE = new Exposure(0, 0);

    Exposure plus(Exposure other) {
        return new Exposure(anchored + other.anchored, inside + other.inside);
    }

    Exposure times(double copies) {
        return new Exposure(copies * anchored, copies * inside);
    }

    public double total() {
        return anchored + inside;
    }
}
