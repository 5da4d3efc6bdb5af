package cliquesv.call;

import cliquesv.describe.GivenAlleles;
import cliquesv.describe.WindowAlleles;
import cliquesv.evidence.Settings;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReads;
import cliquesv.locus.Seeds;
import cliquesv.propose.Candidate;
import cliquesv.propose.Spelling;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Site;
import cliquesv.variant.Support;
import cliquesv.weigh.Genotyper;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Genotypes given alleles with the caller's own model, in which they compete with what the reads assemble to. */
public record SiteGenotyper(LocusWeigher weigher) {
    /** Without a fragment that favours either side, a genotype of less than this quality is not given. */
    private static final int LEAST_UNSUPPORTED_QUALITY = 10;

    /**
     * A site's genotype by the reads of its own locus.
     *
     * @param junction whether the locus has two windows, where a site has no rival
     * @param distance for such a site, how unlike it the junction is that explains the reads best
     */
    public record Answer(Site site, Genotype genotype, boolean junction, double distance) {
        private Indel indel() {
            return (Indel) site.allele();
        }
    }

    /** Groups sites into loci. Each junction has one to itself. */
    public List<Locus<Site>> loci(List<Site> sites) {
        Seeds seeds = new Seeds(
                weigher.reader().reference().contigs(), weigher.reader().libraries());
        Loci loci = new Loci(weigher.reader().reference(), weigher.reader().libraries());
        // Sites can lie so densely that their chain is too long; then each is taken by itself.
        return loci.of(sites.stream().map(seeds::of).toList()).stream()
                .flatMap(locus -> locus.isFeasible()
                        ? Stream.of(locus)
                        : locus.sources().stream().flatMap(site -> loci.of(List.of(seeds.of(site))).stream()))
                .toList();
    }

    /** The answer for each site of some loci. A site in a locus that is too long to work on is left out. */
    public List<Answer> genotype(List<Locus<Site>> loci) {
        List<Locus<Site>> feasible = loci.stream().filter(Locus::isFeasible).toList();
        Deque<LocusReads> reads = new ArrayDeque<>(weigher.reader().read(feasible));
        List<Answer> answers = new ArrayList<>();
        for (Locus<Site> locus : feasible) {
            WeighedLocus weighed = weigher.weigh(locus, reads.remove(), locus.sources());
            BiPredicate<Candidate, Site> carries =
                    (candidate, site) -> Double.isFinite(distance(weighed, candidate, site));
            if (weighed.alleles() instanceof WindowAlleles alleles) {
                carries = new GivenAlleles(
                        locus.sources(),
                        weighed.given(),
                        new Spelling(
                                weigher.reader().reference(),
                                locus.left(),
                                weighed.pileup().left().window()),
                        alleles)::carries;
            }
            for (int i = 0; i < locus.sources().size(); i++) {
                answers.add(
                        answer(weighed, locus.sources().get(i), weighed.given().get(i), carries));
            }
        }
        return answers;
    }

    private static double distance(WeighedLocus weighed, Candidate candidate, Site site) {
        return weighed.alleles().apply(candidate).stream()
                .mapToDouble(carried -> site.distance(carried.allele()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Answer answer(WeighedLocus weighed, Site site, Candidate own, BiPredicate<Candidate, Site> carriers) {
        Predicate<Candidate> carries = candidate -> carriers.test(candidate, site);
        Genotyper genotyper = weighed.genotyper();
        Candidate with = genotyper.best().stream().filter(carries).findFirst().orElse(own);
        List<Candidate> without = genotyper.bestAmong(carries.negate().or(genotyper.reference()::equals));
        List<Candidate> others =
                genotyper.best().stream().filter(carries.negate()).toList();
        Support support = genotyper
                .tally(
                        genotyper.best().stream().allMatch(carries) ? genotyper.best() : List.of(with),
                        weighed.locus().isJunction()
                                ? List.of(genotyper.reference())
                                : others.isEmpty() ? without : others)
                .support()
                .withDepthRatio(genotyper.depth().depthRatio());
        Genotype genotype = Genotype.of(weighed.posterior().scores(carries), support);
        // Where the true haplotypes were not found, an allele that some reads favour cannot be ruled out.
        boolean open = genotype.copies() == 0
                && genotyper.leavesReadsUnexplained()
                && !weigher.filters(weighed).isWeak(support);
        boolean silent = weighed.pileup().fragments().isEmpty()
                || (support.alt() + support.ref() == 0 && genotype.quality() < LEAST_UNSUPPORTED_QUALITY)
                || (support.alt() == 0 && genotype.copies() > 0 && isAtContigEnd(weighed.locus()));
        boolean junction = weighed.locus().isJunction();
        return new Answer(
                site,
                open || silent ? Genotype.unknown(genotype.ploidy(), support) : genotype,
                junction,
                junction ? distance(weighed, with, site) : 0);
    }

    /** Depth falls off at the end of a contig, so there it is no evidence for an allele. */
    private boolean isAtContigEnd(Locus<?> locus) {
        int margin = weigher.reader().libraries().longestFragment();
        return locus.regions().stream()
                .anyMatch(window -> weigher.reader()
                                .reference()
                                .contigs()
                                .pad(window, margin)
                                .length()
                        < window.length() + 2 * margin);
    }

    /** The final genotypes: long alleles that overlap, and the sites inside a long deletion, share its copies. */
    public static Map<Site, Genotype> reconcile(List<Answer> answers) {
        Map<Site, Genotype> genotypes = new HashMap<>();
        answers.forEach(answer -> genotypes.put(answer.site, answer.genotype));
        List<Answer> carried = answers.stream()
                .filter(answer -> answer.genotype.copies() > 0
                        && answer.site.allele() instanceof Indel indel
                        && indel.length() <= Settings.MAX_LENGTH)
                .sorted(Comparator.comparing(answer -> answer.indel().span()))
                .toList();
        int[] taken = new int[carried.size()];
        for (int i = 0; i < carried.size(); i++) {
            for (int j = i + 1;
                    j < carried.size()
                            && carried.get(j)
                                    .indel()
                                    .span()
                                    .overlaps(carried.get(i).indel().span());
                    j++) {
                taken[i] += displaces(carried.get(j), carried.get(i))
                        ? carried.get(j).genotype.copies()
                        : 0;
                taken[j] += displaces(carried.get(i), carried.get(j))
                        ? carried.get(i).genotype.copies()
                        : 0;
            }
            Genotype own = carried.get(i).genotype;
            int left = Math.max(0, own.ploidy() - taken[i]);
            genotypes.put(carried.get(i).site, own.copies() > left ? own.atMost(left) : own);
        }
        return genotypes;
    }

    /** Of two versions of a long allele the better one displaces the other; a long deletion, what it takes away. */
    private static boolean displaces(Answer one, Answer other) {
        if (!one.junction || one.indel().equals(other.indel())) {
            return false;
        }
        if (other.junction && one.indel().isLike(other.indel())) {
            // Two junctions that each have reads of their own are two alleles.
            return other.distance > 0
                    && Comparator.comparingDouble(Answer::distance)
                                    .thenComparingInt(
                                            answer -> -answer.genotype.support().altReads())
                                    .thenComparing(
                                            answer -> answer.site.allele().toString())
                                    .compare(one, other)
                            < 0;
        }
        return one.indel().removes(other.indel());
    }
}
