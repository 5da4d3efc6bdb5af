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
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Turns events of every kind into the records of the file of structural variants.
 *
 * @param breakends whether every junction is written as its two breakends, whatever it is a part of
 */
public record SvRecords(Reference reference, boolean breakends) {
    /** A shorter tandem duplication is written as the insertion that it is, with its bases. */
    private static final int SHORTEST_DUP = 100;

    /** The records of an event; none if it is too short. */
    public List<VcfLine> of(Event event) {
        return event.kind() == Event.Kind.COPY_AS_INSERTION
                        || isShort(event.first().allele(), Settings.MIN_SV_LENGTH)
                ? List.of()
                : lines(event, true);
    }

    /**
     * The records of a tumour's event from 20 bp, with the normal's genotype at each part as their first sample. Its
     * copies in a tumour cell may be NaN.
     */
    public List<VcfLine> somatic(Event event, List<Genotype> inNormal, double copies) {
        if (isShort(event.first().allele(), Settings.MIN_LENGTH)) {
            return List.of();
        }
        // No fragments are counted at a change that only depth shows, and neither sample is to seem to lack reads.
        boolean counted = event.kind() != Event.Kind.DEPTH;
        List<Variant> ofNormal = IntStream.range(0, inNormal.size())
                .mapToObj(i -> event.parts().get(i).with(inNormal.get(i)))
                .toList();
        List<VcfLine> tumour = lines(event, counted);
        List<VcfLine> normal = lines(new Event(event.kind(), ofNormal), counted);
        String info =
                VcfField.SOMATIC + (Double.isNaN(copies) ? "" : ";" + VcfField.JCN + "=" + VcfRecords.decimal(copies));
        return IntStream.range(0, tumour.size())
                .mapToObj(i -> {
                    List<String> columns = new ArrayList<>(normal.get(i).rest());
                    columns.add(tumour.get(i).rest().get(1));
                    return tumour.get(i).withInfo(info).withSamples(columns);
                })
                .toList();
    }

    private List<VcfLine> lines(Event event, boolean counted) {
        List<VcfLine> lines = new ArrayList<>();
        List<Allele> alleles = event.parts().stream().map(Variant::allele).toList();
        boolean split = breakends && event.kind() != Event.Kind.DEPTH;
        List<List<VcfLine>> sites =
                split ? new BndRecords(reference).of(event.kind(), alleles) : sites(event.kind(), alleles, reference);
        for (int i = 0; i < sites.size(); i++) {
            Variant part = event.parts().get(i);
            Support support = part.genotype().support();
            if (sites.size() < alleles.size()) {
                support = support.plus(event.parts().get(1).genotype().support());
            }
            List<String> sample = sample(part.genotype().with(support), counted);
            sites.get(i).forEach(site -> lines.add(VcfRecords.called(site, part, sample)));
        }
        return lines;
    }

    /** With breakends, the fragments are also given under the names that PURPLE and LINX read. */
    private List<String> sample(Genotype genotype, boolean counted) {
        Map<VcfField, String> fields = SampleColumns.fields(VcfFlavour.STRUCTURAL, List.of(genotype));
        if (!counted) {
            fields.put(VcfField.SR, VcfLine.MISSING);
            fields.put(VcfField.PR, VcfLine.MISSING);
        }
        if (breakends) {
            fields.put(VcfField.VF, Integer.toString(genotype.support().alt()));
            fields.put(VcfField.REF, Integer.toString(genotype.support().refReads()));
            fields.put(VcfField.REFPAIR, Integer.toString(genotype.support().refPairs()));
        }
        return SampleColumns.columns(fields);
    }

    private static boolean isShort(Allele allele, int shortest) {
        return allele instanceof Indel indel && indel.length() > 0 && indel.length() < shortest;
    }

    /** The records of each allele of an event, without a sample. An inversion with clean ends has one for both. */
    public static List<List<VcfLine>> sites(Event.Kind kind, List<Allele> alleles, Reference reference) {

        if (alleles.get(0) instanceof Indel indel) {
            return List.of(List.of(
                    indel.change() == Change.DUPLICATION && indel.length() >= SHORTEST_DUP
                            ? duplication(indel, reference)
                            : IndelRecords.site(indel, reference)));
        }
        return kind == Event.Kind.INVERSION
                ? inversion(alleles.stream().map(Junction.class::cast).toList(), reference)
                : new BndRecords(reference).of(kind, alleles);
    }

    /** The POS of a breakend: the last base that it keeps. */
    public static int position(Breakend end, Contigs contigs) {
        return (int) Math.max(1, Math.min(contigs.length(end.contig()), end.position() + (end.keepsLeft() ? 0L : 1L)));
    }

    /** The fields of a symbolic allele over a stretch, whose two ends are those of a junction. */
    private static SiteBuilder span(String type, Region region, Junction junction, Reference reference) {
        // The first base of a contig has none before it, and so stands as POS itself.
        int position = Math.max(1, region.start());
        int end = Math.max(1, Math.min(region.end(), reference.contigs().length(region.contig())));
        SiteBuilder site = new SiteBuilder(type, reference, region.contig(), position);
        return site.put(VcfField.SVLEN, end - position)
                .put(VcfField.END, end)
                .putUncertainty(junction, junction.first())
                .putIf(
                        SiteBuilder.hasIntervals(junction),
                        VcfField.CIEND,
                        site.onContig(junction.secondRange(), end, end));
    }

    /** It has the ID of its record in the file of deletions and insertions. */
    private static VcfLine duplication(Indel allele, Reference reference) {
        SiteBuilder site =
                span("DUP", allele.affected(), allele.toJunction(), reference).putInserted(allele.inserted());
        VcfLine insertion = IndelRecords.site(allele, reference);
        insertion.info(VcfField.CILEN).ifPresent(interval -> site.put(VcfField.CILEN, interval));
        return site.build(insertion.id(), site.base(), "<DUP>");
    }

    /** It is one record, unless its two junctions differ by a variant's length at an end. */
    private static List<List<VcfLine>> inversion(List<Junction> junctions, Reference reference) {
        Junction left = junctions.get(junctions.get(0).first().keepsLeft() ? 0 : 1);
        Junction right = junctions.get(junctions.get(0).first().keepsLeft() ? 1 : 0);
        int before = right.first().position() - left.first().position();
        int after = right.second().position() - left.second().position();
        BndRecords ends = new BndRecords(reference);
        String event = VcfRecords.id("INV", ends.name(left) + ends.name(right));
        boolean clean = Math.max(Math.abs(before), Math.abs(after)) < Settings.MIN_LENGTH;
        boolean losesFlank = left.precise() && right.precise() && Math.max(before, after) > 0;
        List<List<VcfLine>> lines = new ArrayList<>();
        for (Junction junction : clean ? List.of(left) : junctions) {
            Region region = junction.first().point().hull(junction.second().point());
            boolean keepsLeft = junction.first().keepsLeft();
            SiteBuilder site = span("INV", region, junction, reference)
                    .putInserted(junction.inserted())
                    .putIf(losesFlank, VcfField.FLANKDEL, Math.max(0, before) + "," + Math.max(0, after))
                    .putIf(!clean, VcfField.EVENT, event)
                    .putIf(!clean, VcfField.EVENTTYPE, "INV")
                    .putIf(!clean, keepsLeft ? VcfField.INV3 : VcfField.INV5, true);
            lines.add(List.of(site.build(clean ? event : event + (keepsLeft ? "_3" : "_5"), site.base(), "<INV>")));
        }
        return lines;
    }
}
