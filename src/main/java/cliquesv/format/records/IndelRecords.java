package cliquesv.format.records;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfFlavour;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Range;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** Turns deletions, insertions and tandem duplications into records of the types DEL and INS. */
public final class IndelRecords {
    /** Longer deletions and duplications are written as symbolic alleles, since their bases are in the reference. */
    public static final int LONGEST_SPELLED = 1000;

    private IndelRecords() {}

    /** The record of an event in the file of deletions and insertions; none if it is another kind, or too long. */
    public static Optional<VcfLine> of(Event event, Reference reference, int longest) {
        return event.kind() != Event.Kind.DEPTH
                        && event.first().allele() instanceof Indel indel
                        && (indel.length() == 0 || (indel.length() >= Settings.MIN_LENGTH && indel.length() <= longest))
                ? Optional.of(VcfRecords.called(site(indel, reference), event.first(), VcfFlavour.INDELS))
                : Optional.empty();
    }

    /** The record of an allele alone. The base before it anchors it; at the start of a contig, the base after. */
    public static VcfLine site(Indel allele, Reference reference) {
        Region region = reference.contigs().pad(allele.region(), 0);
        int contig = region.contig();
        int position = Math.max(1, region.start());
        // A replacement that hardly changes the length would look like no variant if it were spelled.
        boolean keepsLength = allele.isResolved()
                && region.length() > 0
                && !allele.inserted().isEmpty()
                && Math.abs(allele.gained()) < Settings.MIN_LENGTH;
        boolean spelled = allele.isResolved()
                && region.length() < reference.contigs().length(contig)
                && !keepsLength
                && (allele.change() == Change.INSERTION || allele.length() <= LONGEST_SPELLED);
        String type = allele.isDeletion() ? "DEL" : "INS";
        int end = spelled && region.start() == 0 ? region.end() + 1 : Math.max(position, region.end());
        String ref = Bases.text(reference.bases(contig, position - 1, spelled ? end : position));
        String bases = spelled ? Bases.text(Indels.spell(reference, allele)) : allele.inserted();
        String alt = "<" + type + ">";
        if (spelled) {
            alt = region.start() == 0 ? bases + ref.charAt(ref.length() - 1) : ref.charAt(0) + bases;
        }
        Map<VcfField, Object> info = info(
                allele,
                spelled,
                VcfRecords.onContig(
                        allele.position(), position, reference.contigs().length(contig) - end));
        info.put(VcfField.SVTYPE, type);
        info.put(VcfField.END, end);
        String name = reference.contigs().name(contig);
        String id = VcfRecords.id(type, name + " " + position + alt + VcfField.info(info) + bases);
        if (allele.end() != null) {
            int last = allele.affected().end();
            info.put(
                    VcfField.CIEND,
                    VcfRecords.text(VcfRecords.onContig(
                            allele.endRange(), last, reference.contigs().length(contig) - last)));
        }
        if (allele.precise() && allele.change() != Change.DUPLICATION) {
            VcfRecords.putHomology(
                    info, reference, contig, region.start(), allele.position().high());
        }
        if (!allele.insertedEnd().isEmpty() && (allele.isDeletion() || allele.length() == 0)) {
            info.put(VcfField.MINLEN, allele.leastInserted());
        }
        return VcfRecords.site(name, position, id, ref, alt, info);
    }

    private static Map<VcfField, Object> info(Indel allele, boolean spelled, Range slide) {
        Map<VcfField, Object> info = new EnumMap<>(VcfField.class);
        if (allele.length() > 0) {
            info.put(
                    VcfField.SVLEN,
                    spelled ? allele.gained() : allele.isDeletion() ? -allele.length() : allele.length());
        }
        if (!allele.precise() || !slide.equals(Range.EXACT)) {
            info.put(VcfField.CIPOS, VcfRecords.text(slide));
        }
        if (allele.precise() && slide.high() > 0) {
            info.put(VcfField.HOMLEN, slide.high());
        }
        if (!allele.precise()) {
            info.put(VcfField.IMPRECISE, true);
        }
        if (!allele.precise() && allele.length() > 0) {
            info.put(
                    VcfField.CILEN,
                    Math.max(allele.lengthRange().low(), 1 - allele.length()) + ","
                            + allele.lengthRange().high());
        }
        if (allele.change() == Change.DUPLICATION) {
            info.put(VcfField.TANDEMDUP, true);
        }
        if (allele.isResolved() && !spelled) {
            VcfRecords.putInserted(info, allele.inserted());
        }
        if (!allele.isResolved() && !allele.inserted().isEmpty()) {
            info.put(VcfField.LEFT_SVINSSEQ, allele.inserted());
        }
        if (!allele.insertedEnd().isEmpty()) {
            info.put(VcfField.RIGHT_SVINSSEQ, allele.insertedEnd());
        }
        return info;
    }
}
