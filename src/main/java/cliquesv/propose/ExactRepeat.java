package cliquesv.propose;

import cliquesv.assembly.KmerIndex;
import java.io.ByteArrayOutputStream;
import java.util.Optional;

/**
 * An exact repeat in a haplotype: the bases from {@code start} on equal those one {@code unit} later, for {@code
 * length}.
 */
public record ExactRepeat(int start, int unit, int length) {
    private static final int WORD = 24;

    /** The haplotype with this many more units; empty if it has too few to lose. */
    Optional<byte[]> stretch(byte[] bases, int units) {
        if (-units * unit > length + unit - 1 || start - units * unit > bases.length) {
            return Optional.empty();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bases, 0, start);
        for (int i = 0; i < units; i++) {
            out.write(bases, start, unit);
        }
        int resume = start + Math.max(0, -units) * unit;
        out.write(bases, resume, bases.length - resume);
        return Optional.of(out.toByteArray());
    }

    /** The longest exact repeat, if it has at least this length. */
    public static Optional<ExactRepeat> longest(byte[] bases, int shortest) {
        KmerIndex index = KmerIndex.of(WORD, bases);
        ExactRepeat best = new ExactRepeat(0, 1, 0);
        int end = WORD - 1;
        while (end < bases.length) {
            int earlier = index.next(end);
            int next = end + 1;
            if (earlier > 0) {
                int unit = end - earlier;
                int from = earlier + 1 - WORD;
                while (from > 0 && bases[from - 1] == bases[from - 1 + unit]) {
                    from--;
                }
                while (next < bases.length && bases[next] == bases[next - unit]) {
                    next++;
                }
                best = next - unit - from > best.length ? new ExactRepeat(from, unit, next - unit - from) : best;
                next = Math.max(end + 1, next - WORD);
            }
            end = next;
        }
        return Optional.of(best).filter(repeat -> repeat.length >= shortest);
    }
}
