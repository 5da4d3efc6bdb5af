package cliquesv.variant;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * When two alleles count as one. They are alike if a sample that has the one would be called right by the other, and
 * the same if they differ only in how they are spelled.
 */
public final class Similarity {
    /** Alike alleles have lengths of which the shorter is at least this share of the longer. */
    public static final double LENGTH = 0.7;

    /** Two spellings of one junction, or of one single breakend, differ by no more than this at either end. */
    public static final int SAME = 15;

    /** The shift of alleles that are known to lie in one window. */
    public static final int ANYWHERE = Settings.MAX_LENGTH;

    /** Beside the share by which two lengths differ, each base between two places counts this much. */
    private static final double PER_BASE = 1e-5;

    private Similarity() {}

    /**
     * How unlike two alleles are: 0 if they are equal, and infinite if they are not alike.
     *
     * @param shift how far apart a deletion, an insertion or a duplication may be written, beyond its own uncertainty.
     *     With no more than {@link Allele#SLACK}, both ends of a junction must agree, and else its length
     */
    public static double distance(Allele one, Allele other, int shift) {
        Optional<Indel> first = asIndel(one);
        Optional<Indel> second = asIndel(other);
        if (first.isPresent()
                && second.isPresent()
                && (shift > Allele.SLACK
                        ? one instanceof Indel
                        : one.junction().isEmpty() && other.junction().isEmpty())) {
            return distance(first.get(), second.get(), shift);
        }
        return one.junction().isPresent() == other.junction().isPresent() && areWithin(one, other, Allele.SLACK, true)
                ? PER_BASE
                        * IntStream.range(0, one.ends().size())
                                .map(end -> one.ends()
                                        .get(end)
                                        .distance(other.ends().get(end)))
                                .sum()
                : Double.POSITIVE_INFINITY;
    }

    private static Optional<Indel> asIndel(Allele allele) {
        return allele instanceof Indel indel
                ? Optional.of(indel)
                : allele.junction().filter(Junction::isCollinear).map(Junction::toIndel);
    }

    private static boolean areWithin(Allele one, Allele other, int slack, boolean sliding) {
        return one.ends().size() == other.ends().size()
                && IntStream.range(0, one.ends().size()).allMatch(end -> one.ends()
                        .get(end)
                        .isWithin(other.ends().get(end), slack + (sliding ? doubt(one, end) + doubt(other, end) : 0)));
    }

    private static long doubt(Allele allele, int end) {
        return allele.junction()
                .map(own -> (end == 0 ? own.firstRange() : own.secondRange()).width())
                .orElse(0);
    }

    private static double distance(Indel one, Indel other, int shift) {
        if (one.isDeletion() != other.isDeletion()
                || one.region().contig() != other.region().contig()) {
            return Double.POSITIVE_INFINITY;
        }
        long offset = (long) one.region().start() - other.region().start();
        long apart = Math.max(
                offset + one.position().low() - other.position().high(),
                other.position().low() - one.position().high() - offset);
        int shorter = Math.min(size(one), size(other));
        int longer = Math.max(size(one), size(other));
        double similarity = shorter == 0 ? LENGTH : (double) shorter / longer;
        boolean alike = shorter == 0
                ? apart <= (shift == ANYWHERE ? shift : Indels.LONGEST_TARGET)
                        && couldBeOpen(one, other, shift)
                        && couldBeOpen(other, one, shift)
                : apart <= shift && similarity >= LENGTH;
        return alike || (shift != ANYWHERE && (one.allows(other) || other.allows(one)))
                ? 1 - similarity + PER_BASE * Math.abs(offset)
                : Double.POSITIVE_INFINITY;
    }

    /**
     * Whether an allele may be an insertion whose length is not known. Reads get across a short one, and a duplication
     * has its junction at its ends.
     */
    private static boolean couldBeOpen(Indel allele, Indel open, int shift) {
        return allele.length() == 0
                || (allele.length() >= 2 * Indels.LONGEST_TARGET
                        && (allele.change() != Change.DUPLICATION
                                || shift == ANYWHERE
                                || allele.ends().stream()
                                        .anyMatch(
                                                end -> end.distance(open.ends().get(0))
                                                        <= Indels.LONGEST_TARGET + doubt(allele, 0))));
    }

    /** The change in length, or the length of a replacement that hardly changes it. */
    public static int size(Indel allele) {
        return Math.abs(allele.gained()) >= Settings.MIN_LENGTH / 2 ? Math.abs(allele.gained()) : allele.length();
    }

    /** Whether two alleles of one window are alike. */
    public static boolean areAlike(Allele one, Allele other) {
        return Double.isFinite(distance(one, other, ANYWHERE));
    }

    /** Whether two alleles differ only by substitutions, or by where in a repeat they are written. */
    public static boolean areSame(Allele one, Allele other, boolean inRepeat) {
        if (!(one instanceof Indel a && other instanceof Indel b)) {
            return areWithin(one, other, SAME, false);
        }
        int apart = Math.abs(a.region().start() - b.region().start())
                - Math.max(a.position().width(), b.position().width());
        if (a.length() == 0 || b.length() == 0) {
            return areAlike(a, b) && apart <= Indels.LONGEST_TARGET;
        }
        return (a.precise() && b.precise())
                ? a.gained() == b.gained()
                        && apart <= (inRepeat ? a.length() : Math.min(a.length(), Indels.LONGEST_TARGET))
                : !a.precise() && !b.precise() && areAlike(a, b);
    }
}
