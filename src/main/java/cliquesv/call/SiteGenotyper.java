package cliquesv.call;

import cliquesv.describe.GivenAlleles;
import cliquesv.evidence.Settings;
import cliquesv.filter.Filters;
import cliquesv.filter.Nesting;
import cliquesv.genome.Region;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.locus.Seeds;
import cliquesv.propose.Haplotype;
import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import cliquesv.variant.Site;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import cliquesv.weigh.CopyPrior;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.Posterior;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the genotypes of given sites off the windows and graphs in which they have competed with the sample's own
 * alleles.
 */
public final class SiteGenotyper {
    /** Without a fragment that favours either side, a genotype of less than this quality is not given. */
    private static final int LEAST_UNSUPPORTED_QUALITY = 10;

    /** A hypothesis that is farther behind than this, in natural logarithms, changes no GQ. */
    private static final double CONTENDING = 30;

    private SiteGenotyper() {}

    /**
     * Sites can lie so densely that their chain is too long; then each is taken by itself, or else reported as skipped.
     */
    public static List<Locus> feasible(List<Locus> windows, Loci loci, Consumer<Region> skipped) {
        Seeds seeds = new Seeds(loci.reference().contigs(), loci.libraries());
        List<Locus> all = windows.stream()
                .flatMap(locus -> locus.isFeasible()
                        ? Stream.of(locus)
                        : locus.sources().sites().stream().flatMap(site -> loci.of(seeds.of(site)).windows().stream()))
                .toList();
        all.stream()
                .filter(locus -> !locus.isFeasible())
                .map(Locus::region)
                .distinct()
                .forEach(skipped);
        return all.stream().filter(Locus::isFeasible).toList();
    }

