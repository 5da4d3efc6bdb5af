package cliquesv.propose;

import cliquesv.assembly.KmerIndex;
import cliquesv.genome.Bases;
import cliquesv.locus.WindowReads;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An exact repeat in a haplotype: the bases from {@code start} on equal those one {@code unit} later, for {@code
 * length}.
 */
public record ExactRepeat(int start, int unit, int length) {

    /** So many bases beyond a repeat seldom follow its units by error. */
    private static final int BEYOND = 3;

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

    /** For each read of a window that gets across it, how many more units that has than the haplotype. */
    public IntStream unitsIn(WindowReads windowReads, byte[] bases) {
        return windowReads.fragments().stream()
                .flatMap(fragment -> fragment.mates().stream())
                .flatMap(mate -> Stream.ofNullable(mate.sequence()))
                .filter(read -> 2 * unit < read.length())
                .flatMapToInt(read -> unitsIn(Bases.text(read.bases()), bases).stream());
    }

    /**
     * How many more units a read has than the haplotype, if it gets across: it has both ends of the repeat, each with a
     * few bases beyond.
     */
    OptionalInt unitsIn(String read, byte[] bases) {
        int end = start + unit + length;
        if (start < BEYOND
                || Math.max(end + BEYOND, start + KmerIndex.LONG_WORD / 2) > bases.length
                || end < KmerIndex.LONG_WORD / 2) {
            return OptionalInt.empty();
        }
        int first = read.indexOf(Bases.text(bases, start - BEYOND, start + KmerIndex.LONG_WORD / 2));
        int last = read.lastIndexOf(Bases.text(bases, end - KmerIndex.LONG_WORD / 2, end + BEYOND));
        int change = last + KmerIndex.LONG_WORD / 2 - first - BEYOND - (end - start);
        return first >= 0 && last > first && change % unit == 0 ? OptionalInt.of(change / unit) : OptionalInt.empty();
    }

    /** The longest exact repeat, if it has at least this length. */
    public static Optional<ExactRepeat> longest(byte[] bases, int shortest) {
        KmerIndex index = KmerIndex.of(KmerIndex.LONG_WORD, bases);
        ExactRepeat best = new ExactRepeat(0, 1, 0);
        int end = KmerIndex.LONG_WORD - 1;
        while (end < bases.length) {
            int earlier = index.next(end);
            int next = end + 1;
            if (earlier > 0) {
                int unit = end - earlier;
                int from = earlier + 1 - KmerIndex.LONG_WORD;
                while (from > 0 && bases[from - 1] == bases[from - 1 + unit]) {
                    from--;
                }
                while (next < bases.length && bases[next] == bases[next - unit]) {
                    next++;
                }
                best = next - unit - from > best.length ? new ExactRepeat(from, unit, next - unit - from) : best;
                next = Math.max(end + 1, next - KmerIndex.LONG_WORD);
            }
            end = next;
        }
        return Optional.of(best).filter(repeat -> repeat.length >= shortest);
    }

    /** The longest run of a unit in some bases, in any rotation, if it has two copies. */
    static Optional<ExactRepeat> of(String unit, byte[] bases) {
        int period = unit.length();
        ExactRepeat best = new ExactRepeat(0, period, 0);
        for (int start = 0, end = 0; start + period <= bases.length; start = ++end) {
            while (end + period < bases.length && bases[end] == bases[end + period]) {
                end++;
            }
            if (end - start > best.length && (unit + unit).contains(Bases.text(bases, start, start + period))) {
                best = new ExactRepeat(start, period, end - start);
            }
        }
        return Optional.of(best).filter(repeat -> repeat.length >= period);
    }
}
