package cliquesv.format.sites;

import cliquesv.clique.Change;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One ALT allele of a VCF record that is a deletion or an insertion, in any tool's spelling.
 *
 * @param index its place among the record's ALT alleles, from 0
 * @param length the net change in length, without sign; 0 for an insertion of unknown length
 */
public record VcfAllele(VcfLine line, int index, String alt, Change change, int length) {
    private static final Pattern SYMBOLIC = Pattern.compile("<(DEL|INS|DUP)(:.*)?>");

    /** The record's deletions and insertions. A duplication is an insertion too. */
    public static List<VcfAllele> of(VcfLine line) {
        return IntStream.range(0, line.alts().size())
                .boxed()
                .flatMap(index -> of(line, index).stream())
                .toList();
    }

    /** One ALT allele, if it is of those kinds. */
    public static Optional<VcfAllele> of(VcfLine line, int index) {
        String alt = line.alts().get(index).toUpperCase(Locale.ROOT);
        // The 1000 Genomes Project's files give a deletion or a duplication as the number of copies that it leaves.
        if ((alt.equals("<CN0>") || alt.equals("<CN2>"))
                && line.info(VcfField.SVTYPE).orElse("").matches("DEL.*|DUP|CNV")) {
            alt = alt.equals("<CN0>") ? "<DEL>" : "<DUP>";
        }
        int gained = alt.length() - line.ref().length();
        if (isSequence(alt) && gained != 0) {
            return Optional.of(
                    new VcfAllele(line, index, alt, gained > 0 ? Change.INSERTION : Change.DELETION, Math.abs(gained)));
        }
        Change change = alt.startsWith("<DEL")
                ? Change.DELETION
                : alt.startsWith("<INS") ? Change.INSERTION : Change.DUPLICATION;
        int length = symbolicLength(line, index, change);
        return SYMBOLIC.matcher(alt).matches() && (length > 0 || change == Change.INSERTION)
                ? Optional.of(new VcfAllele(line, index, alt, change, length))
                : Optional.empty();
    }

    private static boolean isSequence(String alt) {
        return !alt.isEmpty() && alt.chars().allMatch(letter -> letter >= 'A' && letter <= 'Z');
    }

    private static int symbolicLength(VcfLine line, int index, Change change) {
        boolean inserts = change == Change.INSERTION;
        int stated = line.number(VcfField.SVLEN, index).orElse(0);
        // Some tools write -1 for the length of an insertion that they do not know.
        if (Math.abs(stated) > 0 && !(inserts && stated == -1)) {
            return Math.abs(stated);
        }
        Optional<Integer> other = inserts
                ? line.number("INSLEN", index)
                : line.number(VcfField.END, 0).map(end -> end - line.position());
        return Math.max(0, other.orElse(0));
    }

    public boolean isSymbolic() {
        return alt.startsWith("<");
    }

    public boolean isDeletion() {
        return change == Change.DELETION;
    }

    /** The copies in the first sample; -1 if it has no genotype. */
    public int copies() {
        return line.copies(0, index);
    }
}
