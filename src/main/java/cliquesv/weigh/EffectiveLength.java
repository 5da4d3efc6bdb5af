package cliquesv.weigh;

/**
 * How many fragments a haplotype adds to a window, where one starts at every base of ordinary composition.
 *
 * @param anchored those with an end in a flank
 * @param inside those that lie wholly in the window
 */
public record EffectiveLength(double anchored, double inside) {
    static final EffectiveLength NONE = new EffectiveLength(0, 0);

    EffectiveLength plus(EffectiveLength other) {
        return new EffectiveLength(anchored + other.anchored, inside + other.inside);
    }

    EffectiveLength times(double copies) {
        return new EffectiveLength(copies * anchored, copies * inside);
    }

    public double total() {
        return anchored + inside;
    }
}
