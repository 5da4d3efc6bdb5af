package cliquesv.format.records;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfFlavour;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.LooseEnd;
import cliquesv.variant.Range;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns events of every kind into the records of the file of structural variants. */
public final class SvRecords {
    /** A shorter tandem duplication is written as the insertion that it is, with its bases. */
    private static final int SHORTEST_DUP = 100;

    /** An inversion is one record unless its two junctions differ by a variant's length at an end. */
    private static final int CLEAN_END = Settings.MIN_LENGTH;

    private final Reference reference;
    private final Contigs contigs;

    private SvRecords(Reference reference) {
        this.reference = reference;
        contigs = reference.contigs();
    }

    /** The records of an event; none if it is too short. */
    public static List<VcfLine> of(Event event, Reference reference) {
        return event.kind() == Event.Kind.COPY_AS_INSERTION
                        || isShort(event.first().allele(), Settings.MIN_SV_LENGTH)
                ? List.of()
                : lines(event, reference);
    }

    /** The records of a tumour's event from 20 bp, with the normal's genotype at each part as their first sample. */
    public static List<VcfLine> somatic(Event event, List<Genotype> inNormal, Reference reference) {
        if (isShort(event.first().allele(), Settings.MIN_LENGTH)) {
            return List.of();
        }
        List<VcfLine> tumour = lines(event, reference);
        List<VcfLine> normal = lines(
                new Event(
                        event.kind(),
                        IntStream.range(0, inNormal.size())
                                .mapToObj(i -> event.parts().get(i).with(inNormal.get(i)))
                                .toList()),
                reference);
        return IntStream.range(0, tumour.size())
                .mapToObj(i -> tumour.get(i)
                        .withInfo(VcfField.SOMATIC.name())
                        .withSamples(Stream.concat(
                                        normal.get(i).rest().stream(),
                                        tumour.get(i).rest().stream().skip(1))
                                .toList()))
                .toList();
    }

    private static List<VcfLine> lines(Event event, Reference reference) {
        List<VcfLine> lines = new ArrayList<>();
        List<List<VcfLine>> sites =
                sites(event.kind(), event.parts().stream().map(Variant::allele).toList(), reference);
        for (int i = 0; i < sites.size(); i++) {
            Variant part = event.parts().get(i);
            Variant shown = sites.size() == event.parts().size()
                    ? part
                    : part.with(part.genotype()
                            .with(part.genotype()
                                    .support()
                                    .plus(event.parts().get(1).genotype().support())));
            sites.get(i).forEach(site -> lines.add(VcfRecords.called(site, shown, VcfFlavour.STRUCTURAL)));
        }
        return lines;
    }

    private static boolean isShort(Allele allele, int shortest) {
        return allele instanceof Indel indel && indel.length() > 0 && indel.length() < shortest;
    }

    /** The records of each allele of an event, without a sample. An inversion with clean ends has one for both. */
    public static List<List<VcfLine>> sites(Event.Kind kind, List<Allele> alleles, Reference reference) {
        SvRecords records = new SvRecords(reference);
        if (alleles.get(0) instanceof Indel indel) {
            return List.of(List.of(
                    indel.change() == Change.DUPLICATION && indel.length() >= SHORTEST_DUP
                            ? records.duplication(indel)
                            : IndelRecords.site(indel, reference)));
        }
        if (alleles.get(0) instanceof LooseEnd end) {
            return List.of(List.of(records.looseEnd(end)));
        }
        List<Junction> junctions = alleles.stream().map(Junction.class::cast).toList();
        if (kind == Event.Kind.INVERSION) {
            return records.inversion(junctions);
        }
        Map<VcfField, Object> event = new EnumMap<>(VcfField.class);
        event.put(
                VcfField.EVENT,
                VcfRecords.id("EVENT", junctions.stream().map(records::name).collect(Collectors.joining())));
        if (junctions.size() > 1) {
            event.put(VcfField.EVENTTYPE, kind == Event.Kind.COPY ? "DUP:DISPERSED" : "TRA:BALANCED");
        }
        return junctions.stream()
                .map(junction ->
                        List.of(records.breakend(junction, true, event), records.breakend(junction, false, event)))
                .toList();
    }

    /** The POS of a breakend: the last base that it keeps. */
    public static int position(Breakend end, Contigs contigs) {
        return (int) Math.max(1, Math.min(contigs.length(end.contig()), end.position() + (end.keepsLeft() ? 0L : 1L)));
    }

    private String name(Junction junction) {
        return junction.ends().stream()
                        .map(end -> contigs.name(end.contig()) + ":" + end.position() + (end.keepsLeft() ? "]" : "["))
                        .collect(Collectors.joining())
                + junction.inserted();
    }

    private String base(int contig, int position) {
        return Bases.text(reference.bases(contig, position - 1, position));
    }

    private String interval(Range range, int contig, int position) {
        return VcfRecords.text(VcfRecords.onContig(range, position, contigs.length(contig) - position));
    }

