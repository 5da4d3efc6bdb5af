package cliquesv.report;

import cliquesv.base.Labels;
import cliquesv.call.CopyNumberCaller;
import cliquesv.call.ScoredWindow;
import cliquesv.call.SomaticCaller;
import cliquesv.clique.Clique;
import cliquesv.clique.Link;
import cliquesv.copynumber.CopyChange;
import cliquesv.copynumber.Segment;
import cliquesv.describe.CarriedAllele;
import cliquesv.filter.Artefact;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.locus.WindowReads;
import cliquesv.propose.Haplotype;
import cliquesv.stats.LogMath;
import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.Hypothesis;
import cliquesv.weigh.Posterior;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts cliques, candidates, segments and calls into words. */
public record LocusText(Contigs contigs) {
    static final int GENOTYPES_SHOWN = 6;
    private static final int ALLELES_SHOWN = 4;

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency.
    public static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** A probability from its base-10 logarithm, which may be too small for a number. */
    public static String probability(double log10) {
        return log10 > -3 ? format("%.3f", Math.pow(10, log10)) : format("1e%d", Math.round(log10));
    }

    public String place(Region region) {
        return region.length() <= 1
                ? contigs.name(region.contig()) + ":" + Math.max(1, region.end())
                : contigs.describe(region);
    }

    public String clique(Clique clique) {
        Link link = clique.link();
        int discordants = clique.statistic().discordantMates();
        return format(
                "%-22s %s%s%s, %s%s",
                clique.family().label(),
                place(clique.region()),
                link == null ? "" : " to " + place(link.far()),
                clique.length() > 0 ? ", " + clique.length() + " bp" : "",
                fragments(clique.support()),
                discordants > 0 ? " and " + discordants + " discordant mates" : "");
    }

    private static String fragments(int count) {
        return count + (count == 1 ? " fragment" : " fragments");
    }

    private String end(Breakend end) {
        return (end.keepsLeft() ? "left of " : "right of ") + place(end.point());
    }

    public String allele(Allele allele) {
        if (allele instanceof Indel indel) {
            String length =
                    indel.length() == 0 ? "unknown length" : (indel.precise() ? "" : "about ") + indel.length() + " bp";
            return Labels.of(indel.change()) + " of " + length + " at "
                    + place(indel.ends().get(0).point());
        }
        return allele instanceof Junction junction
                ? (junction.precise() ? "" : "estimated ") + "junction from the " + end(junction.first()) + " to the "
                        + end(junction.second())
                : "unknown sequence joined to the " + end(allele.ends().get(0));
    }

    /** The odds against each artefact that could give an allele's fragments. */
    public static List<String> artefacts(String allele, List<Artefact> artefacts) {
        return artefacts.stream()
                .map(artefact -> artefact.isUnrefuted()
                        ? format("That %s is only %s: cannot be ruled out", allele, artefact.kind())
                        : format(
                                "That %s is only %s: odds 1e%d",
                                allele, artefact.kind(), Math.round(-artefact.logOdds() / LogMath.LN_10)))
                .toList();
    }

    /** The reads of a locus, and its likeliest genotypes with their haplotypes. */
    public List<String> weighed(ScoredWindow locus) {
        WindowReads windowReads = locus.windowReads();
        Genotyper genotyper = locus.genotyper();
        List<String> lines = new ArrayList<>();
        lines.add(format(
                "%d fragments touch or span it, %d of them with a mate unaligned or elsewhere. The "
                        + "depth beside it is %.1f times the sample's.",
                windowReads.fragments().size(),
                windowReads.discordants(),
                genotyper.depth().relativeDepth()));
        windowReads
                .unused()
                .forEach((reason, count) -> lines.add(format("Not used: %d reads around it that %s.", count, reason)));
        if (windowReads.kept() < 1) {
            lines.add(format("For their depth or their duplicates, %.0f %% were used.", 100 * windowReads.kept()));
        }
        Posterior<Haplotype> posterior = locus.posterior();
        List<Hypothesis<Haplotype>> shown = new ArrayList<>(
                posterior.hypotheses().stream().limit(GENOTYPES_SHOWN).toList());
        posterior.hypotheses().stream()
                .filter(one -> one.haplotypes().equals(List.of(genotyper.reference())) && !shown.contains(one))
                .forEach(shown::add);
        List<Haplotype> haplotypes = shown.stream()
                .flatMap(one -> one.haplotypes().stream())
                .distinct()
                .toList();
        lines.add("The likeliest candidate haplotypes:");
        for (Haplotype haplotype : haplotypes) {
            lines.add(format(
                    "  H%d, from %s: %s",
                    haplotypes.indexOf(haplotype) + 1, haplotype.origin(), haplotype(locus, haplotype)));
        }
        lines.add("Their genotypes:");
        double total = posterior.hypotheses().stream()
                .mapToDouble(Hypothesis::score)
                .reduce(LogMath::add)
                .orElseThrow();
        for (Hypothesis<Haplotype> genotype : shown) {
            lines.add(format(
                    "  %s  probability %s, with %d of %d realigned reads unexplained",
                    parts(genotype, one -> "H" + (haplotypes.indexOf(one) + 1)),
                    probability((genotype.score() - total) / LogMath.LN_10),
                    genotyper.misfits(genotype.haplotypes()).count(),
                    genotyper.misfits(genotype.haplotypes()).reads()));
        }
        locus.findings()
                .forEach(finding -> lines.addAll(artefacts(
                        "the " + allele(finding.allele()), locus.filters().artefacts(finding))));
        return lines;
    }

