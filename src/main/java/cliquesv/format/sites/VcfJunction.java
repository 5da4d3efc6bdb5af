package cliquesv.format.sites;

import cliquesv.evidence.Settings;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.variant.Event;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A junction in a VCF record of any tool: a breakend with a mate, or one of the two of an inversion.
 *
 * @param position between two bases, as in {@link Breakend}
 * @param inserted the untemplated bases, read from the record's own end to the other
 */
public record VcfJunction(
        String contig,
        int position,
        boolean keepsLeft,
        String farContig,
        int farPosition,
        boolean farKeepsLeft,
        String inserted) {
    /** The EVENTTYPE of each kind of event that has two junctions. */
    public static final Map<Event.Kind, String> EVENT_TYPES = Map.of(
            Event.Kind.INVERSION, "INV", Event.Kind.TRANSLOCATION, "TRA:BALANCED", Event.Kind.COPY, "DUP:DISPERSED");

    /** The four forms of the VCF specification, section 5.4. */
    private static final Pattern BREAKEND = Pattern.compile("([A-Za-z]*)([\\[\\]])(.+):(\\d{1,10})\\2([A-Za-z]*)");

    private static final Pattern INVERSION = Pattern.compile("<INV(:.*)?>", Pattern.CASE_INSENSITIVE);

    /** The junctions of one ALT allele; none if it is neither a breakend with a mate nor an inversion. */
    public static List<VcfJunction> of(VcfLine line, int index) {
        String alt = line.alts().get(index);
        Matcher mate = BREAKEND.matcher(alt);
        if (StringUtils.containsAny(alt, '[', ']')
                && mate.matches()
                && mate.group(1).isEmpty() != mate.group(5).isEmpty()
                && Long.parseLong(mate.group(4)) <= Integer.MAX_VALUE) {
            boolean keepsLeft = !mate.group(1).isEmpty();
            boolean farKeepsLeft = mate.group(2).equals("]");
            String inserted = keepsLeft
                    ? Bases.text(Bases.of(mate.group(1).substring(1)))
                    : Bases.reverseComplement(mate.group(5)).substring(1);
            return List.of(new VcfJunction(
                    line.contig(),
                    line.position() - (keepsLeft ? 0 : 1),
                    keepsLeft,
                    mate.group(3),
                    Integer.parseInt(mate.group(4)) - (farKeepsLeft ? 0 : 1),
                    farKeepsLeft,
                    inserted));
        }
        return INVERSION.matcher(alt).matches() ? inversion(line, index) : spelledInversion(line, alt);
    }

    /** An ALT that is its REF turned round, apart from the bases that both begin and end with. */
    private static List<VcfJunction> spelledInversion(VcfLine line, String alt) {
        if (alt.length() != line.ref().length() || alt.length() < Settings.MIN_LENGTH || !alt.matches("[A-Za-z]+")) {
            return List.of();
        }
        byte[] before = Bases.of(line.ref());
        byte[] after = Bases.of(alt);
        int from = Arrays.mismatch(before, after);
        int to = before.length - Arrays.mismatch(Bases.reversed(before), Bases.reversed(after));
        int start = line.position() - 1;
        return from < 0
                        || to - from < Settings.MIN_LENGTH
                        || (long) start + to > Integer.MAX_VALUE
                        || !Arrays.equals(
                                Bases.reverseComplement(Arrays.copyOfRange(before, from, to)),
                                Arrays.copyOfRange(after, from, to))
                ? List.of()
                : Stream.of(true, false)
                        .map(side -> inverted(line, start + from, start + to, side, ""))
                        .toList();
    }

    /** Manta's files name a single junction by INV3 or INV5, and Delly's by CT. */
    private static List<VcfJunction> inversion(VcfLine line, int index) {
        // END is one for the whole record, so each of several alleles goes by its own length.
        Optional<Long> byEnd = line.number(VcfField.END, 0).map(Integer::longValue);
        Optional<Long> byLength = line.number(VcfField.SVLEN, index)
                .filter(length -> length != 0)
                .map(length -> line.position() + Math.abs((long) length));
        long end = (line.alts().size() > 1 ? byLength.or(() -> byEnd) : byEnd.or(() -> byLength)).orElse(0L);
        if (end <= line.position() || end > Integer.MAX_VALUE - Settings.MAX_LENGTH) {
            return List.of();
        }
        boolean left = line.has(VcfField.INV3) || line.info("CT").orElse("").equals("3to3");
        boolean right = line.has(VcfField.INV5) || line.info("CT").orElse("").equals("5to5");
        VcfJunction first =
                inverted(line, line.position(), (int) end, left || !right, VcfSites.bases(line, VcfField.SVINSSEQ));
        if (left != right) {
            return List.of(first);
        }
        return List.of(first, inverted(line, line.position() + lost(line, 0), (int) end + lost(line, 1), false, ""));
    }

    /** The bases that an inversion has lost at its left or its right end. */
    private static int lost(VcfLine line, int side) {
        return Math.max(
                0,
                Math.min(
                        Settings.MIN_LENGTH,
                        line.number(VcfField.FLANKDEL, side).orElse(0)));
    }

    /** One junction of an inversion, which keeps the same side at both ends. */
    private static VcfJunction inverted(VcfLine line, int start, int end, boolean keepsLeft, String inserted) {
        return new VcfJunction(line.contig(), start, keepsLeft, line.contig(), end, keepsLeft, inserted);
    }

    /** The kind of event that a record says it is part of, if that is one of two junctions. */
    public static Optional<Event.Kind> eventKind(VcfLine line) {
        return line.info(VcfField.EVENTTYPE).flatMap(type -> Stream.of(Event.Kind.values())
                .filter(kind -> type.equals(EVENT_TYPES.get(kind)))
                .findFirst());
    }

    /** The junction of a deletion or a tandem duplication. */
    public static VcfJunction of(VcfAllele allele) {
        VcfLine line = allele.line();
        return new VcfJunction(
                line.contig(),
                line.position(),
                allele.isDeletion(),
                line.contig(),
                (int) Math.min(Integer.MAX_VALUE, (long) line.position() + allele.length()),
                !allele.isDeletion(),
                "");
    }

    /** Whether it has the orientation of a deletion or a tandem duplication. */
    public boolean isCollinear() {
        return contig.equals(farContig) && keepsLeft != farKeepsLeft;
    }

    /** This junction, as its lower end gives it. */
    public VcfJunction lowerFirst() {
        int order = contig.compareTo(farContig);
        return order > 0 || (order == 0 && position > farPosition) ? mirrored() : this;
    }

    /** The same junction, as its other end gives it. */
    public VcfJunction mirrored() {
        return new VcfJunction(
                farContig, farPosition, farKeepsLeft, contig, position, keepsLeft, Bases.reverseComplement(inserted));
    }
}
