package cliquesv.copynumber;

import cliquesv.evidence.AlleleCount;
import cliquesv.evidence.AlleleCounter;
import cliquesv.genome.Contigs;
import cliquesv.stats.Medians;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The allele counts of a tumour beside those of its normal. */
public record PairedSites(AlleleCounts tumour, AlleleCounts normal) {
    /**
     * A site is heterozygous if each base has this share of the reads, and homozygous if one has less than the next.
     */
    private static final double HETEROZYGOUS = 0.25;

    private static final double HOMOZYGOUS = 0.05;

    /** Fewer reads tell neither. */
    static final int FEWEST_READS = 10;

    /** Sites are compared in runs of so many. In most runs, even a sibling differs at more than the next share. */
    private static final int RUN = 20;

    private static final double DIFFERING = 0.1;

    private static int reads(AlleleCount site) {
        return site.referenceReads() + site.otherReads();
    }

    private static int rarer(AlleleCount site) {
        return Math.min(site.referenceReads(), site.otherReads());
    }

    /**
     * A site is not listed where the tumour has all but lost the other base. As many have lost the reference's, so
     * those count twice.
     */
    Imbalance imbalance(int contig) {
        List<AlleleCount> sites = new ArrayList<>();
        int last = -HeterozygousSites.APART;
        for (AlleleCount own : normal.of(contig).toList()) {
            if (reads(own) >= FEWEST_READS
                    && rarer(own) >= HETEROZYGOUS * reads(own)
                    && own.position() - last >= HeterozygousSites.APART) {
                last = own.position();
                tumour.at(own).filter(site -> reads(site) >= FEWEST_READS).ifPresent(site -> {
                    sites.add(site);
                    if (!AlleleCounter.isCommon(site.referenceReads(), reads(site))) {
                        sites.add(new AlleleCount(
                                contig, site.position() + 1, site.base(), site.referenceReads(), site.otherReads()));
                    }
                });
            }
        }
        return new Imbalance(
                sites.stream().mapToInt(AlleleCount::position).toArray(),
                sites.stream().mapToInt(PairedSites::rarer).toArray(),
                sites.stream().mapToInt(PairedSites::reads).toArray());
    }

    /**
     * The share of the normal's homozygous sites at which the tumour has the reference's base, if that makes it another
     * person's. No tumour regains that base, and where the two are only swapped, it does so just in some stretches.
     *
     * @param covered whether the tumour has reads enough at a site
     */
    OptionalDouble mismatch(Contigs contigs, Predicate<AlleleCount> covered) {
        int[] differing = IntStream.range(0, contigs.size())
                .boxed()
                .flatMap(normal::of)
                .filter(own -> reads(own) >= FEWEST_READS
                        && own.referenceReads() < HOMOZYGOUS * reads(own)
                        && covered.test(own))
                .mapToInt(own -> tumour.at(own)
                                .filter(site -> site.referenceReads() < HETEROZYGOUS * reads(site))
                                .isPresent()
                        ? 0
                        : 1)
                .toArray();
        double[] runs = IntStream.range(0, differing.length / RUN)
                .mapToDouble(run -> Arrays.stream(differing, run * RUN, (run + 1) * RUN)
                        .average()
                        .orElseThrow())
                .toArray();
        return Medians.of(runs) > DIFFERING ? Arrays.stream(differing).average() : OptionalDouble.empty();
    }
}
