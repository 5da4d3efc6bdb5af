package cliquesv.format.sites;

import cliquesv.base.InputException;
import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import cliquesv.variant.Site;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the alleles of any tool's VCF into sites on our reference. */
public final class VcfSites {
    /** Where a symbolic allele that is marked imprecise gives no interval. */
    private static final int USUAL_UNCERTAINTY = 50;

    private static final int UNCERTAIN_BREAKEND = 150;

    private final Path file;
    private final Reference reference;
    private final Contigs contigs;

    /** The interval that each breakend's record gives for its own end. */
    private final Map<VcfJunction, Range> intervals = new HashMap<>();

    public VcfSites(Path file, Reference reference) {
        this.file = file;
        this.reference = reference;
        contigs = reference.contigs();
    }

    /** Takes note of what a breakend's mate must know of it. Call it for all records before asking for any sites. */
    public void note(VcfLine line) {
        for (int index = 0; line.isBreakend() && index < line.alts().size(); index++) {
            for (VcfJunction junction : isPrecise(line, index) ? List.<VcfJunction>of() : VcfJunction.of(line, index)) {
                intervals.put(junction, range(line, VcfField.CIPOS, index, Range.around(UNCERTAIN_BREAKEND)));
            }
        }
    }

    /** The number of a record's contig. */
    public int contig(VcfLine line) {
        int contig = contigs.indexOf(line.contig());
        if (contig < 0) {
            throw new InputException(file + " has a record on contig " + line.contig() + ", but the contigs are "
                    + contigs.firstNames() + ": use sites and reads of the same reference.");
        }
        if (line.position() - (line.isBreakend() ? 1 : 0) > contigs.length(contig)) {
            throw problem(line, "lies beyond the end of its contig");
        }
        return contig;
    }

    /** Refuses a file whose header gives a contig another length. */
    public void requireSameGenome(VcfHeader header) {
        requireSameGenome(header, false);
    }

    /** The same, or only a greater one: the paths of a pangenome are clipped. */
    void requireSameGenome(VcfHeader header, boolean mayBeClipped) {
        Contigs stated = header.contigs();
        for (int i = 0; i < stated.size(); i++) {
            int contig = contigs.indexOf(stated.name(i));
            if (contig >= 0
                    && stated.length(i) > (mayBeClipped ? contigs.length(contig) : 0)
                    && stated.length(i) != contigs.length(contig)) {
                throw new InputException("contig " + stated.name(i) + " has " + stated.length(i) + " bp in " + file
                        + " but " + contigs.length(contig)
                        + " bp in the reference: use sites that were called against this one.");
            }
        }
    }

    /**
     * The sites of one ALT allele: one, or two for an inversion. There are none if it is of no kind that is known, is
     * shorter than this, or runs off its contig.
     */
    public List<Site> sites(VcfLine line, int index, int shortest) {
        contig(line);
        List<VcfJunction> junctions = VcfJunction.of(line, index);
        List<Site> sites = junctions.stream()
                .flatMap(junction -> junction(line, index, junction).stream())
                .toList();
        if (!junctions.isEmpty()) {
            return sites.size() == junctions.size() ? sites : List.of();
        }
        return VcfAllele.of(line, index).stream()
                .filter(allele -> allele.length() == 0 || allele.length() >= shortest)
                .flatMap(allele ->
                        (allele.isSymbolic() ? symbolic(allele) : Optional.of(spelled(line, allele.alt()))).stream())
                .toList();
    }

    private Optional<Site> junction(VcfLine line, int index, VcfJunction written) {

        Breakend own = new Breakend(contig(line), written.position(), written.keepsLeft());
        Breakend far =
                new Breakend(contigs.indexOf(written.farContig()), written.farPosition(), written.farKeepsLeft());
        if (Stream.of(own, far)
                        .anyMatch(end ->
                                end.contig() < 0 || end.position() < 0 || end.position() > contigs.length(end.contig()))
                || line.position() > contigs.length(own.contig())
                || own.distance(far) < Settings.MIN_LENGTH) {
            return Optional.empty();
        }
        Range farRange = intervals.get(written.mirrored());
        if (isPrecise(line, index) && farRange == null) {
            return Optional.of(Site.of(Junction.of(reference, own, far, Bases.of(written.inserted()))));
        }
        Range usual = Range.around(line.isBreakend() ? UNCERTAIN_BREAKEND : USUAL_UNCERTAINTY);
        Range ownRange = range(line, VcfField.CIPOS, index, usual);
        return Optional.of(Site.of(Junction.estimated(
                own, ownRange, far, farRange != null ? farRange : range(line, VcfField.CIEND, index, ownRange))));
    }

    /** Some tools give wide intervals without the flag. Homology is no doubt about the allele, and has its own key. */
    private static boolean isPrecise(VcfLine line, int index) {
        return !line.has(VcfField.IMPRECISE)
                && (line.has(VcfField.HOMLEN)
                        || Stream.of(VcfField.CIPOS, VcfField.CIEND)
                                .allMatch(field ->
                                        range(line, field, index, Range.EXACT).width() <= Allele.SLACK));
    }

