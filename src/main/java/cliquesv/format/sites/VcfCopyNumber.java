package cliquesv.format.sites;

import cliquesv.evidence.Settings;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import java.util.List;
import java.util.stream.Stream;

/** What a VCF record of any tool says of depth. */
public final class VcfCopyNumber {

    private VcfCopyNumber() {}

    /** Whether it says that only depth shows its allele. */
    public static boolean isByDepth(VcfLine line) {
        return line.info(VcfField.SVCLAIM).orElse("").equals("D");
    }

    /**
     * Whether its ends may be too far off for a junction to be found there, if there is one that reads can show. A tool
     * that gives a long symbolic allele, and nothing about its junction, has gone by depth.
     */
    public static boolean mayLackJunction(VcfLine line) {
        return line.info(VcfField.SVCLAIM)
                .map(claim -> !claim.contains("J"))
                .orElseGet(() -> line.alt().startsWith("<")
                        && (line.has(VcfField.IMPRECISE)
                                || isOfEitherSign(line)
                                || (line.lastPosition() - line.position() >= Settings.MIN_DEPTH_LENGTH
                                        && Stream.of("PRECISE", "HOMLEN", "CIPOS", "SVINSSEQ")
                                                .allMatch(key -> line.info(key).isEmpty()))));
    }

    /** Whether its allele is any change of copy number. */
    public static boolean isOfEitherSign(VcfLine line) {
        return line.alt().equals("<CNV>");
    }

    /** Such a record as a deletion, and as a duplication. */
    public static List<VcfLine> ofBothSigns(VcfLine line) {
        return Stream.of("<DEL>", "<DUP>")
                .map(alt -> new VcfLine(
                        line.contig(),
                        line.position(),
                        line.id(),
                        line.ref(),
                        List.of(alt),
                        line.quality(),
                        line.filter(),
                        line.info(),
                        line.rest()))
                .toList();
    }

    /** How far an interval of a record by depth reaches to either side; 0 for any other record. */
    public static int slack(VcfLine line, VcfField interval) {
        return isByDepth(line)
                ? Math.max(
                        -line.number(interval, 0).orElse(0),
                        line.number(interval, 1).orElse(0))
                : 0;
    }
}
