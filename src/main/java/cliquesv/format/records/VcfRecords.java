package cliquesv.format.records;

import cliquesv.base.Hashing;
import cliquesv.base.Labels;
import cliquesv.clique.Change;
import cliquesv.copynumber.CopyEstimate;
import cliquesv.filter.Filters;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Variant;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** What the records of both VCF files share. */
final class VcfRecords {
    private static final int ID_DIGITS = 12;

    private VcfRecords() {}

    /** The record of a site, with what one sample's call adds to it. */
    static VcfLine called(VcfLine site, Variant variant, List<String> sample) {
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
                sample);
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

    /** An ID that is the same in every sample with this allele. */
    static String id(String type, String allele) {
        return type + "_" + Hashing.fingerprint(allele).substring(0, ID_DIGITS);
    }

    static String decimal(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2).toPlainString();
    }
}
