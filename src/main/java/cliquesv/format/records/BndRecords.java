package cliquesv.format.records;

import cliquesv.clique.Change;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Support;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes alleles as breakends: two that name each other for a junction, and a single one where the other side is
 * unknown.
 */
final class BndRecords {
    private final Reference reference;
    private final Contigs contigs;

    BndRecords(Reference reference) {
        this.reference = reference;
        contigs = reference.contigs();
    }

    /** The records of each allele of an event, without a sample. */
    List<List<VcfLine>> of(Event.Kind kind, List<Allele> alleles) {
        if (alleles.get(0) instanceof SingleBreakend end) {
            return List.of(List.of(singleBreakend(end, Map.of())));
        }
        Map<VcfField, Object> event = new EnumMap<>(VcfField.class);
        if (alleles.get(0) instanceof Indel indel) {
            event.put(VcfField.EVENT, IndelRecords.site(indel, reference).id());
            event.put(
                    VcfField.EVENTTYPE,
                    indel.isDeletion() ? "DEL" : indel.change() == Change.INSERTION ? "INS" : "DUP");
            return List.of(of(indel, event));
        }
        List<Junction> junctions = alleles.stream().map(Junction.class::cast).toList();
        event.put(
                VcfField.EVENT,
                VcfRecords.id("EVENT", junctions.stream().map(this::name).collect(Collectors.joining())));
        if (junctions.size() > 1) {
            event.put(
                    VcfField.EVENTTYPE,
                    kind == Event.Kind.COPY ? "DUP:DISPERSED" : kind == Event.Kind.INVERSION ? "INV" : "TRA:BALANCED");
        }
        return junctions.stream().map(junction -> both(junction, event)).toList();
    }

    /**
     * An insertion joins its two flanks by its bases. Where those are not all known, each flank has a single breakend.
     */
    private List<VcfLine> of(Indel indel, Map<VcfField, Object> event) {
        List<Breakend> ends = indel.ends();
        if (indel.change() == Change.INSERTION
                ? !indel.isResolved()
                : !indel.insertedEnd().isEmpty()) {
            return List.of(
                    singleBreakend(new SingleBreakend(ends.get(0), indel.inserted()), event),
                    singleBreakend(
                            new SingleBreakend(ends.get(1), Bases.reverseComplement(indel.insertedEnd())), event));
        }
        return both(
                indel.junction()
                        .orElseGet(() -> new Junction(
                                ends.get(0), ends.get(1), indel.inserted(), "", true, Range.EXACT, Range.EXACT)),
                event);
    }

    private List<VcfLine> both(Junction junction, Map<VcfField, Object> event) {
        return List.of(breakend(junction, true, event), breakend(junction, false, event));
    }

    /** A record of one sample, with its fragments under the names that PURPLE and LINX read. */
    static VcfLine withCounts(VcfLine line, Support support) {
        return line.withSamples(List.of(
                line.rest().get(0) + ":" + VcfField.VF + ":" + VcfField.REF + ":" + VcfField.REFPAIR,
                line.rest().get(1) + ":" + support.alt() + ":" + support.refReads() + ":" + support.refPairs()));
    }

    String name(Junction junction) {
        return junction.ends().stream()
                        .map(end -> contigs.name(end.contig()) + ":" + end.position() + (end.keepsLeft() ? "]" : "["))
                        .collect(Collectors.joining())
                + junction.inserted();
    }

    String base(int contig, int position) {
        return Bases.text(reference.bases(contig, position - 1, position));
    }

    String interval(Range range, int contig, int position) {
        return VcfRecords.text(VcfRecords.onContig(range, position, contigs.length(contig) - position));
    }

    void putUncertainty(Map<VcfField, Object> info, Junction junction, Breakend end, int position) {
        if (!junction.precise()) {
            info.put(VcfField.IMPRECISE, true);
        }
        Range range = junction.range(end);
        if (!junction.precise() || junction.homology() > 0) {
            info.put(VcfField.CIPOS, interval(range, end.contig(), position));
        }
        if (junction.homology() > 0) {
            info.put(VcfField.HOMLEN, junction.homology());
            VcfRecords.putHomology(info, reference, end.contig(), end.position() + range.low(), junction.homology());
        }
    }

    /** One end of a junction, in the notation of the VCF specification, section 5.4. */
    private VcfLine breakend(Junction junction, boolean first, Map<VcfField, Object> event) {
        Breakend own = first ? junction.first() : junction.second();
        Breakend other = first ? junction.second() : junction.first();
        int position = SvRecords.position(own, contigs);
        String id = VcfRecords.id("BND", name(junction));
        Map<VcfField, Object> info = new EnumMap<>(event);
        info.put(VcfField.SVTYPE, "BND");
        info.put(VcfField.MATEID, id + (first ? "_2" : "_1"));
        putUncertainty(info, junction, own, position);
        String inserted = first == own.keepsLeft() ? junction.inserted() : Bases.reverseComplement(junction.inserted());
        VcfRecords.putInserted(info, inserted);
        String bracket = other.keepsLeft() ? "]" : "[";
        String mate = bracket + contigs.name(other.contig()) + ":" + SvRecords.position(other, contigs) + bracket;
        String ref = base(own.contig(), position);
        return VcfRecords.site(
                contigs.name(own.contig()),
                position,
                id + (first ? "_1" : "_2"),
                ref,
                own.keepsLeft() ? ref + inserted + mate : mate + inserted + ref,
                info);
    }

    private VcfLine singleBreakend(SingleBreakend allele, Map<VcfField, Object> event) {
        Map<VcfField, Object> info = new EnumMap<>(Map.of(VcfField.SVTYPE, "BND"));
        info.putAll(event);
        Breakend end = allele.end();
        int position = SvRecords.position(end, contigs);
        String ref = base(end.contig(), position);
        String alt = end.keepsLeft() ? ref + allele.bases() + "." : "." + Bases.reverseComplement(allele.bases()) + ref;
        String contig = contigs.name(end.contig());
        return VcfRecords.site(contig, position, VcfRecords.id("BND", contig + ":" + position + alt), ref, alt, info);
    }
}
