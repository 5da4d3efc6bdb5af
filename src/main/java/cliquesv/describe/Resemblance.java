package cliquesv.describe;

import cliquesv.evidence.Settings;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.LooseEnd;

/** When the alleles of two candidates count as one. */
final class Resemblance {
    /** Two spellings of one junction, or the ends of one insertion, differ by no more than this. */
    private static final int SAME_JUNCTION = 10;

    /** The factor by which a length may differ from an estimate, and yet bear it out. */
    static final int OTHER_LENGTH = 2;

    private Resemblance() {}

    /** Whether a sample that has the one allele would be called right by the other. */
    static boolean isSimilar(Allele one, Allele other) {
        if (one instanceof Indel a && other instanceof Indel b) {
            int first = size(a);
            int second = size(b);
            return a.isDeletion() == b.isDeletion()
                    && ((first == 0 || second == 0)
                            ? couldBeOpen(a) && couldBeOpen(b)
                            : Math.min(first, second) >= Indel.ALIKE * Math.max(first, second));
        }

        return isSame(one, other, false);
    }

    /** Whether both alleles are losses, or both gains. */
    static boolean isSameWay(Allele one, Allele other) {
        return one instanceof Indel a && other instanceof Indel b && a.isDeletion() == b.isDeletion();
    }

    /** Reads get across a shorter insertion, so it is no version of one whose length is unknown. */
    private static boolean couldBeOpen(Indel allele) {
        return allele.length() == 0 || allele.length() >= 2 * Indels.LONGEST_TARGET;
    }

    /** An estimate says that there is such a change, of an uncertain length: one of half to twice that bears it out. */
    static boolean isOtherLength(Allele estimate, Allele other) {
        return estimate instanceof Indel a
                && other instanceof Indel b
                && !a.precise()
                && a.isDeletion() == b.isDeletion()
                && size(b) >= (a.length() + a.lengthRange().low()) / OTHER_LENGTH
                && size(b)
                        <= (long) OTHER_LENGTH * (a.length() + a.lengthRange().high());
    }

    /** The change in length, or the length of a replacement that hardly changes it. */
    static int size(Indel allele) {
        return Math.abs(allele.gained()) >= Settings.MIN_LENGTH / 2 ? Math.abs(allele.gained()) : allele.length();
    }

    /** Whether two alleles differ only by substitutions, or by where in a repeat they are written. */
    static boolean isSame(Allele one, Allele other, boolean inRepeat) {
        if (one instanceof Indel a && other instanceof Indel b) {
            int apart = Math.abs(a.region().start() - b.region().start());
            if (a.length() == 0 || b.length() == 0) {
                return a.isDeletion() == b.isDeletion()
                        && couldBeOpen(a)
                        && couldBeOpen(b)
                        && apart
                                <= Indels.LONGEST_TARGET
                                        + Math.max(
                                                a.position().width(),
                                                b.position().width());
            }
            return (a.precise() && b.precise())
                    ? a.gained() == b.gained()
                            && apart
                                    <= (inRepeat ? a.length() : Math.min(a.length(), Indels.LONGEST_TARGET))
                                            + Math.max(
                                                    a.position().width(),
                                                    b.position().width())
                    : !a.precise() && !b.precise() && isSimilar(a, b);
        }

        return one instanceof LooseEnd a
                && other instanceof LooseEnd b
                && a.end().isWithin(b.end(), SAME_JUNCTION);
    }
}
