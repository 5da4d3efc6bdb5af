package cliquesv.format.records;

import cliquesv.clique.Change;
import cliquesv.format.sites.VcfJunction;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import cliquesv.variant.SingleBreakend;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes alleles as breakends: two that name each other for a junction, and a single one where the other side is
 * unknown.
 */
record BndRecords(Reference reference) {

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
        String names = junctions.stream().map(this::name).collect(Collectors.joining());
        event.put(VcfField.EVENT, VcfRecords.id("EVENT", names));
        if (junctions.size() > 1) {
            event.put(VcfField.EVENTTYPE, VcfJunction.EVENT_TYPES.get(kind));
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

    String name(Junction junction) {
        return junction.ends().stream()
                        .map(end -> contig(end) + ":" + end.position() + (end.keepsLeft() ? "]" : "["))
                        .collect(Collectors.joining())
                + junction.inserted();
    }

    private int position(Breakend end) {
        return SvRecords.position(end, reference.contigs());
    }

    private String contig(Breakend end) {
        return reference.contigs().name(end.contig());
    }

    private SiteBuilder site(Breakend end, Map<VcfField, Object> event) {
        SiteBuilder site = new SiteBuilder("BND", reference, end.contig(), position(end));
        event.forEach(site::put);
        return site;
    }

    /** One end of a junction, in the notation of the VCF specification, section 5.4. */
    private VcfLine breakend(Junction junction, boolean first, Map<VcfField, Object> event) {
        Breakend own = first ? junction.first() : junction.second();
        Breakend other = first ? junction.second() : junction.first();
        String id = VcfRecords.id("BND", name(junction));
        String inserted = first == own.keepsLeft() ? junction.inserted() : Bases.reverseComplement(junction.inserted());
        SiteBuilder site = site(own, event)
                .put(VcfField.MATEID, id + (first ? "_2" : "_1"))
                .putUncertainty(junction, own)
                .putInserted(inserted);
        String bracket = other.keepsLeft() ? "]" : "[";
        String mate = bracket + contig(other) + ":" + position(other) + bracket;
        String ref = site.base();
        String alt = own.keepsLeft() ? ref + inserted + mate : mate + inserted + ref;
        return site.build(id + (first ? "_1" : "_2"), ref, alt);
    }

    private VcfLine singleBreakend(SingleBreakend allele, Map<VcfField, Object> event) {
        Breakend end = allele.end();
        SiteBuilder site = site(end, event);
        String ref = site.base();
        String alt = end.keepsLeft() ? ref + allele.bases() + "." : "." + Bases.reverseComplement(allele.bases()) + ref;
        return site.build(VcfRecords.id("BND", contig(end) + ":" + position(end) + alt), ref, alt);
    }
}