    /** The fields of a symbolic allele over a stretch, whose two ends are those of a junction. */
    private Map<VcfField, Object> span(String type, Region region, Junction junction) {
        Map<VcfField, Object> info = new EnumMap<>(VcfField.class);
        int end = Math.max(1, Math.min(region.end(), contigs.length(region.contig())));
        info.put(VcfField.SVTYPE, type);
        // The first base of a contig has none before it, and so stands as POS itself.
        info.put(VcfField.SVLEN, end - Math.max(1, region.start()));
        info.put(VcfField.END, end);
        putUncertainty(info, junction, junction.first(), Math.max(1, region.start()));
        if (info.containsKey(VcfField.CIPOS)) {
            info.put(VcfField.CIEND, interval(junction.secondRange(), region.contig(), end));
        }
        return info;
    }

    private void putUncertainty(Map<VcfField, Object> info, Junction junction, Breakend end, int position) {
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

    private VcfLine symbolic(Region region, String id, Map<VcfField, Object> info) {
        int position = Math.max(1, region.start());
        return VcfRecords.site(
                contigs.name(region.contig()),
                position,
                id,
                base(region.contig(), position),
                "<" + info.get(VcfField.SVTYPE) + ">",
                info);
    }

    /** It has the ID of its record in the file of deletions and insertions. */
    private VcfLine duplication(Indel allele) {
        Map<VcfField, Object> info = span("DUP", allele.affected(), allele.toJunction());
        VcfRecords.putInserted(info, allele.inserted());
        VcfLine insertion = IndelRecords.site(allele, reference);
        insertion.info(VcfField.CILEN.name()).ifPresent(interval -> info.put(VcfField.CILEN, interval));
        return symbolic(allele.affected(), insertion.id(), info);
    }

    private List<List<VcfLine>> inversion(List<Junction> junctions) {
        Junction left = junctions.get(junctions.get(0).first().keepsLeft() ? 0 : 1);
        Junction right = junctions.get(junctions.get(0).first().keepsLeft() ? 1 : 0);
        int before = right.first().position() - left.first().position();
        int after = right.second().position() - left.second().position();
        String event = VcfRecords.id("INV", name(left) + name(right));
        boolean clean = Math.max(Math.abs(before), Math.abs(after)) < CLEAN_END;
        List<List<VcfLine>> lines = new ArrayList<>();
        for (Junction junction : clean ? List.of(left) : junctions) {
            Region region = junction.first().point().hull(junction.second().point());
            Map<VcfField, Object> info = span("INV", region, junction);
            VcfRecords.putInserted(info, junction.inserted());
            if (left.precise() && right.precise() && Math.max(before, after) > 0) {
                info.put(VcfField.FLANKDEL, Math.max(0, before) + "," + Math.max(0, after));
            }
            if (!clean) {
                info.put(VcfField.EVENT, event);
                info.put(VcfField.EVENTTYPE, "INV");
                info.put(junction.first().keepsLeft() ? VcfField.INV3 : VcfField.INV5, true);
            }
            lines.add(List.of(
                    symbolic(region, clean ? event : event + (junction.first().keepsLeft() ? "_3" : "_5"), info)));
        }
        return lines;
    }

    /** One end of a junction, in the notation of the VCF specification, section 5.4. */
    private VcfLine breakend(Junction junction, boolean first, Map<VcfField, Object> event) {
        Breakend own = first ? junction.first() : junction.second();
        Breakend other = first ? junction.second() : junction.first();
        int position = position(own, contigs);
        String id = VcfRecords.id("BND", name(junction));
        Map<VcfField, Object> info = new EnumMap<>(event);
        info.put(VcfField.SVTYPE, "BND");
        info.put(VcfField.MATEID, id + (first ? "_2" : "_1"));
        putUncertainty(info, junction, own, position);
        String inserted = first == own.keepsLeft() ? junction.inserted() : Bases.reverseComplement(junction.inserted());
        VcfRecords.putInserted(info, inserted);
        String bracket = other.keepsLeft() ? "]" : "[";
        String mate = bracket + contigs.name(other.contig()) + ":" + position(other, contigs) + bracket;
        String ref = base(own.contig(), position);
        return VcfRecords.site(
                contigs.name(own.contig()),
                position,
                id + (first ? "_1" : "_2"),
                ref,
                own.keepsLeft() ? ref + inserted + mate : mate + inserted + ref,
                info);
    }

    private VcfLine looseEnd(LooseEnd allele) {
        Breakend end = allele.end();
        int position = position(end, contigs);
        String ref = base(end.contig(), position);
        String alt = end.keepsLeft() ? ref + allele.bases() + "." : "." + Bases.reverseComplement(allele.bases()) + ref;
        String contig = contigs.name(end.contig());
        return VcfRecords.site(
                contig,
                position,
                VcfRecords.id("BND", contig + ":" + position + alt),
                ref,
                alt,
                Map.of(VcfField.SVTYPE, "BND"));
    }
}