    private InputException problem(VcfLine line, String cause) {
        return new InputException(file + ": the record at " + line.contig() + ":" + line.position() + " " + cause
                + ": use sites that were called against this reference.");
    }

    /** A sequence in place of a record's REF, without the bases that both begin and end with. They must differ. */
    Site spelled(VcfLine line, String sequence) {
        int contig = contig(line);
        int start = Math.max(0, line.position() - 1);
        byte[] ref = Bases.of(line.ref());
        byte[] alt = Bases.of(sequence);
        byte[] actual = reference.bases(contigs.clip(contig, start, (long) start + ref.length));
        if (actual.length != ref.length
                || IntStream.range(0, ref.length)
                        .anyMatch(i -> ref[i] != actual[i] && ref[i] != Bases.N && actual[i] != Bases.N)) {
            throw problem(line, "has a REF that is not the reference's");
        }
        int shorter = Math.min(ref.length, alt.length);
        int prefix = Math.min(shorter, Arrays.mismatch(ref, alt));
        int suffix = 0;
        while (suffix < shorter - prefix && ref[ref.length - 1 - suffix] == alt[alt.length - 1 - suffix]) {
            suffix++;
        }
        Region replaced = new Region(contig, start + prefix, start + ref.length - suffix);
        byte[] replacement = Arrays.copyOfRange(alt, prefix, alt.length - suffix);
        return new Site(Indels.replacement(reference, replaced, replacement), replaced, replacement);
    }

    private Optional<Site> symbolic(VcfAllele allele) {
        VcfLine line = allele.line();
        int contig = contig(line);
        // With no base before it, a deletion from the start of a contig has its own first base as POS.
        boolean fromStart = allele.isDeletion()
                && line.position() == 1
                && line.number(VcfField.END, 0).orElse(0) == allele.length();
        int start = fromStart ? 0 : line.position();
        Change change = line.has(VcfField.TANDEMDUP) && !allele.isDeletion() && allele.length() > 0
                ? Change.DUPLICATION
                : allele.change();
        Region span = contigs.clip(contig, start, (long) start + (change == Change.INSERTION ? 0 : allele.length()));
        if (change != Change.INSERTION && span.length() < allele.length()) {
            return Optional.empty();
        }
        boolean precise = isPrecise(line, allele.index());
        Region replaced = allele.isDeletion()
                ? span
                : contigs.clip(contig, start, (long) start + (change == Change.INSERTION ? lost(line) : 0));
        String between = bases(line, VcfField.SVINSSEQ);
        if (precise && change == Change.INSERTION && !between.isEmpty()) {
            return Optional.of(
                    new Site(Indels.replacement(reference, replaced, Bases.of(between)), replaced, Bases.of(between)));
        }
        if (precise
                && change != Change.INSERTION
                && bases(line, VcfField.RIGHT_SVINSSEQ).isEmpty()) {
            Indel slid = allele.isDeletion()
                    ? Indels.deletion(reference, contig, start, span.length())
                    : Indels.duplication(reference, contig, start, span.length());
            return Optional.of(Site.of(
                    between.isEmpty()
                            ? slid
                            : new Indel(change, replaced, span.length(), true, Range.EXACT, Range.EXACT, between, "")));
        }
        Range position = range(line, VcfField.CIPOS, allele.index(), Range.around(precise ? 0 : USUAL_UNCERTAINTY));
        Indel indel = new Indel(
                change,
                replaced,
                allele.length(),
                precise,
                position,
                range(line, VcfField.CILEN, allele.index(), Range.EXACT),
                bases(line, VcfField.LEFT_SVINSSEQ),
                bases(line, VcfField.RIGHT_SVINSSEQ));
        boolean ownEnd = !precise && change != Change.INSERTION && line.has(VcfField.CIEND);
        return Optional.of(
                Site.of(ownEnd ? indel.endingWithin(range(line, VcfField.CIEND, allele.index(), position)) : indel));
    }

    /**
     * The bases up to END, in whose place an insertion stands. Some tools give the end of the new bases there instead,
     * so it counts only where those are given, and are more.
     */
    private static int lost(VcfLine line) {
        int lost = Math.max(0, line.number(VcfField.END, 0).orElse(0) - line.position());
        int gained = Stream.of(VcfField.SVINSSEQ, VcfField.LEFT_SVINSSEQ, VcfField.RIGHT_SVINSSEQ)
                .mapToInt(field -> bases(line, field).length())
                .sum();
        return lost < gained ? lost : 0;
    }

    /** The bases that a field spells; none if it holds anything else. */
    static String bases(VcfLine line, VcfField field) {
        return line.info(field).filter(bases -> bases.matches("[ACGTN]+")).orElse("");
    }

    /** VCF 4.4 gives two numbers for each allele, and earlier versions two for all. */
    private static Range range(VcfLine line, VcfField field, int index, Range otherwise) {
        int first = line.info(field).orElse("").split(",", -1).length > 2 * index + 1 ? 2 * index : 0;
        return new Range(
                Math.min(0, line.number(field, first).orElse(otherwise.low())),
                Math.max(0, line.number(field, first + 1).orElse(otherwise.high())));
    }
}
