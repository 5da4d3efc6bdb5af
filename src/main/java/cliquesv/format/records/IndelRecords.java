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
import cliquesv.variant.Variant;
import java.util.List;
import java.util.Optional;

/** Turns deletions, insertions and tandem duplications into records of the types DEL and INS. */
public final class IndelRecords {
    /** Longer deletions and duplications are written as symbolic alleles, since their bases are in the reference. */
    public static final int LONGEST_SPELLED = 1000;

    private IndelRecords() {}

    /** The record of an event in the file of deletions and insertions; none if it is another kind, or too long. */
    public static Optional<VcfLine> of(Event event, Reference reference, int longest) {
        Variant call = event.first();
        if (event.kind() == Event.Kind.DEPTH
                || !(call.allele() instanceof Indel indel)
                || (indel.length() != 0 && (indel.length() < Settings.MIN_LENGTH || indel.length() > longest))) {
            return Optional.empty();
        }
        List<String> sample = SampleColumns.of(VcfFlavour.INDELS, List.of(call.genotype()));
        return Optional.of(VcfRecords.called(site(indel, reference), call, sample));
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
        SiteBuilder site = new SiteBuilder(type, reference, contig, position).put(VcfField.END, end);
        describe(site, allele, spelled, site.onContig(allele.position(), position, end));
        // The fields that follow are no part of the ID.
        String id = VcfRecords.id(type, reference.contigs().name(contig) + " " + position + alt + site.info() + bases);
        int last = allele.affected().end();
        site.putIf(allele.end() != null, VcfField.CIEND, site.onContig(allele.endRange(), last, last));
        if (allele.precise() && allele.change() != Change.DUPLICATION) {
            site.putHomology(region.start(), allele.position().high());
        }
        if (!allele.insertedEnd().isEmpty() && (allele.isDeletion() || allele.length() == 0)) {
            site.put(VcfField.MINLEN, allele.leastInserted());
        }
        return site.build(id, ref, alt);
    }

    private static void describe(SiteBuilder site, Indel allele, boolean spelled, Range slide) {
        int length = allele.length();
        Range error = allele.lengthRange();
        boolean precise = allele.precise();
        site.putIf(length > 0, VcfField.SVLEN, spelled ? allele.gained() : allele.isDeletion() ? -length : length)
                .putIf(!precise || !slide.equals(Range.EXACT), VcfField.CIPOS, slide)
                .putIf(precise && slide.high() > 0, VcfField.HOMLEN, slide.high())
                .putIf(!precise, VcfField.IMPRECISE, true)
                .putIf(
                        !precise && length > 0,
                        VcfField.CILEN,
                        new Range(Math.max(error.low(), 1 - length), error.high()))
                .putIf(allele.change() == Change.DUPLICATION, VcfField.TANDEMDUP, true)
                .putInserted(allele.isResolved() && !spelled ? allele.inserted() : "")
                .putIf(!allele.isResolved() && !allele.inserted().isEmpty(), VcfField.LEFT_SVINSSEQ, allele.inserted())
                .putIf(!allele.insertedEnd().isEmpty(), VcfField.RIGHT_SVINSSEQ, allele.insertedEnd());
    }
}
