package cliquesv.evaluate;

import cliquesv.format.sites.VcfAllele;
import cliquesv.format.sites.VcfCopyNumber;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A deletion or an insertion in a call set or a truth set.
 *
 * @param position the VCF position, which is the 0-based start of the change
 * @param length 0 for an insertion of unknown length
 * @param copies 1 if the record has no genotype
 */
public record ListedIndel(String contig, int position, boolean deletion, int length, int copies, VcfAllele source) {
    /** Records a little outside the size classes are never counted, but may match one inside. */
    private static final int SHORTEST = 14;

    private static final int LONGEST = 72_000;

    /** The size that an insertion of unknown length is classed by. */
    static final int UNKNOWN_AS = 100;

    /** The alleles of a file that pass its filters and are not absent from its first sample, by position. */
    public static List<ListedIndel> read(Path file) {
        return of(records(file));
    }

    /**
     * The records of a file that pass its filters and are no small variants. Of a pair, the tumour's column is kept.
     */
    static List<VcfLine> records(Path file) {
        List<VcfLine> lines = new ArrayList<>();
        VcfHeader header = VcfReader.read(file, line -> {
            if (line.passes()
                    && (line.ref().length() + line.alt().length() > SHORTEST
                            || line.alt().matches(".*[<\\[\\]].*"))) {
                lines.add(line);
            }
        });
        if (header.isSomatic()) {
            lines.replaceAll(line -> line.withSamples(
                    line.rest().size() < 3
                            ? line.rest()
                            : List.of(line.rest().get(0), line.rest().get(2))));
        }
        return BreakendRecords.withIndelsSymbolic(lines);
    }

    static List<ListedIndel> of(List<VcfLine> lines) {
        List<ListedIndel> indels = new ArrayList<>();
        lines.forEach(line -> {
            for (VcfAllele allele : VcfAllele.of(line)) {
                int length = allele.length();
                if ((length == 0 || (length >= SHORTEST && length <= LONGEST)) && allele.copies() != 0) {
                    int copies = Math.abs(allele.copies());
                    indels.add(new ListedIndel(
                            line.contig(), line.position(), allele.isDeletion(), length, copies, allele));
                }
            }
        });
        indels.sort(Comparator.comparing(ListedIndel::contig).thenComparingInt(ListedIndel::position));
        return indels;
    }

    /** How far it may lie from its position, if only depth shows it. */
    int slack() {
        return VcfCopyNumber.slack(source.line(), VcfField.CIPOS);
    }

    int classedLength() {
        return length == 0 ? UNKNOWN_AS : length;
    }

    /** The centre of a deletion, or the breakpoint of an insertion. */
    double centre() {
        return position + (deletion ? length / 2.0 : 0);
    }
}
