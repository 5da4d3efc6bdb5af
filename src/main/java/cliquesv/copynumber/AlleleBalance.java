package cliquesv.copynumber;

import cliquesv.evidence.AlleleCounter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** How the reads of some heterozygous sites are shared between two haplotypes. Waves of depth leave that alone. */
record AlleleBalance(List<Sites> kinds) {
    /** So many sites that have the same counts. */
    record Sites(int rarer, int reads, int count) {}

    /** The share of sites that are errors or paralogs, with any balance. Where one haplotype is left, all are. */
    private static final double FALSE_SITES = 0.1;

    /** A haplotype in less than this share of the reads shows no sites. */
    private static final double UNSEEN = 0.15;

    /** Fewer sites tell no balance, and where fewer than the next figure are expected, none is no sign. */
    private static final int FEWEST_SITES = 3;

    private static final int FEWEST_EXPECTED = 10;

    /** Sites of a paralog err together, so all of them count for no more than this. */
    private static final double MOST_EVIDENCE = 20;

    int sites() {
        return kinds.stream().mapToInt(Sites::count).sum();
    }

    /** The natural logarithm of the likelihood that the rarer haplotype has this share. */
    double logLikelihood(double share) {
        return kinds.stream()
                .mapToDouble(kind -> {
                    double either = Math.pow(share, kind.rarer) * Math.pow(1 - share, kind.reads - kind.rarer)
                            + Math.pow(1 - share, kind.rarer) * Math.pow(share, kind.reads - kind.rarer);
                    return kind.count
                            * Math.log((1 - FALSE_SITES)
                                            * CombinatoricsUtils.binomialCoefficientDouble(kind.reads, kind.rarer)
                                            * either
                                            / 2
                                    + FALSE_SITES / (kind.reads + 1));
                })
                .sum();
    }

    /** The share of the rarer haplotype, from the spread beyond chance; NaN without a site. */
    double share() {
        double excess = kinds.stream()
                .mapToDouble(kind -> kind.count
                        * (Math.pow((double) kind.rarer / kind.reads - 0.5, 2) - 0.25 / kind.reads)
                        / (1 - 1.0 / kind.reads))
                .sum();
        return 0.5 - Math.sqrt(Math.max(0, excess) / sites());
    }

    /**
     * The copies of the rarer haplotype, given that one of the two has a whole number; NaN if the sites do not tell.
     *
     * @param expected how many sites a stretch of this length usually has
     */
    double minor(double copies, double expected) {
        if (copies <= 1 + UNSEEN
                || (expected >= FEWEST_EXPECTED && sites() < 2 * FALSE_SITES * expected && copies >= 2)) {
            return 0;
        }
        return sites() < FEWEST_SITES
                ? Double.NaN
                : IntStream.range(1, (int) Math.ceil(Math.min(copies, 1 / FALSE_SITES)))
                        .mapToObj(whole -> Math.min(whole, copies - whole))
                        .max(Comparator.comparingDouble(minor -> logLikelihood(minor / copies)))
                        .orElseThrow();
    }

    /** Many copies are told better with the share of a haplotype that has only one of them, which waves leave alone. */
    CopyEstimate refine(CopyEstimate ofDepth) {
        double copies = ofDepth.copies();
        if (copies < CopyEstimate.HIGHEST_WHOLE + 0.5
                || copies * AlleleCounter.LEAST_SHARE > 1
                || minor(copies, 0) != 1) {
            return ofDepth;
        }
        return new CopyEstimate(
                IntStream.rangeClosed(75, 125)
                        .mapToObj(percent -> copies * percent / 100)
                        .max(Comparator.comparingDouble(
                                tried -> ofDepth.logLikelihood(tried) + logLikelihood(1 / tried) - logShown(1 / tried)))
                        .orElseThrow(),
                ofDepth.error());
    }

    /** The natural logarithm of the probability that all these sites have enough of the rarer base to be seen. */
    private double logShown(double share) {
        return kinds.stream()
                .mapToDouble(kind -> kind.count
                        * Math.log1p(-new BinomialDistribution(null, kind.reads, share)
                                .cumulativeProbability((int) Math.ceil(AlleleCounter.LEAST_SHARE * kind.reads) - 1)))
                .sum();
    }

    /** Whether it has the sites of two haplotypes, which a second copy of one would not. */
    boolean isDiploid(double expected) {
        return sites() >= Math.max(FEWEST_EXPECTED, 3 * FALSE_SITES * expected);
    }

    /** The natural logarithm of the odds for so many copies against two. A lack of sites is common, and no sign. */
    double evidence(double copies, double expected) {
        double share = minor(copies, expected) / copies;
        double logOdds = copies < 2 && !(share >= UNSEEN)
                ? Math.min(0, sites() * Math.log(FALSE_SITES) + (1 - FALSE_SITES) * expected)
                : share > 0 ? logLikelihood(share) - logLikelihood(0.5) : 0;
        return Math.max(-MOST_EVIDENCE, Math.min(MOST_EVIDENCE / 2, logOdds));
    }
}
