package cliquesv.format.records;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfFlavour;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
    private final boolean breakends;
    private final BndRecords ends;

    /** With {@code breakends}, every junction is written as its two breakends, whatever it is a part of. */
    public SvRecords(Reference reference, boolean breakends) {
        this.breakends = breakends;
        this.reference = reference;
        contigs = reference.contigs();
        ends = new BndRecords(reference);
    }

    /** The records of an event; none if it is too short. */
    public List<VcfLine> of(Event event) {
        return event.kind() == Event.Kind.COPY_AS_INSERTION
                        || isShort(event.first().allele(), Settings.MIN_SV_LENGTH)
                ? List.of()
                : lines(event);
    }

    /**
     * The records of a tumour's event from 20 bp, with the normal's genotype at each part as their first sample. Its
     * copies in a tumour cell may be NaN.
     */
    public List<VcfLine> somatic(Event event, List<Genotype> inNormal, double copies) {
        if (isShort(event.first().allele(), Settings.MIN_LENGTH)) {
            return List.of();
        }
        List<VcfLine> tumour = lines(event);
        List<VcfLine> normal = lines(new Event(
                event.kind(),
                IntStream.range(0, inNormal.size())
                        .mapToObj(i -> event.parts().get(i).with(inNormal.get(i)))
                        .toList()));
        return IntStream.range(0, tumour.size())
                .mapToObj(i -> tumour.get(i)
                        .withInfo(VcfField.SOMATIC
                                + (Double.isNaN(copies) ? "" : ";" + VcfField.JCN + "=" + VcfRecords.decimal(copies)))
                        .withSamples(Stream.concat(
                                        normal.get(i).rest().stream(),
                                        tumour.get(i).rest().stream().skip(1))
                                .toList()))
                .map(line -> event.kind() == Event.Kind.DEPTH ? SampleColumns.uncounted(line) : line)
                .toList();
    }

    private List<VcfLine> lines(Event event) {
        List<VcfLine> lines = new ArrayList<>();
        List<Allele> alleles = event.parts().stream().map(Variant::allele).toList();
        boolean split = breakends && event.kind() != Event.Kind.DEPTH;
        List<List<VcfLine>> sites = split ? ends.of(event.kind(), alleles) : sites(event.kind(), alleles, reference);
        for (int i = 0; i < sites.size(); i++) {
            Variant part = event.parts().get(i);
            Variant shown = sites.size() == event.parts().size()
                    ? part
                    : part.with(part.genotype()
                            .with(part.genotype()
                                    .support()
                                    .plus(event.parts().get(1).genotype().support())));
            sites.get(i).stream()
                    .map(site -> VcfRecords.called(site, shown, VcfFlavour.STRUCTURAL))
                    .forEach(line -> lines.add(
                            breakends
                                    ? BndRecords.withCounts(
                                            line, shown.genotype().support())
                                    : line));
        }
        return lines;
    }

    private static boolean isShort(Allele allele, int shortest) {
        return allele instanceof Indel indel && indel.length() > 0 && indel.length() < shortest;
    }

    /** The records of each allele of an event, without a sample. An inversion with clean ends has one for both. */
    public static List<List<VcfLine>> sites(Event.Kind kind, List<Allele> alleles, Reference reference) {
        SvRecords records = new SvRecords(reference, false);
        if (alleles.get(0) instanceof Indel indel) {
            return List.of(List.of(
                    indel.change() == Change.DUPLICATION && indel.length() >= SHORTEST_DUP
                            ? records.duplication(indel)
                            : IndelRecords.site(indel, reference)));
        }
        return kind == Event.Kind.INVERSION
                ? records.inversion(alleles.stream().map(Junction.class::cast).toList())
                : records.ends.of(kind, alleles);
    }

    /** The POS of a breakend: the last base that it keeps. */
    public static int position(Breakend end, Contigs contigs) {
        return (int) Math.max(1, Math.min(contigs.length(end.contig()), end.position() + (end.keepsLeft() ? 0L : 1L)));
    }

    /** The fields of a symbolic allele over a stretch, whose two ends are those of a junction. */
    private Map<VcfField, Object> span(String type, Region region, Junction junction) {
        Map<VcfField, Object> info = new EnumMap<>(VcfField.class);
        int end = Math.max(1, Math.min(region.end(), contigs.length(region.contig())));
        info.put(VcfField.SVTYPE, type);
        // The first base of a contig has none before it, and so stands as POS itself.
        info.put(VcfField.SVLEN, end - Math.max(1, region.start()));
        info.put(VcfField.END, end);
        ends.putUncertainty(info, junction, junction.first(), Math.max(1, region.start()));
        if (info.containsKey(VcfField.CIPOS)) {
            info.put(VcfField.CIEND, ends.interval(junction.secondRange(), region.contig(), end));
        }
        return info;
    }

    private VcfLine symbolic(Region region, String id, Map<VcfField, Object> info) {
        int position = Math.max(1, region.start());
        return VcfRecords.site(
                contigs.name(region.contig()),
                position,
                id,
                ends.base(region.contig(), position),
                "<" + info.get(VcfField.SVTYPE) + ">",
                info);
    }

    /** It has the ID of its record in the file of deletions and insertions. */
    private VcfLine duplication(Indel allele) {
        Map<VcfField, Object> info = span("DUP", allele.affected(), allele.toJunction());
        VcfRecords.putInserted(info, allele.inserted());
        VcfLine insertion = IndelRecords.site(allele, reference);
        insertion.info(VcfField.CILEN).ifPresent(interval -> info.put(VcfField.CILEN, interval));
        return symbolic(allele.affected(), insertion.id(), info);
    }

    private List<List<VcfLine>> inversion(List<Junction> junctions) {
        Junction left = junctions.get(junctions.get(0).first().keepsLeft() ? 0 : 1);
        Junction right = junctions.get(junctions.get(0).first().keepsLeft() ? 1 : 0);
        int before = right.first().position() - left.first().position();
        int after = right.second().position() - left.second().position();
        String event = VcfRecords.id("INV", ends.name(left) + ends.name(right));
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
}
