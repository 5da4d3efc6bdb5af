package cliquesv.format.records;

import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Fills in the INFO of a record at one POS, and makes the record without a sample. */
final class SiteBuilder {
    /** Longer homology is a repeat, whose bases are in the reference. */
    private static final int LONGEST_HOMSEQ = 100;

    private final Reference reference;
    private final int contig;
    private final int position;
    private final Map<VcfField, Object> info = new EnumMap<>(VcfField.class);

    SiteBuilder(String type, Reference reference, int contig, int position) {
        this.reference = reference;
        this.contig = contig;
        this.position = position;
        info.put(VcfField.SVTYPE, type);
    }

    SiteBuilder put(VcfField field, Object value) {
        return putIf(true, field, value);
    }

    SiteBuilder putIf(boolean applies, VcfField field, Object value) {
        if (applies) {
            info.put(field, value instanceof Range range ? range.low() + "," + range.high() : value);
        }
        return this;
    }

    /** An interval, cut so that it moves neither of two positions off the contig. */
    Range onContig(Range range, int first, int last) {
        int room = reference.contigs().length(contig) - last;
        return new Range(Math.max(range.low(), 1 - first), Math.max(0, Math.min(range.high(), room)));
    }

    /** The bases by which a breakpoint can move right. */
    void putHomology(int start, int length) {
        if (length > 0 && length <= LONGEST_HOMSEQ) {
            byte[] bases = reference.bases(reference.contigs().clip(contig, start, (long) start + length));
            put(VcfField.HOMSEQ, Bases.text(bases));
        }
    }

    SiteBuilder putInserted(String bases) {
        return putIf(!bases.isEmpty(), VcfField.SVINSLEN, bases.length())
                .putIf(!bases.isEmpty(), VcfField.SVINSSEQ, bases);
    }

    /** Where the end of a junction that stands at POS may lie. */
    SiteBuilder putUncertainty(Junction junction, Breakend end) {
        Range range = junction.range(end);
        putHomology(end.position() + range.low(), junction.homology());
        return putIf(!junction.precise(), VcfField.IMPRECISE, true)
                .putIf(hasIntervals(junction), VcfField.CIPOS, onContig(range, position, position))
                .putIf(junction.homology() > 0, VcfField.HOMLEN, junction.homology());
    }

    static boolean hasIntervals(Junction junction) {
        return !junction.precise() || junction.homology() > 0;
    }

    /** The base at POS. */
    String base() {
        return Bases.text(reference.bases(contig, position - 1, position));
    }

    String info() {
        return VcfField.info(info);
    }

    VcfLine build(String id, String ref, String alt) {
        String name = reference.contigs().name(contig);
        return new VcfLine(name, position, id, ref, List.of(alt), VcfLine.MISSING, VcfLine.MISSING, info(), List.of());
    }
}