    /** Those of a window's sites. Where it calls an allele by itself, that call's fragments and confidence hold. */
    static Map<Site, Genotype> inWindow(ScoredWindow weighed, List<Variant> calls) {
        List<Site> sites = weighed.locus().sources().sites();
        GivenAlleles alleles = new GivenAlleles(sites, weighed.given(), weighed.alleles());
        Map<Site, Genotype> genotypes = new HashMap<>();
        if (sites.isEmpty()) {
            return genotypes;
        }
        // To tell which sites another haplotype carries takes an alignment, which only the contenders are worth.
        Posterior<Haplotype> posterior = weighed.posterior()
                .ofContenders(
                        CONTENDING,
                        one -> weighed.given().contains(one)
                                || one.equals(weighed.genotyper().reference()));
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i);
            Genotype own = genotype(
                    weighed, posterior, site, weighed.given().get(i), candidate -> alleles.carries(candidate, site));
            List<Genotype> called = calls.stream()
                    .filter(found -> found.passes() && standsFor(found.allele(), site, sites))
                    .map(Variant::genotype)
                    .toList();
            // Two estimates may both stand for the site, and then no fragment tells the one from the other.
            genotypes.put(
                    site,
                    called.stream()
                            .filter(found -> found.copies() >= own.copies())
                            .findFirst()
                            .orElse(
                                    called.isEmpty() || own.support().alt() > 0
                                            ? own
                                            : own.with(called.get(0).support())));
        }
        return genotypes;
    }

    private static Genotype genotype(
            ScoredWindow weighed,
            Posterior<Haplotype> posterior,
            Site site,
            Haplotype own,
            Predicate<Haplotype> carries) {
        Genotyper genotyper = weighed.genotyper();
        Haplotype with = genotyper.best().stream().filter(carries).findFirst().orElse(own);
        List<Haplotype> without = genotyper.bestAmong(carries.negate().or(genotyper.reference()::equals));
        List<Haplotype> others =
                genotyper.best().stream().filter(carries.negate()).toList();
        Support support = genotyper
                .mixtures()
                .tally(
                        site.allele(),
                        genotyper.best().stream().allMatch(carries) ? genotyper.best() : List.of(with),
                        others.isEmpty() ? without : others)
                .support()
                .withFraction(genotyper
                        .mixtures()
                        .fraction(
                                others.isEmpty() ? genotyper.best() : List.of(with),
                                others.isEmpty() ? without : others));
        Genotype genotype = posterior.dosages(carries, genotyper.prior(), 0).genotype(support);
        // Where the true haplotypes were not found, an allele that some reads favour cannot be ruled out.
        boolean open = genotype.copies() == 0
                && genotyper.leavesReadsUnexplained()
                && support.alt() >= Settings.FEWEST_FRAGMENTS
                && support.fraction() > 2 * CopyPrior.TRACE;
        return open
                        || weighed.windowReads().fragments().isEmpty()
                        || isSilent(genotype, isAtContigEnd(weighed.locus().region(), weighed.filters()))
                ? Genotype.unknown(genotype.ploidy(), support)
                : genotype;
    }

    /** Whether the reads say too little; {@code byFragments} where depth is no evidence for an allele. */
    private static boolean isSilent(Genotype genotype, boolean byFragments) {
        Support support = genotype.support();
        return (support.alt() + support.ref() == 0 && genotype.quality() < LEAST_UNSUPPORTED_QUALITY)
                || (support.alt() == 0 && genotype.copies() > 0 && byFragments);
    }

    /** Depth falls off at the end of a contig. */
    private static boolean isAtContigEnd(Region window, Filters place) {
        int margin = place.libraries().longestFragment();
        return place.reference().contigs().pad(window, margin).length() < window.length() + 2 * margin;
    }

    /**
     * An allele stands for the site that it is most like. Another tool's estimate takes the genotype of what lies in
     * it.
     */
    private static boolean standsFor(Allele allele, Site site, List<Site> rivals) {
        double distance = site.distance(allele);
        return Double.isFinite(distance)
                && rivals.stream()
                        .noneMatch(other ->
                                (other.allele().precise() == site.allele().precise() || !site.mayBe(other.allele()))
                                        && (other.distance(allele) < distance
                                                || (other.distance(allele) == distance
                                                        && other.allele()
                                                                        .toString()
                                                                        .compareTo(site.allele()
                                                                                .toString())
                                                                < 0)));
    }

    /** Those of the sites that a graph owns: of its candidate junctions, and of the windows that leave them to it. */
    static Map<Site, Genotype> inGraph(Neighbourhood neighbourhood, ScoredGraph graph, AlleleOwners owners) {
        Map<Site, Genotype> genotypes = new HashMap<>();
        List<Site> rivals = neighbourhood.cluster().sources().sites();
        Set<Site> left = new HashSet<>();
        for (WindowCall window : neighbourhood.windows()) {

            window.locus().sources().sites().stream()
                    .filter(site -> owners.isWindows(site.allele(), window))
                    .forEach(left::add);
        }
        for (Site site : rivals.stream().filter(site -> !left.contains(site)).toList()) {
            graph.genotype(allele -> standsFor(allele, site, rivals))
                    .ifPresent(genotype -> genotypes.put(
                            site,
                            isSilent(genotype, true)
                                    ? Genotype.unknown(genotype.ploidy(), genotype.support())
                                    : genotype));
        }
        return genotypes;
    }

    /** The sites inside a long deletion have only the copies that it leaves. */
    public static void nest(Map<Site, Genotype> genotypes) {
        Nesting nesting = new Nesting(Settings.MAX_LENGTH);
        genotypes.entrySet().stream()
                .filter(entry -> entry.getKey().allele().precise() && !keepsItsDepth(entry.getValue()))
                .collect(Collectors.toMap(
                        entry -> entry.getKey().allele(),
                        entry -> entry.getValue().copies(),
                        Math::max))
                .forEach(nesting::add);
        genotypes.replaceAll((site, own) -> {
            int left = nesting.left(site.allele(), own.ploidy());
            if (left == 0 && !own.isKnown()) {
                return Genotype.absent(own.ploidy(), own.support());
            }
            // Reads that have an allele where no copy should be left contradict the deletion.
            return own.copies() <= left
                    ? own
                    : left == 0 && own.support().alt() >= Settings.FEWEST_FRAGMENTS
                            ? Genotype.unknown(own.ploidy(), own.support())
                            : own.atMost(left);
        });
    }

    /** Whether under half of what a deletion's genotype calls for is lost. Its junction then only moves a stretch. */
    private static boolean keepsItsDepth(Genotype deletion) {
        return deletion.support().depthRatio() > 1 - deletion.copies() / (2.0 * deletion.ploidy());
    }
}
