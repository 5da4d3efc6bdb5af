package cliquesv.variant;

import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.TandemRepeats;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A deletion or an insertion as a change in the number of a tandem repeat's units.
 *
 * @param tract the repeat in the reference
 */
public record RepeatChange(Indel allele, String unit, Region tract) {
    /** Up to this length a unit is that of a short tandem repeat, whose tract ends where another unit begins. */
    public static final int SHORT_UNIT = 20;

    /** So many of the changed bases are looked at, and this share of them must recur a unit later. */
    private static final int LOOKED_AT = 2 * TandemRepeats.LONGEST_UNIT;

    private static final double ALIKE = 0.8;

    /** A multiple of the unit must be this much more alike to be taken for it. */
    private static final double BETTER = 0.1;

    /** A tract goes on for as long as its matches make up for each base that differs, which costs so many. */
    private static final int MISMATCH = 3;

    private static final int DROP = 10;

    /** Empty unless the changed bases are units of which the reference has two there. */
    public static Optional<RepeatChange> of(Indel allele, Reference reference) {
        Region own = allele.affected();
        boolean estimate =
                allele.change() == Change.INSERTION && allele.inserted().isEmpty();
        Range place = allele.position();
        Contigs contigs = reference.contigs();
        Region changed = estimate
                ? contigs.clip(own.contig(), (long) own.start() + place.low(), (long) own.start() + place.high())
                : contigs.pad(own, 0);
        boolean spelled = allele.change() == Change.INSERTION && !estimate;
        byte[] bases = spelled
                ? Bases.of(StringUtils.left(allele.inserted(), LOOKED_AT))
                : reference.bases(
                        changed.contig(), changed.start(), Math.min(changed.end(), changed.start() + LOOKED_AT));
        int next = spelled ? changed.end() : changed.start() + bases.length;
        boolean whole = !estimate && (!spelled || (allele.isResolved() && bases.length == allele.length()));
        byte[] following = whole
                ? reference.leaving(new Breakend(own.contig(), next, false), TandemRepeats.LONGEST_UNIT)
                : new byte[0];
        return period(bases, following).stream()
                .mapToObj(period -> {
                    String unit = unit(bases, period);
                    Region tract =
                            period <= SHORT_UNIT ? tract(changed, unit, reference) : repeatAt(changed, reference);
                    return new RepeatChange(allele, unit, tract);
                })
                .filter(change -> change.tract.length() >= 2 * change.unit.length() && change.tract.encloses(changed))
                .findFirst();
    }

    /** The shortest distance at which some bases recur, in themselves and in those that follow them. */
    private static OptionalInt period(byte[] bases, byte[] following) {
        byte[] all = Bases.join(bases, following);
        OptionalInt best = OptionalInt.empty();
        double least = ALIKE;
        for (int period = 1;
                period <= Math.min(TandemRepeats.LONGEST_UNIT, Math.min(bases.length, all.length / 2)) && least <= 1;
                period++) {
            int compared = Math.min(bases.length, all.length - period);
            int differing = 0;
            for (int at = 0; at < compared && differing <= (1 - least) * compared; at++) {
                differing += all[at] == all[at + period] && all[at] != Bases.N ? 0 : 1;
            }
            if (differing <= (1 - least) * compared) {
                best = OptionalInt.of(period);
                least = 1 - (double) differing / compared + BETTER;
            }
        }
        return best;
    }

    /** The commonest of the first copies. */
    private static String unit(byte[] bases, int period) {
        List<String> copies = IntStream.range(0, bases.length / period)
                .mapToObj(i -> Bases.text(bases, i * period, (i + 1) * period))
                .toList();
        return Collections.max(copies, Comparator.comparingInt(copy -> Collections.frequency(copies, copy)));
    }

    private static Region tract(Region changed, String unit, Reference reference) {
        int contig = changed.contig();
        int before = run(new Breakend(contig, changed.start(), true), Bases.reverseComplement(unit), reference);
        int after = run(new Breakend(contig, changed.end(), false), unit, reference);
        return new Region(contig, changed.start() - before, changed.end() + after);
    }

    /** How far the reference follows a unit away from a breakend, in the phase that goes farthest. */
    private static int run(Breakend from, String unit, Reference reference) {
        for (int length = LOOKED_AT; ; length *= 2) {
            byte[] bases = reference.leaving(from, length);
            int longest = IntStream.range(0, unit.length())
                    .map(phase -> run(bases, unit, phase))
                    .max()
                    .orElseThrow();
            if (longest < length / 2 || length > TandemRepeats.LONGEST) {
                return longest;
            }
        }
    }

    private static int run(byte[] bases, String unit, int phase) {
        int length = 0;
        for (int at = 0, score = 0, best = 0; at < bases.length && score > best - DROP; at++) {
            score += bases[at] == unit.charAt((phase + at) % unit.length()) ? 1 : -MISMATCH;
            length = score > best ? at + 1 : length;
            best = Math.max(best, score);
        }
        // A few bases follow some phase by chance.
        return length < unit.length() && phase > 0 ? 0 : length;
    }

    /** Long units differ by gaps too, so their tract is the repeat as it is found for a window. */
    private static Region repeatAt(Region changed, Reference reference) {
        Region near = reference.contigs().pad(changed, TandemRepeats.WORD);
        return TandemRepeats.near(changed, reference).stream()
                .filter(repeat -> repeat.overlaps(near) && 2 * repeat.length() > changed.length())
                .map(changed::hull)
                .max(Comparator.comparingInt(Region::length))
                .orElse(changed);
    }

    /** The units of the reference, and the next those of the allele. That is NaN if its length is not known. */
    public double unitsBefore() {
        return (double) tract.length() / unit.length();
    }

    public double unitsAfter() {
        return allele.length() == 0 ? Double.NaN : unitsBefore() + (double) allele.gained() / unit.length();
    }

    /** How many fewer units, as a negative number, and how many more the allele may have. */
    public List<Double> interval() {
        Range range = allele.lengthRange();
        return (allele.isDeletion() ? Stream.of(-range.high(), -range.low()) : Stream.of(range.low(), range.high()))
                .map(bases -> (double) bases / unit.length())
                .toList();
    }

    /** Whether it gives a repeat of short units at least this length. */
    public boolean expandsTo(int length) {
        return unit.length() <= SHORT_UNIT
                && !allele.isDeletion()
                && tract.length() + (allele.length() == 0 ? allele.leastInserted() : allele.gained()) >= length;
    }
}