    /** The haplotypes that every cell has, each as often as it has it, and then the others. */
    static <H> String parts(Hypothesis<H> hypothesis, Function<H, String> name) {
        double all = Arrays.stream(hypothesis.backgrounds()).max().orElse(1);
        return hypothesis.parts().stream()
                        .filter(part -> part.role() == Hypothesis.Role.HAPLOTYPE)
                        .flatMap(
                                part -> Collections.nCopies(
                                        (int) Math.max(1, Math.round(part.copies())), name.apply(part.haplotype()))
                                        .stream())
                        .sorted()
                        .collect(Collectors.joining(" / "))
                + hypothesis.parts().stream()
                        .filter(part -> part.role() != Hypothesis.Role.HAPLOTYPE)
                        .map(part -> part.role() == Hypothesis.Role.TRACE
                                ? ", with a trace of " + name.apply(part.haplotype())
                                : format(
                                        ", with %s in %.0f %% of the copies",
                                        name.apply(part.haplotype()), Math.min(100, 100 * part.copies() / all)))
                        .collect(Collectors.joining());
    }

    private String haplotype(ScoredWindow locus, Haplotype haplotype) {
        List<CarriedAllele> alleles = locus.alleles().apply(haplotype);
        if (alleles.isEmpty()) {
            int change = haplotype.length() - locus.genotyper().reference().length();
            return change == 0 ? "no change of length" : format("small changes, %+d bp in all", change);
        }
        return alleles.stream()
                        .limit(ALLELES_SHOWN)
                        .map(carried -> allele(carried.allele()))
                        .collect(Collectors.joining("; "))
                + (alleles.size() > ALLELES_SHOWN ? "; and more" : "");
    }

    /** What a segment's depth and sites say, and for a loss or a gain what depth alone makes of it. */
    public List<String> segment(Segment segment) {
        String place = place(segment.region());
        if (!segment.isKnown()) {
            return List.of(place + " is not covered evenly enough for its depth to tell.");
        }
        double mean = segment.estimate().copies();
        double error = 2 * Math.sqrt(mean) * segment.estimate().error();
        String copies = format("%s has %.2f +- %.2f copies by its depth", place, mean, error)
                + (Double.isNaN(segment.minor()) ? "" : format(", and %.1f of the rarer haplotype", segment.minor()));
        CopyChange change = segment.change();
        return change == null
                ? List.of(copies + ".")
                : List.of(
                        copies + format(", against %.1f around it.", change.background()),
                        "Before any junction is weighed, depth alone gives: " + call(CopyNumberCaller.call(segment)),
                        change.plausible()
                                ? "It is long, or lies between repeats that would hide its junction."
                                : "It is short, has a near copy elsewhere, or lies on a contig with its own depth. "
                                        + "So it needs a junction.");
    }

    /** What the normal says of an event of its tumour. */
    public List<String> somatic(SomaticCaller.Result result) {
        Variant call = result.event().first();
        Support support = result.inNormal().get(0).support();
        List<String> lines = new ArrayList<>(List.of(format(
                "In the normal, %d fragments are for the %s and %d against.",
                support.alt(), allele(call.allele()), support.ref())));
        lines.addAll(artefacts("it", result.artefacts()));
        lines.add("Somatic verdict: "
                + (result.isInherited() ? "no record, because the normal has it too." : call(call)));
        return lines;
    }

    public String call(Variant call) {
        Genotype genotype = call.genotype();
        String filters = call.filters().stream()
                .sorted()
                .map(filter -> filter.id() + " (" + filter.description() + ")")
                .collect(Collectors.joining("; "));
        return format(
                "%s, %s, QUAL %.0f, %s for it and %d against: %s",
                allele(call.allele()),
                genotype.isKnown()
                        ? format("on %d of %d copies", genotype.copies(), genotype.ploidy())
                        : "with no genotype",
                call.quality(),
                fragments(genotype.support().alt()),
                genotype.support().ref(),
                call.passes() ? "PASS" : "filtered as " + filters);
    }
}
