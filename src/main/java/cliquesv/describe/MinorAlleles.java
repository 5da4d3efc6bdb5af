package cliquesv.describe;

import cliquesv.propose.Candidate;
import cliquesv.stats.LogMath;
import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.SupportCount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the alleles of a mosaic's window that too few of its cells have for the best genotype to hold them. */
public final class MinorAlleles {
    /** The fractions that are tried, which are equally likely beforehand. */
    private static final double[] FRACTIONS = {0.01, 0.025, 0.06, 0.12, 0.2, 0.3, 0.45};

    /** A window has at most this many, and the haplotypes of so many are aligned to find each. */
    private static final int MOST_ALLELES = 2;

    private static final int MOST_TRIED = 4;

    /** A haplotype at its likeliest fraction, and the natural logarithm of the odds that it is there at any. */
    private record Part(Candidate haplotype, double fraction, double logOdds) {}

    private final Describer describer;
    private final Genotyper genotyper;

    /** The copies of each haplotype so far. */
    private Map<Candidate, Double> mixture;

    public MinorAlleles(Describer describer) {
        this.describer = describer;
        genotyper = describer.genotyper();
        mixture = genotyper.mixtures().copies(describer.posterior().best());
    }

    /** The findings of the best genotype and the minor ones. One that the genotype is unsure of is weighed as minor. */
    public List<WeighedAllele> addTo(List<WeighedAllele> major) {
        genotyper.admitAll();
        List<WeighedAllele> all = new ArrayList<>(major);
        Predicate<WeighedAllele> isSure = finding -> finding.logOdds() > Math.log(100);
        if (major.stream().noneMatch(isSure)) {
            mixture = new LinkedHashMap<>();
            genotyper
                    .mixtures()
                    .copies(describer.posterior().best())
                    .forEach((one, copies) -> mixture.merge(
                            describer.alleles().apply(one).isEmpty() ? one : genotyper.reference(),
                            copies,
                            Double::sum));
        }
        for (int round = 0; round < MOST_ALLELES; round++) {
            Optional<WeighedAllele> found = next(allele ->
                    all.stream().filter(isSure).noneMatch(other -> Resemblance.isSimilar(allele, other.allele())));
            if (found.isEmpty()) {
                break;
            }
            all.removeIf(other -> Resemblance.isSimilar(found.get().allele(), other.allele()));
            all.add(found.get());
        }
        return all;
    }

    /** Takes the likeliest haplotype with one new allele into the mixture. */
    private Optional<WeighedAllele> next(Predicate<Allele> isNew) {
        double plain = genotyper.mixtures().weigh(mixture);
        List<Part> parts = genotyper.proposed().entrySet().stream()
                .filter(one -> one.getKey().resizedBy() == 0 && !mixture.containsKey(one.getKey()))
                .map(one -> part(one.getKey(), plain + one.getValue()))
                .filter(part -> part.logOdds > 0)
                .sorted(Comparator.comparingDouble(part -> -part.logOdds))
                .limit(MOST_TRIED)
                .toList();
        for (Part part : parts) {
            List<CarriedAllele> own = describer.alleles().apply(part.haplotype).stream()
                    .filter(one -> isNew.test(one.allele()))
                    .toList();
            if (own.size() == 1) {
                WeighedAllele finding = finding(part, own.get(0), plain);
                if (finding.logOdds() > 0) {
                    mixture = with(part.haplotype, part.fraction);
                    return Optional.of(finding);
                }
            }
        }
        return Optional.empty();
    }

    private Map<Candidate, Double> with(Candidate haplotype, double fraction) {
        Map<Candidate, Double> more = new LinkedHashMap<>(mixture);
        more.replaceAll((one, copies) -> copies * (1 - fraction));
        more.merge(haplotype, fraction * describer.posterior().ploidy(), Double::sum);
        return more;
    }

    private Part part(Candidate haplotype, double toBeat) {
        double[] scores = Arrays.stream(FRACTIONS)
                .map(fraction -> genotyper.mixtures().weigh(with(haplotype, fraction)))
                .toArray();
        int best = IntStream.range(0, scores.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> scores[i]))
                .orElseThrow();
        return new Part(
                haplotype,
                FRACTIONS[best],
                Arrays.stream(scores).reduce(LogMath::add).orElseThrow() - Math.log(scores.length) - toBeat);
    }

    /** What the haplotype's substitutions explain is no evidence for its allele. */
    private WeighedAllele finding(Part part, CarriedAllele carried, double plain) {
        List<Candidate> with = List.of(part.haplotype);
        List<Candidate> others = Stream.concat(Stream.of(carried.without()), mixture.keySet().stream())
                .distinct()
                .toList();
        SupportCount tally = genotyper.mixtures().tally(with, others);
        double logOdds = Math.min(
                part.logOdds - Math.max(0, genotyper.mixtures().weigh(with(carried.without(), part.fraction)) - plain),
                tally.mostEvidence());
        double[] copies = new double[describer.posterior().ploidy() + 1];
        Arrays.fill(copies, -logOdds);
        copies[1] = 0;
        return new WeighedAllele(
                carried.allele(),
                Genotype.of(
                        copies,
                        tally.support().withFraction(genotyper.mixtures().fraction(with, others))),
                logOdds,
                describer.accounts(
                        part.haplotype,
                        carried,
                        with(part.haplotype, part.fraction),
                        part.haplotype::equals,
                        tally.strands()),
                tally.names(),
                tally.linkage(),
                true);
    }
}
