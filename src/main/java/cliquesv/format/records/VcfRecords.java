package cliquesv.format.records;

import cliquesv.base.Hashing;
import cliquesv.base.Labels;
import cliquesv.clique.Change;
import cliquesv.copynumber.CopyEstimate;
import cliquesv.filter.Filters;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfFlavour;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Range;
import cliquesv.variant.Variant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the records of both VCF files share. */
final class VcfRecords {
    private static final int ID_DIGITS = 12;

    /** Longer homology is a repeat, whose bases are in the reference. */
    private static final int LONGEST_HOMSEQ = 100;

    private VcfRecords() {}

    /** The record of a site, with what one sample's call adds to it. */
    static VcfLine called(VcfLine site, Variant variant, VcfFlavour flavour) {
        String filters = variant.filters().stream().sorted().map(Filter::id).collect(Collectors.joining(";"));
        String evidence = variant.cliques().stream()
                .map(scored -> scored.clique().family().evidence())
                .distinct()
                .sorted()
                .map(Labels::of)
                .collect(Collectors.joining(","));
        double log10Q = variant.cliques().stream()
                .mapToDouble(ScoredClique::log10Q)
                .min()
                .orElse(0);
        // A quality that is just too low is not rounded up to one that would pass.
        double highest = variant.filters().contains(Filter.LOW_QUALITY) ? Filters.LEAST_QUALITY - 1 : variant.quality();
        return site.withCall(
                Long.toString(Math.round(Math.min(highest, variant.quality()))),
                filters.isEmpty() ? VcfLine.PASS : filters,
                site.info()
                        + claim(variant)
                        + (evidence.isEmpty() ? "" : ";" + VcfField.EVIDENCE + "=" + evidence)
                        + (variant.cliques().isEmpty() ? "" : ";" + VcfField.LOG10Q + "=" + decimal(log10Q)),
                SampleColumns.of(flavour, List.of(variant.genotype())));
    }

    /** The field that says what shows a deletion or a duplication, with its separator; empty for another allele. */
    private static String claim(Variant variant) {
        if (!(variant.allele() instanceof Indel indel) || indel.change() == Change.INSERTION) {
            return "";
        }
        Genotype genotype = variant.genotype();
        double around = genotype.support().background();
        double gained = (genotype.support().copies() - (Double.isNaN(around) ? genotype.ploidy() : around))
                * (indel.isDeletion() ? -1 : 1);
        return ";" + VcfField.SVCLAIM + "="
                + (variant.cliques().isEmpty() ? "D" : gained >= CopyEstimate.LEAST_CHANGE ? "DJ" : "J");
    }

    static VcfLine site(String contig, int position, String id, String ref, String alt, Map<VcfField, Object> info) {
        return new VcfLine(
                contig,
                position,
                id,
                ref,
                List.of(alt),
                VcfLine.MISSING,
                VcfLine.MISSING,
                VcfField.info(info),
                List.of());
    }

    /** An ID that is the same in every sample with this allele. */
    static String id(String type, String allele) {
        return type + "_" + Hashing.fingerprint(allele).substring(0, ID_DIGITS);
    }

    /** An interval around a position, cut so that it stays on a contig of which so many bases follow. */
    static Range onContig(Range range, int position, int room) {
        return new Range(Math.max(range.low(), 1 - position), Math.max(0, Math.min(range.high(), room)));
    }

    static String text(Range range) {
        return range.low() + "," + range.high();
    }

    /** The bases by which a breakpoint can move right. */
    static void putHomology(Map<VcfField, Object> info, Reference reference, int contig, int start, int length) {
        if (length > 0 && length <= LONGEST_HOMSEQ) {
            info.put(
                    VcfField.HOMSEQ,
                    Bases.text(reference.bases(reference.contigs().clip(contig, start, (long) start + length))));
        }
    }

    static void putInserted(Map<VcfField, Object> info, String bases) {
        if (!bases.isEmpty()) {
            info.put(VcfField.SVINSLEN, bases.length());
            info.put(VcfField.SVINSSEQ, bases);
        }
    }

    static String decimal(double value) {
        return java.math.BigDecimal.valueOf(Math.round(100 * value), 2).toPlainString();
    }
}
