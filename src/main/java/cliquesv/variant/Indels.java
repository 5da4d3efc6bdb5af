package cliquesv.variant;

import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import java.util.function.IntFunction;

/** Makes precise alleles, moved as far left as they go. */
public final class Indels {
    /** How much reference is fetched at a time, while an allele slides. */
    private static final int STEP = 256;

    /** The two ends of an insertion may overlap by a duplicated target, or lie apart, by this much. */
    public static final int LONGEST_TARGET = 50;

    private Indels() {}

    public static Indel deletion(Reference reference, int contig, int start, int length) {
        int left = slide(reference, contig, start, -1, i -> base(reference, contig, start + length, -1, i));
        int right = slide(reference, contig, start + length, 1, i -> base(reference, contig, start, 1, i));
        Region region = new Region(contig, start - left, start - left + length);
        return new Indel(Change.DELETION, region, length, true, new Range(0, left + right), Range.EXACT, "", "");
    }

    /** An insertion that repeats the bases after it whole is a tandem duplication. */
    public static Indel insertion(Reference reference, int contig, int position, byte[] bases) {
        int length = bases.length;
        int left = slide(reference, contig, position, -1, from -> cycle(bases, from, -1));
        int right = slide(reference, contig, position, 1, from -> cycle(bases, from, 1));
        byte[] rotated = new byte[length];
        for (int i = 0; i < length; i++) {
            rotated[i] = bases[Math.floorMod(i - left, length)];
        }
        return new Indel(
                left + right >= length ? Change.DUPLICATION : Change.INSERTION,
                new Region(contig, position - left, position - left),
                length,
                true,
                new Range(0, left + right),
                Range.EXACT,
                left + right >= length ? "" : Bases.text(rotated),
                "");
    }

    /** A second copy of a stretch, after the first. */
    public static Indel duplication(Reference reference, int contig, int start, int length) {
        Indel slid = deletion(reference, contig, start, length);
        int first = slid.region().start();
        return new Indel(
                Change.DUPLICATION,
                new Region(contig, first, first),
                length,
                true,
                new Range(0, slid.position().high() + length),
                Range.EXACT,
                "",
                "");
    }

    /** Any bases in place of a stretch of the reference. It is a deletion unless it gains more than it loses. */
    public static Indel replacement(Reference reference, Region lost, byte[] gained) {
        if (gained.length == 0) {
            return deletion(reference, lost.contig(), lost.start(), lost.length());
        }
        if (lost.length() == 0) {
            return insertion(reference, lost.contig(), lost.start(), gained);
        }
        return new Indel(
                gained.length > lost.length() ? Change.INSERTION : Change.DELETION,
                lost,
                Math.max(gained.length, lost.length()),
                true,
                Range.EXACT,
                Range.EXACT,
                Bases.text(gained),
                "");
    }

    /**
     * What lies between two single breakends. Where both match the same bases, as in a duplicated target, it goes to
     * their left.
     */
    public static Indel between(Reference reference, SingleBreakend left, SingleBreakend right) {
        int apart = right.end().position() - left.end().position();
        int contig = left.end().contig();
        int start = Math.min(left.end().position(), right.end().position());
        String target = Bases.text(reference.bases(contig, start, left.end().position()));
        boolean deletion = apart > LONGEST_TARGET;
        return new Indel(
                deletion ? Change.DELETION : Change.INSERTION,
                new Region(contig, start, start + Math.max(0, apart)),
                deletion ? apart : 0,
                true,
                new Range(0, target.length()),
                Range.EXACT,
                target + left.bases(),
                Bases.reverseComplement(right.bases()));
    }

    /** The deletion or tandem duplication that a junction of that orientation is by itself. */
    public static Indel of(Reference reference, Junction junction) {
        Indel indel = junction.toIndel();
        if (!indel.isResolved() || !indel.inserted().isEmpty()) {
            return indel;
        }
        Region span = indel.affected();
        return indel.isDeletion()
                ? deletion(reference, span.contig(), span.start(), span.length())
                : duplication(reference, span.contig(), span.start(), span.length());
    }

    /** The bases that a resolved allele puts in place of its region. */
    public static byte[] spell(Reference reference, Indel allele) {
        byte[] own = Bases.of(allele.inserted());
        return allele.change() == Change.DUPLICATION
                ? Bases.join(reference.bases(reference.contigs().pad(allele.affected(), 0)), own)
                : own;
    }

    /** How many reference bases, going one way from a position, equal those that {@code own} gives step by step. */
    private static int slide(Reference reference, int contig, int position, int direction, IntFunction<byte[]> own) {
        for (int done = 0; ; done += STEP) {
            byte[] outer = base(reference, contig, position, direction, done);
            byte[] inner = own.apply(done);
            for (int i = 0; i < STEP; i++) {
                if (i >= outer.length || i >= inner.length || outer[i] != inner[i] || outer[i] == Bases.N) {
                    return done + i;
                }
            }
        }
    }

    /** The next step of reference, in the order in which it is met going one way from a position. */
    private static byte[] base(Reference reference, int contig, long position, int direction, int done) {
        return direction > 0
                ? reference.bases(reference.contigs().clip(contig, position + done, position + done + STEP))
                : Bases.reversed(
                        reference.bases(reference.contigs().clip(contig, position - done - STEP, position - done)));
    }

    private static byte[] cycle(byte[] bases, int done, int direction) {
        byte[] step = new byte[STEP];
        for (int i = 0; i < STEP; i++) {
            step[i] = bases[Math.floorMod(direction > 0 ? done + i : -1 - done - i, bases.length)];
        }
        return step;
    }
}
