package cliquesv.variant;

import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import java.util.function.IntFunction;

/** Makes precise alleles, moved as far left as they go. */
public final class Indels {
    /** How much reference is fetched at first, while an allele slides. */
    private static final int FIRST_REACH = 256;

    /** The two ends of an insertion may overlap by a duplicated target, or lie apart, by this much. */
    public static final int LONGEST_TARGET = 50;

    private Indels() {}

    public static Indel deletion(Reference reference, int contig, int start, int length) {
        int end = start + length;
        int left = slide(reference, new Breakend(contig, start, true), new Breakend(contig, end, true));
        int right = slide(reference, new Breakend(contig, end, false), new Breakend(contig, start, false));
        return precise(Change.DELETION, new Region(contig, start - left, end - left), length, left + right, "");
    }

    /** An insertion that repeats the bases after it whole is a tandem duplication. */
    public static Indel insertion(Reference reference, int contig, int position, byte[] bases) {
        int length = bases.length;
        byte[] backwards = Bases.reverseComplement(bases);
        int left = slide(reference, new Breakend(contig, position, true), reach -> cycle(backwards, 0, reach));
        int right = slide(reference, new Breakend(contig, position, false), reach -> cycle(bases, 0, reach));
        Region at = new Region(contig, position - left, position - left);
        return left + right >= length
                ? precise(Change.DUPLICATION, at, length, left + right, "")
                : precise(Change.INSERTION, at, length, left + right, Bases.text(cycle(bases, -left, length)));
    }

    /** A second copy of a stretch, after the first. */
    public static Indel duplication(Reference reference, int contig, int start, int length) {
        Indel slid = deletion(reference, contig, start, length);
        int first = slid.region().start();
        return precise(
                Change.DUPLICATION,
                new Region(contig, first, first),
                length,
                slid.position().high() + length,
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
        Change change = gained.length > lost.length() ? Change.INSERTION : Change.DELETION;
        return precise(change, lost, Math.max(gained.length, lost.length()), 0, Bases.text(gained));
    }

    private static Indel precise(Change change, Region region, int length, int slide, String inserted) {
        return new Indel(change, region, length, true, new Range(0, slide), Range.EXACT, inserted, "");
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

    /**
     * The deletion or tandem duplication that a junction of that orientation is by itself; or the insertion, if it
     * gains more than it deletes.
     */
    public static Indel of(Reference reference, Junction junction) {
        Indel indel = junction.toIndel();
        if (indel.isResolved() && indel.isDeletion() && indel.gained() > 0) {
            return replacement(reference, indel.region(), Bases.of(indel.inserted()));
        }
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

    private static int slide(Reference reference, Breakend from, Breakend other) {
        return slide(reference, from, reach -> reference.leaving(other, reach));
    }

    /** How many of the bases that a breakend keeps equal some others, of which {@code own} gives the first so many. */
    private static int slide(Reference reference, Breakend from, IntFunction<byte[]> own) {
        for (int reach = FIRST_REACH; ; reach *= 2) {
            int matching = matching(reference.leaving(from, reach), own.apply(reach));
            if (matching < reach) {
                return matching;
            }
        }
    }

    /** How many known bases two sequences begin with alike. */
    static int matching(byte[] one, byte[] other) {
        int length = 0;
        while (length < Math.min(one.length, other.length) && one[length] == other[length] && one[length] != Bases.N) {
            length++;
        }
        return length;
    }

    /** So many bases of a unit that repeats without end, from an offset on. */
    private static byte[] cycle(byte[] unit, int offset, int length) {
        byte[] bases = new byte[length];
        for (int i = 0; i < length; i++) {
            bases[i] = unit[Math.floorMod(offset + i, unit.length)];
        }
        return bases;
    }
}
