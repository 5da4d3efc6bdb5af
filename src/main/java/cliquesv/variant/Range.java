package cliquesv.variant;

/** How far below and above an estimate the true value may lie: {@code low <= 0 <= high}. */
public record Range(int low, int high) {
    public static final Range EXACT = new Range(0, 0);

    public int width() {
        return high - low;
    }

    public boolean contains(int offset) {
        return low <= offset && offset <= high;
    }

    public Range mirrored() {
        return new Range(-high, -low);
    }

    public static Range around(int radius) {
        return new Range(-radius, radius);
    }
}
