package cliquesv.stats;

/** The logarithm of a product of many factors. It takes few logarithms, and neither underflows nor overflows. */
public final class LogProduct {
    /** A factor may lie 58 orders of magnitude from 1 before the product leaves the range of a double. */
    private static final double LARGEST = 1e250;

    private double sum;
    private double product = 1;

    public void times(double factor) {
        product *= factor;
        if (product < 1 / LARGEST || product > LARGEST) {
            sum += Math.log(product);
            product = 1;
        }
    }

    public double log() {
        return sum + Math.log(product);
    }
}
